// Copies of the library find each other's state by name and version. See src/runtime/shared-state.ts.
import assert from 'node:assert/strict';
import { it } from 'node:test';

/** Never edit a version that has been released. Raise it in the source, and list its names here. */
const SHARED = {
  1: ['languages', 'pageMessages'],
  2: [
    'boundRows',
    'closedRoots',
    'draggedItems',
    'external',
    'handles',
    'labelWatcher',
    'managedAttributes',
    'outOfFlow',
    'participants',
    'placeNames',
  ],
};

it('the names that copies share change only with their version', async () => {
  await import('../../dist/index.js');
  const shared = {};
  for (const { description } of Object.getOwnPropertySymbols(globalThis)) {
    const [, version, name] = /^cardstock\.(\d+)\.(.+)/.exec(description) ?? [];
    if (name) shared[version] = [...(shared[version] ?? []), name].sort();
  }
  assert.deepEqual(shared, SHARED);
});

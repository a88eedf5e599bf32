// Runs the specs in unit/ in each simulated DOM. The guide to testing shows one of them.
import assert from 'node:assert/strict';
import { before, test } from 'node:test';
import { attempt } from '../package/shell.js';
import { installStack } from './install.js';

const TIMEOUT = '--testTimeout=120000';
const VITEST = ['node_modules/vitest/vitest.mjs', 'run', '--maxWorkers=1', TIMEOUT];

const RUNNERS = {
  'Vitest with jsdom': VITEST,
  'Vitest with jsdom and stubs for what it lacks': [...VITEST, '--config=stubbed.config.js'],
  'Vitest with happy-dom': [...VITEST, '--environment=happy-dom'],
  'Jest with jsdom': ['node_modules/jest/bin/jest.js', '--runInBand', '--no-cache', TIMEOUT],
};

let cwd;
before(async () => (cwd = await installStack('unit')));

for (const [name, command] of Object.entries(RUNNERS)) {
  test(`an app's tests pass under ${name}`, async () => {
    const { code, output } = await attempt(process.execPath, command, { cwd });
    assert.equal(code, 0, output);
    assert.match(output, /Tests:? +(\d+) passed(, \1 total| \(\1\))/);
  });
}

import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { compare, importLines, manifestLines, readBaseline } from '../../tools/api/surface.js';
import { readManifest } from '../../tools/generate/manifest.js';

describe('the public API', () => {
  const imports = [...importLines()];
  const changesIn = (manifest) => compare(readBaseline(), [...manifestLines(manifest), ...imports]);
  const { removed, added } = changesIn(readManifest());

  it('has lost nothing', () => {
    assert.ok(!removed.length, `Users rely on these. Keep them working:\n${removed.join('\n')}`);
  });

  it('is all in the baseline', () => {
    assert.ok(
      !added.length,
      `If these are meant to be public for good, run \`npm run api\`:\n${added.join('\n')}`,
    );
  });

  for (const [from, to, lost] of [
    ['"max-rows"', '"maximum-rows"', 'cs-textarea attribute max-rows'],
    ['"fadeOut"', '"hide"', 'cs-label method fadeOut'],
    ['"cs-toggle"', '"cs-collapse"', 'cs-card event cs-toggle'],
    ['"dragType"', '"kind"', 'CsDropEvent property dragType'],
    ['"footer"', '"foot"', 'cs-card slot footer'],
    ['"picker"', '"button"', 'cs-drop-zone part picker'],
    ['"--cs-radius"', '"--cs-corner"', 'cs-card css-property --cs-radius'],
    ['"over"', '"hovered"', 'cs-sortable state over'],
    [" | 'filled'", '', "cs-card value variant 'filled'"],
  ]) {
    it(`would miss ${lost}`, () => {
      const changed = JSON.parse(JSON.stringify(readManifest()).replaceAll(from, to));
      assert.ok(changesIn(changed).removed.includes(lost));
    });
  }
});

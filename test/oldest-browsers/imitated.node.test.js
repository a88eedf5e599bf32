// Runs some of the browser tests again, with all that the oldest supported browsers lack taken away.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { describe, it } from 'node:test';
import { isChosen } from '../../tools/browsers.js';

const EVERYWHERE = ['floor/controls', 'draggable/draggable'];

/** Safari is imitated in Chromium too, as only that has both touch and an accessibility tree. */
const RUNS = [
  ['chrome', 'chromium', ['textarea/native', 'editable/form', 'sortable/keyboard']],
  ['firefox', 'firefox', ['textarea/sizing']],
  ['safari', 'webkit', ['label/label', 'editable/form']],
  ['safari', 'chromium', ['checkbox/checkbox', 'drop-zone/drop-zone', 'tree/keyboard']],
];

// Other suites run at the same time, so these get only two browsers in all.
describe('as the oldest browsers', { concurrency: 2 }, () => {
  for (const [floor, engine, files] of RUNS.filter(([, engine]) => isChosen(engine))) {
    it(`passes in ${engine} without what the oldest ${floor} lacks`, async () => {
      const options = `--engine ${engine} --set floor=${floor} --require-engines --jobs 1`;
      const { error, stdout } = await new Promise((resolve) =>
        execFile(
          process.execPath,
          ['tools/test.js', ...EVERYWHERE, ...files, ...options.split(' ')],
          (error, stdout) => resolve({ error, stdout }),
        ),
      );
      assert.ok(!error, stdout + error?.message);
      assert.match(stdout, /[1-9]\d* passed, 0 failed/);
    });
  }
});

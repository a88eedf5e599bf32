// Runs the tests that need Node: those of the built package, whole pages, and PDFs.
import { exec } from 'node:child_process';
import { resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { run } from 'node:test';
import { spec } from 'node:test/reporters';
import { promisify } from 'node:util';
import { exitSignal } from '../exit-signal.js';
import { output } from './output.js';
import { buildScriptFor } from './suites.js';

/** Resolves with whether the npm script succeeded. Its output is shown only if it failed. */
async function runScript(script, progress) {
  const endStep = progress.startStep(`npm run ${script}`);
  try {
    await promisify(exec)(`npm run ${script}`, { maxBuffer: 1e8 });
    return true;
  } catch ({ stdout, stderr }) {
    output.error(stdout + stderr);
    return false;
  } finally {
    endStep();
  }
}

async function runFile(file, { grep, progress }) {
  const finish = progress.startFile(file, 'node');
  const tests = [];
  let logs = '';
  const stream = run({ files: [file], testNamePatterns: grep, signal: exitSignal });
  stream.on('test:pass', ({ name, skip, details }) => {
    // Node reports a file in which --grep matched nothing as one passing test.
    if (resolve(name) === resolve(file) || (details.type === 'suite' && !skip)) return;
    tests.push({ name, outcome: skip ? 'skipped' : 'passed', duration: details.duration_ms });
  });
  stream.on('test:fail', ({ name, details }) => {
    if (details.error.failureType === 'subtestsFailed') return;
    tests.push({ name, outcome: 'failed', duration: details.duration_ms });
  });
  for (const type of ['test:stdout', 'test:stderr']) {
    stream.on(type, ({ message }) => (logs += message));
  }
  // The report is held back, so that files that run side by side do not mix their lines.
  const report = await text(stream.compose(spec));
  finish(tests);
  process.stdout.write(tests.some(({ outcome }) => outcome === 'failed') ? report : logs);
}

/** There is one job for each of `starts`, which it awaits before its first file. */
export async function runNodeSuite(files, { engines, grep, starts, build, progress }) {
  process.env.TEST_ENGINES = engines.join();

  // Each script runs once, when the first file needs it. One at a time, because Storybook reads the
  // manifest that `build` writes.
  const builds = new Map();
  function buildFor(file) {
    const script = buildScriptFor(file);
    if (!builds.has(script)) {
      const earlier = Promise.all(builds.values());
      builds.set(
        script,
        earlier.then(() => runScript(script, progress)),
      );
    }
    return builds.get(script);
  }

  const queue = [...files];
  async function work(start) {
    await start;
    for (let file; (file = queue.shift());) {
      if (!build || (await buildFor(file))) await runFile(file, { grep, progress });
    }
  }
  await Promise.all(starts.map(work));
}

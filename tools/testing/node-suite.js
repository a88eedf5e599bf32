// Runs the tests that need Node: those of the built package, whole pages, and PDFs.
import { run } from 'node:test';
import { spec } from 'node:test/reporters';

export async function runNodeSuite(files, { grep }) {
  const tally = { passed: 0, failed: 0, skipped: 0 };
  const stream = run({ files, concurrency: 1, testNamePatterns: grep });
  stream.on('test:pass', ({ skip, details }) => {
    if (details.type !== 'suite') tally[skip ? 'skipped' : 'passed']++;
  });
  stream.on('test:fail', ({ details }) => {
    if (details.error.failureType !== 'subtestsFailed') tally.failed++;
  });
  for await (const text of stream.compose(spec)) process.stdout.write(text);
  return tally;
}

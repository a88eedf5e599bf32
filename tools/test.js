// npm test -- [part of a path]... [--engine name]... [--grep text] [--set name=value]... [--no-build]
import { execSync } from 'node:child_process';
import { globSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { engines, installOnDebian, onPath } from './browsers.js';
import { runBrowserSuite } from './testing/browser-suite.js';
import { runNodeSuite } from './testing/node-suite.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', multiple: true, default: Object.keys(engines) },
    grep: { type: 'string' },
    set: { type: 'string', multiple: true, default: [] },
    'no-build': { type: 'boolean' },
    'require-engines': { type: 'boolean' },
  },
});

function stop(message) {
  console.error(message);
  process.exit(1);
}

const unknown = options.engine.find((name) => !(name in engines));
if (unknown) stop(`No engine "${unknown}". Choose from ${Object.keys(engines).join(', ')}.`);

const findMissing = () => options.engine.filter((name) => !engines[name].find());
installOnDebian([
  ...findMissing().flatMap((name) => engines[name].debianPackages),
  ...(onPath('pdftotext') ? [] : ['poppler-utils']),
]);
const missing = findMissing();
const found = options.engine.filter((name) => !missing.includes(name));
const advice = missing.map((name) => `  ${name}: ${engines[name].advice}`).join('\n');
if (!found.length || (missing.length && options['require-engines'])) {
  stop(`The tests need browsers that are missing:\n${advice}`);
}

const files = globSync('test/**/*.test.js', { exclude: ['**/node_modules'] })
  .map((file) => file.replaceAll('\\', '/'))
  .filter((file) => !filters.length || filters.some((filter) => file.includes(filter)))
  .sort();
if (!files.length) stop(`No test file matches ${filters.join(' or ')}.`);
const nodeFiles = files.filter((file) => file.endsWith('.node.test.js'));
const browserFiles = files.filter((file) => !nodeFiles.includes(file));

const total = { passed: 0, failed: 0, skipped: 0 };
async function runSuite(name, run) {
  const start = Date.now();
  const tally = await run();
  for (const outcome in total) total[outcome] += tally[outcome];
  const seconds = Math.round((Date.now() - start) / 1000);
  console.log(`${name} took ${seconds} s: ${JSON.stringify(tally)}`);
}

const settings = Object.fromEntries(options.set.map((pair) => pair.split('=')));
for (const engine of browserFiles.length ? found : []) {
  await runSuite(engine, () => runBrowserSuite(engine, browserFiles, { ...options, settings }));
}
if (nodeFiles.length && !engines.chromium.find()) {
  console.log('Skipped the package and whole-page tests, which drive Chromium.');
} else if (nodeFiles.length) {
  if (!options['no-build']) {
    execSync('npm run build', { stdio: 'inherit' });
    if (nodeFiles.some((file) => file.startsWith('test/storybook/'))) {
      execSync('npm run build-storybook', { stdio: 'inherit' });
    }
  }
  await runSuite('node', () => runNodeSuite(nodeFiles, options));
}

if (missing.length) console.log(`Skipped engines:\n${advice}`);
if (total.skipped) console.log(`${total.skipped} skipped where an engine lacks the feature`);
console.log(`${total.passed} passed, ${total.failed} failed`);
process.exit(total.failed || !total.passed ? 1 : 0);

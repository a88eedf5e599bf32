// Runs the tests. docs/testing.md describes the options.
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { desktop, engines, installOnDebian, onPath, screenReader } from './browsers.js';
import { runNodeSuite } from './testing/node-suite.js';
import { Progress } from './testing/progress.js';
import { findTestFiles, isNodeTest, needsDesktop, needsScreenReader } from './testing/suites.js';

const { values: options, positionals: filters } = parseArgs({
  allowPositionals: true,
  options: {
    engine: { type: 'string', multiple: true },
    'all-engines': { type: 'boolean' },
    grep: { type: 'string' },
    set: { type: 'string', multiple: true, default: [] },
    // A browser under test mostly waits for frames, so one core can serve two.
    jobs: { type: 'string', default: `${Math.min(availableParallelism() * 2, 12)}` },
    'slow-suites': { type: 'boolean' },
    'both-suites': { type: 'boolean' },
    coverage: { type: 'boolean' },
    'no-build': { type: 'boolean' },
    'require-engines': { type: 'boolean' },
  },
});

function stop(message) {
  console.error(message);
  process.exit(1);
}

if (options.engine && options['all-engines']) stop('Give --engine or --all-engines, not both.');
const chosen = options['all-engines'] ? Object.keys(engines) : (options.engine ?? ['chromium']);
const unknown = chosen.find((name) => !(name in engines));
if (unknown) stop(`No engine "${unknown}". Choose from ${Object.keys(engines).join(', ')}.`);

if (options.coverage && chosen.join() !== 'chromium') stop('Only Chromium measures coverage.');

const jobs = Number(options.jobs);
if (!Number.isInteger(jobs) || jobs < 1) stop('--jobs takes a whole number, 1 or more.');

// The Node tests run the built package, so they say nothing about the coverage of the source.
const files = findTestFiles(filters, {
  slow: options['slow-suites'],
  both: options['both-suites'],
}).filter((file) => !options.coverage || !isNodeTest(file));
if (!files.length)
  stop(`No ${options.coverage ? 'browser ' : ''}test file matches ${filters.join(' or ')}.`);
const browserFiles = files.filter((file) => !isNodeTest(file));
let nodeFiles = files.filter(isNodeTest);

const lacksOrca = () => files.some(needsScreenReader) && !screenReader.find();
const lacksDesktop = () => files.some(needsDesktop) && !desktop.find();
const findMissing = () => chosen.filter((name) => !engines[name].find());
installOnDebian([
  ...findMissing().flatMap((name) => engines[name].debianPackages),
  ...(onPath('pdftotext') ? [] : ['poppler-utils']),
  ...(lacksDesktop() ? desktop.debianPackages : []),
  ...(lacksOrca() ? screenReader.debianPackages : []),
]);
const missing = findMissing();
const found = chosen.filter((name) => !missing.includes(name));
const advice = missing.map((name) => `  ${name}: ${engines[name].advice}`).join('\n');
if (!found.length || (missing.length && options['require-engines'])) {
  stop(`The tests need browsers that are missing:\n${advice}`);
}
if (lacksOrca()) {
  if (options['require-engines']) stop(`The tests need Orca. ${screenReader.advice}.`);
  console.log(`Skipping the screen reader tests, which need Orca. ${screenReader.advice}.`);
}
if (lacksDesktop()) {
  if (options['require-engines']) stop(`The tests need a desktop. ${desktop.advice}.`);
  console.log(`Skipping the tests with real windows. ${desktop.advice}.`);
}
if (nodeFiles.length && !engines.chromium.find()) {
  console.log('Skipped the package and whole-page tests, which need Chromium.');
  nodeFiles = [];
}

const settings = Object.fromEntries(options.set.map((pair) => pair.split('=')));
const progress = new Progress(browserFiles.length * found.length + nodeFiles.length, {
  listSlowerThan: Number(settings.slow ?? Infinity),
});
const run = { engines: found, grep: options.grep, settings, jobs, progress };

async function runInBrowsers() {
  // web-test-runner is slow to load, so a run without browser tests leaves it out.
  const { runBrowserSuite } = await import('./testing/browser-suite.js');
  await runBrowserSuite(browserFiles, { ...run, coverage: options.coverage });
}

// The Node tests keep a core busy, so they get half the jobs. Half of those wait for the browsers.
const browsers = browserFiles.length && runInBrowsers();
const starts = Array.from({ length: Math.ceil(jobs / 2) }, (_, job) => job % 2 && browsers);
await Promise.all([
  browsers,
  runNodeSuite(nodeFiles, { ...run, starts, build: !options['no-build'] }),
]);

if (missing.length) console.log(`Skipped engines:\n${advice}`);
process.exit(progress.end() ? 0 : 1);

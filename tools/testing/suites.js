// Decides which test files a command runs, and what must be built before them.
import { globSync, statSync } from 'node:fs';

/**
 * The folders and files that `npm run test:slow` runs and `npm test` leaves out, because they install,
 * build or start other things, or try long random sequences. Each has the npm script that must run before its tests.
 */
const SLOW_SUITES = {
  'test/oldest-browsers/': 'build',
  'test/examples/': 'build',
  'test/frameworks/': 'build',
  'test/components/': 'build',
  'test/external/data-again': 'build',
  'test/external/lists-again': 'build',
  'test/external/scrolling-again': 'build',
  'test/install/': 'build',
  'test/screen-reader/': 'build',
  'test/windows/': 'build',
  'test/sortable/generated-pages': 'build',
  'test/sortable/monkey': 'build',
  'test/sortable/content-visibility': 'build',
  'test/memory': 'build',
  'test/stacks/': 'build',
  'test/versions/': 'build',
  'test/storybook/': 'build-storybook',
};

const slowSuiteOf = (file) => Object.keys(SLOW_SUITES).find((folder) => file.startsWith(folder));

export const isNodeTest = (file) => file.endsWith('.node.test.js');

export const needsScreenReader = (file) => slowSuiteOf(file) === 'test/screen-reader/';

export const needsDesktop = (file) => slowSuiteOf(file) === 'test/windows/';

/** The npm script that builds what a Node test file needs. */
export const buildScriptFor = (file) => SLOW_SUITES[slowSuiteOf(file)] ?? 'build';

/**
 * The test files of one command whose paths contain any of the filters. A filter that matches none
 * of them is tried on the other command's files, so `npm test -- storybook` works too.
 * With `both`, the files of both commands count.
 */
export function findTestFiles(filters, { slow = false, both = false }) {
  const all = globSync('test/**/*.test.js', { exclude: ['**/node_modules'] })
    .map((file) => file.replaceAll('\\', '/'))
    .sort();
  const chosen = (filters.length ? filters : ['']).flatMap((filter) => {
    const matches = all.filter((file) => file.includes(filter));
    const own = matches.filter((file) => Boolean(slowSuiteOf(file)) === slow);
    return own.length && !both ? own : matches;
  });
  // Large files tend to run longest. Starting with them keeps every job busy until the end.
  return [...new Set(chosen)].sort((a, b) => statSync(b).size - statSync(a).size);
}

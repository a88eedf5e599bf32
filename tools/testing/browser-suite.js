// Runs test files inside the browsers, with web-test-runner.
import { relative } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { exampleImportsPlugin } from '../../test/examples/imports-plugin.js';
import { engines as browsers, launchOptions } from '../browsers.js';
import { BrowserPool } from './browser-pool.js';
import { bundlePlugin } from './bundle-plugin.js';
import { commandsPlugin } from './commands.js';
import { coverageConfig, printCoverage } from './coverage.js';
import { freePort } from './free-port.js';
import { output } from './output.js';
import { WebKitLauncher } from './webkit-launcher.js';

/** Gives each file a new tab. After a two-finger touch, Chromium sends no more touches to a tab. */
function withFreshTabs(launcher) {
  const stopSession = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stopSession(id);
    await launcher.inactivePages.pop().puppeteerPage.close();
    return result;
  };
  return launcher;
}

const launcherFor = (engine) =>
  engine === 'webkit'
    ? new WebKitLauncher(browsers.webkit.find())
    : withFreshTabs(
        chromeLauncher({
          puppeteer: puppeteerCore,
          // Reporting each request to the driver keeps Firefox busy, and no test listens for that.
          launchOptions: { ...launchOptions(engine), networkEnabled: false },
        }),
      );

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function resultsOf(session, isFiltered) {
  const tests = testsOf(session.testResults)
    // Tests that --grep left out have no outcome.
    .filter((test) => test.skipped || test.passed || test.error)
    .map(({ name, duration, skipped, passed }) => {
      return { name, duration, outcome: skipped ? 'skipped' : passed ? 'passed' : 'failed' };
    });
  // A file that failed to load, or whose hook threw, has no failed test to show for it.
  const isBroken = session.errors.length || (!session.passed && !isFiltered);
  if (isBroken && !tests.some(({ outcome }) => outcome === 'failed')) {
    tests.push({ name: session.errors[0]?.message ?? 'The file failed', outcome: 'failed' });
  }
  return tests;
}

const logger = {
  ...output,
  debug() {},
  logSyntaxError: ({ filePath, line, column, message }) =>
    output.error(`${relative('.', filePath)}:${line}:${column}: ${message}`),
};

const pageFor = (settings) => (framework) =>
  `<!doctype html>
  <html lang="en" data-settings='${JSON.stringify(settings)}'>
    <head><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,"></head>
    <body>
      <!-- This comes before Mocha's listener, so that a test can expect an uncaught error. -->
      <script>addEventListener('error', (event) => window.onUncaught?.(event));</script>
      ${settings.floor ? `<script src="/imitate.js"></script>` : ''}
      <script type="module" src="${framework}"></script>
    </body>
  </html>`;

/** `settings` reach the tests as `settings` in test/helpers/browser.js. */
export async function runBrowserSuite(
  files,
  { engines, grep, settings, jobs, progress, coverage },
) {
  const filesLeft = new Map(engines.map((engine) => [engine, files.length]));

  /** Divides the jobs among the engines that still have files to run. Each gets at least one. */
  function jobsFor(engine) {
    const busy = engines.filter((each) => filesLeft.get(each) > 0);
    return Math.max(1, Math.floor((jobs + busy.indexOf(engine)) / busy.length));
  }

  const pools = engines.map(
    (engine) =>
      new BrowserPool(
        engine,
        () => launcherFor(engine),
        () => jobsFor(engine),
      ),
  );

  // Its data is slow to load, so other runs leave it out.
  const imitation = settings.floor && (await import('../floor/imitate.js'));

  const runner = await startTestRunner({
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    config: {
      // The runner listens on every interface when given `localhost` or `127.0.0.1`.
      hostname: '127.1',
      port: await freePort(),
      browsers: pools,
      concurrentBrowsers: jobs,
      groups: pools.map((pool) => ({
        name: pool.name,
        files,
        browsers: [pool],
        testRunnerHtml: pageFor({ ...settings, engine: pool.name }),
      })),
      nodeResolve: { exportConditions: ['browser', 'production'] },
      plugins: [
        // Coverage and the imitation both work module by module.
        ...(coverage || imitation ? [] : [bundlePlugin(files)]),
        exampleImportsPlugin(),
        esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
        commandsPlugin(),
        ...(imitation ? [imitation.imitationPlugin(settings.floor)] : []),
      ],
      reporters: [defaultReporter({ reportTestProgress: false })],
      coverage,
      coverageConfig,
      logger,
      staticLogging: true,
      browserStartTimeout: 90_000,
      testsStartTimeout: 60_000,
      testsFinishTimeout: 3_600_000,
      // The limit is only there to end a test that hangs. A busy machine must not reach it.
      testFramework: { config: { timeout: 60_000, grep } },
    },
  });

  const finishers = new Map();
  function follow(session) {
    const { id, status, testFile, browser } = session;
    if (status === 'SCHEDULED') return;
    const file = relative('.', testFile);
    if (!finishers.has(id)) finishers.set(id, progress.startFile(file, browser.name));
    if (status !== 'FINISHED') return;
    filesLeft.set(browser.name, filesLeft.get(browser.name) - 1);
    finishers.get(id)(resultsOf(session, Boolean(grep)));
  }
  // The first sessions have already started.
  for (const session of runner.sessions.all()) follow(session);
  runner.sessions.on('session-status-updated', follow);
  await new Promise((resolve) => runner.on('stopped', resolve));
  if (coverage) printCoverage();
}

// Runs test files inside the browsers, with web-test-runner.
import { relative } from 'node:path';
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { exampleImportsPlugin } from '../../test/examples/imports-plugin.js';
import { engines, launchOptions } from '../browsers.js';
import { commandsPlugin } from './commands.js';
import { WebKitLauncher } from './webkit-launcher.js';

/** Gives each file a tab of its own: after two fingers, Chromium sends a reused one no more touches. */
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
    ? new WebKitLauncher(engines.webkit.find())
    : withFreshTabs(
        chromeLauncher({ puppeteer: puppeteerCore, launchOptions: launchOptions(engine) }),
      );

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function count(sessions, isFiltered) {
  const tally = { passed: 0, failed: 0, skipped: 0 };
  for (const session of sessions) {
    const outcomes = testsOf(session.testResults)
      // Tests that --grep left out have no outcome.
      .filter((test) => test.skipped || test.passed || test.error)
      .map((test) => (test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed'));
    // A file that failed to load, or whose hook threw, has no failed test to show for it.
    const isBroken = session.errors.length || (!session.passed && !isFiltered);
    if (isBroken && !outcomes.includes('failed')) outcomes.push('failed');
    for (const outcome of outcomes) tally[outcome]++;
  }
  return tally;
}

function listSlowTests(sessions, limit) {
  for (const { testFile, testResults } of sessions) {
    const tests = testsOf(testResults);
    const total = tests.reduce((sum, { duration = 0 }) => sum + duration, 0);
    console.log(`${total} ms ${relative('.', testFile)}`);
    for (const { duration, name } of tests)
      if (duration > limit) console.log(`  ${duration} ms ${name}`);
  }
}

/** `settings` reach the tests as `settings` in test/helpers/browser.js. */
export async function runBrowserSuite(engine, files, { grep, settings }) {
  const runner = await startTestRunner({
    readCliArgs: false,
    readFileConfig: false,
    autoExitProcess: false,
    config: {
      files,
      // The runner listens on every interface when given `localhost` or `127.0.0.1`.
      hostname: '127.1',
      browsers: [launcherFor(engine)],
      concurrency: 1,
      nodeResolve: { exportConditions: ['browser', 'production'] },
      plugins: [
        exampleImportsPlugin(),
        esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }),
        commandsPlugin(),
      ],
      reporters: [defaultReporter({ reportTestProgress: false })],
      browserStartTimeout: 90_000,
      testsStartTimeout: 60_000,
      testsFinishTimeout: 3_600_000,
      testFramework: { config: { timeout: 20_000, grep } },
      testRunnerHtml: (framework) => `<!doctype html>
        <html lang="en" data-settings='${JSON.stringify({ ...settings, engine })}'>
          <head><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,"></head>
          <body>
            <!-- Ahead of Mocha's listener, so that a test can expect an uncaught error. -->
            <script>addEventListener('error', (event) => window.onUncaught?.(event));</script>
            <script type="module" src="${framework}"></script>
          </body>
        </html>`,
    },
  });
  await new Promise((resolve) => runner.on('stopped', resolve));
  if (settings.slow) listSlowTests(runner.sessions.all(), Number(settings.slow));
  return count(runner.sessions.all(), !!grep);
}

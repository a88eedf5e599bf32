// Runs test files inside the browsers, with web-test-runner.
import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter, startTestRunner } from '@web/test-runner';
import { chromeLauncher, puppeteerCore } from '@web/test-runner-chrome';
import { engines, launchOptions } from '../browsers.js';
import { commandsPlugin } from './commands.js';
import { WebKitLauncher } from './webkit-launcher.js';

const launcherFor = (engine) =>
  engine === 'webkit'
    ? new WebKitLauncher(engines.webkit.find())
    : chromeLauncher({ puppeteer: puppeteerCore, launchOptions: launchOptions(engine) });

const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

function count(sessions) {
  const tally = { passed: 0, failed: 0, skipped: 0 };
  for (const session of sessions) {
    const outcomes = testsOf(session.testResults).map((test) =>
      test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed',
    );
    // A file that failed to load, or whose hook threw, has no failed test to show for it.
    if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
    for (const outcome of outcomes) tally[outcome]++;
  }
  return tally;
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
      plugins: [esbuildPlugin({ ts: true, tsconfig: 'tsconfig.json' }), commandsPlugin()],
      reporters: [defaultReporter({ reportTestProgress: false })],
      browserStartTimeout: 90_000,
      testsStartTimeout: 60_000,
      testsFinishTimeout: 3_600_000,
      testFramework: { config: { timeout: 20_000, grep } },
      testRunnerHtml: (framework) => `<!doctype html>
        <html lang="en" data-settings='${JSON.stringify({ ...settings, engine })}'>
          <head><meta charset="utf-8"><title>Test</title><link rel="icon" href="data:,"></head>
          <body><script type="module" src="${framework}"></script></body>
        </html>`,
    },
  });
  await new Promise((resolve) => runner.on('stopped', resolve));
  return count(runner.sessions.all());
}

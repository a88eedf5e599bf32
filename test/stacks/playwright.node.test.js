// Runs the specs in playwright/ with Playwright's own runner. The guide to testing shows one of them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { launchOptions } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { run } from '../package/shell.js';
import { installStack } from './install.js';

test("Playwright's locators find and use the elements", async (t) => {
  const cwd = await installStack('playwright');
  const server = await serve(cwd);
  t.after(() => server.close());
  const { executablePath, args } = launchOptions('chromium');
  const env = { SITE_URL: server.url, LAUNCH_OPTIONS: JSON.stringify({ executablePath, args }) };
  const command = ['node_modules/@playwright/test/cli.js', 'test', '--reporter=list'];
  assert.match(await run(process.execPath, command, { cwd, env }), /\d+ passed/);
});

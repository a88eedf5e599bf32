// Whole pages in Chromium: opening them, bundling for them, and dragging on them.
import assert from 'node:assert/strict';
import { after, before } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { buildSync } from 'esbuild';
import { launch } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';

/** Development builds are used for their warnings. These lines only say that they are such. */
const DEVELOPMENT_NOTICES =
  /^(Lit is in dev mode|Angular is running in development mode|(%c)?Download the React DevTools|You are running a development build of Vue)/;

export const documentOf = (head, body) =>
  `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>${head}<body>${body}`;

/** Bundles a module that imports the library by its name, with development builds. */
export function bundle(contents, options) {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: process.cwd() },
    bundle: true,
    write: false,
    format: 'esm',
    conditions: ['development'],
    logLevel: 'silent',
    ...options,
  });
  assert.deepEqual(
    warnings.map(({ text }) => text),
    [],
  );
  return outputFiles[0].text;
}

/**
 * Keeps one browser for a file's tests. Returns `open(test, site)`, where `site` is a URL or
 * `{ root, pages, headers }`. The page's `logged` lists all that its console has shown.
 */
export function useBrowser() {
  let browser;
  before(async () => (browser = await launch()));
  after(() => browser?.close());

  return async (test, site) => {
    const server = typeof site === 'string' ? undefined : await serve(site.root ?? '.', site);
    const page = await browser.newPage();
    test.after(() => page.close().finally(() => server?.close()));
    page.logged = [];
    page.on('pageerror', (error) => page.logged.push(`uncaught: ${error.message}`));
    page.on('console', (message) => {
      if (!DEVELOPMENT_NOTICES.test(message.text())) page.logged.push(message.text());
    });
    await page.setViewport({ width: 900, height: 1400 });
    await page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'reduce' }]);
    await page.goto(server ? `${server.url}/` : site);
    return page;
  };
}

/** Frameworks render a little after an event, and each in its own time. */
export async function becomes(read, expected, patience = 10_000) {
  const deadline = Date.now() + patience;
  let actual;
  do actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline);
  assert.deepEqual(actual, expected);
}

/** The page's position of a point in an element, given as shares of its width and height. */
export const pointIn = (page, selector, across = 0.5, down = 0.5) =>
  page.$eval(
    selector,
    (element, across, down) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width * across, y: y + height * down };
    },
    across,
    down,
  );

/** Drags with the mouse, and resolves with the effect in `cs-dragend`. */
export async function drag(page, from, to) {
  await page.evaluate(() => {
    window.dragEffect = undefined;
    addEventListener('cs-dragend', ({ effect }) => (window.dragEffect = effect), { once: true });
  });
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(from.x + 8, from.y);
  await page.mouse.move(to.x, to.y);
  await page.mouse.up();
  return (await page.waitForFunction(() => window.dragEffect)).jsonValue();
}

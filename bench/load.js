// Loads a page with no bundler, as a slow phone on a slow network would.
import assert from 'node:assert/strict';
import { globSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { serve } from '../tools/serve.js';

const DIST = fileURLToPath(new URL('../dist/', import.meta.url));
const CPU_SLOWDOWN = 4;
/** 1.6 Mbit/s down and 750 kbit/s up, in bytes a second. */
const NETWORK = { download: 1_600_000 / 8, upload: 750_000 / 8, latency: 150 };

const ROWS = Array.from(
  { length: 20 },
  (_, index) => `<div><cs-handle></cs-handle> Row ${index}</div>`,
);
const MARKUP = {
  textarea: '<cs-textarea label="Notes"></cs-textarea>',
  sortable: `<cs-sortable label="Rows">${ROWS.join('')}</cs-sortable>`,
};

/** In the page: notes when the first frame with the working element has been drawn. */
function watch(tag) {
  window.drawnAt = customElements.whenDefined(tag).then(async () => {
    await new Promise(requestAnimationFrame);
    await new Promise((resolve) => setTimeout(resolve));
    return performance.now();
  });
}

/** Times one element from the start of the navigation, as a module of its own or with the whole library. */
export async function load(browser, element, { asModule }) {
  const script = asModule
    ? `<script type="module" src="browser/${element}.js"></script>`
    : '<script defer src="cardstock.min.js"></script>';
  const pages = {
    '/blank.html': gzipSync('<!doctype html><link rel="icon" href="data:,">'),
    '/index.html': gzipSync(
      `<!doctype html><link rel="icon" href="data:,">${script}${MARKUP[element]}`,
    ),
  };
  for (const file of globSync(['cardstock.min.js', 'browser/**/*.js'], { cwd: DIST })) {
    pages[`/${file.replaceAll('\\', '/')}`] = gzipSync(readFileSync(DIST + file), { level: 9 });
  }
  // Each run has a port of its own, so nothing comes from a cache.
  const server = await serve(DIST, { pages, headers: { 'content-encoding': 'gzip' } });
  try {
    const page = await browser.newPage();
    // The browser starts a process for the site here, and not in the timed load.
    await page.goto(`${server.url}/blank.html`);
    await page.emulateCPUThrottling(CPU_SLOWDOWN);
    await page.emulateNetworkConditions(NETWORK);
    await page.evaluateOnNewDocument(watch, `cs-${element}`);
    await page.goto(server.url);
    const isRendered = await page.$eval(`cs-${element}`, (host) => host.hasUpdated);
    assert.ok(isRendered, 'the element did not render');
    return await page.evaluate(async () => {
      const files = performance.getEntriesByType('resource');
      const bytes = files.reduce((sum, file) => sum + file.encodedBodySize, 0);
      return { 'Until drawn': await window.drawnAt, Files: files.length, kB: bytes / 1000 };
    });
  } finally {
    server.close();
  }
}

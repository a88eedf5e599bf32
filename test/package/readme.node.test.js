import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { launch } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';

const [, example] = readFileSync('README.md', 'utf8').match(/```html\r?\n([^]*?)```/);

it("runs the README's example, which looks the same with and without a doctype", async (test) => {
  const pages = { '/bare.html': example, '/standard.html': `<!doctype html>${example}` };
  const [server, browser] = await Promise.all([serve('dist', { pages }), launch()]);
  test.after(() => Promise.all([server.close(), browser.close()]));
  const page = await browser.newPage();
  const heights = [];
  for (const path in pages) {
    await page.goto(server.url + path);
    heights.push(await page.$eval('cs-textarea', (field) => field.offsetHeight));
    for (const key of ['Tab', 'Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
    assert.deepEqual(await page.$eval('cs-sortable', ({ keys }) => keys), [
      'room',
      'brief',
      'notes',
    ]);
  }
  assert.equal(heights[0], heights[1]);
});

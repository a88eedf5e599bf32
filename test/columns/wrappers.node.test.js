// Cards in `display: contents` wrappers print exactly where bare cards do.
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { engines, isChosen, launch, onPath } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { settled } from '../helpers/settled.js';
import { readPages } from './pdf.js';

const cards = Array.from(
  { length: 18 },
  (_, index) =>
    `<cs-card>Top${index}x ${'Sweep the floor and wipe down the counter. '.repeat(2 + (index % 7))}</cs-card>`,
);
/** With a gap after the last of these, the browser would move the second to the first column. */
const closeCall = [100, 50, 92].map(
  (height, index) =>
    `<cs-card style="box-sizing: border-box; height: ${height}px">Top${index}x</cs-card>`,
);
/** These would fit side by side in one column. */
const short = Array.from({ length: 6 }, (_, index) => `<cs-card>Top${index}x</cs-card>`);
const wrap = (card) => `<div style="display: contents">${card}</div>`;

for (const engine of ['chromium', 'firefox'].filter(isChosen)) {
  const skip =
    (!engines[engine].find() && `no ${engine}`) || (!onPath('pdftotext') && 'no poppler-utils');

  it(`prints wrapped cards like bare ones in ${engine}`, { skip }, async (t) => {
    const pages = {};
    const [server, browser] = await Promise.all([serve('dist', { pages }), launch(engine)]);
    t.after(() => browser.close().then(server.close));
    const page = await browser.newPage();
    async function placesOnScreen() {
      await page.evaluate(settled);
      return page.$$eval('cs-card', (all) =>
        all.map(({ offsetLeft, offsetTop }) => [offsetLeft, offsetTop]),
      );
    }

    async function placesOnPaper(content, fit) {
      pages['/index.html'] = `<!doctype html><script src="cardstock.min.js"></script>
        <cs-columns fit="${fit}" flow="across">${content.join('')}</cs-columns>`;
      await page.goto(server.url);
      const before = await placesOnScreen();
      const words = readPages(await page.pdf({ format: 'A4' })).flatMap((each) => each.words);
      assert.deepEqual(await placesOnScreen(), before);
      return words
        .filter(({ text }) => text.startsWith('Top'))
        .map(({ text, page, left, top }) => [text, page, Math.round(left), Math.round(top)]);
    }

    for (const [content, fit] of [
      [closeCall, 'none'],
      [short, 'none'],
      [short, 'page'],
      [cards, 'none'],
      [cards, 'page'],
    ]) {
      const bare = await placesOnPaper(content, fit);
      assert.equal(bare.length, content.length);
      assert.deepEqual(await placesOnPaper(content.map(wrap), fit), bare);
    }
  });
}

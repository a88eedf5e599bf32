// Prints real PDFs. To keep them for a look: PDF_FOLDER=some/folder npm test -- test/columns/print
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { engines, isChosen, launch, onPath } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { inkIn, readPages } from './pdf.js';

const MARGIN = 40;
const range = (length) => Array.from({ length }, (_, index) => index);

/** A card whose first and last words say which it is. */
const card = (index, lines = 1 + ((index * 5) % 7)) => `
  <cs-card>
    <h2 slot="header">Top${index}x</h2>
    ${'Sweep the floor and wipe down the long counter. '.repeat(lines)} End${index}x
  </cs-card>`;
const cards = (count) =>
  range(count)
    .map((index) => card(index))
    .join('');
const fitted = (content, attributes = '') =>
  `<cs-columns fit="page" ${attributes}>${content}</cs-columns>`;

function wordIn(pages, text) {
  const found = pages.flatMap(({ words }) => words).filter((word) => word.text === text);
  assert.equal(found.length, 1, `"${text}" is printed ${found.length} times`);
  return found[0];
}

/** Every card is there once, in one piece, in order and within the margins. Gives the first words. */
function assertWhole(pages, count) {
  const tops = range(count).map((index) => wordIn(pages, `Top${index}x`));
  tops.forEach((top, index) => {
    const end = wordIn(pages, `End${index}x`);
    const next = tops[index + 1];
    const samePage = next?.page === top.page;
    const nextColumn = samePage && next.left > top.left + 5;
    assert.ok(end.page === top.page && end.top > top.top, `card ${index} is split`);
    assert.ok(end.bottom < pages[end.page].height - MARGIN / 2, `card ${index} runs off the page`);
    const follows = !next || next.page > top.page || nextColumn || (samePage && next.top > end.top);
    assert.ok(follows, `card ${index + 1} is out of order`);
  });
  return tops;
}

function describePrinting(engine) {
  const skip =
    (!engines[engine].find() && `no ${engine}`) || (!onPath('pdftotext') && 'no poppler-utils');

  describe(`printing in ${engine}`, { skip, concurrency: 1 }, () => {
    const site = {};
    let server, browser, page, fullWidth;

    async function open(body) {
      site['/index.html'] = `<!doctype html><html lang="en"><meta charset="utf-8">
        <style>body { font: 16px sans-serif }</style>
        <script src="cardstock.min.js"></script>${body}`;
      await page.goto(server.url);
      await page.evaluate(() => new Promise(requestAnimationFrame));
    }

    /** Prints as the browser's own command does, with backgrounds off. */
    async function print(t, options) {
      const margin = { top: MARGIN, right: MARGIN, bottom: MARGIN, left: MARGIN };
      const pdf = await page.pdf({ format: 'A4', margin, ...options });
      const name = `${engine}-${t?.name.replaceAll(/\W+/g, '-')}.pdf`;
      if (process.env.PDF_FOLDER) writeFileSync(join(process.env.PDF_FOLDER, name), pdf);
      return Object.assign(readPages(pdf), { pdf });
    }

    /** A browser under test opens no dialog, so the PDF stands in for the user's part. */
    async function printAlone(t, columns) {
      await columns.evaluate((element) => {
        window.print = () => {};
        return element.print();
      });
      return print(t);
    }

    function scaleOf(pages) {
      const { left, right } = wordIn(pages, 'Top0x');
      return (right - left) / fullWidth;
    }

    before(async () => {
      [server, browser] = await Promise.all([serve('dist', { pages: site }), launch(engine)]);
      page = await browser.newPage();
      await open(`<cs-columns>${card(0)}</cs-columns>`);
      const { left, right } = wordIn(await print(), 'Top0x');
      fullWidth = right - left;
    });

    after(async () => {
      await browser?.close();
      server?.close();
    });

    for (const format of ['A4', 'Letter']) {
      for (const landscape of [false, true]) {
        it(`fills one ${format} ${landscape ? 'landscape' : 'portrait'} page with 18 cards`, async (t) => {
          await open(fitted(cards(18)));
          const pages = await print(t, { format, landscape });
          assert.equal(pages.length, 1);
          const tops = assertWhole(pages, 18);
          const [{ width, height, words }] = pages;
          const scale = scaleOf(pages);
          assert.ok(scale > 0.59 && scale < 1, `scale ${scale}`);
          // Near the largest scale, the page is full or the columns are as narrow as allowed.
          const filled = Math.max(...words.map(({ bottom }) => bottom)) / (height - MARGIN);
          const count = new Set(tops.map(({ left }) => Math.round(left))).size;
          const tight = ((count * 272 - 16) * scale) / (width - 2 * MARGIN);
          assert.ok(
            filled > 0.85 || tight > 0.88,
            `${filled} of the height, ${tight} of the width`,
          );
        });
      }
    }

    it('never enlarges a few cards', async (t) => {
      await open(fitted(cards(3)));
      const pages = await print(t);
      assertWhole(pages, 3);
      assert.deepEqual([pages.length, scaleOf(pages).toFixed(2)], [1, '1.00']);
    });

    it('prints 150 cards at full size on several pages, none split', async (t) => {
      await open(fitted(cards(150)));
      const pages = await print(t);
      assertWhole(pages, 150);
      assert.ok(pages.length > 5 && pages.every(({ words }) => words.length > 0));
      assert.equal(scaleOf(pages).toFixed(2), '1.00');
    });

    it('obeys min-scale, and takes a bad one for the default', async (t) => {
      const pageCount = async (count, attributes) => {
        await open(fitted(cards(count), attributes));
        const pages = await print(t);
        assertWhole(pages, count);
        return pages.length;
      };
      assert.ok((await pageCount(18, 'min-scale="0.95"')) > 1);
      assert.equal(await pageCount(18, 'min-scale="abc" flow="across"'), 1);
      assert.equal(await pageCount(50, 'min-scale="0.3"'), 1);
    });

    it('loses nothing of a card taller than a page', async (t) => {
      const rows = range(160).map((row) => `<div>Row${row}x</div>`);
      await open(fitted(`${card(0)}<cs-card>${rows.join('')}</cs-card>${card(1)}`));
      const pages = await print(t);
      assertWhole(pages, 2);
      for (const row of range(160)) {
        const word = wordIn(pages, `Row${row}x`);
        assert.ok(word.bottom < pages[word.page].height - MARGIN + 2, `row ${row} is cut`);
      }
    });

    it('shares the page with a heading and a footer', async (t) => {
      await open(`<style>body { padding: 20px; min-height: 90vh }</style>
        <h1>Rota</h1>${fitted(cards(16))}<p>Signed</p>`);
      const pages = await print(t);
      assert.equal(pages.length, 1);
      assertWhole(pages, 16);
      assert.ok(wordIn(pages, 'Rota').top < wordIn(pages, 'Signed').top);
    });

    /** Prints under an @page rule, and checks that no word is outside the area that it leaves. */
    async function printWithPageRule(t, dialog) {
      await open(`<style>@page { size: A4 landscape; margin: 70px }</style>${fitted(cards(16))}`);
      const pages = await print(t, { preferCSSPageSize: true, ...dialog });
      assertWhole(pages, 16);
      for (const { width, height, words } of pages) {
        assert.ok(Math.hypot(width - 1123, height - 794) < 3, `the paper is ${width} × ${height}`);
        for (const { text, left, top, right, bottom } of words) {
          const nearestEdge = Math.min(left, top, width - right, height - bottom);
          assert.ok(nearestEdge >= 70, `"${text}" is ${nearestEdge} px from the edge`);
        }
      }
      return pages;
    }

    it("keeps within the @page size and margins, on one page, when the dialog's agree", async (t) => {
      const margin = { top: 70, right: 70, bottom: 70, left: 70 };
      const pages = await printWithPageRule(t, { landscape: true, margin });
      assert.equal(pages.length, 1);
    });

    // Firefox's vw and vh follow the dialog and ignore @page. The printing guide gives this limit.
    const [count, inWords] = engine === 'firefox' ? [2, 'two pages'] : [1, 'one page'];
    it(`keeps within the @page size and margins, on ${inWords}, when the dialog's differ`, async (t) => {
      const pages = await printWithPageRule(t, { landscape: false });
      assert.equal(pages.length, count);
    });

    it('fits the width that a sidebar leaves', async (t) => {
      await open(`<body style="display: grid; grid-template-columns: 200px 1fr">
        <nav>Menu</nav>${fitted(cards(12))}`);
      const pages = await print(t);
      assert.ok(assertWhole(pages, 12)[0].left > MARGIN + 200);
      assert.equal(pages.length, 1);
    });

    it('takes a page of its own after a long text', async (t) => {
      await open(`<p style="height: 1700px">Preface</p>${fitted(cards(18))}`);
      const pages = await print(t);
      assert.deepEqual([...new Set(assertWhole(pages, 18).map(({ page }) => page))], [2]);
    });

    it('fits cards with pictures, which grow with their columns', async (t) => {
      const picture = '<svg slot="media" viewBox="0 0 4 3"><circle cx="2" cy="1.5" r="1"/></svg>';
      await open(fitted(cards(10).replaceAll('<cs-card>', `<cs-card>${picture}`)));
      const pages = await print(t);
      assertWhole(pages, 10);
      assert.equal(pages.length, 1);
    });

    it('prints alone from deep in an app, and leaves the app as it was', async (t) => {
      await open(`<style>html, body { height: 100%; overflow: hidden } main::before { content: 'Menu' }</style>
        <body style="display: flex"><nav style="width: 200px">Menu</nav>
        <main style="flex: 1; overflow: auto; transform: scale(0.9)">Menu
          <div><template shadowrootmode="open"><p>Menu</p><section><slot></slot></section></template>
            <h1>Menu</h1>${fitted(cards(18))}
          </div>
        </main>`);
      await page.$eval('main', (main) => (main.scrollTop = 200));
      const look = () =>
        page.evaluate(() => [
          document.documentElement.getHTML({
            shadowRoots: [document.querySelector('div').shadowRoot],
          }),
          document.querySelector('main').scrollTop,
          document.querySelector('cs-card:last-child').getBoundingClientRect().top,
          document.adoptedStyleSheets.length,
        ]);
      const was = await look();
      const pages = await printAlone(t, await page.$('cs-columns'));
      assertWhole(pages, 18);
      assert.equal(pages.length, 1);
      assert.ok(!pages[0].words.some(({ text }) => text.includes('Menu')));
      assert.deepEqual(await look(), was);
    });

    it('prints alone from a modal dialog, on several pages', async (t) => {
      await open(`<p>Behind</p><dialog>${fitted(cards(40))}</dialog>`);
      await page.$eval('dialog', (dialog) => dialog.showModal());
      const pages = await printAlone(t, await page.$('cs-columns'));
      assertWhole(pages, 40);
      assert.ok(!pages.some(({ words }) => words.some(({ text }) => text === 'Behind')));
    });

    it('prints alone in dark ink from a dark page', async (t) => {
      await open(
        `<body style="color-scheme: dark; color: #eee; background: #111">${fitted(card(0))}`,
      );
      const pages = await printAlone(t, await page.$('cs-columns'));
      const ink = inkIn(pages.pdf, { ...wordIn(pages, 'Top0x'), width: 50, height: 18 });
      assert.deepEqual([Math.min(...ink) < 10, Math.max(...ink) > 240], [true, true]);
    });

    it('shows typed text, ticks and outlines with backgrounds off', async (t) => {
      await open(
        fitted(`<cs-card variant="filled">
          <div><cs-checkbox>Ticked</cs-checkbox></div><div><cs-checkbox>Blank</cs-checkbox></div>
          <cs-textarea aria-label="Notes"></cs-textarea>
          <cs-label appear="view" duration="60000">Fading</cs-label>
        </cs-card>`),
      );
      await page.click('cs-checkbox');
      await page.click('cs-textarea');
      await page.keyboard.type('Typed');
      await page.click('cs-label');
      const pages = await print(t);
      const [ticked, blank] = ['Ticked', 'Blank', 'Typed'].map((text) => wordIn(pages, text));
      const ink = (box) => inkIn(pages.pdf, box).reduce((total, darkness) => total + darkness);
      const boxBefore = ({ left, top }) =>
        ink({ left: left - 32, top: top - 2, width: 30, height: 22 });
      assert.ok(boxBefore(blank) > 2000 && boxBefore(ticked) > boxBefore(blank) * 1.15);
      assert.ok(ink({ left: MARGIN + 4, top: blank.top, width: 10, height: 10 }) > 600);
      assert.ok(ink({ ...wordIn(pages, 'Fading'), width: 40, height: 16 }) > 10_000);
    });
  });
}

// Firefox idles for a second between pages, so the two run side by side. WebKitGTK's driver
// cannot print.
describe('cs-columns', { concurrency: 2 }, () => {
  for (const engine of ['chromium', 'firefox']) {
    if (isChosen(engine)) describePrinting(engine);
  }
});

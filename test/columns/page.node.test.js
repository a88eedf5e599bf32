// Labels in cards in columns, on a whole page of the built library.
import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import { launch } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { settled } from '../helpers/settled.js';

const card = (text) => `<cs-card><h2 slot="header">Stop</h2><cs-label>${text}</cs-label></cs-card>`;
const pages = {
  '/index.html': `<!doctype html><html lang="en">
    <cs-columns>${['Quay', 'Rock', 'Marsh'].map(card).join('')}</cs-columns>`,
  '/collapsed.html': `<!doctype html><html lang="en">
    <a href="#:~:text=Lighthouse">One</a> <a href="#:~:text=Harbour">Two</a>
    <details>Lighthouse</details>
    <cs-card id="other" collapsible collapsed>Marsh</cs-card>
    <cs-card id="match" collapsible collapsed>Harbour</cs-card>`,
};
const headers = {
  'content-security-policy': "default-src 'self'; require-trusted-types-for 'script'",
};

describe('labels, cards and columns on a page with a strict CSP', () => {
  let server, browser, page;
  const complaints = [];
  const load = () => page.evaluate(() => import('/browser/index.js').then(() => {}));
  const settle = () => page.evaluate(settled);

  before(async () => {
    [server, browser] = await Promise.all([serve('dist', { pages, headers }), launch()]);
    page = await browser.newPage();
    page.on('pageerror', (error) => complaints.push(error.message));
    page.on('console', (message) => complaints.push(message.text()));
  });

  after(async () => {
    await browser?.close();
    server?.close();
  });

  it('import in Node', async () => {
    for (const name of ['label', 'card', 'columns']) {
      await import(`../../dist/${name}/index.js`);
      assert.ok(customElements.get(`cs-${name}`));
    }
  });

  it('are readable before the script, keep properties set by then, and print', async () => {
    await page.goto(server.url);
    const text = await page.$eval('body', (body) => body.innerText);
    assert.deepEqual(text.match(/\w+/g), ['Stop', 'Quay', 'Stop', 'Rock', 'Stop', 'Marsh']);
    await page.evaluate(() => {
      Object.assign(document.querySelector('cs-columns'), { columnWidth: 200, fit: 'page' });
      Object.assign(document.querySelector('cs-card'), { collapsible: true, collapsed: true });
      document.querySelectorAll('cs-label')[1].faded = true;
    });
    await load();
    await settle();
    const seen = await page.$$eval('cs-card', (cards) =>
      cards.map((card) => [
        card.offsetTop - cards[0].offsetTop,
        card.lastChild.checkVisibility({ visibilityProperty: true }),
      ]),
    );
    assert.deepEqual(seen, [
      [0, false],
      [0, false],
      [0, true],
    ]);
    await page.$eval('cs-columns', (columns) => columns.print());
    assert.deepEqual(complaints, []);
  });

  // No driver can open the find bar. A link to text uses the same search of the page.
  it('open a collapsed card for a search that matches its text, as <details> does', async () => {
    for (const word of ['Lighthouse', 'Harbour']) {
      await page.goto(`${server.url}/collapsed.html`);
      await load();
      await settle();
      await page.click(`a[href$=${word}]`);
      await page.waitForSelector(word === 'Harbour' ? '#match:not([collapsed])' : 'details[open]');
    }
    assert.ok(await page.$('#other[collapsed]'));
  });

  it('mount by the hundred in a handful of layouts, and can be collected', async () => {
    await page.goto(server.url);
    await load();
    await settle();
    const before = (await page.metrics()).LayoutCount;
    await page.evaluate(() => {
      const create = (tag, properties, ...children) => {
        const element = Object.assign(document.createElement(tag), properties);
        element.append(...children);
        (window.made ??= []).push(new WeakRef(element));
        return element;
      };
      const cards = Array.from({ length: 200 }, (_, index) =>
        create(
          'cs-card',
          {},
          create('cs-label', { appear: 'view', for: 'field' }, `Stop ${index}`),
        ),
      );
      document.body.append(create('cs-columns', { id: 'many' }, ...cards));
    });
    await settle();
    assert.ok((await page.metrics()).LayoutCount - before < 10);

    await page.evaluate(() => document.getElementById('many').remove());
    const session = await page.createCDPSession();
    let alive = Infinity;
    // The browser lets go of a removed node over several collections.
    for (let round = 0; alive && round < 10; round++) {
      await settle();
      await session.send('HeapProfiler.collectGarbage');
      alive = await page.evaluate(() => window.made.filter((ref) => ref.deref()).length);
    }
    assert.equal(alive, 0);
  });
});

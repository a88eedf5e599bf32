// Lists on pages that a server swaps or morphs, with the real htmx and Turbo.
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { documentOf, drag, pointIn, useBrowser } from '../package/pages.js';
import { installStack } from './install.js';

const open = useBrowser();
let root;
before(async () => (root = await installStack('hypermedia')));

const script = (path) => `<script src="/node_modules/${path}"></script>`;
const LIBRARY = script('cardstock-elements/dist/cardstock.min.js');
const rows = (keys) => [...keys].map((key) => `<div id="${key}">Row ${key}</div>`).join('');

/** The attributes that the library gives to these elements. */
const rolesOf = (page, ...ids) =>
  page.evaluate(
    (all) =>
      all.map((id) => {
        const element = document.getElementById(id);
        return ['role', 'tabindex', 'aria-label']
          .flatMap((name) => element.getAttribute(name) ?? [])
          .join();
      }),
    ids,
  );

for (const version of [2, 4]) {
  describe(`htmx ${version}`, () => {
    const list = (keys, swap) =>
      `<cs-sortable id="list" label="To do" name="order" hx-post="/saved.html" hx-trigger="change" hx-swap="${swap}">${rows(keys)}</cs-sortable>`;
    const openPage = (test, body, answer = '') =>
      open(test, {
        root,
        pages: {
          '/index.html': documentOf(LIBRARY + script(`htmx${version}/dist/htmx.min.js`), body),
          '/saved.html': answer,
        },
      });

    for (const [where, wrap] of [
      ['with no form around it', (markup) => markup],
      ['once, in a form', (markup) => `<form>${markup}</form>`],
    ]) {
      it(`a named list posts its order ${where}`, async (t) => {
        const page = await openPage(t, wrap(list('abc', 'none')));
        const posted = page.waitForRequest((request) => request.method() === 'POST');
        await drag(page, await pointIn(page, '#a'), await pointIn(page, '#b'));
        assert.equal(await (await posted).fetchPostData(), 'order=b&order=a&order=c');
      });
    }

    for (const swap of version === 4 ? ['outerHTML', 'outerMorph'] : ['outerHTML']) {
      it(`a row that is moved by keys keeps the focus and its role through ${swap}`, async (t) => {
        const page = await openPage(t, list('abc', swap), list('bacd', swap));
        await page.focus('#a');
        for (const key of ['Space', 'ArrowDown', 'Space']) await page.keyboard.press(key);
        await page.waitForSelector('#d[role]');
        await page.waitForFunction(() => !document.querySelector('.htmx-settling, .htmx-added'));
        assert.deepEqual(await rolesOf(page, 'list', 'a'), ['list,To do', 'listitem,0']);
        assert.equal(await page.evaluate(() => document.activeElement.id), 'a');
        assert.deepEqual(page.logged, []);
      });
    }
  });
}

describe('Turbo 8', () => {
  const head = `<meta name="turbo-refresh-method" content="morph">${LIBRARY}${script('@hotwired/turbo/dist/turbo.es2017-umd.js')}`;
  const body = `<cs-sortable id="list" label="To do">${rows('abc')}</cs-sortable>
    <cs-draggable id="chip" type="t">Sticker</cs-draggable>
    <cs-drop-zone id="zone" accept="text">Paste here</cs-drop-zone>`;
  const openPage = (test, styles = '') => {
    const whole = (content) => documentOf(`${head}<style>${styles}</style>`, content);
    return open(test, {
      root,
      pages: { '/index.html': whole(body), '/next.html': whole('<p id="next">Next') },
    });
  };

  it('roles and tab stops come back after a morph', async (t) => {
    const page = await openPage(t);
    const ids = ['list', 'a', 'chip', 'zone'];
    await page.evaluate(
      () =>
        new Promise((resolve) => {
          document.addEventListener('turbo:morph', () => requestAnimationFrame(resolve));
          window.Turbo.session.refresh(location.href);
        }),
    );
    assert.deepEqual(await rolesOf(page, ...ids), ['list,To do', 'listitem,0', 'button,0', '0']);
  });

  for (const [name, styles, waits] of [
    ['a lifted row', '', false],
    [
      'a clone and important styles',
      'div { color: red !important } div:last-child { margin: 9px } div + div { padding: 2px }',
      false,
    ],
    ['a drop that waits', '', true],
  ]) {
    it(`a page that is left during ${name} comes back clean`, async (t) => {
      const page = await openPage(t, styles);
      const markup = () => page.$eval('body', (element) => element.innerHTML);
      const atRest = await markup();
      await page.$eval('#list', (list) =>
        list.addEventListener('cs-drop', (event) => event.waitUntil(new Promise(() => {}))),
      );
      await page.focus('#a');
      for (const key of ['Space', 'ArrowDown', ...(waits ? ['Space'] : [])])
        await page.keyboard.press(key);
      await page.waitForSelector('[data-cs-lifted]');
      await page.evaluate(() => window.Turbo.visit('/next.html'));
      await page.waitForSelector('#next');
      await page.evaluate(() => history.back());
      await page.waitForSelector('#list');
      assert.equal(await markup(), atRest);
    });
  }
});

// Through morphs, history caches and Back, each field ends up as the native control beside it does.
// The scripts for the ways round are read from the guide.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, test } from 'node:test';
import { isChosen, launch } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { documentOf } from '../package/pages.js';
import { installStack } from './install.js';

const guide = readFileSync('stories/guides/htmx-and-turbo.mdx', 'utf8');
const example = (words) => guide.split(/```\w*/).find((part, i) => i % 2 && part.includes(words));

const scripts = (...paths) =>
  ['cardstock-elements/dist/cardstock.min.js', ...paths]
    .map((path) => `<script src="/node_modules/${path}"></script>`)
    .join('');
const inline = (code) => `<script>${code}</script>`;
const htmx = (version) => `htmx${version}/dist/htmx.min.js`;
const TURBO = `<meta name="turbo-refresh-method" content="morph">${scripts('@hotwired/turbo/dist/turbo.es2017-umd.js')}`;

const TEXTS = ['native', 'notes', 'story', 'line', 'title'];
const BOXES = ['nativeBox', 'paid'];

function form({ text = 'old', checked = '', each = '', whole = '' } = {}) {
  const named = (name) => `id="${name}" name="${name}" ${each}`;
  return `<form id="form" ${whole}>
    <textarea ${named('native')}>${text}</textarea>
    <cs-textarea ${named('notes')} value="${text}"></cs-textarea>
    <cs-textarea ${named('story')}>${text}</cs-textarea>
    <cs-textarea ${named('line')} single-line value="${text}"></cs-textarea>
    <cs-editable ${named('title')} value="${text}"></cs-editable>
    <input type="checkbox" ${named('nativeBox')} ${checked}>
    <cs-checkbox ${named('paid')} ${checked}>Paid</cs-checkbox>
  </form>`;
}

const dataOf = (text, isChecked) =>
  Object.fromEntries([
    ...TEXTS.map((name) => [name, text]),
    ...(isChecked ? BOXES.map((name) => [name, 'on']) : []),
  ]);

const readForm = (page) => page.$eval('form', (form) => Object.fromEntries(new FormData(form)));

async function typeIn(page, name) {
  await page.click(`#${name}`);
  await page.keyboard.press('End');
  await page.keyboard.type('!');
}

async function fillIn(page) {
  for (const name of TEXTS) await typeIn(page, name);
  for (const name of BOXES) {
    await page.$eval(`#${name}`, (box) => box.focus());
    await page.keyboard.press('Space');
  }
}

/** Runs a function in the page, and waits for the event that ends the work that it starts. */
const run = (page, type, start) =>
  page.evaluate(
    `new Promise((done) => { addEventListener('${type}', () => setTimeout(done), { once: true }); (${start})(); })`,
  );

const turboRefresh = (page) =>
  run(page, 'turbo:load', () => window.Turbo.visit(location.href, { action: 'replace' }));

const htmxMorph = (type, swap) => (page) =>
  run(page, type, `() => htmx.ajax('GET', '/form.html', { target: '#form', swap: '${swap}' })`);

const VETO = `addEventListener('turbo:before-morph-attribute', (event) => {
  if (['value', 'checked'].includes(event.detail.attributeName)) event.preventDefault();
})`;

/** `same` and `changed` are what is left of "old!" when the server says "old", and "new". */
const MORPHS = {
  Turbo: { head: TURBO, morph: turboRefresh, same: 'old', changed: 'new', focused: 'new' },
  'Turbo with a veto': { head: TURBO + inline(VETO), morph: turboRefresh },
  'Turbo with data-turbo-permanent': {
    head: TURBO,
    morph: turboRefresh,
    each: 'data-turbo-permanent',
  },
  'htmx 4': {
    head: scripts(htmx(4)),
    morph: htmxMorph('htmx:finally:swap', 'outerMorph'),
    changed: 'new',
  },
  'Idiomorph, as the guide sets it up': {
    head: scripts(htmx(2), 'idiomorph/dist/idiomorph-ext.min.js') + inline(example('Idiomorph')),
    morph: htmxMorph('htmx:afterSettle', 'morph'),
    same: 'old',
    changed: 'new',
  },
};

let root;
before(async () => (root = await installStack('turbo-fields')));

for (const engine of ['chromium', 'firefox'].filter(isChosen)) {
  describe(`in ${engine}`, () => {
    let browser;
    before(async () => (browser = await launch(engine)));
    after(() => browser?.close());

    async function open(t, head, body) {
      const pages = { '/next.html': documentOf(head, '<p id="next">Next') };
      const answer = (markup) => {
        pages['/form.html'] = markup;
        pages['/index.html'] = documentOf(head, `<body hx-ext="morph">${markup}`);
      };
      answer(body);
      const server = await serve(root, { pages, headers: { 'cache-control': 'no-cache' } });
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      t.after(async () => {
        await page.close().finally(() => server.close());
        assert.deepEqual(errors, []);
      });
      await page.goto(`${server.url}/`);
      return { page, answer, url: server.url };
    }

    for (const [name, options] of Object.entries(MORPHS)) {
      const { head, morph, each, same = 'old!', changed = 'old!', focused = 'old!' } = options;

      test(`${name}: a morph keeps or replaces what was entered`, async (t) => {
        const { page, answer } = await open(t, head, form({ each }));
        await fillIn(page);
        await page.evaluate(() => document.activeElement.blur());
        await morph(page);
        assert.deepEqual(await readForm(page), dataOf(same, same === 'old!'));
        await page.$eval('form', (form) => form.reset());
        await fillIn(page);
        answer(form({ each, text: 'new' }));
        await page.evaluate(() => document.activeElement.blur());
        await morph(page);
        assert.deepEqual(await readForm(page), dataOf(changed, same === 'old!'));
      });

      test(`${name}: the user types on through a morph`, async (t) => {
        const { page, answer, url } = await open(t, head, form({ each }));
        for (const field of TEXTS) {
          answer(form({ each }));
          // After a reload, Firefox would bring back the values of the last round.
          await page.goto(`${url}/?${field}`);
          await typeIn(page, field);
          answer(form({ each, text: 'new' }));
          await morph(page);
          await page.keyboard.type('?');
          await page.keyboard.press('Tab');
          assert.equal((await readForm(page))[field], `${focused}?`, field);
        }
      });
    }

    const turboBack = async (page) => {
      await run(page, 'turbo:load', () => window.Turbo.visit('/next.html'));
      await page.waitForFunction(() =>
        window.Turbo.session.view.snapshotCache.has(new URL('/', location)),
      );
      await run(page, 'turbo:load', () => history.back());
    };
    const htmxBack = (end) => async (page) => {
      await run(page, end, () => document.querySelector('a').click());
      await page.waitForSelector('#next');
      await page.evaluate(() => history.back());
      await page.waitForSelector('form');
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      );
    };
    const browserBack = async (page, url) => {
      // A page that holds a lock cannot be frozen, so Back has to build it anew.
      await page.evaluate(() => {
        navigator.locks.request('stay-live', () => new Promise(() => {}));
        addEventListener('unload', () => {});
        window.isFirstVisit = true;
      });
      await page.goto(`${url}/next.html`);
      await page.goBack();
      assert.equal(await page.evaluate(() => window.isFirstVisit), undefined);
      await page.evaluate(
        () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
      );
    };
    const LINK = '<a hx-get="/next.html" hx-target="body" hx-push-url="true">Next</a>';
    const RETURNS = {
      "Turbo's cache": [TURBO, turboBack, true],
      "htmx 2's cache": [scripts(htmx(2)), htmxBack('htmx:afterSettle'), false],
      "htmx 4's cache": [
        scripts(htmx(4), 'htmx4/dist/ext/hx-history-cache.js'),
        htmxBack('htmx:finally:swap'),
        true,
      ],
      'the browser': [scripts(), browserBack, true],
    };

    for (const [name, [head, back, keeps]] of Object.entries(RETURNS)) {
      test(`Back by ${name} ${keeps ? 'keeps' : 'drops'} what was entered, a draft too`, async (t) => {
        const { page, url } = await open(t, head, form() + LINK);
        await fillIn(page);
        await back(page, url);
        assert.deepEqual(await readForm(page), keeps ? dataOf('old!', true) : dataOf('old', false));
        await typeIn(page, 'title');
        await back(page, url);
        await page.click('#native');
        assert.equal((await readForm(page)).title, keeps ? 'old!!' : 'old');
        assert.deepEqual(
          await page.$$eval('[data-cs-entered], [editing]', (all) => all.map(({ id }) => id)),
          [],
        );
      });
    }

    for (const [where, options] of [
      ['a field', { each: 'autocomplete="OFF"' }],
      [
        'its form, whatever the field has',
        { whole: 'autocomplete="off"', each: 'autocomplete="on"' },
      ],
    ]) {
      test(`the browser's Back restores nothing with autocomplete="off" on ${where}`, async (t) => {
        const { page, url } = await open(t, scripts(), form(options));
        await fillIn(page);
        await browserBack(page, url);
        assert.deepEqual(await readForm(page), dataOf('old', false));
      });
    }

    for (const version of [2, 4]) {
      /** Opens markup under htmx, and collects what it posts. */
      async function openPosting(t, markup) {
        const spy = inline(`window.posts = [];
          addEventListener('htmx:configRequest', ({ detail }) => posts.push(detail.formData));
          addEventListener('htmx:config:request', ({ detail }) => posts.push(detail.ctx.request.body));`);
        const { page } = await open(
          t,
          scripts(htmx(version)) + spy,
          markup.replaceAll(/hx-post="[^"]*"/g, 'hx-post="/next.html"'),
        );
        const posts = () =>
          page.evaluate(() => window.posts.map((data) => `${new URLSearchParams(data)}`));
        return { page, posts };
      }

      test(`htmx ${version} posts the fields of a form`, async (t) => {
        const { page, posts } = await openPosting(t, form({ whole: 'hx-post="" hx-swap="none"' }));
        await fillIn(page);
        await page.$eval('form', (form) => form.requestSubmit());
        assert.deepEqual(await posts(), [`${new URLSearchParams(dataOf('old!', true))}`]);
      });

      test(`htmx ${version} posts the fields of the guide's row`, async (t) => {
        const { page, posts } = await openPosting(t, `<table>${example('hx-include')}</table>`);
        await page.click('button');
        await page.click('cs-checkbox');
        await page.click('button');
        assert.deepEqual(await posts(), ['title=Book+the+room', 'title=Book+the+room&done=on']);
      });

      test(`htmx ${version} posts the guide's lone field once, after an edit`, async (t) => {
        const { page, posts } = await openPosting(
          t,
          `${example('name="note"')}<button>Next</button>`,
        );
        await page.click('cs-textarea');
        await page.keyboard.type('Hi');
        await page.keyboard.press('Tab');
        assert.deepEqual(await posts(), ['note=Hi']);
      });
    }
  });
}

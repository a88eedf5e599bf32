// Under Turbo, each field must end up as the native control beside it does.
import assert from 'node:assert/strict';
import { after, before, describe, test } from 'node:test';
import { isChosen, launch } from '../../tools/browsers.js';
import { serve } from '../../tools/serve.js';
import { documentOf } from '../package/pages.js';
import { installStack } from './install.js';

const HEAD = `<meta name="turbo-refresh-method" content="morph">
  <script src="/node_modules/cardstock-elements/dist/cardstock.min.js"></script>
  <script src="/node_modules/@hotwired/turbo/dist/turbo.es2017-umd.js"></script>`;

const formPage = (text, checked = '') =>
  documentOf(
    HEAD,
    `<form role="dialog">
      <textarea name="native-text">${text}</textarea>
      <input type="checkbox" name="native-box" ${checked}>
      <cs-textarea name="notes" label="Notes" value="${text}"></cs-textarea>
      <cs-textarea name="story" label="Story">${text}</cs-textarea>
      <cs-textarea name="line" label="Line" single-line value="${text}"></cs-textarea>
      <cs-editable name="title" label="Title" value="${text}"></cs-editable>
      <cs-checkbox name="paid" ${checked}>Paid</cs-checkbox>
      <cs-label for="town">Town</cs-label><input id="town">
      <cs-handle></cs-handle>
    </form>
    <a href="/next.html">Next</a>`,
  );

const TEXT_FIELDS = ['native-text', 'notes', 'story', 'line', 'title'];
const BOXES = ['native-box', 'paid'];

const dataOf = (text, isChecked) =>
  Object.fromEntries([
    ...TEXT_FIELDS.map((name) => [name, text]),
    ...(isChecked ? BOXES.map((name) => [name, 'on']) : []),
  ]);

const readForm = (page) => page.$eval('form', (form) => Object.fromEntries(new FormData(form)));

async function fillIn(page) {
  for (const name of TEXT_FIELDS) {
    await page.click(`[name=${name}]`);
    await page.keyboard.press('End');
    await page.keyboard.type('!');
  }
  for (const name of BOXES) {
    await page.$eval(`[name=${name}]`, (box) => box.focus());
    await page.keyboard.press('Space');
  }
}

/** Runs a function in the page, and waits for the event that Turbo ends its work with. */
async function turbo(page, type, start) {
  await page.evaluate((type) => {
    window.isDone = false;
    addEventListener(type, () => (window.isDone = true), { once: true });
  }, type);
  await page.evaluate(start);
  await page.waitForFunction(() => window.isDone);
}

const refresh = (page) =>
  turbo(page, 'turbo:morph', () => void window.Turbo.visit(location.href, { action: 'replace' }));

async function leaveAndReturn(page) {
  await turbo(page, 'turbo:load', () => document.querySelector('a').click());
  // With no copy in its cache, Turbo would ask the server again.
  await page.waitForFunction(() =>
    window.Turbo.session.view.snapshotCache.has(new URL('/', location)),
  );
  await turbo(page, 'turbo:load', () => history.back());
}

let root;
before(async () => (root = await installStack('turbo-fields')));

// Firefox matters here, because a field's shadow root is not clonable there.
for (const engine of ['chromium', 'firefox'].filter(isChosen)) {
  describe(`in ${engine}`, () => {
    let browser;
    before(async () => (browser = await launch(engine)));
    after(() => browser?.close());

    async function open(t) {
      const pages = { '/index.html': formPage('old'), '/next.html': documentOf(HEAD, '<p>Next') };
      const server = await serve(root, { pages, headers: { 'cache-control': 'no-store' } });
      const page = await browser.newPage();
      const errors = [];
      page.on('pageerror', (error) => errors.push(error.message));
      t.after(async () => {
        await page.close().finally(() => server.close());
        assert.deepEqual(errors, []);
      });
      await page.goto(`${server.url}/`);
      return { page, pages };
    }

    test('Back keeps typed text and ticks, and a reset still restores the defaults', async (t) => {
      const { page } = await open(t);
      await fillIn(page);
      await leaveAndReturn(page);
      assert.deepEqual(await readForm(page), dataOf('old!', true));
      await fillIn(page);
      await leaveAndReturn(page);
      assert.deepEqual(await readForm(page), dataOf('old!!', false));
      assert.equal(await page.$('[data-cs-entered]'), null);
      await page.$eval('form', (form) => form.reset());
      assert.deepEqual(await readForm(page), dataOf('old', false));
    });

    test("a morph brings the server's values, whether or not they have changed", async (t) => {
      const { page, pages } = await open(t);
      await fillIn(page);
      await refresh(page);
      assert.deepEqual(await readForm(page), dataOf('old', false));
      await fillIn(page);
      pages['/index.html'] = formPage('new', 'checked');
      await refresh(page);
      assert.deepEqual(await readForm(page), dataOf('new', true));
    });

    test('a morph that confirms the typed text keeps the focus and the caret', async (t) => {
      const { page, pages } = await open(t);
      await page.click('[name=notes]');
      await page.keyboard.press('Home');
      await page.keyboard.type('b');
      pages['/index.html'] = formPage('bold');
      await refresh(page);
      await page.keyboard.type('-');
      assert.equal((await readForm(page)).notes, 'b-old');
    });

    test('a field whose morph the page prevents keeps its text', async (t) => {
      const { page } = await open(t);
      await fillIn(page);
      await page.$eval('[name=notes]', (notes) =>
        notes.addEventListener('turbo:before-morph-element', (event) => event.preventDefault()),
      );
      await refresh(page);
      assert.deepEqual(await readForm(page), { ...dataOf('old', false), notes: 'old!' });
    });

    test('the attributes that the elements set come back after a morph', async (t) => {
      const { page } = await open(t);
      await refresh(page);
      const found = await page.evaluate(() => ({
        stops: document.querySelectorAll('[tabindex="0"]').length,
        names: document.querySelector('#town').ariaLabelledByElements.map((each) => each.innerText),
      }));
      assert.deepEqual(found, { stops: 6, names: ['Town'] });
    });
  });
}

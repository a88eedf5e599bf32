// The tests of react-board.jsx, which run under each version of React.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { bundle, documentOf, drag, pointIn } from './pages.js';
import { rendered } from './sampler.js';
import { run } from './shell.js';

const BOARD = `${readFileSync('test/package/react-board.jsx', 'utf8')}
  import { StrictMode, version } from 'react';
  const app = <StrictMode><Board /></StrictMode>;`;

const CLIENT = `
  import { createRoot, hydrateRoot } from 'react-dom/client';
  const main = document.querySelector('main');
  window.reactVersion = version;
  window.start = () => void (main.firstChild ? hydrateRoot(main, app) : createRoot(main).render(app));`;

const SERVER = `
  import { renderToString } from 'react-dom/server';
  console.log(renderToString(app));`;

/** Waits until the rows are in this order, and checks that the state has the same. */
async function expectOrder(page, expected) {
  const letters = expected.replace(/\W/g, '');
  const isShown = (letters) =>
    [...document.querySelectorAll('div[id]')].map(({ id }) => id).join('') === letters &&
    JSON.stringify(window.state)
      .match(/(?<="id":")\w/g)
      .join('') === letters;
  // On a timeout, the assertion below says what differs.
  const wasShown = await page
    .waitForFunction(isShown, { timeout: 10_000 }, letters)
    .catch(() => {});
  const { columns, nodes } = await page.evaluate(() => window.state);
  const write = ({ id, cards, children = cards }) =>
    children ? `${id}(${children.map(write).join('')})` : id;
  assert.equal([...columns, ...nodes].map(write).join(' '), expected);
  assert.ok(wasShown);
  assert.deepEqual(page.logged, []);
}

const grip = (page, id) => pointIn(page, `#${id} > cs-handle`);
const above = (page, id) => pointIn(page, `#${id}`, 0.5, 0.1);
const move = async (page, id, next) =>
  assert.equal(await drag(page, await grip(page, id), await above(page, next)), 'move');

/** `findFolder` returns the folder in which this version of React is installed. */
export function describeBoard(version, open, findFolder) {
  const build = (code, options) =>
    bundle('', {
      stdin: { contents: BOARD + code, loader: 'jsx', resolveDir: findFolder() },
      jsx: 'automatic',
      ...options,
    });
  let script;

  async function openBoard(test, markup = '') {
    const head = '<script type="module" src="/app.js"></script>';
    const pages = {
      '/index.html': documentOf(head, `<main>${markup}</main>`),
      '/app.js': (script ??= build(CLIENT)),
    };
    const page = await open(test, { pages });
    if (markup) await rendered(page);
    await page.evaluate(() => window.start());
    await page.waitForFunction(() => window.state);
    await rendered(page);
    assert.equal(await page.evaluate(() => window.reactVersion.split('.')[0]), version);
    return page;
  }

  async function moveAround(page) {
    await move(page, 'd', 'b');
    await expectOrder(page, 'A(adbc) B(e) C(fg) D(hi) x(y) z');
    await move(page, 'f', 'y');
    await expectOrder(page, 'A(adbc) B(e) C(g) D(hi) x(fy) z');
    await move(page, 'B', 'A');
    await expectOrder(page, 'B(e) A(adbc) C(g) D(hi) x(fy) z');
  }

  describe(`a bound board in React ${version}`, () => {
    it('loses and doubles nothing between lists whose handlers share one state', async (t) => {
      await moveAround(await openBoard(t));
    });

    it('hydrates in silence, and then does the same', async (t) => {
      const server = build(SERVER, { platform: 'node', packages: 'external' });
      const args = ['--input-type=module', '--eval', server];
      const markup = (await run(process.execPath, args, { cwd: findFolder() })).trim();
      assert.match(markup, /<cs-tree/);
      assert.doesNotMatch(markup, /data=|datachange/i);
      await moveAround(await openBoard(t, markup));
    });

    it('applies two drops that are answered at once', async (t) => {
      const page = await openBoard(t);
      await page.evaluate(() => {
        window.answer = new Promise((resolve) => (window.agree = resolve));
        window.drops = 0;
        addEventListener('cs-drop', () => window.drops++);
      });
      for (const [count, [id, next]] of ['hg', 'db'].entries()) {
        const [from, to] = [await grip(page, id), await above(page, next)];
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        await page.mouse.move(from.x + 8, from.y);
        await page.mouse.move(to.x, to.y);
        await page.mouse.up();
        await page.waitForFunction((count) => window.drops > count, {}, count);
      }
      await page.evaluate(() => window.agree());
      await expectOrder(page, 'A(adbc) B(e) C(fhg) D(i) x(y) z');
    });

    it('takes move() from a layout effect and from an effect, in silence', async (t) => {
      const page = await openBoard(t);
      await page.click('#A > button');
      await expectOrder(page, 'A(bac) B(de) C(fg) D(hi) x(y) z');
      await page.click('#A > button');
      await expectOrder(page, 'A(bca) B(de) C(fg) D(hi) x(y) z');
    });

    it("tells a form's onInput of each edit to each kind of field", async (t) => {
      const page = await openBoard(t);
      await page.click('cs-textarea >>> textarea');
      await page.keyboard.type('ab');
      await page.click('cs-editable');
      await page.keyboard.type('s\n');
      await page.click('cs-checkbox');
      await page.waitForFunction(() => window.edits.includes('paid'));
      assert.deepEqual(await page.evaluate(() => window.edits), ['note', 'note', 'title', 'paid']);
    });
  });
}

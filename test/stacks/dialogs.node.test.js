// The elements inside the dialogs of Radix, MUI and Bootstrap, each of which has its own focus trap.
import assert from 'node:assert/strict';
import { before, describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { documentOf, useBrowser } from '../package/pages.js';
import { installStack } from './install.js';

const STOPS = ['notes', 'paid', 'native', 'title', 'cut', 'fold'];
const BOOTSTRAP_CSS =
  '<link rel="stylesheet" href="node_modules/bootstrap/dist/css/bootstrap.css">';

// Bootstrap's trap acts only when the focus reaches something outside the dialog.
const BODY = `<a href="#">Before</a><div id="root"></div><a href="#">After</a>
  <script type="module" src="main.js"></script>`;

const open = useBrowser();
let root;
let script;
before(async () => {
  root = await installStack('dialogs');
  const options = {
    bundle: true,
    write: false,
    format: 'esm',
    jsx: 'automatic',
    logLevel: 'error',
  };
  script = buildSync({ ...options, absWorkingDir: root, entryPoints: ['main.jsx'] }).outputFiles[0]
    .text;
});

async function openDialog(t, kit, content, autoFocus = false) {
  const html = documentOf(kit === 'Bootstrap' ? BOOTSTRAP_CSS : '', BODY);
  const page = await open(t, { root, pages: { '/index.html': html, '/main.js': script } });
  await page.evaluate((...given) => window.openDialog(...given), kit, content, autoFocus);
  return page;
}

/** The id of the focused element, and that of the button inside it if it is Save or Cancel. */
const focused = (page) =>
  page.evaluate(() => {
    const { id, shadowRoot } = document.activeElement;
    const inner = shadowRoot?.activeElement?.id;
    return ['save', 'cancel'].includes(inner) ? inner : id;
  });

async function tab(page, count, backwards) {
  const stops = [];
  if (backwards) await page.keyboard.down('Shift');
  while (count--) {
    await page.keyboard.press('Tab');
    stops.push(await focused(page));
  }
  if (backwards) await page.keyboard.up('Shift');
  return stops;
}

const closeCount = (page) => page.evaluate(() => window.closeCount);

async function expectNextEscapeToClose(page) {
  assert.equal(await closeCount(page), 0);
  await page.keyboard.press('Escape');
  assert.equal(await closeCount(page), 1);
  assert.deepEqual(page.logged, []);
}

for (const kit of ['Radix', 'MUI', 'Bootstrap']) {
  describe(`in a ${kit} dialog`, () => {
    test('the focus starts on the first field, and Tab goes round every stop once', async (t) => {
      const page = await openDialog(t, kit, 'all');
      // MUI and Bootstrap focus the dialog itself, whatever is in it.
      if (kit !== 'Radix') await tab(page, 1);
      assert.equal(await focused(page), 'notes');
      assert.deepEqual(await tab(page, STOPS.length), [...STOPS.slice(1), 'notes']);
      assert.deepEqual(await tab(page, STOPS.length, true), STOPS.toReversed());
      assert.deepEqual(page.logged, []);
    });

    // Bootstrap takes the focus from any field that has `autofocus`.
    if (kit !== 'Bootstrap') {
      for (const [content, id] of [
        ['all', 'notes'],
        ['native', 'input'],
      ]) {
        test(`autoFocus works on #${id} in a card`, async (t) => {
          assert.equal(await focused(await openDialog(t, kit, content, true)), id);
        });
      }
    }

    test("Tab reaches an editable's buttons when it is the last field", async (t) => {
      const page = await openDialog(t, kit, 'actions');
      await page.$eval('#title', (title) => title.edit());
      assert.deepEqual(await tab(page, 3), ['save', 'cancel', 'paid']);
    });

    test('an Escape that cancels an edit closes nothing, even if it is held', async (t) => {
      const page = await openDialog(t, kit, 'all');
      await page.click('#title');
      await page.keyboard.type('x');
      await page.keyboard.down('Escape');
      await page.keyboard.down('Escape');
      await page.keyboard.up('Escape');
      const state = await page.$eval('#title', ({ value, editing }) => ({ value, editing }));
      assert.deepEqual(state, { value: 'Old', editing: false });
      await expectNextEscapeToClose(page);
    });

    test('an Escape that cancels a drag closes nothing', async (t) => {
      const page = await openDialog(t, kit, 'all');
      const waitForPressed = (pressed) =>
        page.waitForSelector(`#cut >>> [aria-pressed=${pressed}]`);
      await page.$eval('#cut', (handle) => handle.focus());
      await page.keyboard.press('Space');
      await waitForPressed(true);
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Escape');
      await waitForPressed(false);
      await expectNextEscapeToClose(page);
    });
  });
}

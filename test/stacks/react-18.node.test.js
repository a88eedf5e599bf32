// The React components under React 18, which knows nothing of custom elements, and react-hook-form.
import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { bundle, documentOf, drag, pointIn, useBrowser } from '../package/pages.js';
import { describeBoard } from '../package/react-board.js';
import { rendered } from '../package/sampler.js';
import { run } from '../package/shell.js';
import { installStack } from './install.js';

const open = useBrowser();
let cwd;
before(async () => (cwd = await installStack('react-18')));

const IMPORTS = `
  import { StrictMode, version } from 'react';
  import { App } from './app.jsx';
  import { HookForm } from './hook-form.jsx';
  import { Recipe } from './recipe.jsx';
  globalThis.reactVersion = version;`;

const build = (code, options) =>
  bundle('', {
    stdin: { contents: IMPORTS + code, loader: 'jsx', resolveDir: cwd },
    jsx: 'automatic',
    ...options,
  });

async function openApp(test, start, markup = '') {
  const script = build(`
    import { createRoot, hydrateRoot } from 'react-dom/client';
    const main = document.querySelector('main');
    ${start}`);
  const html = documentOf(
    '<script type="module" src="/app.js"></script>',
    `<main>${markup}</main>`,
  );
  const page = await open(test, { pages: { '/index.html': html, '/app.js': script } });
  await page.waitForSelector('cs-textarea');
  await rendered(page);
  assert.match(await page.evaluate(() => window.reactVersion), /^18\./);
  return page;
}

async function fillIn(page, notes) {
  await page.click('cs-textarea >>> textarea');
  await page.keyboard.type(notes);
  await page.click('cs-editable');
  await page.keyboard.type('s\n');
  for (const box of await page.$$('cs-checkbox')) await box.click();
  await drag(
    page,
    await pointIn(page, '[data-key=mix]'),
    await pointIn(page, '[data-key=ice]', 0.5, 0.9),
  );
}

describe('React 18', () => {
  async function useApp(page) {
    await page.waitForFunction(() => window.isReady);
    await fillIn(page, ', ple4ase');
    const expected = ['No nuts, please', 'Cakes', true, ['bake', 'ice', 'mix']];
    const [state, shown] = await page.$eval(
      'form',
      ({ children: [notes, title, paid, steps, output] }) => [
        JSON.parse(output.value),
        [notes.value, title.value, paid.checked, steps.keys],
      ],
    );
    assert.deepEqual([state, shown], [expected, expected]);
    assert.ok(await page.$('cs-textarea.wide'));
    assert.deepEqual(page.logged, []);
  }

  it('keeps the fields and a list equal to the state', async (t) => {
    await useApp(await openApp(t, 'createRoot(main).render(<StrictMode><App /></StrictMode>)'));
  });

  it('hydrates what its server rendered', async (t) => {
    const server = build(
      `import { renderToString } from 'react-dom/server';
      console.log(renderToString(<App />));`,
      { platform: 'node', packages: 'external' },
    );
    writeFileSync(join(cwd, 'server.js'), server);
    const markup = (await run(process.execPath, ['server.js'], { cwd })).trim();
    assert.match(markup, /<cs-textarea[^>]* value="No nuts"/);
    await useApp(await openApp(t, 'hydrateRoot(main, <App />)', markup));
  });
});

describeBoard('18', open, () => cwd);

describe('react-hook-form', () => {
  const openForm = (test) =>
    openApp(test, 'createRoot(main).render(<StrictMode><HookForm /></StrictMode>)');

  it('collects registered fields, a controller and a field array', async (t) => {
    const page = await openForm(t);
    await fillIn(page, 'No nuts');
    await page.click('#save');
    assert.deepEqual(await (await page.waitForFunction(() => window.submitted)).jsonValue(), {
      notes: 'No nuts',
      title: 'Cakes',
      paid: true,
      gift: true,
      steps: [{ name: 'bake' }, { name: 'ice' }, { name: 'mix' }],
    });
    assert.deepEqual(page.logged, []);
  });

  it("moves a field array's row with its typed text and its error", async (t) => {
    const page = await openApp(
      t,
      `const onSave = (values) => (window.submitted = values);
      createRoot(main).render(<StrictMode><Recipe onSave={onSave} /></StrictMode>)`,
    );
    const row = (number) => `cs-sortable > :nth-child(${number})`;
    const move = async (from, to) =>
      drag(
        page,
        await pointIn(page, `${row(from)} cs-handle`),
        await pointIn(page, row(to), 0.5, 0.9),
      );
    await page.click(`${row(1)} cs-textarea >>> textarea`);
    await page.keyboard.type(' well');
    await page.click('form > button');
    await page.waitForSelector(`${row(3)} cs-textarea:state(error)`);
    await move(1, 3);
    await page.waitForSelector(`${row(2)} cs-textarea:state(error)`);
    await page.click(`${row(2)} cs-textarea >>> textarea`);
    await page.keyboard.type('Ice');
    await page.click('form > button');
    assert.deepEqual(await (await page.waitForFunction(() => window.submitted)).jsonValue(), {
      steps: [{ text: 'Bake' }, { text: 'Ice' }, { text: 'Mix well' }],
    });
    assert.deepEqual(page.logged, []);
  });

  it('focuses an invalid field, and shows its error until it is mended', async (t) => {
    const page = await openForm(t);
    await page.click('#save');
    await page.waitForSelector('cs-textarea:focus >>> ::-p-text(Write a note)');
    await page.keyboard.type('a');
    await page.waitForSelector('cs-textarea:not(:state(error))');
    assert.deepEqual(page.logged, []);
  });

  it('writes the values of reset() into the fields', async (t) => {
    const page = await openForm(t);
    await fillIn(page, 'No nuts');
    for (const box of await page.$$('cs-checkbox')) await box.click();
    await page.click('#fill');
    await page.waitForSelector('[data-key=mix]:first-child');
    const shown = await page.$eval('form', ({ children: [notes, title, paid, gift] }) => [
      notes.value,
      title.value,
      paid.checked,
      gift.checked,
    ]);
    assert.deepEqual(shown, ['Rye', 'Cake', true, true]);
  });
});

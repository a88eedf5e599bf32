// Runs the React file explorer that the tree guide shows.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { it } from 'node:test';
import { transformSync } from 'esbuild';
import { bundle, documentOf, drag, pointIn, useBrowser } from './pages.js';

const open = useBrowser();

const [, example] = readFileSync('stories/guides/trees.mdx', 'utf8').match(/```jsx\r?\n([^]*?)```/);

const APP = `${example}
  import { StrictMode } from 'react';
  import { createRoot } from 'react-dom/client';

  const file = (name) => ({ id: name, name });
  const files = [
    { ...file('Drafts'), isOpen: true, children: [file('menu')] },
    { ...file('Approved'), isUnread: true, children: [] },
    file('prices'),
  ];
  createRoot(document.querySelector('main')).render(
    <StrictMode>
      <Explorer initialFiles={files} fetchFolder={async () => [file('labels')]} onOpen={(key) => (window.opened = key)} />
    </StrictMode>,
  );`;

const pages = {
  '/index.html': documentOf('<script type="module" src="/app.js"></script>', '<main></main>'),
  '/app.js': bundle(transformSync(APP, { loader: 'jsx', jsx: 'automatic' }).code),
};

it("the guide's explorer loads, selects across folders, moves, renames, opens and undoes", async (t) => {
  const page = await open(t, { pages });
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  /** Each row as its level and its name, with a star if it is selected. */
  async function expectRows(expected) {
    const read = `[...document.querySelectorAll('cs-tree-item')]
      .map((item) => item.ariaLevel + item.querySelector('cs-editable').value + (item.ariaSelected === 'true' ? '*' : ''))
      .join(' ')`;
    await page.waitForFunction(`${read} === '${expected}'`, { timeout: 10_000 }).catch(() => {});
    assert.equal(await page.evaluate(read), expected);
  }

  await expectRows('1Drafts 2menu 1Approved 1prices');
  await press('Tab', 'a', 'ArrowRight');
  await expectRows('1Drafts 2menu 1Approved* 2labels 1prices');
  await press('ArrowDown');
  await page.keyboard.down('Shift');
  await press('ArrowDown');
  await page.keyboard.up('Shift');
  const to = await pointIn(page, '[data-label=Drafts] >>> [part=row]');
  assert.equal(await drag(page, await pointIn(page, '[aria-label=prices]'), to), 'move');
  await expectRows('1Drafts 2menu 2labels* 2prices* 1Approved');
  await press('F2');
  await page.keyboard.type('costs\n');
  await expectRows('1Drafts 2menu 2labels* 2costs* 1Approved');
  await press('Enter');
  assert.equal(await page.evaluate(() => window.opened), 'prices');
  await page.click('main > button');
  await page.click('main > button');
  await expectRows('1Drafts 2menu 1Approved 2labels* 1prices*');
  assert.deepEqual(page.logged, []);
});

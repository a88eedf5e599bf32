// What the Nuxt and SvelteKit apps have in common: a board that saves itself on the server.
import assert from 'node:assert/strict';
import { becomes, drag, pointIn } from '../package/pages.js';
import { tags } from '../package/sampler.js';
import { scriptsOf } from './server.js';

/** The titles of each column and its cards, on the page. */
export const shownBoard = (page) =>
  page.$$eval('section', (columns) =>
    columns.map((column) => [
      column.querySelector('h2').textContent.trim(),
      ...[...column.querySelectorAll('cs-editable')].map(
        (field) => field.value ?? field.getAttribute('value'),
      ),
    ]),
  );

export const hydrated = (page) =>
  page.waitForFunction(() => document.querySelector('cs-sortable')?.data);

/** The tags whose components the page has loaded. */
export async function shippedTags(page) {
  const scripts = (await scriptsOf(page)).join();
  return tags.filter((tag) => new RegExp(`tagName"?:["\`]${tag}["\`]`).test(scripts)).sort();
}

/** Moves cards and a column, edits a card, and checks the server's data and then its HTML. */
export async function useSavedBoard(page) {
  const column = (place) => `section:nth-of-type(${place})`;
  async function shows(expected) {
    await becomes(() => shownBoard(page), expected);
    await becomes(async () => {
      const saved = await (await fetch(new URL('/api/columns', page.url()))).json();
      return saved.map((each) => [each, ...each.tasks].map(({ title }) => title));
    }, expected);
  }
  async function move(grip, target, across, down) {
    const from = await pointIn(page, `${grip} cs-handle`);
    assert.equal(await drag(page, from, await pointIn(page, target, across, down)), 'move');
  }

  await hydrated(page);
  await move(`${column(2)} cs-card`, `${column(1)} cs-card`, 0.5, 0.1);
  const full = ['To do', 'Sign the lease', 'Order flour', 'Service the oven'];
  await shows([full, ['Done']]);
  await page.waitForSelector(`${column(2)} [slot=empty]`, { visible: true });

  await move(`${column(1)} h2`, `${column(2)} h2`, 0.9, 0.5);
  await shows([['Done'], full]);

  await move(`${column(2)} cs-card`, `${column(1)} cs-sortable`, 0.5, 0.5);
  await shows([['Done', 'Sign the lease'], full.toSpliced(1, 1)]);
  await page.focus(`${column(1)} cs-editable`);
  await page.keyboard.type('\n today\n');
  const last = [['Done', 'Sign the lease today'], full.toSpliced(1, 1)];
  await shows(last);
  assert.deepEqual(page.logged, []);

  await page.setJavaScriptEnabled(false);
  await page.reload();
  assert.deepEqual(await shownBoard(page), last);
  const border = await page.$eval('cs-card', (card) => getComputedStyle(card).borderRadius);
  assert.notEqual(border, '0px', 'The placeholders are drawn.');
}

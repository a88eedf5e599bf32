// The elements as plain tags, bound by Alpine.
import assert from 'node:assert/strict';
import { before, it } from 'node:test';
import { drag, pointIn, useBrowser } from '../package/pages.js';
import { rendered } from '../package/sampler.js';
import { installStack } from './install.js';

const open = useBrowser();
let root;
before(async () => (root = await installStack('alpine')));

async function openPage(test) {
  const page = await open(test, { root });
  await page.waitForSelector('[data-key=ice]');
  await rendered(page);
  return page;
}

/** Checks that Alpine's state and the elements both have these values. */
async function assertValues(page, expected) {
  const values = await page.$eval(
    'form',
    async ({ children: [notes, title, paid, steps, output] }) => {
      await window.Alpine.nextTick();
      return [JSON.parse(output.value), [notes.value, title.value, paid.checked, steps.keys]];
    },
  );
  assert.deepEqual(values, [expected, expected]);
  assert.deepEqual(page.logged, []);
}

it("puts the user's edits and drops in the state", async (t) => {
  const page = await openPage(t);
  await page.click('cs-textarea >>> textarea');
  await page.keyboard.type(', please');
  await page.click('cs-editable');
  await page.keyboard.type('s\n');
  await page.click('cs-checkbox');
  await drag(
    page,
    await pointIn(page, '[data-key=mix]'),
    await pointIn(page, '[data-key=ice]', 0.5, 0.9),
  );
  await assertValues(page, ['No nuts, please', 'Cakes', true, ['bake', 'ice', 'mix']]);
});

it('shows a change of the state, also in a field that the user has edited', async (t) => {
  const page = await openPage(t);
  await page.click('cs-textarea >>> textarea');
  await page.keyboard.type('!');
  await page.click('cs-checkbox');
  await page.click('form > button');
  await assertValues(page, ['Rye', 'Loaf', false, ['ice', 'bake', 'mix']]);
});

// A page with every element on it, and a user's pass over that page.
import assert from 'node:assert/strict';
import { elementsOf } from '../../tools/generate/manifest.js';
import { drag, pointIn } from './pages.js';

export const tags = elementsOf().map(({ tagName }) => tagName);

const WRITTEN = `
  <form>
    <cs-label id="heading" appear="none">Order for the Mill Lane bakery</cs-label>
    <cs-editable name="title" label="Title" value="Birthday cake" actions></cs-editable>
    <cs-textarea name="notes" label="Notes" hint="Allergies, mostly" rows="2" value="No nuts"><b slot="start">!</b></cs-textarea>
    <cs-checkbox name="paid" hint="By card or cash" required inline-errors>Paid</cs-checkbox>
    <cs-sortable name="steps" type="step" label="Steps">
      <cs-card data-key="mix"><cs-handle></cs-handle> Mix</cs-card>
      <cs-card data-key="bake"><cs-handle></cs-handle> Bake</cs-card>
      <cs-card data-key="ice"><cs-handle></cs-handle> Ice</cs-card>
    </cs-sortable>
  </form>
  <cs-draggable type="sticker" data="star">Star</cs-draggable>
  <cs-drop-zone accept="sticker" label="Box">Box</cs-drop-zone>
  <cs-tree label="Boxes">
    <cs-sortable>
      <div data-key="large"><cs-handle></cs-handle> Large
        <cs-sortable><div data-key="small"><cs-handle></cs-handle> Small <cs-sortable></cs-sortable></div></cs-sortable>
      </div>
    </cs-sortable>
  </cs-tree>
  <cs-tree label="Recipes">
    <cs-sortable>
      <cs-tree-item data-key="cakes" label="Cakes">
        <cs-sortable><cs-tree-item data-key="sponge" label="Sponge"></cs-tree-item></cs-sortable>
      </cs-tree-item>
    </cs-sortable>
  </cs-tree>
  <cs-columns>
    <cs-card id="delivery" collapsible><h2 slot="header">Delivery</h2>Before noon</cs-card>
    <cs-card><h2 slot="header">Payment</h2>At the door</cs-card>
  </cs-columns>`;

/** A new element is on the page from the day that it is in the manifest. */
export const sampler = tags.reduce(
  (markup, tag) => (markup.includes(`<${tag}`) ? markup : `${markup}<${tag}>Sample</${tag}>`),
  WRITTEN,
);

export const rendered = (page) =>
  page.waitForFunction(
    (tags) => [...document.querySelectorAll(tags)].every((element) => element.hasUpdated),
    {},
    tags.join(),
  );

/** Uses every element with the mouse and keys, and checks the outcome and the console. */
export async function useSampler(page) {
  await rendered(page).catch((error) => assert.fail([error.message, ...page.logged].join('\n')));
  const unstyled = await page.$$eval(tags.join(), (elements) =>
    elements
      .filter((each) => getComputedStyle(each).display === 'inline')
      .map((each) => each.localName),
  );
  assert.deepEqual(unstyled, []);

  await page.click('cs-editable');
  await page.keyboard.type(' for Friday\n');
  await page.click('cs-textarea >>> textarea');
  await page.keyboard.type(', please');
  await page.$eval('form', (form) => form.reportValidity());
  await page.waitForSelector('cs-checkbox >>> [part=error]', { visible: true });
  await page.click('cs-checkbox >>> input');
  await page.waitForSelector('cs-checkbox >>> [part=error]', { hidden: true });
  const grip = await pointIn(page, '[data-key=mix] cs-handle');
  assert.equal(await drag(page, grip, await pointIn(page, '[data-key=ice]', 0.5, 0.9)), 'move');
  assert.deepEqual(await page.$eval('form', (form) => [...new FormData(form)].map(String)), [
    'title,Birthday cake for Friday',
    'notes,No nuts, please',
    'paid,on',
    'steps,bake',
    'steps,ice',
    'steps,mix',
  ]);

  const [star, box] = [await pointIn(page, 'cs-draggable'), await pointIn(page, 'cs-drop-zone')];
  assert.equal(await drag(page, star, box), 'copy');
  await page.click('[data-key=cakes] >>> [part=toggle]');
  await page.click('[data-key=sponge]');
  await page.waitForSelector('[data-key=sponge][aria-selected=true]');
  await page.click('#delivery >>> [part=toggle]');
  await page.waitForSelector('#delivery[collapsed]');
  await page.$eval('#heading', (label) => label.fadeOut());
  await page.waitForSelector('#heading', { hidden: true });
  assert.deepEqual(page.logged, []);
}

// Every kind of move. Orca is in browse mode, where it keeps Down for the next line and B for the next button.
import assert from 'node:assert/strict';
import { MARKER } from './reader.js';

const HANDLE = '<cs-handle></cs-handle>';
const HELP = 'Go to a place with the arrow keys or Tab, or find its button';

const rows = (names, inner) =>
  names.map((name) => `<div data-key="${name}">${inner} ${name}</div>`).join('');
const list = (label, names, inner = HANDLE, attributes = '') =>
  `<cs-sortable type="fruit" label="${label}" ${attributes}>${rows(names, inner)}</cs-sortable>`;
const fruit = (inner, attributes) =>
  list('Fruit', ['Apple', 'Banana', 'Cherry'], inner, attributes);

async function expectOrder({ page }, expected) {
  const order = await page.$$eval('cs-sortable', (lists) =>
    lists.map(({ keys }) => keys.join(' ')),
  );
  assert.deepEqual(order, expected);
}

/** Checks which item has the focus, on itself or on its handle. */
async function expectFocus({ page }, key) {
  assert.equal(
    await page.evaluate(() => document.activeElement.closest('[data-key]')?.dataset.key),
    key,
  );
}

async function pickUpApple(reader, markup) {
  await reader.open(markup);
  await reader.press('Tab', 'Apple');
  await reader.press('space', 'Picked up Apple from Fruit, position 1 of', HELP);
}

async function moveInDialog(reader) {
  await reader.press('space', 'Picked up Apple');
  await reader.press('b', 'Put Apple after Banana');
  await reader.press('space', 'Moved Apple to Fruit, position 2 of 3');
  await expectOrder(reader, ['Banana Apple Cherry']);
  await expectFocus(reader, 'Apple');
}

export const MOVES = {
  async 'moves within a list, from handle to handle'(reader) {
    await pickUpApple(reader, fruit());
    await reader.readTo('Down', 'Put Apple after Banana');
    await reader.readTo('Down', 'Put Apple after Cherry');
    await reader.press('Return', 'Moved Apple to Fruit, position 3 of 3');
    await expectOrder(reader, ['Banana Cherry Apple']);
    await expectFocus(reader, 'Apple');
  },

  async 'moves without handles, to a row and to a button'(reader) {
    await pickUpApple(reader, fruit(''));
    await reader.readTo('Down', 'Banana');
    await reader.press('space', 'Moved Apple to Fruit, position 2 of 3');
    await expectOrder(reader, ['Banana Apple Cherry']);
    await reader.press('space', 'Picked up Apple from Fruit, position 2 of 3');
    await reader.readTo('Down', 'Cherry');
    const line = await reader.readTo('Down', 'Put Apple before Banana');
    assert.doesNotMatch(line, /after Cherry/, 'Each button is a line of its own.');
    await reader.press('b', 'Put Apple after Cherry');
    await reader.press('space', 'Moved Apple to Fruit, position 3 of 3');
    await expectOrder(reader, ['Banana Cherry Apple']);
    await expectFocus(reader, 'Apple');
  },

  async 'moves to the end of another list'(reader) {
    await pickUpApple(reader, list('Fruit', ['Apple']) + list('Basket', ['Date']));
    await reader.press('b', 'Put Apple before Date');
    await reader.press('b', 'Put Apple after Date');
    await reader.press('space', 'Moved Apple to Basket, position 2 of 2');
    await expectOrder(reader, ['', 'Date Apple']);
    await expectFocus(reader, 'Apple');
  },

  async 'moves to an empty list by its button, and back by Tab'(reader) {
    await pickUpApple(reader, list('Fruit', ['Apple']) + list('Basket', []));
    await reader.readTo('Down', 'Drop on Basket');
    await reader.press('Return', 'Moved Apple to Basket, position 1 of 1');
    await expectOrder(reader, ['', 'Apple']);
    await reader.press('space', 'Picked up Apple from Basket');
    await reader.press('Tab', 'Apple: Fruit, position 1 of 1');
    await reader.press('space', 'Moved Apple to Fruit, position 1 of 1');
    await expectOrder(reader, ['Apple', '']);
  },

  async 'moves to a zone, and goes on with the next item'(reader) {
    const zone = '<cs-drop-zone accept="fruit" label="Bin">Delete</cs-drop-zone>';
    await pickUpApple(reader, list('Fruit', ['Apple', 'Banana']) + zone);
    await reader.press('b', 'Put Apple after Banana');
    await reader.press('b', 'Drop on Bin');
    await reader.press('space', 'Moved Apple to Bin', 'Move Banana');
    await expectOrder(reader, ['Banana']);
    await expectFocus(reader, 'Banana');
  },

  async 'moves several items'(reader) {
    await reader.open(fruit(HANDLE, 'multiple'));
    await reader.press('Tab', 'Move Apple');
    await reader.press('ctrl+space', 'Apple selected, 1 in all');
    await reader.press('Tab', 'Move Banana');
    await reader.press('ctrl+space', 'Banana selected, 2 in all');
    await reader.press('space', 'Picked up 2 items');
    await reader.press('b', 'Put 2 items after Cherry');
    await reader.press('space', 'Moved 2 items to Fruit, position 2 of 3');
    await expectOrder(reader, ['Cherry Apple Banana']);
  },

  async 'moves in a modal dialog'(reader) {
    await reader.open(`<button onclick="this.nextSibling.showModal()">Open</button
      ><dialog aria-label="Order">${fruit()}${MARKER}</dialog>`);
    await reader.press('Tab', 'Open');
    // Orca 43 does not read a control if the one that had the focus has become inert.
    await reader.press('Return');
    await moveInDialog(reader);
  },

  async 'moves in the dialog of a library'(reader) {
    await reader.open(`<div role="dialog" aria-label="Order">${fruit()}${MARKER}</div>`);
    await reader.press('Tab', 'Move Apple');
    await reader.page.$eval('[role=dialog]', (dialog) => (dialog.ariaModal = 'true'));
    await moveInDialog(reader);
  },

  async 'copies a draggable into a list'(reader) {
    const draggable = '<cs-draggable type="fruit"><div>Fig</div></cs-draggable>';
    await reader.open(draggable + list('Fruit', ['Apple']));
    await reader.press('Tab', 'Fig');
    await reader.press('space', 'Picked up Fig');
    await reader.press('b', 'Put Fig before Apple');
    await reader.press('space', 'Copied Fig to Fruit, position 1 of 2');
    assert.equal(await reader.page.$eval('cs-sortable', (each) => each.textContent), 'Fig Apple');
  },

  async 'says what comes in quick succession, and the same thing twice'(reader) {
    await pickUpApple(reader, fruit());
    await reader.pressAll(['Escape', 'space'], 'Apple not moved', 'Picked up Apple');
    await reader.pressTwice('Tab', 'Apple: Fruit, position 1 of 3');
    await reader.press('b', 'Put Apple after Banana');
    await reader.press('Escape', 'Apple not moved');
    await expectFocus(reader, 'Apple');
    await reader.pressAll(['space', 'Tab'], 'Picked up Apple', 'Apple: Fruit, position 1 of 3');
    await reader.press('Escape', 'Apple not moved');
    await expectOrder(reader, ['Apple Banana Cherry']);
  },

  async 'moves by the arrow keys in focus mode'(reader) {
    await pickUpApple(reader, fruit());
    await reader.press('Insert+a', 'Focus mode');
    await reader.press('Down', 'Apple: Fruit, position 2 of 3');
    await reader.press('space', 'Moved Apple to Fruit, position 2 of 3');
    await expectOrder(reader, ['Banana Apple Cherry']);
  },

  async 'moves in a list that shows a line'(reader) {
    await pickUpApple(reader, fruit(HANDLE, 'indicator="line"'));
    await reader.press('b', 'Put Apple after Banana');
    await reader.press('space', 'Moved Apple to Fruit, position 2 of 3');
    await expectOrder(reader, ['Banana Apple Cherry']);
    await expectFocus(reader, 'Apple');
  },

  async 'swaps two items'(reader) {
    await pickUpApple(reader, fruit(HANDLE, 'swap'));
    await reader.press('b', 'Swap Apple with Banana');
    await reader.press('b', 'Swap Apple with Cherry');
    await reader.press('space', 'Swapped Apple with Cherry');
    await expectOrder(reader, ['Cherry Banana Apple']);
    await expectFocus(reader, 'Apple');
  },

  async 'passes a pinned item, which offers no place'(reader) {
    await pickUpApple(reader, fruit('').replace('data-key="Banana"', '$& data-pinned'));
    await reader.press('b', 'Put Apple after Cherry');
    await reader.press('space', 'Moved Apple to Fruit, position 3 of 3');
    await expectOrder(reader, ['Cherry Banana Apple']);
  },

  async 'moves into a branch of a tree, and out again'(reader) {
    const branch = (name, children = '') =>
      `<div data-key="${name}">${HANDLE} ${name}<cs-sortable>${children}</cs-sortable></div>`;
    const top = branch('Apple') + branch('Citrus', branch('Lemon'));
    await reader.open(`<cs-tree label="Fruit"><cs-sortable>${top}</cs-sortable></cs-tree>`);
    await reader.press('Tab', 'Move Apple');
    await reader.press('space', 'Picked up Apple');
    for (const place of ['after Citrus', 'before Lemon', 'inside Citrus', 'inside Lemon'])
      await reader.press('b', `Put Apple ${place}`);
    await reader.press('space', 'Moved Apple to Lemon, level 3, position 1 of 1');
    await expectOrder(reader, ['Citrus', 'Lemon', 'Apple', '']);
    await reader.press('space', 'Picked up Apple from Lemon, level 3');
    await reader.readTo('b', 'Put Apple before Citrus');
    await reader.press('space', 'Moved Apple to Fruit, level 1, position 1 of 2');
    await expectOrder(reader, ['Apple Citrus', '', 'Lemon', '']);
    await expectFocus(reader, 'Apple');
  },
};

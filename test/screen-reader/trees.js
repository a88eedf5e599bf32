// A tree of items. Orca goes into focus mode by itself there, so the keys are the tree's.
import assert from 'node:assert/strict';

const item = (name, children, attributes = '') =>
  `<cs-tree-item data-key="${name}" label="${name}" ${attributes}>${
    children ? `<cs-sortable>${children}</cs-sortable>` : ''
  }</cs-tree-item>`;

const TREE = `<cs-tree label="Pantry" multiple><cs-sortable>
  ${item('Citrus', item('Lemon') + item('Lime'))}${item('Apple')}${item('Basket', item('Fig'), 'expanded')}
</cs-sortable></cs-tree>`;

export const TREES = {
  async 'walks and folds a tree of items'(reader) {
    await reader.open(TREE);
    await reader.press('Tab', 'Pantry', 'Citrus', 'collapsed');
    const opened = await reader.press('Right', 'expanded');
    assert.doesNotMatch(opened, /Lemon/);
    await reader.press('Down', 'Lemon', 'level 2');
    const folder = await reader.press('b', 'Basket', 'expanded', 'level 1');
    assert.doesNotMatch(folder, /Fig/, "A folder's name does not have those of its children.");
    await reader.press('Tab', 'Finish');
  },

  async 'selects across the folders of a tree of items, and moves the selection'(reader) {
    await reader.open(TREE);
    await reader.press('Tab', 'Citrus');
    await reader.press('Down', 'Apple');
    await reader.press('ctrl+End', 'Fig');
    await reader.press('ctrl+space', 'Fig selected, 2 in all');
    await reader.press('space', 'Picked up 2 items from Basket, level 2');
    await reader.press('Home', '2 items: Pantry, level 1, position 1');
    await reader.press('space', 'Moved 2 items to Pantry, level 1, position 1 of 4');
    const state = await reader.page.$eval('cs-sortable', ({ keys }) => [
      keys.join(' '),
      document.activeElement.dataset.key,
    ]);
    assert.deepEqual(state, ['Apple Fig Citrus Basket', 'Fig']);
    // After a folder has emptied, Orca 43 in Chromium is silent if the next key is Tab.
    await reader.press('Down', 'Citrus');
    await reader.press('Tab', 'Finish');
  },
};

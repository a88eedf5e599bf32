import { expect, fixture } from '@open-wc/testing';
import '../../src/card/index.ts';
import '../../src/checkbox/index.ts';
import '../../src/draggable/index.ts';
import '../../src/handle/index.ts';
import '../../src/sortable/index.ts';
import { listen } from '../forms/helpers.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';
import { editorOf, glyph, within } from './helpers.js';

async function mountList(handle = '') {
  const rows = ['a', 'b', 'c'].map(
    (key) => `<cs-card data-key="${key}">${handle}
      <cs-editable label="Task" value="Mow the meadow"></cs-editable>
      <cs-checkbox><div>Done and dusted</div></cs-checkbox>
    </cs-card>`,
  );
  const list = await fixture(
    `<cs-sortable label="Tasks" style="width: 320px">${rows.join('')}</cs-sortable>`,
  );
  const [editable, checkbox] = ['cs-editable', 'cs-checkbox'].map((tag) => list.querySelector(tag));
  return { list, editable, checkbox, heard: listen(list, 'cs-dragstart', 'cs-dragend') };
}

async function drag(from, to) {
  await mouse.move(from);
  await mouse.down();
  await mouse.move({ x: from.x, y: from.y + 8 });
  // Moves within one frame are merged.
  await nextFrame();
  await mouse.move(to);
  await nextFrame();
  await mouse.up();
}

describe('fields in a sortable row', () => {
  it('opens on a click and takes every key, and starts no drag', async () => {
    const { editable, heard } = await mountList();
    await mouse.click(within(glyph(editable, 4), 0.2));
    await keyboard.press('a', 'Space', 'ArrowDown', 'Enter', 'Space', 'Escape', 'Enter', 'Enter');
    expect([editable.value, editable.editing, heard]).to.eql(['Mow a the meadow', false, []]);
  });

  it('selects text with the mouse while open, and starts no drag', async () => {
    const { editable, heard } = await mountList();
    const [from, to] = [8, 12].map((offset) => within(glyph(editable, offset), 0.2));
    editable.edit();
    await mouse.move(from);
    await mouse.down();
    await mouse.move(within(glyph(editable, 10), 0.2), to);
    await mouse.up();
    const { selectionStart, selectionEnd } = editorOf(editable);
    expect([selectionStart, selectionEnd, heard]).to.eql([8, 12, []]);
  });

  it('drags by the text at rest, and does not open', async () => {
    const { list, editable, heard } = await mountList();
    await drag(at(editable, 0.2), at(list.lastElementChild, 0.2, 0.8));
    await until(() => heard.includes('cs-dragend'));
    expect([list.keys, editable.editing]).to.eql([['b', 'c', 'a'], false]);
  });

  it('neither opens nor ticks when a drag ends where it began', async () => {
    const { list, editable, checkbox, heard } = await mountList();
    for (const place of [editable, checkbox.firstChild]) {
      heard.length = 0;
      await drag(at(place), at(place));
      await until(
        () => heard.includes('cs-dragend') && !list.getAnimations({ subtree: true }).length,
      );
    }
    expect([editable.editing, checkbox.checked]).to.eql([false, false]);
  });

  it('ticks on a click or Space, and starts no drag', async () => {
    const { checkbox, heard } = await mountList();
    const changes = listen(checkbox, 'change');
    await mouse.click(checkbox.firstChild);
    await keyboard.press('Space');
    expect([changes.length, heard]).to.eql([2, []]);
  });

  it('selects no row by its clicks and keys, and neither does a checkbox', async () => {
    const { list, editable, checkbox, heard } = await mountList();
    list.multiple = true;
    editable.style.padding = '12px';
    const selections = listen(list, 'cs-select');
    await mouse.click(at(editable, 0.5, 0.1));
    expect(editable.editing).to.be.true;
    await keyboard.press('Control+a', 'Shift+ArrowDown', 'Shift+Space', 'Enter', 'Space', 'Escape');
    await mouse.click(editable);
    await mouse.click(checkbox.firstChild);
    expect([checkbox.checked, selections, heard]).to.eql([true, [], []]);
    await mouse.click(at(list.firstElementChild, 0.01));
    expect(selections).to.eql(['cs-select']);
  });

  it('does not pick up a draggable around it, and neither does a checkbox', async () => {
    const draggable = await fixture(`<cs-draggable>
      <cs-editable value="Old"></cs-editable><cs-checkbox><b>Done</b></cs-checkbox>
    </cs-draggable>`);
    const [editable, checkbox] = draggable.children;
    const heard = listen(draggable, 'cs-dragstart');
    await mouse.click(editable);
    await keyboard.press('End', 'Space', 'a', 'Enter');
    await mouse.click(checkbox.firstChild);
    expect([editable.value, checkbox.checked, heard]).to.eql(['Old a', true, []]);
  });

  it('loses no draft when its row is dragged by the handle', async () => {
    const { list, editable, heard } = await mountList('<cs-handle></cs-handle>');
    editable.edit();
    await keyboard.type('!');
    await drag(at(list.querySelector('cs-handle')), at(list.lastElementChild, 0.1, 0.8));
    await until(() => heard.includes('cs-dragend'));
    expect([list.keys, editorOf(editable).value]).to.eql([['b', 'c', 'a'], 'Mow the meadow!']);
  });
});

import { expect } from '@open-wc/testing';
import { applyDrop } from '../../src/sortable/index.ts';
import { board, inBothModes } from '../helpers/app.js';
import { itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  expectSpeech,
  grab,
  handle,
  holdByKeys,
  hover,
  line,
  listenToSpeech,
  moveByClicks,
  moveByKeys,
  moveByTouch,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';

const BIN = '<cs-drop-zone id="bin" accept="t" style="margin-top: 40px">Bin</cs-drop-zone>';
const corners = (keys) =>
  [...keys].map((key) => [key, Math.round(rect(row(key)).x), Math.round(rect(row(key)).y)]);

// A capital letter is a pinned item.
inBothModes('data-pinned', (open) => {
  for (const indicator of ['gap', 'line']) {
    const attributes = `indicator="${indicator}"`;

    it(`keeps a header first and a footer last, for its own items and visitors (${indicator})`, async () => {
      const { orders } = await open({ one: 'HabF', two: 'xy' }, { attributes });
      await drag(handle('a'), at(row('F'), 0.5, 0.95));
      expect(orders()).to.equal('HbaF|xy');
      await drag(handle('x'), at(row('H'), 0.5, 0.05));
      await drag(handle('y'), at(row('F'), 0.5, 0.95));
      expect(orders()).to.equal('HxbayF|');
      expect(events('cs-drop').at(-1)).to.include({ to: 4, before: 'F' });
      expectAtRest();
    });

    it(`has the keys pass a pinned item, which keeps its index (${indicator})`, async () => {
      const heard = listenToSpeech();
      const { orders } = await open({ one: 'HaPbcF', two: 'x' }, { attributes });
      await holdByKeys('a', 'ArrowUp', 'ArrowDown');
      await expectSpeech(heard, 'a: one, position 4 of 6.');
      await keyboard.press('End', 'Space');
      await ended();
      expect(orders()).to.equal('HbPcaF|x');
      await moveByKeys('x', 'Tab', 'Home');
      expect(orders()).to.equal('HxPbcaF|');
      await moveByKeys('x', 'Tab');
      expect(orders()).to.equal('HbPcaF|x');
    });
  }

  for (const [name, styles] of Object.entries({
    'equal rows': '',
    'unequal rows': '[data-key=b] { height: 70px } [data-key=Q] { height: 55px }',
    'a grid': 'cs-sortable { display: grid; grid-template-columns: repeat(3, 1fr) }',
  })) {
    it(`shows what the drop will do, in ${name}`, async () => {
      const { orders } = await open({ one: 'aPQbcRd', two: 'x' }, { styles });
      for (const [key, goal, y, result] of [
        ['a', 'c', 0.6, 'bPQcaRd|x'],
        ['d', 'b', 0.4, 'dPQbcRa|x'],
        ['x', 'd', 0.2, 'xPQdbRca|'],
      ]) {
        const [others, end] = [
          [...'aPQbcRd'].filter((each) => each !== key),
          at(row(goal), 0.2, y),
        ];
        await grab(handle(key));
        await hover(end);
        await still();
        const shown = corners(others);
        await release();
        expect([orders(), shown]).to.eql([result, corners(others)]);
      }
    });
  }

  it('draws a line where the rows could not slide past a pinned one', async () => {
    const { orders } = await open({ one: 'aPbc' }, { styles: '[data-key=b] { margin-top: 15px }' });
    const atRest = corners('Pbc');
    await grab(handle('a'));
    await hover(at(row('b'), 0.5, 0.8));
    await still();
    expect([corners('Pbc'), at(line()).y]).to.eql([atRest, rect(row('c')).y]);
    await release();
    expect(orders()).to.equal('bPac');
  });

  it('keeps its index when several items pass, or one goes to a zone', async () => {
    const { orders } = await open({ one: 'abPcdF' }, { attributes: 'multiple', extra: BIN });
    $('#one').selectedKeys = ['a', 'b'];
    await drag(handle('b'), at(row('c'), 0.5, 0.6));
    expect(orders()).to.equal('caPbdF');
    expect(events('cs-drop')[0]).to.include({ to: 1, before: 'd' });
    await drag(handle('c'), $('#bin'));
    expect(orders()).to.equal('abPdF');
  });

  it('takes an item between a header and a footer that have nothing else', async () => {
    const { orders } = await open({ one: 'HF', two: 'xy' });
    await moveByClicks('x', row('H'));
    await moveByClicks('y', row('F'));
    expect(orders()).to.equal('HxyF|');
  });

  itWith('touch', 'is passed by a finger', async () => {
    const { orders } = await open({ one: 'aPb' });
    await moveByTouch('a', at(row('b'), 0.5, 0.9));
    expect(orders()).to.equal('bPa');
  });
});

describe('a pinned item', () => {
  it('cannot be picked up or selected, and its controls still work', async () => {
    await page(
      `<cs-sortable multiple>${rows('ab')}<button class="row" data-key="F" data-pinned>Add</button></cs-sortable>`,
    );
    let clicks = 0;
    row('F').addEventListener('click', () => clicks++);
    await mouse.move(row('F'));
    await mouse.down();
    await hover(plus(at(row('F')), 0, -10));
    await mouse.up();
    row('F').focus();
    await keyboard.press('Space');
    expect([events(), clicks, row('F').role]).to.eql([[], 2, null]);
  });

  it('stays last in a list that has nothing else, with data-pinned="end"', async () => {
    await page(`<div class="board"><cs-sortable type="t">${rows('a')}</cs-sortable>
      <cs-sortable id="two" type="t"><div class="row" data-key="F" data-pinned="end">Add</div></cs-sortable></div>`);
    await drag(row('a'), at(row('F'), 0.5, 0.9));
    expect(order($('#two'))).to.equal('aF');
  });

  it('is an ordinary item with data-pinned="false", and after the attribute is removed', async () => {
    await board({ one: 'HaF' });
    row('H').dataset.pinned = 'false';
    await moveByKeys('a', 'Home');
    row('F').removeAttribute('data-pinned');
    await moveByKeys('a', 'End');
    expect(order()).to.equal('HFa');
  });

  it('need not be in the data, if applyDrop finds the items by key', async () => {
    const pinned = '<div class="row" data-pinned>Title</div>';
    const root = await page(`<cs-sortable>${pinned}${rows('abc')}${pinned}</cs-sortable>`);
    let data = [...'abc'];
    root.addEventListener('cs-drop', (event) => (data = applyDrop(data, event, { key: String })));
    await moveByKeys('a', 'End');
    await moveByKeys('c', 'Home');
    expect([data.join(''), order()]).to.eql(['cba', 'cba']);
  });

  it('keeps its index through move(), unless it is the one that is moved', async () => {
    const { orders } = await board({ one: 'HaPbF' });
    $('#one').move('a', 99);
    expect(orders()).to.equal('HbPaF');
    $('#one').move('P', 1);
    expect(orders()).to.equal('HPbaF');
  });

  it('is put back by a form reset', async () => {
    await page(
      `<form><cs-sortable name="o">${rows('a')}<div class="row" data-key="P" data-pinned></div>${rows('bc')}</cs-sortable></form>`,
    );
    await moveByKeys('a', 'End');
    expect(new FormData($('form')).getAll('o').join('')).to.equal('bPca');
    $('form').reset();
    expect(order()).to.equal('aPbc');
  });
});

import { expect } from '@open-wc/testing';
import { board, inBothModes } from '../helpers/app.js';
import { captureWarnings, itWith } from '../helpers/browser.js';
import {
  $,
  cursor,
  drag,
  ended,
  events,
  expectAtRest,
  expectNear,
  expectSpeech,
  focused,
  frame,
  grab,
  handle,
  holdByKeys,
  hover,
  listenToSpeech,
  moveByClicks,
  moveByKeys,
  moveByTouch,
  order,
  page,
  rect,
  release,
  row,
  rows,
  still,
  trackPlaces,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const SWAP = { attributes: 'swap' };
const GRID = 'cs-sortable { display: grid; grid-template-columns: repeat(3, 1fr); gap: 6px }';
const boxes = (keys) => [...keys].map((key) => rect(row(key)).toJSON());

inBothModes('swap', (open) => {
  it('marks the item under the pointer, moves nothing, and then trades the two', async () => {
    const heard = listenToSpeech();
    const { orders } = await open({ one: 'abcd' }, SWAP);
    const atRest = boxes('bcd');
    await grab(handle('a'));
    expect(frame()).to.be.undefined;
    for (const y of [0.1, 0.9]) {
      await hover(at(row('c'), 0.5, y));
      expect($('[data-cs-over]') === row('c')).to.be.true;
    }
    await still();
    expectNear(rect(frame()), rect(row('c')));
    expect(boxes('bcd')).to.eql(atRest);
    await release();
    expect(orders()).to.equal('cbad');
    expect(events('cs-drop')[0]).to.deep.include({ from: [0], to: 2, before: 'd', swapKey: 'c' });
    await expectSpeech(heard, 'Swapped a with c.');
    expectAtRest();
  });

  it('trades neighbours either way', async () => {
    const { orders } = await open({ one: 'abc' }, SWAP);
    await drag(handle('a'), row('b'));
    expect(orders()).to.equal('bac');
    await drag(handle('c'), row('a'));
    expect([orders(), events('cs-drop')[1].before]).to.eql(['bca', 'a']);
  });

  it('trades between two lists, neither of which changes its size', async () => {
    const { orders } = await open({ one: 'abc', two: 'xy', three: '' }, SWAP);
    const atRest = boxes('bcxy');
    await grab(handle('a'));
    await hover(row('y'));
    await still();
    expect(boxes('bcxy')).to.eql(atRest);
    await release();
    expect(orders()).to.equal('ybc|xa|');
    await drag(handle('x'), $('#three'));
    expect([orders(), events('cs-drop')[1].swapKey]).to.eql(['ybc|a|x', null]);
    expectAtRest();
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`goes through a grid by keys, and says with whom (${dir})`, async () => {
      const heard = listenToSpeech();
      const { orders } = await open(
        { one: 'abcdef' },
        { attributes: `swap dir="${dir}"`, styles: GRID },
      );
      await holdByKeys('a', 'ArrowDown', dir === 'ltr' ? 'ArrowRight' : 'ArrowLeft');
      await expectSpeech(heard, 'Swap a with e: one, position 5 of 6.');
      await keyboard.press('Space');
      await ended();
      expect([orders(), focused() === handle('a')]).to.eql(['ebcdaf', true]);
    });
  }

  it('trades by clicks', async () => {
    const { orders } = await open({ one: 'abc', two: 'xy' }, SWAP);
    await moveByClicks('a', row('c'));
    await moveByClicks('b', row('x'));
    expect(orders()).to.equal('cxa|by');
  });

  itWith('touch', 'trades by a finger', async () => {
    const { orders } = await open({ one: 'abc' }, SWAP);
    await moveByTouch('a', row('c'));
    expect(orders()).to.equal('cba');
  });

  it('does not trade with a pinned item, or one that the page forbids', async () => {
    const { root, orders } = await open({ one: 'aPbc' }, SWAP);
    trackPlaces(root, ({ swapKey }) => swapKey === 'b');
    await grab(handle('a'));
    for (const key of 'Pb') {
      await hover(row(key));
      expect([frame(), cursor()]).to.eql([undefined, 'no-drop']);
    }
    await release();
    await moveByKeys('a', 'ArrowDown');
    expect(orders()).to.equal('cPba');
  });
});

describe('swap', () => {
  it('fires change on both lists, and a form reset undoes it', async () => {
    await page(`<form class="board"><cs-sortable id="one" name="a" type="t" swap>${rows('ab')}</cs-sortable>
      <cs-sortable id="two" name="b" type="t" swap>${rows('xy')}</cs-sortable></form>`);
    await drag(row('a'), row('y'));
    expect(events('change').map(({ on }) => on)).to.eql(['one', 'two']);
    expect([...new FormData($('form')).values()].join('')).to.equal('ybxa');
    $('form').reset();
    expect([order($('#one')), order($('#two'))]).to.eql(['ab', 'xy']);
  });

  it('changes nothing if the other item has gone when the page agrees', async () => {
    const root = await page(`<cs-sortable swap>${rows('abcd')}</cs-sortable>`);
    let agree;
    root.addEventListener('cs-drop', (event) =>
      event.waitUntil(new Promise((resolve) => (agree = resolve))),
    );
    await grab(row('a'));
    await hover(row('c'));
    await mouse.up();
    await until(() => agree);
    row('c').remove();
    agree();
    expect([(await ended()).effect, order()]).to.eql(['none', 'abd']);
    expectAtRest();
  });

  it('drags one of several selected items, and warns once', async () => {
    const warnings = captureWarnings();
    const { orders } = await board({ one: 'abcd' }, { attributes: 'swap multiple' });
    $('#one').selectedKeys = ['a', 'b'];
    await drag(handle('a'), row('d'));
    expect([orders(), warnings.length]).to.eql(['dbca', 1]);
    expect(warnings[0]).to.include('only one of the selected');
  });

  for (const [name, source] of Object.entries({
    'a draggable': '<cs-draggable type="t" class="row" data-key="a">a</cs-draggable>',
    'a copy': `<cs-sortable type="t" effect="copy">${rows('a')}</cs-sortable>`,
    'an item of a list that takes nothing back': `<cs-sortable type="t" accept="">${rows('a')}</cs-sortable>`,
    'an item of a controlled list': `<cs-sortable type="t" controlled>${rows('a')}</cs-sortable>`,
  })) {
    it(`refuses ${name}, and warns once`, async () => {
      const warnings = captureWarnings();
      await page(
        `<div class="board">${source}<cs-sortable id="two" type="t" swap>${rows('xy')}</cs-sortable></div>`,
      );
      await drag(row('a'), row('y'));
      await drag(row('a'), row('x'));
      expect([order($('#two')), events('cs-drop'), warnings.length]).to.eql(['xy', [], 1]);
    });
  }
});

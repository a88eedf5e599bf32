// The manual suggests `content-visibility: auto` for large boards.
import { expect } from '@open-wc/testing';
import {
  $,
  drag,
  ended,
  expectAtRest,
  expectNear,
  focused,
  grab,
  holdByKeys,
  hover,
  page,
  plus,
  rect,
  release,
  row,
  still,
} from '../helpers/drag.js';
import { at, keyboard } from '../helpers/input.js';
import { settled, until } from '../helpers/wait.js';

const cards = (prefix, count) =>
  Array.from(
    { length: count },
    (_, index) => `<div data-key="${prefix}${index}"><div class="row">${index}</div></div>`,
  ).join('');

/** The estimated height is wrong on purpose. */
async function board(visitedCount = 5, styles = '') {
  await page(
    `<div class="board">
      <cs-sortable id="from" type="task" scroll-speed="4000">${cards('a', 70)}</cs-sortable>
      <cs-sortable id="to" type="task">${cards('b', visitedCount)}</cs-sortable>
      <cs-sortable id="far" type="task">${cards('c', 5)}</cs-sortable>
    </div>`,
    `.board { overflow: auto; padding-bottom: 40px; }
    cs-sortable { flex: none; height: 300px; overflow: auto; }
    #far { margin-left: 4000px; }
    [data-key] { content-visibility: auto; contain-intrinsic-size: auto 25px; } ${styles}`,
  );
  await until(() => rect(row('a1')).height === 40);
  await settled(() =>
    [...document.querySelectorAll('cs-sortable')].map((list) => list.scrollHeight),
  );
}

function expectInView(key) {
  const [item, list] = [rect(row(key)), rect(row(key).parentElement)];
  expect(item.top).to.be.within(list.top - 1, list.bottom - item.height + 1);
}

describe('rows with content-visibility: auto', () => {
  it('are reordered by the mouse', async () => {
    await board();
    await drag(row('a0'), at(row('a3'), 0.5, 0.7));
    expect($('#from').keys.slice(0, 5)).to.eql(['a1', 'a2', 'a3', 'a0', 'a4']);
    expectAtRest();
  });

  for (const count of [5, 70]) {
    it(`open a gap of their real height in a list of ${count}`, async () => {
      await board(count);
      const place = rect(row('b2'));
      await grab(row('a0'));
      await hover(at(row('b2'), 0.5, 0.2));
      await still();
      expectNear(rect(row('b2')), plus(place, 0, 40), ['y']);
      await release();
      expectNear(rect(row('a0')), place);
      expectAtRest();
    });
  }

  it('autoscroll to the end, past rows that were never laid out', async () => {
    await board();
    const list = $('#from');
    await grab(row('a0'));
    await hover(plus(at(list, 0.4, 1), 0, -4));
    await until(() => rect(row('a69')).height === 40 && list.scrollTop >= list.scrollHeight - 301);
    await release();
    expect(list.keys.at(-1)).to.equal('a0');
    expectInView('a0');
    expectAtRest();
  });

  it('keep the gap at the pointer as rows come into view and get their heights', async () => {
    await board(70);
    const list = $('#to');
    await grab(row('a0'));
    await hover(at(list));
    list.scrollTop = rect(row('b40')).top - rect(list).top;
    await until(() => rect(row('b40')).height === 40);
    const gap = () => rect($('#to > [aria-hidden]'));
    const { y } = at(list);
    await until(() => gap().top < y + 21 && gap().bottom > y - 21);
    await still();
    const shown = gap();
    await release();
    expectNear(rect(row('a0')), shown);
    expectAtRest();
  });

  it('get a gap of the new height when the page restyles them in mid-drag', async () => {
    await board(70);
    await grab(row('a0'));
    await hover(at($('#to')));
    for (const item of $('.board').querySelectorAll('[data-key]')) item.style.paddingTop = '10px';
    await until(() => rect($('#to > [aria-hidden]')).height === 50);
    await release();
    expectAtRest();
  });

  for (const value of ['visible', 'auto']) {
    it(`are moved by keys to a list far out of sight, where the lists have ${value}`, async () => {
      await board(5, `cs-sortable { content-visibility: ${value} }`);
      await holdByKeys('a0', 'Tab', 'Tab');
      await still();
      await keyboard.press('ArrowDown', 'Space');
      await ended();
      expect($('#far').keys.slice(0, 3)).to.eql(['c0', 'a0', 'c1']);
      expect(rect(row('a0')).right).to.be.within(0, innerWidth);
      expect(focused()).to.equal(row('a0'));
      expect($('cs-sortable[style]')).to.be.undefined;
      expectAtRest();
    });
  }

  it('are moved to the end by keys, and stay in view', async () => {
    await board();
    await holdByKeys('a0', 'End');
    await until(() => rect(row('a69')).height === 40);
    await keyboard.press('ArrowUp', 'Space');
    await ended();
    expect($('#from').keys.slice(-3)).to.eql(['a68', 'a0', 'a69']);
    expectInView('a0');
    expectAtRest();
  });
});

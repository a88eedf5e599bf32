import { expect } from '@open-wc/testing';
import { board, inBothModes } from '../helpers/app.js';
import { captureWarnings, itWith } from '../helpers/browser.js';
import {
  $,
  cursor,
  events,
  expectAtRest,
  expectNear,
  grab,
  handle,
  hover,
  lifted,
  moveByKeys,
  moveByTouch,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
} from '../helpers/drag.js';
import { at } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const STRIP =
  'cs-sortable { display: flex; width: 400px; margin: 60px auto } .row { width: 100px; flex: none }';
const preview = () => rect(lifted()[0]);

inBothModes('constrain="axis"', (open) => {
  for (const [dir, indicator] of [
    ['ltr', 'gap'],
    ['rtl', 'line'],
  ]) {
    it(`keeps the preview on a strip, and drops where it is (${dir}, ${indicator})`, async () => {
      const { orders } = await open(
        { one: 'abcd' },
        { attributes: `constrain="axis" dir="${dir}" indicator="${indicator}"`, styles: STRIP },
      );
      const [home, sign] = [rect(row('a')), dir === 'ltr' ? 1 : -1];
      const start = await grab(handle('a'));
      await hover(plus(start, sign * 245, 300));
      expectNear(preview(), plus(home, sign * 245, 0), ['x', 'y']);
      expect(cursor()).to.equal('grabbing');
      await release();
      expect(orders()).to.equal('bcad');
      expectAtRest();
    });
  }

  it('drops at the end from beyond it, and lets go of an item that is taken to another list', async () => {
    const { orders } = await open({ one: 'abc', two: 'x' }, { attributes: 'constrain="axis"' });
    await grab(handle('a'));
    await hover({ x: 600, y: 450 });
    expect(preview().x).to.be.closeTo(rect($('#one')).x, 1);
    await release();
    const end = at(row('x'), 0.5, 0.2);
    await grab(handle('b'));
    await hover(end);
    expect(preview().x).to.be.above(rect($('#two')).x);
    await release();
    expect(orders()).to.equal('ca|bx');
  });

  itWith('touch', 'holds a finger to the axis', async () => {
    const { orders } = await open({ one: 'abc' }, { attributes: 'constrain="axis"' });
    await moveByTouch('a', plus(at(row('b')), 400, 0));
    expect(orders()).to.equal('bac');
  });
});

describe('constrain', () => {
  it('"list" keeps the preview inside the list, wherever the pointer goes', async () => {
    await page(
      `<cs-sortable constrain="list">${rows('abcdef')}</cs-sortable>`,
      'cs-sortable { display: grid; grid-template-columns: repeat(3, 100px); width: 300px; margin: 60px }',
    );
    const [first, last] = [rect(row('a')), rect(row('f'))];
    await grab(row('b'));
    await hover({ x: 2, y: 2 });
    expectNear(preview(), first);
    await hover({ x: 700, y: 500 });
    expectNear(preview(), last);
    await release();
    expect(order()).to.equal('acdefb');
  });

  it('"list" offers no other target, to a pointer or to keys, and warns of the type', async () => {
    const warnings = captureWarnings();
    const { orders } = await board(
      { one: 'ab', two: 'x' },
      { attributes: { one: 'constrain="list"' } },
    );
    await grab(handle('a'));
    await hover(at(row('x'), 0.5, 0.4));
    expect($('#two').matches(':state(accepting)')).to.be.false;
    await release();
    await moveByKeys('a', 'Tab', 'ArrowRight');
    await moveByKeys('x', 'Tab');
    expect([orders(), events('cs-drop').length, warnings.length]).to.eql(['xab|', 1, 1]);
  });

  for (const kind of ['axis', 'list']) {
    it(`"${kind}" scrolls a strip while the pointer is far past its end`, async () => {
      await page(
        `<div id="scroller"><cs-sortable constrain="${kind}" scroll-speed="6000">${rows(12)}</cs-sortable></div>`,
        '#scroller { width: 300px; overflow: auto } cs-sortable { display: flex; width: auto } .row { width: 100px; flex: none }',
      );
      // The lower half of the row is under WebKit's scrollbar.
      await grab(at(row('r0'), 0.5, 0.2));
      await hover({ x: 700, y: 400 });
      await until(() => $('#scroller').scrollLeft >= 899);
      await release();
      expect($('cs-sortable').keys.at(-1)).to.equal('r0');
    });
  }

  it('"axis" holds the preview inside a list that wraps, and warns once', async () => {
    const warnings = captureWarnings();
    await page(
      `<cs-sortable constrain="axis">${rows('abcd')}</cs-sortable>`,
      'cs-sortable { display: grid; grid-template-columns: 1fr 1fr }',
    );
    const last = rect(row('d'));
    await grab(row('a'));
    await hover({ x: 700, y: 500 });
    expectNear(preview(), last);
    await release();
    expect([order(), warnings.length]).to.eql(['bcda', 1]);
  });
});

import { expect } from '@open-wc/testing';
import { board, inBothModes } from '../helpers/app.js';
import { captureWarnings, emulate, itWith, readPixels } from '../helpers/browser.js';
import {
  $,
  deepQueryAll,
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
  lifted,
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
import { until } from '../helpers/wait.js';

const LINE = { attributes: 'indicator="line"' };
const boxes = () => [...document.querySelectorAll('[data-key]')].map((each) => rect(each).toJSON());

inBothModes('indicator="line"', (open) => {
  it('dims the item, moves nothing, and draws a line where the drop goes', async () => {
    const { orders } = await open({ one: 'abcd', two: 'xy' }, LINE);
    const atRest = boxes();
    await grab(handle('a'));
    expect(line(), 'a line at its own place').to.be.undefined;
    await hover(at(row('c'), 0.5, 0.7));
    await still();
    expect(boxes()).to.eql(atRest);
    expect(Number(getComputedStyle(row('a')).opacity)).to.be.below(0.5);
    expect([lifted().length, lifted()[0] === row('a'), lifted()[0].textContent.trim()]).to.eql([
      1,
      false,
      'a',
    ]);
    expectNear(rect(line()), { ...rect(row('d')).toJSON(), y: rect(row('d')).y - 1, height: 2 });
    await hover(at(row('x'), 0.5, 0.3));
    expect(boxes()).to.eql(atRest);
    expectNear(at(line()), at(row('x'), 0.5, 0), ['x', 'y']);
    await release();
    expect(orders()).to.equal('bcd|axy');
    expectAtRest();
  });

  it('moves by keys, says where, and keeps the focus', async () => {
    const heard = listenToSpeech();
    const { orders } = await open({ one: 'abcd', two: 'xy' }, LINE);
    await holdByKeys('b', 'ArrowDown');
    await expectSpeech(heard, 'b: one, position 3 of 4.');
    expectNear(at(line()), at(row('d'), 0.5, 0), ['x', 'y']);
    await keyboard.press('Tab');
    await expectSpeech(heard, 'b: two, position 3 of 3.');
    expectNear(at(line()), at(row('y'), 0.5, 1), ['x', 'y']);
    await keyboard.press('Space');
    await ended();
    expect([orders(), focused() === handle('b')]).to.eql(['acd|xyb', true]);
  });

  it('moves by clicks, also into an empty list', async () => {
    const { orders } = await open({ one: 'abc', two: '' }, LINE);
    await moveByClicks('a', row('c'));
    await moveByClicks('b', $('#two'));
    expect(orders()).to.equal('ca|b');
  });

  itWith('touch', 'moves by a finger', async () => {
    const { orders } = await open({ one: 'abc' }, LINE);
    await moveByTouch('c', at(row('a'), 0.5, 0.2));
    expect(orders()).to.equal('cab');
  });

  it('moves several items, which are all dimmed', async () => {
    const { orders } = await open({ one: 'abcd' }, { attributes: 'indicator="line" multiple' });
    $('#one').selectedKeys = ['a', 'c'];
    await grab(handle('a'));
    await hover(at(row('d'), 0.5, 0.8));
    expect([...'abcd'].map((key) => getComputedStyle(row(key)).opacity < 1)).to.eql([
      true,
      false,
      true,
      false,
    ]);
    await release();
    expect(orders()).to.equal('bdac');
  });

  it('exchanges items with a list that opens a gap, and each shows the place in its own way', async () => {
    const { orders } = await open(
      { one: 'ab', two: 'xy' },
      { attributes: { one: 'indicator="line"' } },
    );
    const [y, b] = [rect(row('y')).y, rect(row('b')).y];
    await grab(handle('a'));
    await hover(at(row('y'), 0.5, 0.2));
    await still();
    expect([line(), rect(row('y')).y, rect(row('b')).y]).to.eql([undefined, y + 40, b]);
    await release();
    await grab(handle('x'));
    await hover(at(row('b'), 0.5, 0.2));
    expectNear(at(line()), at(row('b'), 0.5, 0), ['x', 'y']);
    await release();
    expect(orders()).to.equal('xb|ay');
    expectAtRest();
  });
});

describe('a line', () => {
  it('adds no node that takes room, from the pick-up to the end', async () => {
    await board({ one: 'abc' }, LINE);
    const inFlow = [];
    new MutationObserver((records) => {
      for (const node of records.flatMap((each) => [...each.addedNodes]))
        if (node.isConnected && !node.dataset.key && !node.popover) inFlow.push(node.outerHTML);
    }).observe($('#one'), { childList: true });
    await drag(handle('a'), at(row('c'), 0.5, 0.8));
    expect([order(), inFlow]).to.eql(['bca', []]);
  });

  it('is painted above the preview, and can be styled as a part', async () => {
    await board(
      { one: 'abcd' },
      { ...LINE, styles: '::part(line) { background: #f00; height: 6px }' },
    );
    await grab(handle('a'));
    await hover(at(row('c'), 0.1, 0.9));
    expect((await readPixels())(at(row('d'), 0.6, 0))).to.eql([255, 0, 0]);
  });

  itWith('devtools', 'can be seen in forced colours', async () => {
    await emulate({ 'forced-colors': 'active' });
    await board({ one: 'abcd' }, { ...LINE, styles: 'cs-sortable { display: grid; gap: 20px }' });
    await holdByKeys('a', 'ArrowDown');
    const point = at(await until(line), 0.2, 0.5);
    const pixel = await readPixels();
    expect(pixel(point)).not.to.eql(pixel(plus(point, 0, 5)));
  });

  for (const dir of ['ltr', 'rtl']) {
    it(`stands upright in a grid, at the end of the line that the pointer is on (${dir})`, async () => {
      await page(
        `<cs-sortable dir="${dir}" indicator="line">${rows('abcdef')}</cs-sortable>`,
        'cs-sortable { display: grid; grid-template-columns: repeat(3, 1fr); gap: 8px; width: 300px }',
      );
      const [start, end] = dir === 'ltr' ? [0, 1] : [1, 0];
      const sign = end - start;
      await grab(row('f'));
      await hover(at(row('c'), 0.5 + sign * 0.4));
      expectNear(
        { ...at(line()), height: rect(line()).height },
        { ...plus(at(row('c'), end), sign * 4, 0), height: 40 },
        ['x', 'y', 'height'],
      );
      await hover(at(row('d'), 0.5 - sign * 0.4));
      expectNear(at(line()), plus(at(row('d'), start), -sign * 4, 0), ['x', 'y']);
      await release();
      expect(order()).to.equal('abcfde');
    });
  }

  it('lies between the rows of a table, as wide as they are', async () => {
    const cells = [...'abc'].map(
      (key) => `<tr data-key="${key}"><td>${key}</td><td>Note</td></tr>`,
    );
    await page(
      `<cs-sortable indicator="line" container="tbody"><table><tbody>${cells.join('')}</tbody></table></cs-sortable>`,
      'td { padding: 10px }',
    );
    const atRest = boxes();
    await grab(row('a'));
    await hover(at(row('c'), 0.5, 0.2));
    expect(boxes()).to.eql(atRest);
    expectNear(rect(line()), rect(row('c')), ['x', 'width']);
    expect(at(line()).y).to.be.within(rect(row('b')).bottom, rect(row('c')).top);
    await release();
    expect(order()).to.equal('bac');
  });

  it('follows a scroll, and is not drawn outside its scroller', async () => {
    await page(
      `<cs-sortable indicator="line">${rows(30)}</cs-sortable>`,
      'cs-sortable { height: 200px; overflow: auto }',
    );
    await holdByKeys('r0', 'ArrowDown', 'ArrowDown');
    $('cs-sortable').scrollTop = 50;
    await until(() => Math.abs(at(line()).y - rect(row('r3')).y) < 1 && rect(row('r3')).y === 90);
    $('cs-sortable').scrollTop = 500;
    await until(() => !line());
    await keyboard.press('End');
    await until(line);
    await keyboard.press('Space');
    await ended();
    expect($('cs-sortable').keys.at(-1)).to.equal('r0');
  });

  it('becomes a frame around an empty list, which keeps its size', async () => {
    await page(`<div class="board"><cs-sortable type="t">${rows('ab')}</cs-sortable>
      <cs-sortable id="two" type="t" indicator="line"><p slot="empty" style="height: 90px">None</p></cs-sortable></div>`);
    const before = rect($('#two'));
    await grab(row('a'));
    await hover($('#two'));
    expectNear(rect(frame()), before);
    expectNear(rect($('#two')), before);
  });

  it('keeps the dropped look while the page waits, and goes back if it says no', async () => {
    const { root } = await board({ one: 'abc' }, LINE);
    let refuse;
    root.addEventListener('cs-drop', (event) =>
      event.waitUntil(new Promise((_, reject) => (refuse = reject))),
    );
    await grab(handle('a'));
    await hover(at(row('c'), 0.5, 0.2));
    await mouse.up();
    await until(() => refuse && !lifted().length);
    await still();
    expectNear(at(line()), at(row('c'), 0.5, 0), ['x', 'y']);
    refuse();
    await ended();
    expect(order()).to.equal('abc');
    expectAtRest();
  });

  it('follows rows that the page adds during the drag', async () => {
    await board({ one: 'abc' }, LINE);
    await holdByKeys('a', 'ArrowDown');
    row('b').insertAdjacentHTML('beforebegin', rows('n'));
    await until(() => line() && Math.abs(at(line()).y - rect(row('c')).y) < 1);
    await keyboard.press('Space');
    await ended();
    expect(order()).to.equal('nbac');
  });

  it('is not used for a value that the list does not know, which is warned of once', async () => {
    const warnings = captureWarnings();
    await board({ one: 'abc' }, { attributes: 'indicator="lines"' });
    await holdByKeys('a', 'ArrowDown');
    expect(deepQueryAll('[part=line]')).to.eql([]);
    await keyboard.press('Escape');
    await moveByKeys('a', 'ArrowDown');
    expect([events('cs-drop').length, warnings]).to.eql([
      1,
      ['<cs-sortable>: indicator="lines" is not gap or line.'],
    ]);
  });
});

// A drop goes by what the pointer is on, and a place is never hidden under a bar.
import { expect } from '@open-wc/testing';
import {
  $,
  cursor,
  drag,
  ended,
  frame,
  grab,
  holdByKeys,
  hover,
  line,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, keyboard } from '../helpers/input.js';

const GRID = `cs-sortable {
  display: grid; grid-template-columns: repeat(3, 1fr); gap: 6px; align-content: start; height: 240px
}`;

describe('a swap', () => {
  it('is refused in the empty part of a list', async () => {
    await page(
      `<div class="board">
        <cs-sortable swap type="t">${rows('ab')}</cs-sortable>
        <cs-sortable swap type="t" id="two" style="height: 240px">${rows('x')}</cs-sortable>
      </div>`,
    );
    await grab(row('a'));
    await hover(row('x'));
    await hover(at($('#two'), 0.5, 0.9));
    expect([frame(), cursor()]).to.eql([undefined, 'no-drop']);
    expect((await release()).effect).to.equal('none');
    expect([order(), order($('#two'))]).to.eql(['ab', 'x']);
  });

  it('is refused in an empty cell, and not in the space between two cells', async () => {
    await page(`<cs-sortable swap>${rows('abcde')}</cs-sortable>`, GRID);
    await drag(row('a'), { x: at(row('c')).x, y: at(row('e')).y });
    expect(order()).to.equal('abcde');
    await drag(row('a'), plus(at(row('c'), 0, 0.5), -1, 0));
    expect(order()).to.equal('cbade');
  });

  it('takes the top one of two items that overlap', async () => {
    await page(
      `<cs-sortable swap>${rows('abcd')}</cs-sortable>`,
      '.row { position: relative; margin-bottom: -20px }',
    );
    await drag(at(row('a'), 0.5, 0.2), at(row('d'), 0.5, 0.1));
    expect(order()).to.equal('dbca');
  });
});

it('the space under the lines of a grid means its end', async () => {
  await page(`<cs-sortable>${rows('abcdef')}</cs-sortable>`, GRID);
  await drag(row('b'), at($('cs-sortable'), 0.1, 0.9));
  expect(order()).to.equal('acdefb');
});

describe('bars that stay while rows scroll', () => {
  const tableRows = Array.from({ length: 20 }, (_, at) => `<tr data-key="r${at}"><td>${at}<td>`);
  const table = async (attributes) => {
    await page(
      `<div id="scroller"><cs-sortable container="tbody" ${attributes}><table>
        <thead><tr><th id="head">Name<th>Price</thead>
        <tbody>${tableRows.join('')}</tbody>
        <tfoot><tr><th id="foot">Total<th></tfoot>
      </table></cs-sortable></div>`,
      `#scroller { height: 300px; width: 240px; overflow: auto }
      table { width: 100%; border-spacing: 0 }
      td, th { height: 40px; padding: 0 }
      th { position: sticky; z-index: 2; background: #cde }
      thead th { top: 0 }
      tfoot th { bottom: 0 }`,
    );
    $('#scroller').scrollTop = 300;
  };
  const expectBetweenBars = (element) => {
    expect(rect(element).top).to.be.at.least(rect($('#head')).bottom);
    expect(rect(element).bottom).to.be.at.most(rect($('#foot')).top);
  };

  for (const indicator of ['line', 'gap']) {
    for (const key of ['ArrowUp', 'ArrowDown']) {
      it(`do not cover a ${indicator} that ${key} moves, or the row once it is dropped`, async () => {
        await table(`indicator="${indicator}"`);
        await holdByKeys('r10');
        for (let presses = 0; presses < 5; presses++) {
          await keyboard.press(key);
          await still();
          expectBetweenBars(line() ?? $('[data-cs-lifted]'));
        }
        await keyboard.press('Space');
        await ended();
        expectBetweenBars(row('r10'));
      });
    }
  }

  it('have no line drawn across them by a pointer', async () => {
    await table('indicator="line" scroll-speed="0"');
    await grab(row('r10'));
    await hover(at(row('r9'), 0.5, 0.1));
    expectBetweenBars(line());
    await hover($('#head'));
    expect(line()).to.be.undefined;
  });

  it('do not cover a gap, when one is fixed and another sticks below it', async () => {
    await page(
      `<header></header><div id="head"></div><cs-sortable>${rows(60)}</cs-sortable>`,
      `header, #head { height: 50px; z-index: 1; background: #cde }
      header { position: fixed; inset: 0 0 auto }
      #head { position: sticky; top: 50px }`,
    );
    scrollTo(0, 600);
    await holdByKeys('r18', ...Array(8).fill('ArrowUp'));
    await still();
    expect(rect($('[data-cs-lifted]')).top).to.be.at.least(100);
  });
});

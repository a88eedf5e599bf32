// Cases that each take a way of their own through the engine.
import { expect } from '@open-wc/testing';
import { itWith } from '../helpers/browser.js';
import {
  $,
  ended,
  expectAtRest,
  expectNear,
  grab,
  HANDLE,
  handle,
  holdByKeys,
  hover,
  lifted,
  order,
  page,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { tree } from '../tree/helpers.js';

const cells = (keys, attributes = '') =>
  [...keys].map((key) => `<tr data-key="${key}"><td ${attributes}>${key}<td>1`).join('');

describe('in a table', () => {
  it('an empty body that its app renders gets a row as its gap', async () => {
    await page(
      `<cs-sortable type="t">${rows('ab')}</cs-sortable>
      <cs-sortable type="t" container="tbody" controlled id="table"><table><tbody></tbody></table></cs-sortable>`,
      '#table { height: 100px }',
    );
    await grab(row('a'));
    await hover($('#table'));
    const gap = await until(() => $('tbody > *'));
    expect([gap.localName, getComputedStyle(gap).outlineStyle, rect(gap).height]).to.eql([
      'tr',
      'dashed',
      40,
    ]);
  });

  it('upright lines slide with their cells when a cell spans columns', async () => {
    await page(
      `<cs-sortable container="tbody"><table><tbody>${cells('a', 'colspan="2"')}${cells('b')}</tbody></table></cs-sortable>`,
      'table { border-collapse: collapse } td { border: 2px solid rgb(255, 0, 0); height: 30px }',
    );
    await holdByKeys('a', 'ArrowDown');
    const style = getComputedStyle(row('b').firstElementChild);
    expect(style.boxShadow).to.include('rgb(255, 0, 0) -2px 0px');
    expect(style.borderRightColor).to.equal('rgba(0, 0, 0, 0)');
  });

  itWith('offsetRows', 'that is made with CSS, the rows close up when one leaves', async () => {
    await page(
      `<div class="board"><cs-sortable type="t">${rows('abc', '<p></p>')}</cs-sortable><cs-sortable type="t" id="two">${rows('x', '<p></p>')}</cs-sortable></div>`,
      'cs-sortable { display: table; border-spacing: 10px } .row { display: table-row } p { display: table-cell; width: 150px }',
    );
    const top = rect(row('a'));
    await grab(row('a'));
    await hover(row('x'));
    await still();
    expectNear(rect(row('b')), top, ['y']);
  });
});

describe('the preview', () => {
  it('has the size of a tilted row whose box does not include its padding', async () => {
    await page(
      `<cs-sortable>${rows('ab')}</cs-sortable>`,
      '.row { box-sizing: content-box; padding: 5px; rotate: 3deg }',
    );
    await grab(row('a'));
    expect([lifted()[0].offsetWidth, lifted()[0].offsetHeight]).to.eql([200, 52]);
  });

  it('keeps the number that a counter gives its row', async () => {
    await page(
      `<cs-sortable>${rows('abc')}</cs-sortable>`,
      '.row { counter-increment: n } .row::before { content: counter(n) }',
    );
    await grab(row('b'));
    expect(getComputedStyle(lifted()[0]).counterSet).to.equal('n 2');
  });

  it('does not play an animation that the page gives to popovers', async () => {
    await page(
      `<cs-sortable>${rows('ab')}</cs-sortable>`,
      '[popover] { animation: enter 100s } @keyframes enter { from { scale: 0 } }',
    );
    await grab(row('a'));
    expectNear(rect(lifted()[0]), { width: 200, height: 40 }, ['width', 'height']);
  });

  it('stays in sight while a drop waits, on a list that lies above its own', async () => {
    const root = await page(
      `<div class="board"><cs-sortable type="t" style="isolation: isolate">${rows('ab')}</cs-sortable>
      <cs-sortable type="t" id="two">${rows('xy')}</cs-sortable></div>`,
      '#two { position: relative; z-index: 5; background: white }',
    );
    root.addEventListener('cs-drop', (event) => event.waitUntil(new Promise(() => {})));
    await grab(row('a'));
    await hover(at(row('y'), 0.5, 0.2));
    await mouse.up();
    await until(() => {
      const { x, y } = at(row('a'));
      return Math.abs(x - at(row('x')).x) < 1 && document.elementFromPoint(x, y) === row('a');
    });
  });
});

describe('a click on a list, beside its rows', () => {
  const open = async () => {
    await page(`<div class="board"><cs-sortable type="t">${rows('a', HANDLE)}</cs-sortable>
      <cs-sortable type="t" id="two" style="padding: 30px">${rows('xy')}</cs-sortable></div>`);
    await mouse.click(handle('a'));
  };

  it('puts the item at the nearest place', async () => {
    await open();
    await mouse.click(at($('#two'), 0.5, 0.05));
    await ended();
    expect(order($('#two'))).to.equal('axy');
  });

  it('puts it at the end, if assistive software gives no position', async () => {
    await open();
    $('#two').click();
    await ended();
    expect(order($('#two'))).to.equal('xya');
  });
});

it('a click with no position on a pinned row of a tree takes the nearest free place', async () => {
  const { outline } = await tree('a,b(H,c)');
  await mouse.click(handle('a'));
  row('H').click();
  await ended();
  expect(outline()).to.equal('b(H,a,c)');
});

it("a draggable's cancel() ends its drag", async () => {
  await page(
    '<cs-draggable type="t">Sticker</cs-draggable><cs-drop-zone accept="t">Bin</cs-drop-zone>',
  );
  await grab($('cs-draggable'));
  await hover($('cs-drop-zone'));
  $('cs-draggable').cancel();
  expect((await release()).effect).to.equal('none');
  expectAtRest();
});

// With a line, a swap or a tree, the preview keeps clear of what the user has to read.
import { expect } from '@open-wc/testing';
import { emulate, itWith, readPixels } from '../helpers/browser.js';
import {
  $,
  expectAtRest,
  expectNear,
  frame,
  grab,
  handle,
  HANDLE,
  hover,
  lifted,
  line,
  page,
  plus,
  rect,
  release,
  row,
  rows,
} from '../helpers/drag.js';
import { at, touch } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { onLine, tree } from '../tree/helpers.js';

const WIDE = 'cs-sortable { width: 500px } table { width: 100% }';
const preview = () => lifted().at(-1);

function expectApart(first, second) {
  const [a, b] = [rect(first), rect(second)];
  const overlaps = a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(overlaps, `${JSON.stringify(a)} on ${JSON.stringify(b)}`).to.be.false;
}

const tableRows = [...'abcd']
  .map((key) => `<tr data-key="${key}"><td>${HANDLE}</td><td>${key}</td><td>12</td></tr>`)
  .join('');

describe('a compact preview', () => {
  const lists = {
    'a line': `<cs-sortable indicator="line">${rows('abcd', HANDLE)}</cs-sortable>`,
    'a swap': `<cs-sortable swap>${rows('abcd', HANDLE)}</cs-sortable>`,
    'a table': `<cs-sortable indicator="line" container="tbody"><table><tbody>${tableRows}</tbody></table></cs-sortable>`,
  };
  for (const [name, markup] of Object.entries(lists)) {
    for (const dir of ['ltr', 'rtl']) {
      it(`travels beside the pointer, off the mark of ${name} (${dir})`, async () => {
        await page(`<div dir="${dir}">${markup}</div>`, WIDE);
        const before = $('cs-sortable').innerHTML.length;
        await grab(handle('a'));
        for (const y of [0.1, 0.55]) {
          const pointer = at(row('c'), 0.5, y);
          await hover(pointer);
          const { left, right, top, width } = rect(preview());
          expect(width).to.be.within(24, 240);
          expect(dir === 'ltr' ? left - pointer.x : pointer.x - right).to.be.within(8, 24);
          expect(top - pointer.y).to.be.within(8, 48);
          expect(getComputedStyle(preview()).opacity).to.equal('1');
          expectApart(preview(), line() ?? frame());
        }
        await release();
        expect($('cs-sortable').innerHTML.length).to.equal(before);
        expectAtRest();
      });
    }
  }

  it('shows the start of a line that reaches back by a negative margin', async () => {
    await page(
      '<cs-sortable indicator="line"><div data-key="a"><p><b>Ink</b></p></div><div data-key="b">b</div></cs-sortable>',
      `${WIDE} p { margin: 0 0 0 -90px; padding-left: 90px }`,
    );
    await grab(row('a'));
    await hover(row('b'));
    expect(rect(preview().querySelector('b')).x).to.be.at.least(rect(preview()).x);
  });

  it('keeps off the folder, and its count off its words', async () => {
    await tree('a(b),c(),d');
    await grab(handle('a'));
    await hover(onLine('c', 0.3, 0.1));
    const words = new Range();
    words.selectNode(preview().querySelector('.row').lastChild);
    for (const each of [preview(), $('[part=count]')]) expectApart(each, frame());
    expectApart($('[part=count]'), words);
    expect(rect($('[part=count]')).left).to.be.below(rect(preview()).right);
    await release();
  });

  it('keeps the name of a long row, and leaves out its buttons', async () => {
    const inner = `${HANDLE}<span style="flex: 1; min-width: 0"><b style="display: block; width: 170px">Name</b></span><button style="flex: none; width: 150px">Delete</button>`;
    await page(
      `<cs-sortable indicator="line">${rows('ab', inner)}</cs-sortable>`,
      `${WIDE} .row { display: flex }`,
    );
    await grab(handle('a'));
    expect(rect(preview()).width).to.be.closeTo(240, 1);
    expect(rect(preview().querySelector('span')).width).to.be.at.least(170);
    expect(getComputedStyle(preview().querySelector('button')).opacity).to.equal('0');
    await release();
  });

  it('is a small picture of a tall item', async () => {
    await page(`<cs-sortable swap>${rows('ab')}</cs-sortable>`, '.row { height: 160px }');
    await grab(row('a'));
    await hover(row('b'));
    expectNear(rect(preview()), { width: 120, height: 96 }, ['width', 'height']);
    await release();
    expectAtRest();
  });

  it('stays in the window', async () => {
    await page(lists['a line']);
    await grab(handle('a'));
    const corner = { x: innerWidth - 10, y: innerHeight - 10 };
    await hover(corner);
    const { right, bottom } = rect(preview());
    expect(right).to.be.at.most(innerWidth);
    expect(bottom).to.be.within(corner.y - 40, corner.y);
    await release();
  });

  itWith('touch', 'is above a finger', async () => {
    await page(lists['a line']);
    const finger = at(row('d'), 0.5, 0.2);
    await touch.swipe(handle('a'), plus(at(handle('a')), 0, 8), finger);
    await until(line);
    expect(finger.y - rect(preview()).bottom).to.be.within(30, 60);
    expect(at(preview()).x).to.be.closeTo(finger.x, 1);
    await touch.end();
  });

  it('has its size back over a list that makes a gap', async () => {
    await page(
      `<div class="board"><cs-sortable type="t">${rows('ab')}</cs-sortable>
      <cs-sortable type="t" indicator="line">${rows('xy')}</cs-sortable></div>`,
    );
    const home = await grab(row('a'));
    await hover(row('y'));
    expect(rect(preview()).width).to.be.below(100);
    await hover(home);
    expectNear(rect(preview()), { x: home.x - 100, y: home.y - 20, width: 200, height: 40 });
    await release();
    expectAtRest();
  });

  it("has the page's styles for what is lifted", async () => {
    await page(lists['a line'], '.row { border: 0 } [data-cs-lifted] { outline: 3px dotted }');
    await grab(handle('a'));
    expect(getComputedStyle(preview()).outlineStyle).to.equal('dotted');
    await release();
  });

  it("is not made of the page's own preview", async () => {
    await page(lists['a line']);
    const element = document.createElement('div');
    element.style.cssText = 'width: 300px; height: 20px';
    $('cs-sortable').preview = () => ({ element, x: 5, y: 5 });
    await grab(handle('a'));
    await hover(row('c'));
    expectNear(rect(element), { ...plus(at(row('c')), -5, -5), width: 300, height: 20 });
    await release();
  });

  itWith('devtools', 'has an edge in forced colours', async () => {
    await emulate({ 'forced-colors': 'active' });
    await page(lists['a line'], '.row { border: 0 }');
    await grab(handle('a'));
    await hover(row('c'));
    const [pixel, { x, y, width }] = [await readPixels(), rect(preview())];
    const edge = { x: x + width / 2, y: Math.round(y) };
    expect(Math.abs(pixel(edge)[0] - pixel(plus(edge, 0, 36))[0])).to.be.above(100);
    await release();
  });
});

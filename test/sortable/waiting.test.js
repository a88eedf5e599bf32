// While a drop waits for the page, every row can be read, and the place is still shown.
import { expect } from '@open-wc/testing';
import '../../src/tree/index.ts';
import { readPixels } from '../helpers/browser.js';
import {
  $,
  ended,
  events,
  expectAtRest,
  expectNear,
  focused,
  frame,
  grab,
  holdByKeys,
  hover,
  lifted,
  line,
  order,
  page,
  rect,
  row,
  rows,
  skipSlides,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { settled, until } from '../helpers/wait.js';

const STYLES =
  '.row, cs-drop-zone { background: #fff } [data-key=a], [data-key=a] > .row { background: red }';

/** Returns a function that answers the drop. */
async function slowPage(markup, styles = '') {
  const root = await page(markup, STYLES + styles);
  let answer;
  root.addEventListener('cs-drop', (event) =>
    event.waitUntil(
      new Promise((agree, refuse) => (answer = (isYes) => (isYes ? agree() : refuse()))),
    ),
  );
  return (isYes) => (answer(isYes), ended());
}

async function waiting() {
  await until(() => events('cs-drop').length);
  await settled(() => lifted().length);
  await skipSlides();
}

async function dropAt(point) {
  await grab(row('a'));
  await hover(point);
  await mouse.up();
  await waiting();
}

/** Nothing of the red row lies on these. */
async function expectUncovered(...elements) {
  const pixelAt = await readPixels();
  for (const element of elements) {
    for (const share of [0.2, 0.5, 0.8]) {
      const [red, green] = pixelAt(at(element, 0.6, share));
      expect(red - green, element.dataset.key).to.be.below(30);
    }
  }
}

const branch = (key) =>
  `<div data-key="${key}"><div class="row">${key}</div><cs-sortable></cs-sortable></div>`;
const two = (first, second) =>
  `<div class="board"><cs-sortable type="t" ${first}>${rows('ad')}</cs-sortable><cs-sortable type="t" ${second}>${rows('bc')}</cs-sortable></div>`;

describe('a drop that waits hides no row', () => {
  const cases = {
    'with a line': [`<cs-sortable indicator="line">${rows('abcd')}</cs-sortable>`, 0.1, line],
    'with a line in another list': [two('', 'indicator="line"'), 0.1, line],
    'with a line, as a copy': [two('effect="copy"', 'indicator="line"'), 0.1, line],
    'with swap': [`<cs-sortable swap>${rows('abcd')}</cs-sortable>`, 0.5, frame],
    'in a tree': [
      `<cs-tree><cs-sortable>${[...'abcd'].map(branch).join('')}</cs-sortable></cs-tree>`,
      0.5,
      frame,
    ],
    'in a scaled parent': [
      `<div style="transform: translate(30px, 9px) scale(0.9)"><cs-sortable swap>${rows('abcd')}</cs-sortable></div>`,
      0.5,
      frame,
    ],
  };
  for (const [name, [markup, share, marker]] of Object.entries(cases)) {
    it(name, async () => {
      const answer = await slowPage(markup);
      const home = rect(row('a'));
      const end = at(row('c'), 0.5, share);
      await grab(row('a'));
      await hover(end);
      const place = at(marker());
      await mouse.up();
      await waiting();
      await expectUncovered(...[...'bcd'].map(row));
      expectNear(rect(row('a')), home);
      expect(getComputedStyle(row('a')).opacity).to.equal(name.includes('copy') ? '1' : '0.35');
      expectNear(at(marker()), place, ['x', 'y']);
      expect((await answer(true)).effect).not.to.equal('none');
      expectAtRest();
    });
  }

  it('nor a zone', async () => {
    const answer = await slowPage(
      `<div class="board"><cs-sortable type="t">${rows('ab')}</cs-sortable><cs-drop-zone accept="t">Bin</cs-drop-zone></div>`,
    );
    await dropAt(at($('cs-drop-zone')));
    await expectUncovered($('cs-drop-zone'), row('b'));
    expect($(':state(over)')).to.equal($('cs-drop-zone'));
    await answer(false);
    expectAtRest();
  });

  it('by keys, with several rows, and the focus stays', async () => {
    const answer = await slowPage(
      `<cs-sortable multiple indicator="line">${rows('abcde')}</cs-sortable>`,
    );
    $('cs-sortable').selectedKeys = ['a', 'b'];
    await holdByKeys('a', 'End', 'Space');
    await waiting();
    await expectUncovered(...[...'cde'].map(row));
    expect([lifted(), $('[part=count]'), focused()]).to.eql([[], undefined, row('a')]);
    await answer(true);
    expect(order()).to.equal('cdeab');
  });

  it('with a preview that is larger than its gap', async () => {
    const answer = await slowPage(`<cs-sortable>${rows('abcd')}</cs-sortable>`);
    $('cs-sortable').preview = () => {
      const element = document.createElement('div');
      element.style.cssText = 'width: 200px; height: 100px; background: red';
      return { element };
    };
    await dropAt(at(row('b'), 0.5, 0.7));
    await expectUncovered(...[...'bcd'].map(row));
    await answer(true);
    expectAtRest();
  });
});

describe('the line of a drop that waits', () => {
  it("follows its rows, and lies under the page's dialog", async () => {
    await slowPage(
      `<cs-sortable indicator="line">${rows('abcd')}</cs-sortable><div id="ask" hidden></div>`,
      '#ask { position: fixed; inset: 0 0 0 120px; z-index: 9; background: #fff; }',
    );
    await dropAt(at(row('c'), 0.5, 0.1));
    row('b').insertAdjacentHTML('beforebegin', rows('n'));
    $('#ask').hidden = false;
    await until(() => line() && Math.abs(at(line()).y - rect(row('c')).y) < 1);
    const pixelAt = await readPixels();
    const [seen, covered] = [0.2, 0.8].map((share) => pixelAt(at(row('c'), share, 0)));
    expect(seen[2] - seen[0], 'blueness').to.be.above(80);
    expect(covered).to.eql([255, 255, 255]);
    await keyboard.press('Escape');
    await ended();
    expectAtRest();
  });
});

// With the pointer at rest, every row stands where the drop will leave it.
import { expect } from '@open-wc/testing';
import '../../src/card/index.ts';
import { readPixels } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  expectNear,
  grab,
  hover,
  lifted,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  skipSlides,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { settled, until } from '../helpers/wait.js';

const list = (styles, inner = rows('abcde')) => page(`<cs-sortable>${inner}</cs-sortable>`, styles);
const pair = (styles, first = rows('abc'), second = rows('xyz')) =>
  page(
    `<div class="board"><cs-sortable type="t">${first}</cs-sortable><cs-sortable id="two" type="t">${second}</cs-sortable></div>`,
    styles,
  );

/** Lets go, and expects these rows to stay where they are. */
async function expectDropAsShown(keys) {
  await skipSlides();
  const shown = [...keys].map((key) => rect(row(key)));
  await release();
  expect(events('cs-drop')).to.have.length(1);
  [...keys].forEach((key, index) => expectNear(rect(row(key)), shown[index], ['x', 'y']));
  expectAtRest();
}

describe('what is shown is what you get', () => {
  it('with rows that a script places', async () => {
    await list(
      'cs-sortable { position: relative; height: 240px; } .row { position: absolute; width: 100%; }',
    );
    const place = () =>
      $('cs-sortable').keys.forEach((key, at) => (row(key).style.top = `${at * 48}px`));
    place();
    $('cs-sortable').addEventListener('change', place);
    const end = at(row('e'));
    await grab(row('c'));
    await hover(end);
    await expectDropAsShown('abde');
    expect(order()).to.equal('abdec');
  });

  it('with inline elements around block rows', async () => {
    await list(
      '',
      [...'abc']
        .map((key) => `<task-row data-key="${key}"><div class="row">${key}</div></task-row>`)
        .join(''),
    );
    const end = at($('[data-key=c] .row'));
    await grab($('.row'));
    await hover(end);
    await skipSlides();
    expect(rect($('[data-key=b] .row')).y).to.equal(20);
    await expectDropAsShown('bc');
  });

  it('with a first tile that is larger by its position', async () => {
    await list(
      `cs-sortable { display: grid; grid-template-columns: repeat(3, 1fr); width: 300px; }
      .row { height: auto; min-height: 40px; } .row:first-child { grid-area: span 2 / span 2; }`,
    );
    const end = at(row('d'));
    await grab(row('a'));
    await hover(end);
    await skipSlides();
    expect(rect(row('b')).width).to.equal(200);
    await expectDropAsShown('bcde');
  });

  it('with cards that are spaced by their tag', async () => {
    const cards = (keys) => rows(keys).replaceAll('div', 'cs-card').replaceAll('class="row"', '');
    await pair('cs-card + cs-card { margin-top: 12px; }', cards('abc'), cards('xyz'));
    const end = at(row('x'), 0.5, 0.2);
    await grab(row('a'));
    await hover(end);
    await expectDropAsShown('bcxyz');
  });

  it('with a gap that stays whole in columns', async () => {
    await list(
      `cs-sortable { columns: 3; width: 420px; } .row { break-inside: avoid; height: 70px; }
      [data-key=a] { height: 150px; }`,
      rows('abcdefgh'),
    );
    const end = at(row('d'));
    await grab(row('a'));
    await hover(end);
    await skipSlides();
    expect(
      $('cs-sortable > :is([inert], [aria-hidden]):not([popover])').getClientRects(),
    ).to.have.length(1);
    await expectDropAsShown('bcdefgh');
  });

  customElements.define('page-tile', class extends HTMLElement {});
  for (const tag of ['div', 'page-tile']) {
    it(`with a <${tag}> that is another size in the list that it visits`, async () => {
      const items = (keys) => rows(keys).replaceAll('div', tag);
      await pair(
        '.row { display: block; } #two { display: flex; width: 400px; } #two .row { width: 70px; height: 60px; }',
        items('abc'),
        items('xyz'),
      );
      const end = at(row('y'), 0.2);
      await grab(row('a'));
      await hover(end);
      await expectDropAsShown('bcxyz');
    });
  }

  it("constructs none of the page's own components for a move", async () => {
    let made = 0;
    customElements.define(
      'page-row',
      class extends HTMLElement {
        number = made++;
      },
    );
    const items = (keys) => rows(keys).replaceAll('div', 'page-row');
    await pair(
      '.row { display: block; } [data-key=b] { height: 60px; }',
      items('abc'),
      items('xyz'),
    );
    await drag(row('a'), row('y'));
    expect([order($('#two')).length, made]).to.eql([4, 6]);
  });

  it('when the page folds the rows a moment after the pick-up', async () => {
    await list('.row { height: auto; } p { height: 100px; margin: 0; }', rows('abc', '<p></p>'));
    const fold = () => document.querySelectorAll('p').forEach((body) => (body.hidden = true));
    $('cs-sortable').addEventListener('cs-dragstart', () =>
      queueMicrotask(() => queueMicrotask(fold)),
    );
    await grab(at(row('a'), 0.5, 0.1));
    await until(() => rect(row('a')).height === 22 && rect(row('b')).y === 42);
  });

  for (const [name, grower] of [
    ['a row that is passed', 'b'],
    ['the item itself', 'a'],
  ]) {
    for (const styles of ['', '.row + .row { margin-top: 6px; }']) {
      it(`when a picture loads in ${name}${styles && ', which stays in the flow'}`, async () => {
        await list(
          `.row { height: auto; min-height: 40px; } img { display: block; } ${styles}`,
          rows('abcde', '<img alt="">'),
        );
        const end = at(row('d'));
        await grab(row('a'));
        await hover(end);
        await skipSlides();
        const before = rect(row('e')).y;
        row(grower).firstChild.src =
          `data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='28'/%3E`;
        await until(() => rect(row('e')).y === before + 10);
        // The drag looks for changes ten times a second.
        const gapHeight = () => rect(row('e')).top - rect(row('d')).bottom - (styles ? 12 : 0);
        await until(() =>
          [gapHeight(), rect(lifted()[0]).height].every(
            (height) => height === (grower === 'a' ? 50 : 40),
          ),
        );
        await expectDropAsShown('bcde');
      });
    }
  }

  it('moves nothing under a still pointer while a row ticks in a list that wraps', async () => {
    await list(
      'cs-sortable { display: flex; flex-wrap: wrap; width: 300px; } .row { width: 90px; } [data-key=b] { width: 130px; }',
      rows('abcdefg'),
    );
    const end = at(row('e'));
    await grab(row('a'));
    await hover(end);
    await skipSlides();
    const places = () => [...'bcdefg'].map((key) => at(row(key)));
    const shown = places();
    for (const tick of '123') {
      row('g').textContent = row('a').textContent = tick;
      await settled(() => {
        expect(places()).to.eql(shown);
        return places();
      });
    }
  });

  it('keeps the spaces between inline boxes through several drops', async () => {
    await list(
      'cs-sortable { width: 600px; } .row { display: inline-block; width: 60px; }',
      [...'abcd'].map((key) => rows(key)).join(' '),
    );
    const lefts = () => $('cs-sortable').keys.map((key) => Math.round(rect(row(key)).x));
    const before = lefts();
    for (const [from, to] of ['ad', 'ab', 'dc']) {
      await drag(row(from), row(to));
      expect(lefts()).to.eql(before);
    }
    expect(order()).to.equal('abdc');
  });

  it('with the collapsed borders of a table, which go along with rows of any height', async () => {
    const tableRow = (key) => `<tr data-key="${key}"><td>${key}<td></tr>`;
    await page(
      `<cs-sortable container="tbody"><table>${[...'abcd'].map(tableRow).join('')}</table></cs-sortable>`,
      `table { border-collapse: collapse; } [data-key=b] td { height: 70px; }
      td { border: 2px solid #000; width: 90px; height: 30px; background: #fff; }`,
    );
    const end = at(row('d'));
    await grab(row('a'));
    await hover(end);
    await skipSlides();
    const colorAt = await readPixels();
    const hasLine = (point, dx, dy) =>
      [-3, -2, -1, 0, 1, 2].some((step) => colorAt(plus(point, step * dx, step * dy))[0] < 60);
    for (const key of 'bc') {
      const [, cell] = row(key).cells;
      const lines = [hasLine(at(cell, 0.5, 1), 0, 1), hasLine(at(cell, 0, 0.5), 1, 0)];
      expect(lines, `below and inside ${key}`).to.eql([true, true]);
    }
    // The line that was below the first row would now cross the tall one.
    expect(hasLine(plus(at(row('b'), 0.8, 0), 0, 34), 0, 1)).to.be.false;
    await expectDropAsShown('bcd');
  });

  it('waits in its gap after a drop by keys that came while it was still gliding', async () => {
    await list('');
    $('cs-sortable').addEventListener('cs-drop', (event) => event.waitUntil(new Promise(() => {})));
    const end = rect(row('e'));
    row('a').focus();
    await keyboard.press('Space', 'End', 'Space');
    await skipSlides();
    await skipSlides();
    expectNear(rect(row('a')), end);
  });

  for (const [name, wrapper] of [
    ['', ''],
    [' in a moved ancestor', 'transform: translate(9px, 9px)'],
  ]) {
    it(`lies under the page's dialog while it waits${name}`, async () => {
      await page(
        `<div style="${wrapper}"><cs-sortable>${rows('abc')}</cs-sortable></div><div id="ask" hidden></div>`,
        '#ask { position: fixed; inset: 0 0 0 120px; z-index: 9; background: #fff; }',
      );
      $('cs-sortable').addEventListener('cs-drop', (event) => {
        $('#ask').hidden = false;
        event.waitUntil(new Promise(() => {}));
      });
      const end = rect(row('c'));
      await grab(row('a'));
      await hover(plus(at(row('c')), 30, 5));
      await mouse.up();
      await until(() => events('cs-drop').length);
      await skipSlides();
      await settled(() => rect(row('a')));
      expectNear(rect(row('a')), end);
      const topmost = (share) => document.elementFromPoint(at(row('a'), share).x, at(row('a')).y);
      expect([topmost(0.1), topmost(0.9)]).to.eql([row('a'), $('#ask')]);
      await keyboard.press('Escape');
      await ended();
      expectAtRest();
    });
  }
});

describe('items that come through a slot', () => {
  for (const [tag, inner] of Object.entries({
    'slot-list':
      '<cs-sortable type="t" style="min-height: 50px"><slot name="row"></slot></cs-sortable><slot></slot>',
    'outer-list': '<slot-list><slot slot="row"></slot></slot-list>',
  })) {
    customElements.define(
      tag,
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML =
            `<style>:host { display: block; width: 200px; }</style>${inner}`;
        }
      },
    );
  }

  it('are reordered where they are, and moved to another wrapper and its slot', async () => {
    await page(
      `<div class="board"><outer-list>${rows('abc')}</outer-list><slot-list><p>A note</p></slot-list></div>`,
    );
    const keysIn = (tag) =>
      [...$(tag).children].map(({ dataset, slot }) => slot + (dataset.key ?? '-')).join();
    expect([row('a').role, row('a').tabIndex]).to.eql(['listitem', 0]);
    await drag(row('a'), row('b'));
    expect(keysIn('outer-list')).to.equal('b,a,c');
    await drag(row('c'), at($('slot-list'), 0.5, 0.2));
    expect([keysIn('outer-list'), keysIn('slot-list')]).to.eql(['b,a', '-,rowc']);
    row('c').focus();
    await keyboard.press('Space', 'Tab', 'Space');
    await ended();
    expect(keysIn('outer-list')).to.equal('c,b,a');
    expectAtRest();
  });
});

import { expect } from '@open-wc/testing';
import { itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  expectNear,
  focused,
  grab,
  HANDLE,
  handle,
  hover,
  lifted,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const KEYS = 'abcdefg';
const rects = () => Object.fromEntries([...KEYS].map((key) => [key, rect(row(key))]));
const flex = (rules) =>
  `cs-sortable { display: flex; gap: 8px; width: 500px; ${rules} } .row { width: 60px; }`;
const grid = (rules) =>
  `cs-sortable { display: grid; grid-template-columns: repeat(3, 80px); gap: 8px; width: 256px; ${rules} }`;
const ragged = '.row:is([data-key=b], [data-key=e]) { width: 110px; }';

// Each with the arrow that goes one place on, and the order after it and the arrow that goes down a line.
const LAYOUTS = {
  'column with margins': ['.row { margin: 10px 0; }', 'ArrowDown'],
  'column of mixed heights': [
    '.row[data-key=b] { height: 70px; } .row[data-key=c] { height: 24px; }',
    'ArrowDown',
  ],
  'reversed column': [flex('flex-direction: column-reverse;'), 'ArrowUp'],
  row: [flex(''), 'ArrowRight'],
  'right-to-left row': [flex('direction: rtl;'), 'ArrowLeft'],
  'reversed row': [flex('flex-direction: row-reverse;'), 'ArrowLeft'],
  'line of inline blocks': [
    'cs-sortable { width: 600px; } .row { display: inline-block; width: 60px; margin-right: 6px; }',
    'ArrowRight',
  ],
  'wrapping row': [flex('flex-wrap: wrap; width: 200px;'), 'ArrowRight', 3],
  'wrapping row of mixed widths': [flex('flex-wrap: wrap; width: 260px;') + ragged, 'ArrowRight'],
  grid: [grid(''), 'ArrowRight', 3],
  'right-to-left grid': [grid('direction: rtl;'), 'ArrowLeft', 3],
  'wrapping column': [flex('flex-flow: column wrap; height: 140px; width: 200px;'), 'ArrowDown'],
};

describe('layouts', () => {
  for (const [name, [styles, onwards, perLine]] of Object.entries(LAYOUTS)) {
    it(`${name}: the item lands where it points, as shown beforehand`, async () => {
      await page(`<cs-sortable>${rows(KEYS)}</cs-sortable>`, styles);
      const [start, end] = [rects(), at(row('e'))];
      await grab(row('a'));
      await nextFrame();
      for (const key of 'bcdefg') expectNear(rect(row(key)), start[key]);
      await hover(end);
      await still();
      const shown = rects();
      await release();
      expect(order()).to.equal('bcdeafg');
      for (const key of 'bcdefg') expectNear(rect(row(key)), shown[key]);
      expectAtRest();
    });

    it(`${name}: arrows follow the layout`, async () => {
      await page(`<cs-sortable>${rows(KEYS)}</cs-sortable>`, styles);
      row('a').focus();
      await keyboard.press('Space', onwards, ...(perLine ? ['ArrowDown'] : []));
      await still();
      const shown = rect(row('a'));
      await keyboard.press('Space');
      await ended();
      expect(order().indexOf('a')).to.equal(1 + (perLine ?? 0));
      expectNear(rect(row('a')), shown);
    });
  }

  it('gives one index for one pointer position over a very tall row', async () => {
    await page(`<cs-sortable>${rows('abc')}</cs-sortable>`, '.row[data-key=b] { height: 400px; }');
    const { x } = await grab(row('a'));
    const spacer = row('a').nextElementSibling;
    const gapAt = async (y) => {
      await hover({ x, y });
      await still();
      return Math.round(rect(spacer).y);
    };
    const heights = [100, 230, 250, 400];
    const down = [];
    const up = [];
    for (const y of heights) down.push(await gapAt(y));
    for (const y of heights.toReversed()) up.unshift(await gapAt(y));
    expect(down).to.eql([20, 20, 420, 420]);
    expect(up).to.eql(down);
  });

  it('follows cards that the page folds up as the drag starts', async () => {
    await page(
      `<cs-sortable>${rows('abcd')}</cs-sortable>`,
      ':not(.folded) > .row { height: 130px; }',
    );
    $('cs-sortable').addEventListener('cs-dragstart', ({ target }) =>
      target.classList.add('folded'),
    );
    await grab(at(row('a'), 0.5, 0.8));
    await hover({ x: 120, y: 139 });
    expect(rect(row('a')).bottom).to.be.closeTo(139, 1);
    await release();
    expect(order()).to.equal('bcad');
  });

  it("works with display: contents, in its parent's grid", async () => {
    await page(
      `<div style="display: grid; gap: 8px; width: 200px"><cs-sortable style="display: contents">${rows('abc')}</cs-sortable></div>`,
    );
    await drag(row('a'), row('b'));
    expect(order()).to.equal('bac');
  });

  it('holds the room of margins that collapse through an item', async () => {
    await page(
      `<cs-sortable><div id="a"><p>a</p></div><div id="b"><p>b</p></div><div id="c"><p>c</p></div></cs-sortable>`,
    );
    const [text, next] = [rect($('#b p')), rect($('#c'))];
    await hover(plus(await grab($('#b')), 10, 0));
    expectNear(rect($('#c')), next);
    expectNear(rect($('#b p')), { ...text.toJSON(), x: text.x + 10 });
  });
});

describe('the preview', () => {
  const SURROUNDINGS = {
    transformed: 'transform: translate(50px, 30px);',
    'scaled to 200%': 'transform: scale(2); transform-origin: 0 0;',
    'zoomed to 150%': 'zoom: 1.5;',
    clipping: 'overflow: hidden; contain: paint; width: 200px;',
  };
  for (const [name, rules] of Object.entries(SURROUNDINGS)) {
    it(`stays under the pointer at the item's size in a ${name} ancestor`, async () => {
      await page(`<div style="${rules}"><cs-sortable>${rows('abcd')}</cs-sortable></div>`);
      const [a, b, , d] = [...'abcd'].map((key) => rect(row(key)));
      const start = await grab(at(row('a'), 0.1));
      await hover(plus(start, 150, a.height * 2));
      await still();
      expectNear(rect(row('a')), { ...a.toJSON(), ...plus(a, 150, a.height * 2) });
      expect(row('a').matches(':popover-open')).to.be.true;
      expectNear(rect(row('b')), a);
      expectNear(rect(row('c')), b);
      expectNear(rect(row('d')), d);
      await release();
      expect(order()).to.equal('bcad');
    });
  }

  it("keeps the item's look, against the browser's rules for popovers", async () => {
    await page(
      `<div style="color: rgb(1, 2, 3); background: rgb(250, 240, 230)"><cs-sortable><p id="a">a</p><p>b</p></cs-sortable></div>`,
      'p { transition: all 5s; }',
    );
    await grab($('#a'));
    const { color, backgroundColor, padding, borderTopWidth, overflow } = getComputedStyle($('#a'));
    expect([color, backgroundColor, padding, borderTopWidth, overflow]).to.eql([
      'rgb(1, 2, 3)',
      'rgb(250, 240, 230)',
      '0px',
      '0px',
      'visible',
    ]);
    await keyboard.press('Escape');
    await ended();
    // The key press has brought up the focus ring, which the page's own transition eases in.
    const easing = $('#a')
      .getAnimations()
      .map((each) => each.transitionProperty);
    expect(easing.filter((name) => !name.startsWith('outline'))).to.eql([]);
  });

  it("withstands a page's !important utility classes, also as the page scrolls", async () => {
    await page(
      `<cs-sortable>${rows(40)}</cs-sortable>`,
      '.row { width: 100% !important; margin: 8px 0 !important; position: relative !important; }',
    );
    const [home, markup] = [rect(row('r0')), row('r0').outerHTML];
    await hover(plus(await grab(row('r0')), 20, 150));
    const underPointer = { ...home.toJSON(), ...plus(home, 20, 150) };
    expectNear(rect(lifted()[0]), underPointer);
    scrollTo(0, 300);
    await still();
    expect(scrollY).to.equal(300);
    expectNear(rect(lifted()[0]), underPointer);
    await release();
    expect(row('r0').outerHTML).to.equal(markup);
  });

  for (const [name, markup, open] of [
    ['modal dialog', 'dialog', (element) => element.showModal()],
    ['popover', 'div popover', (element) => element.showPopover()],
  ]) {
    it(`is on top in a ${name}, where the first Escape cancels only the drag`, async () => {
      await page(
        `<${markup} id="box"><cs-sortable>${rows('abc')}</cs-sortable></${markup.split(' ')[0]}>`,
      );
      open($('#box'));
      await drag(row('a'), row('b'));
      expect(order()).to.equal('bac');
      await hover(plus(await grab(row('a')), 90, 30));
      expect(lifted()).to.eql([row('a')]);
      await keyboard.press('Escape');
      await release();
      expect($('#box').checkVisibility()).to.be.true;
      await keyboard.press('Escape');
      await until(() => !$('#box').checkVisibility());
    });
  }

  it('shows live state, which survives the drop', async () => {
    const inner = `${HANDLE}<input type="radio" name="r"><input id="text" size="4"><canvas width="8" height="8"></canvas>`;
    await page(`<cs-sortable>${rows('a', inner)}${rows('bc', HANDLE)}</cs-sortable>`);
    await mouse.click($('[type=radio]'));
    await mouse.click($('#text'));
    await keyboard.type('typed');
    const context = $('canvas').getContext('2d');
    context.fillRect(0, 0, 8, 8);
    const item = row('a');
    const end = at(row('c'), 0.05);
    await grab($('cs-handle'));
    await hover(end);
    expect(lifted()).to.eql([item]);
    await release();
    expect(order()).to.equal('bca');
    expect(row('a')).to.equal(item);
    expect([
      $('[type=radio]').checked,
      $('#text').value,
      context.getImageData(0, 0, 1, 1).data[3],
    ]).to.eql([true, 'typed', 255]);
  });

  itWith('moveBefore', 'does not reload an iframe', async () => {
    await page(
      `<cs-sortable>${rows('a', `${HANDLE}<iframe title="Note" srcdoc="hello" height="30" width="99"></iframe>`)}${rows('b')}</cs-sortable>`,
    );
    await until(() => $('iframe').contentDocument.body?.textContent === 'hello');
    $('iframe').contentWindow.visited = true;
    await drag($('cs-handle'), row('b'));
    expect([order(), $('iframe').contentWindow.visited]).to.eql(['ba', true]);
  });

  it('is dragged across an iframe', async () => {
    await page(
      `<div class="board"><cs-sortable>${rows('ab')}</cs-sortable><iframe title="Note" srcdoc="hello"></iframe></div>`,
    );
    const end = at(row('b'));
    await grab(row('a'));
    await mouse.move($('iframe'), end);
    await release();
    expect(order()).to.equal('ba');
  });

  it('can be styled while it travels, by data-cs-lifted', async () => {
    await page(`<cs-sortable>${rows('ab')}</cs-sortable>`, '[data-cs-lifted] { rotate: 2deg; }');
    await grab(row('a'));
    expect(getComputedStyle(row('a')).rotate).to.equal('2deg');
    await release();
    expect($('[data-cs-lifted]')).to.be.undefined;
  });

  it('can depend on what it is over', async () => {
    await page(
      `<cs-sortable type="t">${rows('ab')}</cs-sortable><cs-drop-zone accept="t">Bin</cs-drop-zone>`,
    );
    const chip = Object.assign(document.createElement('b'), { textContent: 'Delete' });
    $('cs-sortable').preview = ({ destination }) =>
      destination === $('cs-drop-zone') && { element: chip };
    const home = await grab(row('a'));
    await hover($('cs-drop-zone'));
    expect([chip.checkVisibility(), getComputedStyle(row('a')).opacity]).to.eql([true, '0']);
    await hover(home);
    expect([chip.isConnected, getComputedStyle(row('a')).opacity]).to.eql([false, '1']);
  });

  it('can be replaced, and hangs from its hot spot', async () => {
    await page(`<cs-sortable>${rows('abc')}</cs-sortable>`, '.chip { width: 50px; height: 20px; }');
    $('cs-sortable').preview = ({ keys }) => ({
      element: Object.assign(document.createElement('div'), {
        className: 'chip',
        textContent: keys,
      }),
      x: 10,
      y: 5,
    });
    const end = at(row('c'));
    await grab(row('a'));
    await hover(end);
    expectNear(rect($('.chip')), { ...plus(end, -10, -5), width: 50, height: 20 });
    expect([$('.chip').textContent, getComputedStyle(row('a')).opacity]).to.eql(['a', '0']);
    await release();
    expect([order(), $('.chip')]).to.eql(['bca', undefined]);
    expectAtRest();
  });
});

describe('shadow roots', () => {
  customElements.define(
    'shadow-row',
    class extends HTMLElement {
      async connectedCallback() {
        // Later than the list's first look at it, as with any Lit element.
        await new Promise((resolve) => setTimeout(resolve));
        if (!this.shadowRoot)
          this.attachShadow({ mode: 'open' }).innerHTML = `${HANDLE} Row ${this.dataset.key}`;
      }
    },
  );

  for (const mode of ['open', 'closed']) {
    it(`works with the list in an ${mode} one, and handles in their rows' own`, async () => {
      await page('<div id="host"></div>');
      const root = $('#host').attachShadow({ mode });
      const items = [...'abc'].map(
        (key) => `<shadow-row data-key="${key}" style="display: block; height: 40px"></shadow-row>`,
      );
      root.innerHTML = `<cs-sortable>${items.join('')}</cs-sortable>`;
      const list = root.firstChild;
      const handles = await until(() => {
        const found = [...list.children].map((item) => item.shadowRoot?.querySelector('cs-handle'));
        return found.every((each) => each?.hasUpdated) && found;
      });
      expect(list.querySelector('[tabindex]')).to.be.null;
      expect(handles[0].shadowRoot.querySelector('button').ariaLabel).to.equal('Move Row a');
      await drag(handles[0], handles[2]);
      expect(order(list)).to.equal('bca');
      handles[1].focus();
      await keyboard.press('Space', 'ArrowDown', 'Space');
      await until(() => events('cs-dragend').length === 2);
      expect(order(list)).to.equal('cba');
      if (mode === 'open') expect(focused()).to.equal(handles[1]);
    });
  }
});

describe('container', () => {
  const table = (collapse) => `
    <cs-sortable container="tbody" label="Stock" style="width: auto"><table style="border-collapse: ${collapse}">
      <thead><tr><th>Grip</th><th>Name</th><th>Count</th></tr></thead>
      <tbody>${[
        ['a', 'A much longer name than the rest'],
        ['b', 'Nib'],
        ['c', 'Ink'],
      ]
        .map(
          ([key, name]) =>
            `<tr data-key="${key}"><td>${HANDLE}</td><td>${name}</td><td>1</td></tr>`,
        )
        .join('')}</tbody>
    </table></cs-sortable>`;

  for (const collapse of ['collapse', 'separate']) {
    it(`keeps the cells' widths in the preview and in a table with border-collapse: ${collapse}`, async () => {
      await page(table(collapse), 'td { padding: 8px; border: 1px solid; }');
      const cells = [...document.querySelectorAll('th, td')];
      const before = cells.map(rect);
      const end = at(row('c').cells[0]);
      await hover(plus(await grab($('cs-handle')), 10, 0));
      cells.forEach((cell, index) => {
        const shift = row('a').contains(cell) ? 10 : 0;
        expectNear(
          rect(shift ? lifted()[0].cells[cell.cellIndex] : cell),
          { ...before[index].toJSON(), x: before[index].x + shift },
          undefined,
          1.1,
        );
      });
      expect($('tbody > :not(tr)')).to.be.undefined;
      await hover(end);
      await release();
      expect(order()).to.equal('bca');
      expect($('tr[role]')).to.be.undefined;
      await expect($('cs-sortable')).to.be.accessible();
    });
  }

  it('reorders a <ul>, which keeps its own semantics', async () => {
    await page(
      `<cs-sortable container="ul"><h2>Shelf</h2><ul><li id="a">a</li><li id="b">b</li><li id="c">c</li></ul></cs-sortable>`,
    );
    const end = at($('#c'));
    await grab($('#a'));
    await hover(end);
    await expect($('cs-sortable')).to.be.accessible();
    await release();
    expect([order(), $('ul').children.length, $('li[role]')]).to.eql(['bca', 3, undefined]);
  });

  const bulleted = `<cs-sortable container="ul"><ul>${[...'abc'].map((key) => `<li data-key="${key}">${HANDLE}${key}</li>`).join('')}</ul></cs-sortable>`;
  for (const [name, markup] of Object.entries({ table: table('collapse'), '<ul>': bulleted })) {
    const expectMovedToEnd = async () => {
      await ended();
      expect([order(), row('a').parentElement.children.length]).to.eql(['bca', 3]);
      expectAtRest();
    };

    it(`reorders a ${name} by keyboard`, async () => {
      await page(markup);
      handle('a').focus();
      await keyboard.press('Space', 'ArrowDown', 'ArrowDown', 'Space');
      await expectMovedToEnd();
      expect(focused()).to.equal(handle('a'));
    });

    it(`reorders a ${name} by clicks`, async () => {
      await page(markup);
      await mouse.click(handle('a'));
      await mouse.click(row('c'));
      await expectMovedToEnd();
    });

    itWith('touch', `reorders a ${name} by touch`, async () => {
      await page(markup);
      const [middle, end] = [at(handle('b')), at(handle('c'))];
      await touch.swipe(handle('a'), middle, end);
      await touch.end();
      await expectMovedToEnd();
    });
  }

  it('finds a container that is rendered later', async () => {
    await page('<cs-sortable container="ol"></cs-sortable>');
    $('cs-sortable').innerHTML = '<ol><li id="a">a</li><li id="b">b</li></ol>';
    expect(order()).to.equal('ab');
    await drag($('#a'), $('#b'));
    expect(order()).to.equal('ba');
  });
});

// The preview looks like its row, and is under the pointer whatever surrounds the row.
import { expect } from '@open-wc/testing';
import '../../src/card/index.ts';
import '../../src/columns/index.ts';
import { readPixels } from '../helpers/browser.js';
import {
  $,
  expectAtRest,
  expectNear,
  grab,
  holdByKeys,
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
import { at } from '../helpers/input.js';
import { settled, until } from '../helpers/wait.js';

const RED = [255, 0, 0];
const SQUARE = 'display: block; width: 20px; height: 20px; background: red';
const AWAY = { x: 420, y: 330 };

const preview = () => lifted().find((each) => each.checkVisibility({ visibilityProperty: true }));

/** Away from every list the preview is faded, so its red is paler. */
async function expectRedAt(point) {
  const [red, green] = (await readPixels())(point);
  expect(red - green, 'redness').to.be.above(120);
}

customElements.define(
  'named-icon',
  class extends HTMLElement {
    static observedAttributes = ['icon-name', 'size'];
    /** It throws until the element is connected. */
    get size() {
      return this.shadowRoot.childElementCount;
    }
    iconName = '';
    connectedCallback() {
      const isStar = [this.getAttribute('name'), this.iconName].includes('star');
      const root = this.shadowRoot ?? this.attachShadow({ mode: 'open' });
      root.innerHTML = isStar ? `<b style="${SQUARE}"></b>` : '';
    }
  },
);

describe('a clone', () => {
  const icons = {
    'that is chosen by its name': ['<named-icon name="star"></named-icon>'],
    'that is chosen by a property': [
      '',
      '',
      (item) =>
        item.prepend(Object.assign(document.createElement('named-icon'), { iconName: 'star' })),
    ],
    "in a plain element's shadow root": [
      '<div></div>',
      '',
      (item) =>
        (item.firstChild.attachShadow({ mode: 'open' }).innerHTML = `<b style="${SQUARE}"></b>`),
    ],
    'that a rule for its id generates': [
      '<div id="star"></div>',
      `#star::before { content: ''; ${SQUARE} }`,
    ],
    "that a rule for the row's key generates": [
      '',
      `[data-key=a]::before { content: ''; ${SQUARE} }`,
    ],
  };
  for (const [name, [inner, styles, prepare]] of Object.entries(icons)) {
    it(`shows an icon ${name}`, async () => {
      await page(
        `<cs-sortable indicator="line">${rows('a', inner)}${rows('b')}</cs-sortable>`,
        styles,
      );
      prepare?.(row('a'));
      await grab(row('a'));
      await hover(AWAY);
      await expectRedAt(plus(rect(preview()), 10, 10));
      await release();
      expectAtRest();
    });
  }

  it('shows a mixed checkbox, and joins no group and no form', async () => {
    const inner =
      '<input type="checkbox"><input type="radio" name="r" checked><details name="d" open></details>';
    await page(
      `<form><cs-sortable indicator="line">${rows('a', inner)}${rows('b')}</cs-sortable></form>`,
    );
    $('input').indeterminate = true;
    await grab(at(row('a'), 0.9, 0.2));
    expect(preview().querySelector('input').indeterminate).to.be.true;
    expect([...new FormData($('form')).keys()]).to.eql(['r']);
    expect([$('details').open, preview().querySelector('details').open]).to.eql([true, true]);
    await release();
  });
});

describe('the preview is under the pointer', () => {
  const draggables = [...'abcd']
    .map((key) => `<cs-draggable class="row" data-key="${key}">${key}</cs-draggable>`)
    .join('');
  const list = `<cs-sortable>${rows('abcd')}</cs-sortable>`;
  customElements.define(
    'spaced-rows',
    class extends HTMLElement {
      constructor() {
        super();
        this.attachShadow({ mode: 'open' }).innerHTML =
          '<style>:host { display: block; width: 240px } ::slotted(*) { margin: 0 calc(0px - var(--indent, 0px)) 4px var(--indent, 0px) !important }</style><slot></slot>';
      }
    },
  );
  const parents = {
    'among columns': [`<cs-columns column-width="200">${draggables}</cs-columns>`],
    'among columns, in a wrapper': [
      `<cs-columns column-width="200"><div style="display: contents">${draggables}</div></cs-columns>`,
    ],
    'in a component that places its children': [`<spaced-rows>${draggables}</spaced-rows>`],
    'with important margins that change': [
      list,
      '.row { margin-left: var(--indent, 0px) !important; margin-right: calc(0px - var(--indent, 0px)) }',
    ],
    'with important offsets that change': [
      list,
      '.row { position: relative; left: var(--indent, 0px) !important }',
    ],
    'in a scaled parent': [`<div style="scale: 0.7; transform-origin: 0 0">${list}</div>`],
    'in a zoomed parent': [`<div style="zoom: 1.3">${list}</div>`],
    'in CSS columns': [
      `<div style="columns: 200px">${draggables}</div>`,
      '.row { break-inside: avoid }',
    ],
  };
  for (const [name, [markup, styles]] of Object.entries(parents)) {
    it(name, async () => {
      const root = await page(markup, styles);
      await settled();
      const boxes = () => [...'acd'].map((key) => rect(row(key)));
      const before = boxes();
      await grab(row('b'));
      await hover(AWAY);
      await skipSlides();
      expectNear(at(preview()), AWAY, ['x', 'y'], 1.5);
      boxes().forEach((box, index) => expectNear(box, before[index]));
      root.style.setProperty('--indent', '30px');
      await settled(() => rect(preview()));
      await until(() => Math.abs(at(preview()).x - AWAY.x) < 1.5);
      await release();
      expect(lifted()).to.eql([]);
    });
  }

  const children = {
    'an open popover':
      '<div popover="manual" style="inset: 300px auto auto 400px; margin: 0">tip</div>',
    'a fixed child': '<div style="position: fixed; top: 300px; left: 400px">tip</div>',
    'a child that the page places':
      '<div style="position: absolute; top: 300px; left: 400px">tip</div>',
  };
  for (const [name, inner] of Object.entries(children)) {
    for (const indicator of ['gap', 'line']) {
      it(`with ${name} in the row, and a ${indicator}`, async () => {
        await page(
          `<cs-sortable indicator="${indicator}">${rows('ab')}${rows('c', inner)}</cs-sortable>`,
        );
        $('.row > [popover]')?.showPopover();
        const before = rect(row('c'));
        await holdByKeys('c');
        await until(preview);
        await skipSlides();
        expectNear(rect(preview()), before);
        $('cs-sortable').cancel();
        await skipSlides();
        await grab(row('c'));
        await hover(AWAY);
        if (indicator === 'gap') expectNear(at(preview()), AWAY, ['x', 'y']);
        else expectNear(rect(preview()), plus(AWAY, 14, 20), ['x', 'y']);
        await release();
      });
    }
  }
});

describe('what is positioned against something outside its row', () => {
  for (const position of ['absolute', 'fixed']) {
    for (const indicator of ['gap', 'line']) {
      it(`keeps its place on the preview: ${position}, with a ${indicator}`, async () => {
        const badge = `<b style="position: ${position}; top: 70px; left: 210px; ${SQUARE}"></b>`;
        await page(
          `<cs-sortable indicator="${indicator}">${rows('a')}${rows('b', badge)}</cs-sortable>`,
        );
        const offsetIn = (item) =>
          plus(rect(item.querySelector('b')), -rect(item).x, -rect(item).y);
        const before = offsetIn(row('b'));
        await grab(row('b'));
        await hover(AWAY);
        expectNear(offsetIn(preview()), before, ['x', 'y']);
        await release();
        expectAtRest();
      });
    }
  }
});

describe('the preview outlasts a source that is hidden', () => {
  const ways = {
    'by the hidden attribute': ['div', (panel) => (panel.hidden = true)],
    'by visibility': ['div', (panel) => (panel.style.visibility = 'hidden')],
    'by content-visibility': ['div', (panel) => (panel.style.contentVisibility = 'hidden')],
    'in a closed details': ['details open', (panel) => (panel.open = false)],
    'in a closed dialog': [
      'dialog open style="position: static; margin: 0"',
      (panel) => panel.close(),
    ],
    'in a collapsed card': [
      'cs-card collapsible heading="Plan"',
      (panel) => (panel.collapsed = true),
    ],
    'with its scaled panel': ['div style="scale: 0.8"', (panel) => (panel.hidden = true)],
  };
  for (const [name, [tag, hide]] of Object.entries(ways)) {
    for (const moment of ['at rest', 'as the drag enters another list']) {
      it(`${name}, ${moment}`, async () => {
        await page(
          `<${tag} id="panel"><cs-sortable type="t">${rows('ab', '<i></i>')}</cs-sortable></${tag.split(' ')[0]}>
          <cs-sortable id="other" type="t">${rows('xy')}</cs-sortable>`,
          `#panel { width: 260px } #other { position: fixed; top: 250px; left: 300px }
          #panel i::before { content: ''; ${SQUARE} }`,
        );
        await settled();
        const { width, height } = rect(row('a'));
        const end = at(row('x'), 0.5, 0.2);
        await grab(row('a'));
        if (moment !== 'at rest')
          addEventListener('pointermove', () => hide($('#panel')), { once: true, capture: true });
        await hover(end);
        hide($('#panel'));
        await until(() => !row('b').checkVisibility({ visibilityProperty: true }) && preview());
        await settled(() => rect(preview()));
        expectNear(
          { ...at(preview()), width: rect(preview()).width, height: rect(preview()).height },
          { ...end, width, height },
          undefined,
          1.5,
        );
        expect((await readPixels())(plus(rect(preview()), 8, 8))).to.eql(RED);
        await release();
        expect(order($('#other'))).to.equal('axy');
      });
    }
  }
});

describe('the gap', () => {
  it('does not show a coloured marker', async () => {
    const items = [...'abc'].map((key) => `<li class="row" data-key="${key}">${key}</li>`).join('');
    await page(
      `<cs-sortable container="ol"><ol>${items}</ol></cs-sortable>`,
      'li::marker { color: red; font-size: 30px; font-weight: 900 }',
    );
    const { x, y } = rect(row('a'));
    async function hasRed() {
      const pixelAt = await readPixels();
      const points = Array.from({ length: 1200 }, (_, at) => ({
        x: x - 40 + (at % 40),
        y: y + 4 + Math.floor(at / 40),
      }));
      return points.map(pixelAt).some(([red, green]) => red - green > 120);
    }
    expect(await hasRed()).to.be.true;
    await grab(row('a'));
    await hover(AWAY);
    await skipSlides();
    expect(await hasRed()).to.be.false;
    await release();
  });
});

describe('an empty list', () => {
  it('keeps the corners of its background, and rounds only a bare outline', async () => {
    await page(
      `<div class="board"><cs-sortable type="t">${rows('a')}</cs-sortable>
      <cs-sortable id="filled" type="t" style="background: red"></cs-sortable><cs-sortable id="bare" type="t"></cs-sortable></div>`,
    );
    const corner = plus(rect($('#filled')), 2, 2);
    await expectRedAt(corner);
    await grab(row('a'));
    await expectRedAt(corner);
    expect(getComputedStyle($('#bare')).borderRadius).to.equal('12px');
    await release();
  });
});

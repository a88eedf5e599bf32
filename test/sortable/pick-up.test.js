// Picking up changes nothing else, and a cancel leaves no trace.
import { expect } from '@open-wc/testing';
import '../../src/columns/index.ts';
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
  skipSlides,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { settled, until } from '../helpers/wait.js';

const list = (styles, inner = rows('abcde')) => page(`<cs-sortable>${inner}</cs-sortable>`, styles);
const styleOf = (element, pseudo) => getComputedStyle(element, pseudo);

async function cancel() {
  await keyboard.press('Escape');
  await mouse.up();
  await ended();
}

describe('picking up', () => {
  it('lifts the item itself where that disturbs nothing, and a clone where it would', async () => {
    await list('.striped > :nth-child(even) { background: rgb(1, 2, 3); }');
    await grab(row('b'));
    expect(lifted()).to.eql([row('b')]);
    await cancel();
    $('cs-sortable').className = 'striped';
    await grab(row('b'));
    const [clone] = lifted();
    expect([clone.dataset.key, clone.textContent]).to.eql([undefined, 'b']);
    expect([clone, row('d')].map((each) => styleOf(each).backgroundColor)).to.eql(
      Array(2).fill('rgb(1, 2, 3)'),
    );
  });

  it('writes no style attribute on an item whose colours are mixed', async () => {
    await list(`.row { background: color-mix(in srgb, red 40%, white);
      border-color: color-mix(in srgb, blue 20%, transparent); }`);
    await grab(row('b'));
    const { backgroundColor, borderColor } = styleOf(row('b'));
    expect([lifted(), row('b').getAttribute('style')]).to.eql([[row('b')], null]);
    expect([backgroundColor, borderColor]).to.eql(['rgb(255, 153, 153)', 'rgba(0, 0, 255, 0.2)']);
  });

  it('sees stripes that would change through a transition, and starts none', async () => {
    const root = await list(
      '.row { transition: background-color 9s; } .row:nth-child(even) { background: rgb(1, 2, 3); }',
    );
    const started = [];
    root.addEventListener('transitionstart', ({ target }) => started.push(target));
    await grab(row('a'));
    await settled(() => [started.length, styleOf(row('d')).backgroundColor]);
    expect([started, styleOf(row('d')).backgroundColor]).to.eql([[], 'rgb(1, 2, 3)']);
  });

  it('keeps the numbers of an <ol>', async () => {
    await page(
      '<cs-sortable container="ol"><ol><li id="a">a</li><li id="b">b</li><li id="c">c</li></ol></cs-sortable>',
    );
    await grab($('#b'));
    expect([styleOf($('#b')).position, lifted()[0].value]).to.eql(['static', 2]);
  });

  it('gives a clone no separator that its item lacks', async () => {
    await list('.row + .row::before { content: "/"; }');
    await grab(row('a'));
    expect(styleOf(lifted()[0], '::before').content).to.equal(
      styleOf(row('a'), '::before').content,
    );
  });

  it('moves no card in <cs-columns>, and the drop lands on the card that is pointed at', async () => {
    await page(
      `<cs-sortable container="cs-columns" style="width: 600px"><cs-columns column-width="180px">${rows('abcdef')}</cs-columns></cs-sortable>`,
      '[data-key=a], [data-key=d] { height: 90px; }',
    );
    await until(() => rect(row('f')).x > 400);
    const places = () => [...'bcdef'].map((key) => at(row(key)));
    const before = places();
    await grab(row('a'));
    await settled(places);
    expect(places()).to.eql(before);
    await hover(before[2]);
    await release();
    expect(order()).to.equal('bcdaef');
  });

  it('gives a clone the look that the item has from its id and its place in the page', async () => {
    await page(
      `<section style="font-size: 21px"><cs-sortable><p id="a"><b>a</b></p><p>b</p></cs-sortable></section>`,
      `p:last-child { color: red; } #a { border: 3px solid; } section > * > * > b { color: rgb(0, 99, 0); }
      p { animation: enter 0.01s both; } @keyframes enter { from { opacity: 0; } }`,
    );
    await until(() => styleOf($('#a')).opacity === '1');
    await grab($('p:last-child'));
    await cancel();
    $('#a').insertAdjacentHTML('afterend', '<p style="color: blue">c</p>');
    $('style').append('p:nth-child(2) { font-style: italic; margin-left: 9px; }');
    await grab($('#a'));
    const [clone] = lifted();
    const { fontSize, borderTopWidth, opacity, animationName } = styleOf(clone);
    expect(clone).to.not.equal($('#a'));
    expect([fontSize, borderTopWidth, opacity, animationName]).to.eql(['21px', '3px', '1', 'none']);
    expect(styleOf(clone.firstChild).color).to.equal('rgb(0, 99, 0)');
  });

  it("is not reached by the page's rules for dialogs and popovers", async () => {
    await list(
      '::backdrop { background: black; } [popover] { opacity: 0; padding: 30px; font-size: 3px; }',
    );
    await grab(row('a'));
    const { opacity, padding, fontSize } = styleOf(row('a'));
    expect([opacity, padding, fontSize]).to.eql(['1', '0px', '14px']);
    expect(styleOf(row('a'), '::backdrop').display).to.equal('none');
  });

  for (const tag of ['div', 'details']) {
    it(`sends no toggle events for a <${tag}>`, async () => {
      const item = (key) => `<${tag} data-key="${key}"><summary>${HANDLE}${key}</summary></${tag}>`;
      await list('', [...'abc'].map(item).join(''));
      const heard = [];
      const listening = new AbortController();
      for (const type of ['beforetoggle', 'toggle'])
        document.addEventListener(type, () => heard.push(type), {
          capture: true,
          signal: listening.signal,
        });
      await drag(handle('a'), plus(at(handle('c')), 9, 0));
      await settled(() => heard);
      listening.abort();
      expect([order(), heard]).to.eql(['bca', []]);
    });
  }

  it("runs none of a row's inline handlers for its clone", async () => {
    const picture = `<img alt="" onload="this.closest('.page').dataset.loads += 'x'" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='9' height='9'/%3E">`;
    const root = await list('.row + .row { margin-top: 4px; }', rows('ab'));
    root.dataset.loads = '';
    row('a').insertAdjacentHTML('beforeend', picture);
    await until(() => root.dataset.loads);
    await grab(row('a'));
    const [clone] = lifted();
    await clone.querySelector('img').decode();
    await settled(() => root.dataset.loads);
    expect([clone === row('a'), root.dataset.loads]).to.eql([false, 'x']);
  });

  it('leaves the focus alone when the row has an autofocus field', async () => {
    await list('', rows('abc', `${HANDLE}<input aria-label="Note" size="2">`));
    $('input').autofocus = true;
    let focuses = 0;
    $('input').addEventListener('focus', () => focuses++);
    handle('a').focus();
    await keyboard.press('Space', 'ArrowDown', 'Space');
    await ended();
    expect([order(), focuses, focused()]).to.eql(['bac', 0, handle('a')]);
  });

  it('keeps the focus on a row that stays in the flow, also while it is over another list', async () => {
    await page(
      `<div class="board"><cs-sortable type="t">${rows('abc')}</cs-sortable><cs-sortable type="t">${rows('x')}</cs-sortable></div>`,
      '.row + .row { margin-top: 8px; }',
    );
    row('a').focus();
    await keyboard.press('Space', 'ArrowDown', 'Tab');
    await skipSlides();
    expect(focused()).to.equal(row('a'));
    expectNear(rect(lifted()[0]), { x: 240, y: 68 }, ['x', 'y']);
  });

  it('keeps the width of every column, with one of them hidden', async () => {
    const tableRow = (key) =>
      `<tr data-key="${key}"><td hidden>7<td>Name ${key}<td>${key === 'a' ? 'A longer note' : 'Short'}<td>3`;
    await page(
      `<cs-sortable container="tbody" style="width: 500px"><table style="width: 100%"><tbody>${[...'abc'].map(tableRow).join('')}</table></cs-sortable>`,
    );
    const widths = (each) => [...each.cells].map((cell) => Math.round(rect(cell).width));
    const before = widths(row('b'));
    await grab(row('a'));
    expect([widths(row('b')), widths(lifted()[0])]).to.eql([before, before]);
  });

  for (const [name, styles, expected] of [
    ['a faint tint', '.row { background: rgb(0 0 0 / 0.2); }', 'rgb(204, 204, 204)'],
    [
      'white text on a gradient',
      '.page { color: #fff; background: linear-gradient(#124, #315); } .row { background: none; }',
      'rgb(17, 34, 68)',
    ],
    [
      'white text on something that is no ancestor',
      '.row { color: oklch(1 0 0); background: none !important; }',
      'rgb(18, 18, 18)',
    ],
  ]) {
    it(`gives the preview a solid background for ${name}`, async () => {
      await list(styles);
      await grab(row('a'));
      expect(styleOf(lifted()[0]).backgroundColor).to.equal(expected);
    });
  }

  it("styles a clone outside its list by the page's rules for what is lifted in that list", async () => {
    await list(
      '.row:last-child { border-color: red; } .row + .row { margin-top: 4px; } cs-sortable > [data-cs-lifted] { rotate: 3deg; }',
    );
    await grab(row('a'));
    const [clone] = lifted();
    expect([clone.closest('cs-sortable'), styleOf(clone).rotate]).to.eql([null, '3deg']);
  });

  it('tilts the preview about the point that is held', async () => {
    await list(
      'cs-sortable { width: 700px; } .row { text-align: right; } [data-cs-lifted] { rotate: 5deg; }',
      rows('ab', HANDLE),
    );
    const end = plus(await grab(handle('a')), 0, 30);
    await hover(end);
    expectNear(at(handle('a')), end, ['x', 'y']);
  });

  it('keeps the preview when the page hides its list, and the drop lands', async () => {
    await page(
      `<div id="first"><cs-sortable type="t">${rows('ab')}</cs-sortable></div>
      <div id="second" hidden><cs-sortable id="other" type="t">${rows('xy')}</cs-sortable></div>`,
    );
    const pointer = plus(await grab(row('a')), 5, 0);
    [$('#first').hidden, $('#second').hidden] = [true, false];
    const preview = await until(() => lifted().find((each) => each.checkVisibility()));
    expectNear(rect(preview), { x: 25, y: 20, width: 200, height: 40 });
    await hover(plus(pointer, 0, -5));
    await release();
    expect(order($('#other'))).to.equal('axy');
    expectAtRest();
  });
});

describe('a cancel', () => {
  it("leaves the page's own finished animations in force", async () => {
    await list('.row { opacity: 0; }');
    const entries = [...'ab'].flatMap((key) => [
      row(key).animate({ opacity: 1 }, { fill: 'forwards' }),
      row(key).animate({ translate: '7px' }, { fill: 'forwards' }),
    ]);
    await Promise.all(entries.map(({ finished }) => finished));
    await grab(row('a'));
    await hover(row('c'));
    await skipSlides();
    expect(rect(row('b')).x).to.equal(27);
    await hover({ x: 600, y: 400 });
    await settled(() => lifted().map(rect));
    await release();
    for (const key of 'ab')
      expect([styleOf(row(key)).opacity, rect(row(key)).x], key).to.eql(['1', 27]);
  });

  it('gives back a scroll position that was lost as the list closed up', async () => {
    await page(
      `<div class="board"><cs-sortable id="one" type="t" style="height: 200px; overflow: auto">${rows(9)}</cs-sortable><cs-sortable type="t">${rows('xyz')}</cs-sortable></div>`,
    );
    $('#one').scrollTop = 160;
    await grab(row('r6'));
    await hover(row('z'));
    expect($('#one').scrollTop).to.equal(120);
    await cancel();
    expect($('#one').scrollTop).to.equal(160);
  });

  it('keeps what the page wrote to the style attribute meanwhile', async () => {
    await list('.row { position: relative !important; }');
    await grab(row('a'));
    row('a').style.color = 'red';
    await cancel();
    expect(row('a').getAttribute('style')).to.equal('color: red;');
  });

  it('happens when the dialog closes around a held item, and Tab is the page’s again', async () => {
    await page(
      `<button>First</button><button id="next">Next</button><dialog><cs-sortable>${rows('ab')}</cs-sortable></dialog>`,
    );
    $('button').focus();
    $('dialog').showModal();
    row('a').focus();
    await keyboard.press('Space');
    $('dialog').close();
    await keyboard.press('Tab');
    await ended();
    expect([focused().id, events('cs-dragend')[0].effect]).to.eql(['next', 'none']);
  });
});

it('a clone at the end of the page keeps its stripe when other nodes come there', async () => {
  await list(`.row { background: #eef !important } .row:not(:last-child) { margin-bottom: 9px }
    .row:nth-child(odd) { background: #fed !important }`);
  const colours = [];
  for (const key of 'ab') {
    await grab(row(key));
    const [preview] = lifted();
    expect(preview.parentElement === document.body).to.be.true;
    const extra = document.createElement('div');
    preview.before(extra);
    colours.push(styleOf(preview).backgroundColor);
    extra.remove();
    colours.push(styleOf(preview).backgroundColor);
    await release();
  }
  const [odd, even] = ['rgb(255, 238, 221)', 'rgb(238, 238, 255)'];
  expect(colours).to.eql([odd, odd, even, even]);
});

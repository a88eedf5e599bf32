import { expect } from '@open-wc/testing';
import {
  $,
  cursor,
  drag,
  ended,
  events,
  eventTypes,
  expectAtRest,
  expectNear,
  grab,
  HANDLE,
  handle,
  hover,
  lifted,
  onRelease,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { captureErrors, devtools, emulate, itWith } from '../helpers/browser.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const list = (inner = rows('abcd')) => page(`<cs-sortable id="list">${inner}</cs-sortable>`);

describe('dragging by mouse', () => {
  it('reorders, and reports it once', async () => {
    await list();
    await drag(row('a'), row('c'));
    expect(order()).to.equal('bcad');
    expect(eventTypes()).to.eql(['cs-dragstart', 'cs-drop', 'change', 'cs-dragend']);
    expect(events('cs-dragstart')[0]).to.deep.include({ keys: ['a'], input: 'mouse' });
    expect(events('cs-drop')[0]).to.deep.include({
      keys: ['a'],
      from: [0],
      to: 2,
      before: 'd',
      effect: 'move',
      files: [],
    });
    expect(events('cs-drop')[0].source).to.equal($('#list'));
    expect(events('cs-dragend')[0].effect).to.equal('move');
    expectAtRest();
  });

  it('drags upwards and to the end', async () => {
    await list();
    await drag(row('c'), row('a'));
    await drag(row('a'), row('d'));
    expect(order()).to.equal('cbda');
    expect(events('cs-drop').map(({ before }) => before)).to.eql(['a', null]);
  });

  it('starts from an inline element in a row, and not from a scrollbar in one', async () => {
    const scroller =
      '<div id="notes" style="height: 100px; overflow-y: scroll"><p style="height: 400px"></p></div>';
    await list(`${rows('ab', '<b>Bold</b>')}<div data-key="c">${scroller}</div>`);
    await drag($('b'), row('b'));
    expect(order()).to.equal('bac');
    const { offsetWidth, clientWidth } = $('#notes');
    // An overlay scrollbar takes no room, and the browser keeps its presses to itself.
    if (offsetWidth === clientWidth) return;
    const thumb = plus(at($('#notes'), 1, 0.25), -5, 0);
    await mouse.move(thumb);
    await mouse.down();
    await mouse.move(plus(thumb, 0, 20), plus(thumb, 0, 40));
    await mouse.up();
    expect(events('cs-dragstart')).to.have.length(1);
  });

  itWith('devtools', 'drags by pen', async () => {
    await list();
    const pen = (type, place, buttons = 1) =>
      devtools('Input.dispatchMouseEvent', {
        type,
        ...place,
        buttons,
        button: 'left',
        pointerType: 'pen',
      });
    const [start, end] = [at(row('a')), at(row('c'))];
    await pen('mousePressed', start);
    await pen('mouseMoved', end);
    await pen('mouseReleased', end, 0);
    await ended();
    expect([order(), events()[0].input]).to.eql(['bcad', 'pen']);
  });

  it('works without keys', async () => {
    await list('<p class="row">a</p><p class="row">b</p><p class="row">c</p>');
    const [a, b] = $('#list').children;
    await drag(a, b);
    expect($('#list').textContent).to.equal('bac');
    expect(events('cs-drop')[0]).to.deep.include({ keys: [''], from: [0], to: 1, before: '' });
  });

  it('leaves every node the attributes that it had', async () => {
    await list(`${rows('ab')}<div class="row" id="c" style="color: red;translate: 0px">c</div>`);
    const markup = () =>
      [$('#list').cloneNode(), row('a'), row('b'), $('#c')].map((each) => each.outerHTML);
    const before = markup();
    await drag($('#c'), row('a'));
    expect(order()).to.equal('cab');
    expect(markup()).to.eql(before);
  });

  it('starts after 4 px, and not before', async () => {
    await list();
    const start = at(row('a'));
    await mouse.move(start);
    await mouse.down();
    await hover(plus(start, 3, 0));
    expect(events()).to.eql([]);
    await hover(plus(start, 4, 0));
    expect(eventTypes()).to.eql(['cs-dragstart']);
  });

  it('keeps the item under the pointer and slides its neighbours aside', async () => {
    await list();
    const [a, b, c, d] = [...'abcd'].map((key) => rect(row(key)));
    const start = await grab(row('a'));
    await hover(plus(start, 30, 85));
    await still();
    expectNear(rect(row('a')), { ...a.toJSON(), ...plus(a, 30, 85) });
    expectNear(rect(row('b')), a);
    expectNear(rect(row('c')), b);
    expectNear(rect(row('d')), d);
    expect(order()).to.equal('abcd');
    await release();
    expectNear(rect(row('a')), c);
  });

  it('glides from where it was let go', async () => {
    await list();
    const start = await grab(row('a'));
    await hover(plus(start, 60, 50));
    const held = rect(row('a'));
    let first;
    onRelease(() => (first = rect(row('a'))));
    await release();
    expectNear(first, held);
  });

  itWith('devtools', 'goes straight to its place with reduced motion', async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    await list();
    await hover(plus(await grab(row('a')), 60, 50));
    let seen;
    onRelease(() => (seen = eventTypes().at(-1)));
    await release();
    expect(seen).to.equal('cs-dragend');
  });

  it('fires no drop when the item comes back to its place', async () => {
    await list();
    const start = await grab(row('b'));
    await hover(row('d'));
    await hover(start);
    expect((await release()).effect).to.equal('none');
    expect(eventTypes()).to.eql(['cs-dragstart', 'cs-dragend']);
  });

  it('drags an item with a handle by that alone', async () => {
    await list(rows('abc', HANDLE));
    await mouse.move(row('a'));
    await mouse.down();
    await hover(row('c'));
    await mouse.up();
    expect(events()).to.eql([]);
    await drag(handle('a'), handle('b'));
    expect(order()).to.equal('bac');
  });

  for (const [reason, markup] of [
    [
      'is locked',
      `<cs-sortable><div class="row" data-key="a" data-locked>a</div>${rows('bc')}</cs-sortable>`,
    ],
    ['is in a disabled list', `<cs-sortable disabled>${rows('abc')}</cs-sortable>`],
    [
      'is pressed on a data-no-drag part',
      `<cs-sortable>${rows('abc', '<div data-no-drag style="height: 30px"></div>')}</cs-sortable>`,
    ],
  ]) {
    it(`does not pick up an item that ${reason}`, async () => {
      await page(markup);
      await mouse.move(row('a'));
      await mouse.down();
      await hover(row('c'));
      await mouse.up();
      expect([order(), events()]).to.eql(['abc', []]);
    });
  }

  it('lets clicks through in a disabled list', async () => {
    const root = await page(
      `<cs-sortable disabled>${rows('a', '<button>Go</button>')}</cs-sortable>`,
    );
    let clicks = 0;
    root.addEventListener('click', () => clicks++);
    await mouse.click($('.row button'));
    await until(() => clicks === 1);
  });

  it('stays put when cs-dragstart is cancelled', async () => {
    await list();
    $('#list').addEventListener('cs-dragstart', (event) => event.preventDefault());
    await grab(row('a'));
    await hover(row('c'));
    await mouse.up();
    expect([order(), eventTypes()]).to.eql(['abcd', ['cs-dragstart']]);
    expectAtRest();
  });

  it('leaves text selection and Space to an input in a row', async () => {
    await list(rows('ab', '<input value="some words here">'));
    const input = $('input');
    await mouse.move(at(input, 0.03));
    await mouse.down();
    await hover(at(input, 0.95));
    await mouse.up();
    expect(input.selectionEnd - input.selectionStart).to.be.above(10);
    await keyboard.press('End', 'Space');
    expect([input.value, events()]).to.eql(['some words here ', []]);
  });

  it('selects no text, and starts no native drag of an image', async () => {
    const image = `<img width="150" height="30" alt="" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">`;
    await list(rows('abc', image));
    await drag(row('a'), row('c'));
    expect([order(), String(getSelection())]).to.eql(['bca', '']);
  });

  it("runs a row's click handler for a click, and not for the end of a drag", async () => {
    const root = await list();
    let clicks = 0;
    root.addEventListener('click', () => clicks++);
    await drag(row('a'), plus(at(row('a')), 10, 0));
    await drag(row('a'), row('c'));
    expect(clicks).to.equal(0);
    await mouse.click(row('a'));
    await until(() => clicks === 1);
  });

  it('takes a second drag while the first still glides', async () => {
    await list();
    const [first, , third, fourth] = [...'abcd'].map((key) => at(row(key)));
    await grab(first);
    await mouse.move(plus(third, 50, 0));
    await mouse.up();
    await drag(fourth, first);
    expect(order()).to.equal('dbca');
    expect(eventTypes().filter((type) => type.startsWith('cs-drag'))).to.eql([
      'cs-dragstart',
      'cs-dragend',
      'cs-dragstart',
      'cs-dragend',
    ]);
    expectAtRest();
  });
});

describe('cancelling', () => {
  const interruptions = {
    Escape: () => keyboard.press('Escape'),
    'cancel()': () => $('#list').cancel(),
    // Not every driver can produce these three on demand.
    'window blur': () => dispatchEvent(new Event('blur')),
    pointercancel: () =>
      row('a').dispatchEvent(new PointerEvent('pointercancel', { bubbles: true })),
    'the context menu': () =>
      row('a').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true })),
    'disabling the list': () => ($('#list').disabled = true),
  };
  for (const [name, interrupt] of Object.entries(interruptions)) {
    it(`leaves nothing behind after ${name}`, async () => {
      await list();
      const home = rect(row('a'));
      await grab(row('a'));
      await hover(row('c'));
      await interrupt();
      expect((await ended()).effect).to.equal('none');
      await hover(row('d'));
      await mouse.up();
      expect([order(), eventTypes()]).to.eql(['abcd', ['cs-dragstart', 'cs-dragend']]);
      expectNear(rect(row('a')), home);
      expectAtRest();
    });
  }

  itWith('rightClick', 'leaves nothing behind after a right click', async () => {
    await list();
    await grab(row('a'));
    await hover(row('c'));
    await mouse.down('right');
    await mouse.up('right');
    expect([(await ended()).effect, order()]).to.eql(['none', 'abcd']);
    expectAtRest();
  });

  it('cancels over blank page, and looks so beforehand', async () => {
    await list();
    const home = rect(row('b'));
    await grab(row('a'));
    await hover(row('c'));
    expect(cursor()).to.equal('grabbing');
    // What has the pointer's events also gives it its cursor.
    const moved = new Promise((resolve) =>
      addEventListener('pointermove', (event) => resolve(event.composedPath()[0]), { once: true }),
    );
    await hover({ x: 500, y: 300 });
    expect(getComputedStyle(await moved).cursor).to.equal('no-drop');
    await hover({ x: 600, y: 300 });
    await still();
    expect([cursor(), $('#list').matches(':state(over)')]).to.eql(['no-drop', false]);
    expectNear(rect(row('b')), home);
    expect((await release()).effect).to.equal('none');
    expect(order()).to.equal('abcd');
  });

  it('glides home when cs-drop is cancelled', async () => {
    await list();
    $('#list').addEventListener('cs-drop', (event) => event.preventDefault());
    expect((await drag(row('a'), row('c'))).effect).to.equal('none');
    expect([order(), events('change')]).to.eql(['abcd', []]);
    expectAtRest();
  });

  it('gets through listeners that throw', async () => {
    const errors = captureErrors();
    await list();
    for (const type of ['cs-dragstart', 'cs-drop', 'change', 'cs-dragend']) {
      $('#list').addEventListener(type, () => {
        throw new Error(type);
      });
    }
    await drag(row('a'), row('c'));
    await drag(row('b'), row('d'));
    expect([order(), errors.length]).to.eql(['cadb', 8]);
    expectAtRest();
  });
});

describe('a list that changes during a drag', () => {
  it('has the right indices after rows are added and removed', async () => {
    await list();
    await grab(row('b'));
    await hover(row('d'));
    $('#list').insertAdjacentHTML('afterbegin', rows('xy'));
    row('c').remove();
    await nextFrame();
    await hover(at($('#list'), 0.5, 0.9));
    await release();
    expect(order()).to.equal('xyadb');
    expect(events('cs-drop')[0]).to.deep.include({ from: [3], to: 4, before: null });
    expectAtRest();
  });

  it('follows the held row by its key when every row is rendered anew', async () => {
    await list();
    const end = at(row('c'));
    await grab(row('a'));
    await hover(end);
    $('#list').innerHTML = rows('abcd');
    await until(() => lifted()[0] === row('a'));
    expectNear(at(row('a')), end, ['x', 'y']);
    await release();
    expect(order()).to.equal('bcad');
    expectAtRest();
  });

  it('goes on when the page moves the held row', async () => {
    await list();
    const end = at(row('b'));
    await grab(row('a'));
    $('#list').append(row('a'));
    await hover(end);
    await release();
    expect(order()).to.equal('bacd');
    expect(events('cs-drop')[0].from).to.eql([3]);
    expectAtRest();
  });

  it('cancels quietly when the held row is removed, and the next drag works', async () => {
    await list();
    const a = row('a');
    await grab(a);
    await hover(row('c'));
    a.remove();
    expect((await ended()).effect).to.equal('none');
    await mouse.up();
    expect(a.hasAttribute('popover')).to.be.false;
    await drag(row('b'), row('d'));
    expect(order()).to.equal('cdb');
    expectAtRest();
  });

  it('cancels quietly when the list is removed, and works once it is back', async () => {
    const root = await list();
    const element = $('#list');
    let effect;
    element.addEventListener('cs-dragend', (event) => (effect = event.effect), { once: true });
    await grab(row('a'));
    await hover(row('c'));
    element.remove();
    await until(() => effect === 'none');
    await mouse.up();
    root.append(element);
    expectAtRest();
    await grab(row('b'));
    await hover(row('d'));
    await mouse.up();
    await until(() => order() === 'acdb');
  });

  it('passes over hidden rows', async () => {
    await list(
      `${rows('a')}<div data-key="x" hidden></div>${rows('b')}<template></template><div data-key="y" style="display: none"></div>${rows('c')}`,
    );
    await drag(row('a'), row('b'));
    expect(order()).to.equal('xbyac');
    expect(events('cs-drop')[0]).to.deep.include({ to: 3, before: 'c' });
  });
});

// What phones and tablets do differently, as far as a desktop browser can imitate it.
import { expect } from '@open-wc/testing';
import '../src/index.ts';
import { devtools, itWith } from './helpers/browser.js';
import {
  $,
  ended,
  events,
  handle,
  HANDLE,
  order,
  page,
  plus,
  rect,
  row,
  rows,
  still,
} from './helpers/drag.js';
import { at, quickly, touch } from './helpers/input.js';
import { touchScreen } from './helpers/phone.js';
import { settled, until } from './helpers/wait.js';

const restore = [];
afterEach(async () => {
  while (restore.length) await restore.pop()();
});

function replace(object, name, value) {
  const original = object[name];
  object[name] = value;
  restore.push(() => (object[name] = original));
  return original;
}

/** A mouse or a pen, at a point that is measured from the visible corner of the page. */
const point = (type, { x, y }, pointerType = 'mouse') =>
  devtools('Input.dispatchMouseEvent', {
    type,
    x,
    y,
    pointerType,
    button: 'left',
    buttons: type === 'mouseReleased' ? 0 : 1,
    clickCount: 1,
  });

describe('in a page that a pinch has zoomed', () => {
  async function zoom() {
    restore.push(() => devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 1 }));
    await devtools('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
    await until(() => visualViewport.scale === 2);
  }

  /** Carries an item to a point, holds it still until `isDone`, and drops it. */
  async function holdAt(item, edge, isDone) {
    const start = at(item, 0.2);
    await point('mousePressed', start);
    try {
      await point('mouseMoved', plus(start, 6, 6));
      await point('mouseMoved', edge);
      await until(isDone, 10_000);
      await settled(() => [scrollX, scrollY, visualViewport.offsetLeft, visualViewport.offsetTop]);
    } finally {
      await point('mouseReleased', edge);
    }
    await ended();
  }

  const isInSight = (element) => {
    const { offsetLeft, offsetTop, width, height } = visualViewport;
    return rect(element).right <= offsetLeft + width && rect(element).bottom <= offsetTop + height;
  };

  for (const [name, styles] of [
    ['the page', ''],
    ['a list that is taller than the view', 'cs-sortable { height: 500px; overflow: auto; }'],
    ['a fixed panel', 'cs-sortable { position: fixed; height: 500px; overflow: auto; }'],
  ]) {
    itWith('devtools', `scrolls ${name} at the visible edge, to the last row`, async () => {
      await page(`<cs-sortable scroll-speed="3000">${rows(20)}</cs-sortable>`, styles);
      await zoom();
      const list = $('cs-sortable');
      const isAtEnd = () =>
        rect(list).bottom < visualViewport.offsetTop + 302 &&
        list.scrollTop > list.scrollHeight - list.clientHeight - 2;
      await holdAt(row('r0'), { x: 60, y: visualViewport.height - 4 }, isAtEnd);
      expect($('cs-sortable').keys.at(-1)).to.equal('r0');
    });
  }

  itWith('devtools', 'pans sideways to a list that is out of sight', async () => {
    await page(
      `<div class="board"><cs-sortable type="a">${rows('ab')}</cs-sortable>
        <cs-sortable id="far" type="a">${rows('xy')}</cs-sortable></div>`,
      '.board { gap: 300px !important; }',
    );
    await zoom();
    const edge = { x: visualViewport.width - 30, y: 100 };
    await holdAt(row('a'), edge, () => isInSight($('#far')));
    expect(order($('#far'))).to.contain('a');
  });
});

describe('on iOS, which sends no click to a node without a listener', () => {
  beforeEach(() => {
    const listening = new WeakSet();
    const add = replace(EventTarget.prototype, 'addEventListener', function (type, ...rest) {
      if (type === 'click' && this) listening.add(this);
      return add.call(this ?? window, type, ...rest);
    });
    const swallow = (event) => {
      const path = event.composedPath();
      const below = path.slice(0, path.indexOf(document.body));
      if (!below.some((node) => listening.has(node))) event.stopImmediatePropagation();
    };
    add.call(window, 'click', swallow, true);
    restore.push(() => removeEventListener('click', swallow, true));
  });

  async function tapToHold() {
    await page(`<cs-sortable type="a">${rows('ab', HANDLE)}</cs-sortable>
      <cs-sortable id="empty" type="a"></cs-sortable>
      <cs-drop-zone accept="a">Bin</cs-drop-zone><p>Elsewhere</p>`);
    await touch.tap(handle('a'));
    await until(() => events('cs-dragstart').length);
    await still();
  }

  for (const [name, selector] of [
    ['a zone', 'cs-drop-zone'],
    ['an empty list', '#empty'],
  ]) {
    itWith('touch', `a tap puts the held item on ${name}`, async () => {
      await tapToHold();
      let target;
      $('.page').addEventListener('cs-drop', (event) => (target = event.target));
      // Under Firefox's driver, a tap on any bare slotted text gives no click.
      await touch.tap(at($(selector), 0.1));
      await ended();
      expect(target).to.equal($(selector));
    });
  }

  itWith('touch', 'a tap elsewhere lets go of it', async () => {
    await tapToHold();
    await touch.tap(at($('p'), 0.9));
    await ended();
    expect(events('cs-drop')).to.eql([]);
  });
});

describe('a long press on a row', () => {
  const markup = `<cs-sortable>${rows('a')}</cs-sortable>
    <cs-sortable container="ul"><h3>Title</h3><ul>
      <li data-key="b">b</li><li data-key="c">${HANDLE}c</li></ul></cs-sortable>
    <cs-sortable container="tbody"><table><tbody><tr><td>d</td></tr></tbody></table></cs-sortable>`;
  const selectable = () =>
    [row('a'), row('b'), row('c'), $('td'), $('h3')]
      .filter((element) => getComputedStyle(element).userSelect !== 'none')
      .map((element) => element.textContent);

  itWith('devtools', 'selects no text on a touch screen, unless the row has a handle', async () => {
    await touchScreen();
    await page(markup);
    expect(selectable()).to.eql(['c', 'Title']);
  });

  itWith('devtools', 'leaves the text selectable where there is a mouse', async () => {
    await page(markup);
    expect(selectable()).to.eql(['a', 'b', 'c', 'd', 'Title']);
  });
});

describe('a pen', () => {
  const pen = (type, place) => point(type, place, 'pen');

  /** Presses, waits for `hold`, and moves. The move is quick even on a busy machine. */
  async function stroke(from, hold) {
    const [start, end] = [at(from), at(row('c'), 0.1, 0.9)];
    async function pressAndMove() {
      await pen('mousePressed', start);
      await hold?.();
      await pen('mouseMoved', plus(start, 0, 10));
      await pen('mouseMoved', end);
    }
    await (hold ? pressAndMove() : quickly(pressAndMove));
    await settled(() => events().length);
    await pen('mouseReleased', end);
    if (events('cs-dragstart').length) await ended();
  }

  itWith(
    'devtools',
    'on a touch screen leaves a stroke to scroll, and drags after a hold',
    async () => {
      await touchScreen();
      await page(`<cs-sortable>${rows('abc')}</cs-sortable>`);
      await stroke(row('a'));
      expect(events()).to.eql([]);
      await stroke(row('a'), () => until(() => events('cs-dragstart').length));
      expect([order(), events()[0].input]).to.eql(['bca', 'pen']);
    },
  );

  itWith('devtools', 'on a touch screen drags by a handle at once', async () => {
    await touchScreen();
    await page(`<cs-sortable>${rows('abc', HANDLE)}</cs-sortable>`);
    await stroke(handle('a'));
    expect(order()).to.equal('bca');
  });

  itWith('devtools', 'on a graphics tablet drags at once', async () => {
    await page(`<cs-sortable>${rows('abc')}</cs-sortable>`);
    await stroke(row('a'));
    expect(order()).to.equal('bca');
  });
});

describe('on Android, which ignores preventScroll', () => {
  beforeEach(() => {
    const focus = replace(HTMLElement.prototype, 'focus', function () {
      focus.call(this);
    });
    Object.defineProperty(navigator, 'userAgent', { value: 'Android', configurable: true });
    restore.push(() => delete navigator.userAgent);
  });

  for (const behavior of ['auto', 'smooth']) {
    it(`a focused row that moves out of sight does not scroll, with ${behavior} scrolling`, async () => {
      await page(
        `<cs-sortable>${rows(30)}</cs-sortable>`,
        `cs-sortable { height: 200px; overflow: auto; overflow-anchor: none; scroll-behavior: ${behavior}; }`,
      );
      const list = $('cs-sortable');
      row('r0').focus();
      list.move('r0', 29);
      await still();
      await settled(() => list.scrollTop);
      expect([document.activeElement, list.scrollTop]).to.eql([row('r0'), 0]);
    });
  }

  it('an editable that closes out of sight does not scroll the page', async () => {
    await page('<cs-editable value="Ink" editing></cs-editable>', '.page { height: 3000px; }');
    $('cs-editable').focus();
    // A browser may scroll to the caret a little after the focus.
    await settled();
    scrollTo(0, 1000);
    await settled(() => scrollY);
    $('cs-editable').editing = false;
    await settled();
    expect([document.activeElement, scrollY]).to.eql([$('cs-editable'), 1000]);
  });
});

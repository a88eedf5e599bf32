import { expect } from '@open-wc/testing';
import {
  $,
  expectAtRest,
  grab,
  hover,
  onRelease,
  page,
  plus,
  rect,
  release,
  row,
  rows,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, settled, until } from '../helpers/wait.js';

const tall = (attributes = '', styles = '', count = 60) =>
  page(
    `<cs-sortable ${attributes}>${rows(count)}</cs-sortable>`,
    `cs-sortable { height: 300px; overflow: auto; } ${styles}`,
  );
const nearBottom = (element) => plus(at(element, 0.4, 1), 0, -4);
const isAtEnd = ({ scrollTop, scrollHeight, clientHeight }) =>
  scrollTop >= scrollHeight - clientHeight - 1;

describe('autoscroll', () => {
  it('scrolls a list to its end, where the item drops, and stops at the drop', async () => {
    await tall('scroll-speed="4000"');
    const list = $('cs-sortable');
    await grab(row('r0'));
    await hover(nearBottom(list));
    await until(() => isAtEnd(list));
    await release();
    expect([list.keys.at(-1), isAtEnd(list), list.scrollHeight]).to.eql(['r0', true, 2400]);

    await grab(row('r0'));
    await hover(plus(at(list, 0.4, 0), 0, 4));
    await until(() => list.scrollTop < 1800);
    let atDrop;
    onRelease(() => (atDrop = list.scrollTop));
    await release();
    await settled(() => list.scrollTop);
    expect(list.scrollTop).to.equal(atDrop);
    expectAtRest();
  });

  it('keeps the rows that scroll into view out of the way', async () => {
    await tall();
    const list = $('cs-sortable');
    await grab(row('r0'));
    await hover(nearBottom(list));
    await until(() => list.scrollTop > 900);
    await hover(at(list));
    await until(() => {
      const tops = [...list.children]
        .filter((each) => each !== row('r0'))
        .map((each) => rect(each).top)
        .filter((top) => top > 0 && top < 300)
        .sort((a, b) => a - b);
      return (
        tops.length > 6 &&
        tops.slice(1).every((top, index) => Math.abs(top - tops[index] - 40) < 0.5)
      );
    });
  });

  it('goes on when the pointer overshoots the edge, and stops further out', async () => {
    await tall('', '', 400);
    const list = $('cs-sortable');
    await grab(row('r0'));
    await hover(plus(at(list, 0.4, 1), 0, 40));
    await until(() => list.scrollTop > 100);
    await hover(plus(at(list, 0.4, 1), 0, 130));
    const stopped = list.scrollTop;
    await settled(() => list.scrollTop);
    expect(list.scrollTop).to.equal(stopped);
  });

  it('goes on over a fixed header, until the start of the list is clear of it', async () => {
    await page(
      `<header></header><cs-sortable scroll-speed="4000" style="margin-top: 280px">${rows(60)}</cs-sortable>`,
      'header { position: fixed; inset: 0 0 auto; height: 64px; z-index: 9; }',
    );
    scrollTo(0, 900);
    await grab(row('r22'));
    await hover({ x: 100, y: 30 });
    await until(() => rect($('cs-sortable')).y >= 63);
    await settled(() => scrollY);
    expect(rect($('cs-sortable')).y).to.be.closeTo(64, 1);
  });

  it('does not start when the whole list is in view and there is no other target', async () => {
    await page(`<cs-sortable style="margin: 400px 0 3000px">${rows('abcd')}</cs-sortable>`);
    await grab(row('a'));
    await hover(row('d'));
    await settled(() => scrollY);
    expect(scrollY).to.equal(0);
    await release();
    expect($('cs-sortable').keys.at(-1)).to.equal('a');
  });

  it('brings a target further down to the pointer, and goes no further', async () => {
    await page(
      `<cs-sortable type="t" scroll-speed="4000">${rows('ab')}</cs-sortable><cs-drop-zone accept="t" style="margin: 900px 0 3000px"></cs-drop-zone>`,
    );
    const pointer = { x: 100, y: innerHeight - 60 };
    await grab(row('a'));
    await hover(pointer);
    await until(() => rect($('cs-drop-zone')).bottom < pointer.y + 12);
    await settled(() => scrollY);
    expect((await release()).effect).to.equal('move');
  });

  it('leaves alone a scroller inside a row, which shows no target', async () => {
    await page(
      `<cs-sortable>${rows('a')}<div id="notes" data-locked style="height: 200px; overflow: auto"><p style="height: 900px"></p></div>${rows('b')}</cs-sortable>`,
    );
    await grab(row('a'));
    await hover({ x: 100, y: 215 });
    await settled(() => $('#notes').scrollTop);
    expect($('#notes').scrollTop).to.equal(0);
  });

  it('waits until the pointer has moved towards the edge', async () => {
    await tall();
    const start = await grab(at(row('r6')));
    await hover(plus(start, 30, 0));
    await settled(() => $('cs-sortable').scrollTop);
    expect($('cs-sortable').scrollTop).to.equal(0);
    await hover(plus(start, 30, 10));
    await until(() => $('cs-sortable').scrollTop > 0);
  });

  it('is off at scroll-speed="0", and on at a speed that is no number', async () => {
    await tall('scroll-speed="0"');
    await grab(row('r0'));
    await hover(nearBottom($('cs-sortable')));
    await settled(() => $('cs-sortable').scrollTop);
    expect($('cs-sortable').scrollTop).to.equal(0);
    $('cs-sortable').setAttribute('scroll-speed', 'fast');
    await until(() => $('cs-sortable').scrollTop > 0);
  });

  it('leaves the window alone over a zone in a sticky bar, and not over the rest of the bar', async () => {
    await page(
      `<header><cs-drop-zone accept="t"></cs-drop-zone></header><cs-sortable type="t">${rows(100)}</cs-sortable>`,
      'header { position: sticky; top: 0; z-index: 1; }',
    );
    scrollTo(0, 1000);
    await grab(row('r30'));
    await mouse.move($('cs-drop-zone'));
    await until(() => $('cs-drop-zone').matches(':state(over)'));
    const start = scrollY;
    await settled(() => scrollY);
    expect(scrollY).to.equal(start);
    await hover(at($('header'), 0.8));
    await until(() => scrollY < start - 20);
  });

  it('leaves the window where it is after a drop whose place is out of sight', async () => {
    await page(
      `<div style="display: flex"><cs-sortable type="t">${rows(100)}</cs-sortable><cs-sortable id="short" type="t">${rows('a')}</cs-sortable></div>`,
    );
    scrollTo(0, 1000);
    await hover(plus(await grab(row('r30')), 200, 0));
    await release();
    expect([$('#short').keys, scrollY]).to.eql([['a', 'r30'], 1000]);
  });

  it('moves its zone in by scroll-padding', async () => {
    await tall('', 'cs-sortable { scroll-padding-bottom: 120px; }');
    await grab(row('r0'));
    await hover(at($('cs-sortable'), 0.4, 0.58));
    await until(() => $('cs-sortable').scrollTop > 20);
  });

  for (const [name, rules] of [
    ['smooth scrolling', 'cs-sortable { scroll-behavior: smooth; }'],
    [
      'mandatory snapping',
      'cs-sortable { scroll-snap-type: y mandatory; } .row:nth-child(10n + 1) { scroll-snap-align: start; }',
    ],
    ['a busy main thread', ''],
  ]) {
    it(`covers the distance that the clock asks for with ${name}`, async () => {
      await tall('', rules, 400);
      const list = $('cs-sortable');
      const styles = () => [
        getComputedStyle(list).scrollBehavior,
        getComputedStyle(list).scrollSnapType,
        list.getAttribute('style'),
      ];
      const before = styles();
      await grab(row('r0'));
      // Four fifths into the 75 px zone: 720 px a second.
      await hover(plus(at(list, 0.4, 1), 0, -15));
      await until(() => list.scrollTop > 200);
      let last = { time: await nextFrame(), top: list.scrollTop };
      for (let frame = 0; frame < 8; frame++) {
        if (!rules) for (const end = performance.now() + 45; performance.now() < end;);
        const now = { time: await nextFrame(), top: list.scrollTop };
        expect(now.top - last.top).to.be.closeTo(0.72 * Math.min(now.time - last.time, 250), 1.5);
        last = now;
      }
      await release();
      expect(styles()).to.eql(before);
    });
  }

  it('scrolls the window as far as its content goes, and the page does not grow', async () => {
    await page(`<cs-sortable scroll-speed="3000">${rows(30)}</cs-sortable>`);
    const root = document.documentElement;
    const height = root.scrollHeight;
    await grab(row('r0'));
    await hover({ x: 100, y: innerHeight - 25 });
    await until(() => isAtEnd(root));
    await settled(() => [scrollY, root.scrollHeight]);
    expect(root.scrollHeight).to.equal(height);
    await release();
    expect($('cs-sortable').keys.at(-1)).to.equal('r0');
  });

  it("scrolls each axis' own scroller on a board, then hands over outwards through a slot", async () => {
    const column = (index) =>
      `<cs-sortable id="c${index}" type="t" scroll-speed="3000">${rows(index ? 0 : 20)}</cs-sortable>`;
    await page(
      `<div id="host"><div class="board">${[0, 1, 2, 3].map(column).join('')}</div></div>`,
      '.board { width: max-content; } cs-sortable { height: 400px; overflow: auto; }',
    );
    $('#host').attachShadow({ mode: 'open' }).innerHTML =
      '<div style="width: 500px; height: 300px; overflow: auto"><slot></slot></div>';
    const [board, first] = [$('#host').shadowRoot.firstChild, $('#c0')];
    first.style.height = '290px';
    await grab(row('r0'));
    await hover({ x: 100, y: 295 });
    await until(() => first.scrollTop > 50);
    expect(isAtEnd(first) || board.scrollTop === 0).to.be.true;
    await until(() => isAtEnd(first) && board.scrollTop > 20);
    expect(board.scrollLeft).to.equal(0);
    await hover({ x: 490, y: 150 });
    await until(() => $('#c3').matches(':state(over)'));
    await release();
    expect($('#c3').keys).to.eql(['r0']);
  });

  it('scrolls a right-to-left row leftwards', async () => {
    await tall(
      'dir="rtl"',
      'cs-sortable { display: flex; width: 400px; height: auto; } .row { flex: 0 0 80px; height: 100px; }',
    );
    await grab(row('r0'));
    await hover(plus(at($('cs-sortable'), 0, 0.3), 5, 0));
    await until(() => $('cs-sortable').scrollLeft < -200);
  });

  it('leaves the page behind a modal dialog alone', async () => {
    await page(
      `<div style="height: 3000px"></div><dialog><cs-sortable>${rows(13)}</cs-sortable></dialog>`,
    );
    $('dialog').showModal();
    await grab(row('r0'));
    await hover(row('r12'));
    await settled(() => scrollY);
    expect(scrollY).to.equal(0);
  });

  it('follows a scroll by the page while the pointer is still', async () => {
    await tall();
    await grab(row('r0'));
    await mouse.move(row('r3'));
    $('cs-sortable').scrollTop = 400;
    await settled(() => $('cs-sortable').scrollTop);
    await release();
    expect($('cs-sortable').keys.indexOf('r0')).to.equal(13);
  });

  it('measures only the rows in view of ten thousand', async () => {
    await tall('', '', 10_000);
    const list = $('cs-sortable');
    const [start, end] = [at(list.children[0]), at(list.children[4])];
    await grab(start);
    const measured = new Set();
    const { getBoundingClientRect } = Element.prototype;
    Element.prototype.getBoundingClientRect = function () {
      measured.add(this);
      return getBoundingClientRect.call(this);
    };
    await hover(end).finally(
      () => (Element.prototype.getBoundingClientRect = getBoundingClientRect),
    );
    expect(measured.size).to.be.within(1, 70);
    expect(document.getAnimations().length).to.be.within(4, 45);
    await keyboard.press('Escape');
    await until(() => list.children.length === 10_000);
    list.remove();
  });
});

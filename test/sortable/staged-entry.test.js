// A pointer enters a long list over several frames. Nothing may depend on those frames having run.
import { expect } from '@open-wc/testing';
import {
  $,
  ended,
  events,
  expectAtRest,
  expectNear,
  grab,
  hover,
  lifted,
  page,
  plus,
  QUICK_SLIDES,
  rect,
  release,
  row,
  still,
  trackPlaces,
} from '../helpers/drag.js';
import { at, mouse } from '../helpers/input.js';
import { nextFrame, settled, until } from '../helpers/wait.js';

const list = (id) =>
  `<cs-sortable id="${id}" type="t" scroll-speed="0">${Array.from(
    { length: 30 },
    (_, index) => `<div class="row" data-key="${id}${index}"><span>${id}${index}</span></div>`,
  ).join('')}</cs-sortable>`;

const board = (styles = '') =>
  page(
    `<div class="board">${list('a')}${list('b')}</div>`,
    `${QUICK_SLIDES} cs-sortable { height: 300px; overflow: auto } ${styles}`,
  );
const gapIn = (id) => $(`#${id} > [aria-hidden], #${id} > [inert]`);

const isOver = (id) => $(`#${id}`).matches(':state(over)');
const shownPreview = () => lifted().find((each) => each.checkVisibility());

/**
 * Moves the mouse, and calls `act` with that event in the first frame that answers it. The drag asked
 * for that frame earlier, so `act` sees what the frame draws.
 */
async function moveAnd(point, act) {
  const listening = new AbortController();
  const acted = new Promise((resolve) => {
    function onMove(event) {
      if (Math.hypot(event.clientX - point.x, event.clientY - point.y) > 1.5) return;
      listening.abort();
      resolve(nextFrame().then(() => act(event)));
    }
    addEventListener('pointermove', onMove, { signal: listening.signal });
  });
  await Promise.all([mouse.move(point), acted]);
}

/** Starts a drag, and calls `act` before the item is lifted. */
async function beforeLift(key, act) {
  const start = at(row(key));
  await mouse.move(start);
  await mouse.down();
  await moveAnd(plus(start, 5, 0), (event) => {
    expect([events('cs-dragstart').length, lifted()]).to.eql([1, []]);
    return act(event);
  });
}

/** Moves to a point in the second list, and calls `act` before the drag has entered that. */
const beforeEntry = (point, act) =>
  moveAnd(point, (event) => {
    expect(isOver('b')).to.be.false;
    return act(event);
  });

/** No driver can place input between two given frames, so the page sends that one step itself. */
function sendAtOnce(type, { pointerId, pointerType, buttons }, { x, y }) {
  const init = { pointerId, pointerType, buttons, clientX: x, clientY: y, bubbles: true };
  document.body.dispatchEvent(new PointerEvent(type, init));
}

describe('entering a long list', () => {
  it('drops where the pointer is, even before the item has been lifted', async () => {
    await board();
    const end = at(row('b2'), 0.5, 0.2);
    await beforeLift('a0', (event) => sendAtOnce('pointerup', event, end));
    await release();
    expect($('#b').keys.slice(1, 4)).to.eql(['b1', 'a0', 'b2']);
    expectAtRest();
  });

  it('leaves nothing behind when Escape comes before the lift', async () => {
    await board();
    const escape = new KeyboardEvent('keydown', { key: 'Escape', bubbles: true });
    await beforeLift('a0', () => document.body.dispatchEvent(escape));
    expect((await release()).effect).to.equal('none');
    await settled();
    expectAtRest();
  });

  it('keeps the preview under the pointer until the list is measured', async () => {
    await board();
    const [home, place, point] = [rect(row('a0')), rect(row('b3')), at(row('b2'), 0.5, 0.2)];
    const start = await grab(row('a0'));
    const expectPreviewAt = ({ y }) =>
      expectNear(rect(row('a0')), { y: home.y + y - start.y }, ['y']);
    const further = plus(point, 0, 40);
    await beforeEntry(point, async (event) => {
      expectPreviewAt(point);
      sendAtOnce('pointermove', event, further);
      await nextFrame();
      expectPreviewAt(further);
    });
    await hover(further);
    await until(() => Math.abs(rect(gapIn('b')).y - place.y) < 1);
    await release();
    expectNear(rect(row('a0')), place);
    expectAtRest();
  });

  it('has the preview at the pointer when the page puts another list under that', async () => {
    await board('#b { display: none }');
    const home = rect(row('a0'));
    await grab(row('a0'));
    [$('#a').style.display, $('#b').style.display] = ['none', 'block'];
    // The drag's frame callback was requested first, so this sees what each frame draws.
    let beforeItEnters;
    await until(() => {
      if (!isOver('b')) beforeItEnters = shownPreview()?.getBoundingClientRect();
      return isOver('b');
    });
    expectNear(beforeItEnters, plus(home, 5, 0), ['x', 'y']);
    await release();
    expectAtRest();
  });

  it("gives the preview the item's size when the page hides its list before the lift", async () => {
    await board();
    const home = rect(row('a0'));
    await beforeLift('a0', () => ($('#a').style.display = 'none'));
    const preview = await until(shownPreview);
    expectNear(rect(preview), { ...home.toJSON(), ...plus(home, 5, 0) });
    await release();
    expectAtRest();
  });

  it('tells the page only of the place at the pointer', async () => {
    const seen = trackPlaces(await board());
    await grab(row('a0'));
    await hover(at(row('b2'), 0.5, 0.2));
    await release();
    expect(seen).to.eql(['over a 0', 'leave a', 'over b 2', 'drop b 2']);
  });

  it('takes its room back if the pointer has left meanwhile', async () => {
    await board();
    const start = await grab(row('a0'));
    await beforeEntry(at(row('b2')), (event) => sendAtOnce('pointermove', event, start));
    await hover(start);
    await still();
    expect([gapIn('b'), $(':state(over)').id]).to.eql([undefined, 'a']);
    expect((await release()).effect).to.equal('none');
    expectAtRest();
  });

  it('sees a row that the page adds between the measuring and the next frame', async () => {
    await board();
    await grab(row('a0'));
    const place = rect(row('b2'));
    await beforeEntry(at(row('b2'), 0.5, 0.2), async () => {
      // This task comes after the one that the drag has just asked for.
      await new Promise((resolve) => setTimeout(resolve));
      $('#b').insertAdjacentHTML('afterbegin', '<div class="row" data-key="new">new</div>');
    });
    await hover(plus(place, 100, 8));
    await still();
    expectNear(rect(gapIn('b')), place);
    await release();
    expect($('#b').keys.slice(0, 4)).to.eql(['new', 'b0', 'a0', 'b1']);
  });

  it('gives the gap the width that the list has once the source has closed up', async () => {
    await board(`.board { width: 600px } #a { width: auto; flex: none } #b { flex: 1 }
      #a [data-key=a0] span { padding-right: 200px } .row { white-space: nowrap }`);
    const width = rect($('#b')).width;
    await grab(row('a0'));
    await hover(at(row('b2'), 0.8, 0.2));
    await still();
    expect(rect($('#b')).width).to.be.above(width + 100);
    expectNear(rect(gapIn('b')), rect(row('b0')), ['x', 'width']);
    await release();
  });

  it('draws the dropped item where it was let go, before it glides', async () => {
    await board('.page { --cs-slide-duration: 100s; --cs-slide-easing: linear }');
    await grab(row('a0'));
    await hover(at(row('b2'), 0.9, 0.2));
    const held = rect(row('a0'));
    // A ResizeObserver runs in the frame, after every animation frame callback.
    const drawn = new Promise((resolve) => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        resolve(rect(row('a0')));
      });
      $('#b').addEventListener('change', () => observer.observe($('#b')));
    });
    await mouse.up();
    expectNear(await drawn, held);
    for (const animation of document.getAnimations())
      if (animation.playState === 'running') animation.finish();
    await ended();
    expectAtRest();
  });

  it('ends the drag once if the item is moved again before its glide has begun', async () => {
    await board();
    const moveAgain = () => queueMicrotask(() => $('#b').move('a0', 0));
    $('#b').addEventListener('change', moveAgain, { once: true });
    await grab(row('a0'));
    await hover(at(row('b2'), 0.5, 0.2));
    await release();
    await settled();
    expect([$('#b').keys[0], events('cs-dragend').length]).to.eql(['a0', 1]);
    expectAtRest();
  });
});

// The drag workloads. Each one throws if the library did not really move the row.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Tab } from './tab.js';

const MOVES = 60;
/** This wait, in milliseconds, is longer than any library's animation. */
const SETTLE = 400;

/** Drives a mouse drag. A library built on native drag and drop receives native drag events. */
async function handFor(tab) {
  const isNative = await tab.page.evaluate(() => window.bench.isNative);
  let data;
  tab.devtools.on('Input.dragIntercepted', (event) => (data = event.data));
  await tab.devtools.send('Input.setInterceptDrags', { enabled: isNative });
  const dragEvent = (type, point) =>
    tab.devtools.send('Input.dispatchDragEvent', { type, ...point, data });
  return {
    async pickUp({ x, y }) {
      await tab.mouse('mousePressed', { x, y });
      for (const step of [3, 6, 9]) if (!data) await tab.mouse('mouseMoved', { x, y: y + step });
      await sleep(50);
      if (isNative) await dragEvent('dragEnter', { x, y: y + 9 });
    },
    move: (point) => (isNative ? dragEvent('dragOver', point) : tab.mouse('mouseMoved', point)),
    async drop(point) {
      if (isNative) await dragEvent('drop', point);
      await tab.mouse('mouseReleased', point, 0);
    },
  };
}

async function openLists(browser, library, size) {
  const tab = await Tab.open(browser, [...(size.hasCards ? ['cards'] : []), `drag-${library}`]);
  await tab.page.emulateMediaFeatures([{ name: 'prefers-reduced-motion', value: 'no-preference' }]);
  await tab.page.evaluate((wanted) => window.bench.build(wanted), size);
  await tab.drawn();
  if (size.hasCards) await sleep(1000);
  await tab.collectGarbage();
  const setUp = await tab.measure(async () => {
    await tab.call('setUp');
    await tab.drawn();
  });
  return { tab, setUp };
}

const pointIn = (tab, selector, shareY) =>
  tab.page.$eval(
    selector,
    (element, share) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return { x: x + width / 2, y: y + height * share };
    },
    shareY,
  );

const settled = async (tab) => {
  await sleep(SETTLE);
  await tab.drawn();
};

/** The steps of a drag that takes the first row to `shareY` of the way down `over`. */
async function planDrag(tab, size, over, shareY = 0.7) {
  const hand = await handFor(tab);
  const start = await pointIn(tab, size.hasItems ? '#k0-0' : '#k0-0 .grip, .row', 0.5);
  const end = await pointIn(tab, `#${over}`, shareY);
  // In a tree, moving sideways would choose another depth.
  if (size.nodes) end.x = start.x;
  await tab.mouse('mouseMoved', start, 0);
  await tab.drawn();
  const pointAt = (share) => ({
    x: start.x + (end.x - start.x) * share,
    y: start.y + 9 + (end.y - start.y - 9) * share,
  });
  return {
    async pickUp() {
      await hand.pickUp(start);
      await sleep(100);
      await tab.drawn();
    },
    move: (afterEach) =>
      tab.eachFrame(MOVES, async (index) => {
        await hand.move(pointAt((index + 1) / MOVES));
        await afterEach?.();
      }),
    // A browser repeats `dragover` while the mouse is still. SortableJS needs that after an animation.
    async rest() {
      for (const nudge of [1, 0]) {
        await sleep(250);
        await hand.move({ x: end.x + nudge, y: end.y });
      }
      await settled(tab);
    },
    async drop() {
      await hand.drop(end);
      await settled(tab);
    },
    async checkLanding() {
      const neighbours = await tab.page.$eval('#k0-0', (row) => [
        row.previousElementSibling?.id,
        row.nextElementSibling?.id,
      ]);
      // When a card enters another list, some libraries put it before the hovered card and some after.
      assert.ok(
        size.lists > 1 ? neighbours.includes(over) : neighbours[0] === over,
        `it dropped between ${neighbours}, not at ${over}`,
      );
    },
  };
}

/** Measures the whole cost of each step of a drag. */
export async function dragAcross(browser, library, size, over) {
  const { tab, setUp } = await openLists(browser, library, size);
  const drag = await planDrag(tab, size, over);
  const passedRow = await pointIn(tab, '#k0-5', 0);
  const pickUp = await tab.measure(drag.pickUp);
  let worst = 0;
  let last = await tab.read();
  const noteWorst = async () => {
    const now = await tab.read();
    worst = Math.max(worst, now.cpu - last.cpu);
    last = now;
  };
  const move = await tab.measure(() => drag.move(size.hasCards ? noteWorst : undefined), MOVES);
  await drag.rest();
  if (size.indicator === 'line') {
    const { y } = await pointIn(tab, '#k0-5', 0);
    assert.equal(y, passedRow.y, 'the rows slid, though the list was to draw a line');
  }
  const drop = await tab.measure(drag.drop);
  await drag.checkLanding();
  const costs = { 'Set-up': setUp.cpu, 'Pick-up': pickUp.cpu, 'A move': move.cpu };
  return { ...costs, ...(size.hasCards && { 'The worst move': worst }), Drop: drop.cpu };
}

/**
 * Walks a tree by keys, and moves a row by keys and by the mouse. `size` is for `pages/drag-tree.js`. The
 * mouse takes a row of the first branch to a place between two rows of the second.
 */
export async function dragInTree(browser, size) {
  const { tab } = await openLists(browser, 'tree', size);
  const drag = await planDrag(tab, size, 'k1-1', 0.9);
  const pickUp = await tab.measure(drag.pickUp);
  const move = await tab.measure(drag.move, MOVES);
  await drag.rest();
  const drop = await tab.measure(drag.drop);
  await drag.checkLanding();

  const arrows = () =>
    tab.measure(() => tab.eachFrame(MOVES, () => tab.key('ArrowDown', 40)), MOVES);
  const rowsAboveFocus = () => tab.call('indexOfFocus');
  await tab.call('focus', 'k0-1');
  await settled(tab);
  const walking = await arrows();
  assert.equal(await rowsAboveFocus(), 1 + MOVES, 'the focus did not follow the keys');
  await tab.call('focus', 'k0-1');
  await tab.key(' ', 32, ' ');
  await settled(tab);
  const carrying = await arrows();
  await tab.key(' ', 32, ' ');
  await settled(tab);
  assert.equal(await rowsAboveFocus(), 1 + MOVES, 'the row did not follow the keys');
  // Most keys scroll the tree by a row. This is what the browser takes for that alone.
  const scrolling = await tab.measure(() => tab.call('scrollByRows', MOVES), MOVES);
  return {
    'Pick-up': pickUp.cpu,
    'A move': move.cpu,
    Drop: drop.cpu,
    'A scroll': scrolling.cpu,
    'A key': walking.cpu,
    'A key, row in hand': carrying.cpu,
    "A key's script": walking.script,
    "A key's script, row in hand": carrying.script,
  };
}

/** Measures the longest task in each step of a drag, which is what a user feels as a stall. */
export async function longestTask(browser, library, size, over) {
  const { tab } = await openLists(browser, library, size);
  const drag = await planDrag(tab, size, over);
  const longest = await tab.longestTasks({
    'Pick-up': drag.pickUp,
    Move: () => drag.move().then(drag.rest),
    Drop: drag.drop,
  });
  await drag.checkLanding();
  return { ...longest, 'Whole drag': Math.max(...Object.values(longest)) };
}

/** Measures Cardstock's script time per frame of full-speed autoscroll, and per arrow key repeat. */
export async function travel(browser, rows) {
  const { tab } = await openLists(browser, 'cardstock', { lists: 1, rows });
  const hand = await handFor(tab);
  const scrollTop = () => tab.page.$eval('.list', (list) => list.scrollTop);
  await hand.pickUp({ x: 100, y: 20 });
  await hand.move({ x: 100, y: 599 });
  await sleep(450);
  const from = await scrollTop();
  const scrolling = await tab.measure(
    () =>
      tab.page.evaluate(async (frames) => {
        while (frames--) await new Promise(requestAnimationFrame);
      }, MOVES),
    MOVES,
  );
  assert.ok((await scrollTop()) - from > 800, 'autoscroll did not reach its full speed');
  await tab.key('Escape', 27);
  await hand.drop({ x: 100, y: 599 });
  await settled(tab);

  await tab.page.focus('#k0-0');
  await tab.key(' ', 32, ' ');
  await settled(tab);
  const arrow = await tab.measure(
    () => tab.eachFrame(MOVES, () => tab.key('ArrowDown', 40)),
    MOVES,
  );
  await tab.key(' ', 32, ' ');
  assert.equal(await tab.page.$eval('.list', (list) => list.keys.indexOf('k0-0')), MOVES);
  return { 'A frame of autoscroll': scrolling.script, 'A repeat of an arrow key': arrow.script };
}

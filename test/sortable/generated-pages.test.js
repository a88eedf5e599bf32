// The three rules of a drag, on random pages. What is expected always comes from the browser's own
// layout of the page, before the drag or after it.
// Longer: npm test -- generated-pages --set pages=1000 --set seed=7 [--set option=swap]
import { expect } from '@open-wc/testing';
import '../../src/tree/index.ts';
import { applyDrop } from '../../src/sortable/index.ts';
import { captureWarnings, settings } from '../helpers/browser.js';
import {
  deepQueryAll,
  ended,
  events,
  expectAtRest,
  frame,
  grab,
  hover,
  lifted,
  line,
  page,
  rect,
  release,
  row,
  skipSlides,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { buildPage, KEYS, pinnedKeysOf, samplePages } from './page-generator.js';

const ALL_KEYS = [...KEYS.join('')];
const TOLERANCE = 1.1;

function lookOf(element) {
  const { backgroundColor, color, borderWidth, borderRadius, padding } = getComputedStyle(element);
  return { backgroundColor, color, borderWidth, borderRadius, padding };
}

const snapshot = () =>
  Object.fromEntries(
    ALL_KEYS.map((key) => [key, { ...rect(row(key)).toJSON(), look: lookOf(row(key)) }]),
  );

/** Describes each box that is not where it is in `expected`. */
function displaced(actual, expected, keys, names) {
  return keys.flatMap((key) =>
    names
      .filter((name) => Math.abs(actual[key][name] - expected[key][name]) > TOLERANCE)
      .map((name) => `${key}.${name} is ${actual[key][name]}, not ${expected[key][name]}`),
  );
}

const BOX = ['x', 'y', 'width', 'height'];

/** Renders a drop as an app would. Until then, no item may have been moved. */
function actAsApp(root) {
  const moved = [];
  const note = (records) =>
    moved.push(
      ...records.flatMap((each) => [...each.removedNodes]).filter((node) => items.has(node)),
    );
  const items = new Set(ALL_KEYS.map(row));
  const observer = new MutationObserver(note);
  observer.observe(root, { childList: true, subtree: true });
  root.addEventListener('cs-drop', (event) => {
    note(observer.takeRecords());
    observer.disconnect();
    const lists = [...new Set([event.source, event.destination])];
    const data = lists.map((list) => list.keys);
    const parents = lists.map((list, at) => (data[at].length ? row(data[at][0]).parentNode : list));
    const orders = applyDrop(data[0], data.at(-1), event);
    // The app's template has a line break after each item.
    parents.forEach((parent, at) =>
      orders[at].forEach((key, index) => {
        const current = [...parent.children].filter(({ dataset }) => dataset.key)[index] ?? null;
        if (current === row(key)) return;
        parent.insertBefore(row(key), current).after('\n');
        row(key).before('\n');
      }),
    );
  });
  return moved;
}

/** Checks that a line or a frame lies at the item that the drop then names. */
function expectMarkAt({ lineBox, frameBox }, drop, atRest) {
  const touches = (box) =>
    ['left', 'top'].every((side, axis) => {
      const end = ['right', 'bottom'][axis];
      return lineBox[side] < box[end] + 12 && lineBox[end] > box[side] - 12;
    });
  const framed = drop.swapKey ?? drop.parentKey;
  if (frameBox)
    return expect(
      displaced({ [framed]: frameBox }, atRest, [framed], ['x', 'y', 'width']),
      'the frame',
    ).to.eql([]);
  const order = [...KEYS, 'k'].find((keys) =>
    drop.destination.keys.filter((key) => key !== drop.keys[0]).every((key) => keys.includes(key)),
  );
  // Pinned items and the dragged one may lie between the line and the items that end up beside it.
  const pinned = drop.pinned.destination.map(({ key }) => key);
  const now = drop.destination.keys.filter((key) => !pinned.includes(key));
  const index = now.indexOf(drop.keys[0]);
  const beside = [now[index - 1], now[index + 1], ...pinned].filter((key) => order.includes(key));
  const boxes = beside.map((key) => atRest[key] ?? atRest.c);
  // Narrow items in wide cells have the line halfway between them.
  const [first, second] = boxes;
  if (second && Math.abs(first.top - second.top) < 12)
    boxes.push({
      ...first,
      left: Math.min(first.left, second.left),
      right: Math.max(first.right, second.right),
    });
  expect(boxes.some(touches), `the line, beside ${beside}`).to.be.true;
}

async function tryPage(spec) {
  captureWarnings();
  const { markup, styles } = buildPage(spec);
  const root = await page(markup, styles);
  const free = [...KEYS[0]].filter((each) => !pinnedKeysOf(spec).includes(each));
  const key = free[spec.from % free.length];
  const others = ALL_KEYS.filter((each) => each !== key);
  const goal = spec.ending === 'drop in the other list' ? KEYS[1][spec.to % 4] : KEYS[0][spec.to];
  const end = at(row(goal), 0.6, 0.6);
  const movedNodes = spec.isControlled ? actAsApp(root) : [];
  const [before, html] = [snapshot(), root.innerHTML];

  // The middle of an open branch is one of its children.
  const start = await grab(spec.option === 'tree' ? at(row(key), 0.5, 0.2) : row(key));
  await skipSlides();
  const pickedUp = snapshot();
  expect(displaced(pickedUp, before, others, BOX), 'at the pick-up').to.eql([]);
  for (const other of others) expect(pickedUp[other].look, other).to.eql(before[other].look);
  const [preview] = lifted();
  const shownAs = { [key]: { ...rect(preview).toJSON(), x: rect(preview).x - 5 } };
  // A row's preview is a table of its own, with the spacing around its cells.
  const held = spec.option === 'constrain' ? ['width', 'height'] : BOX;
  // A list that cannot slide its rows past a pinned one falls back on a line.
  const hasFallenBack = spec.option === 'pinned middle' && rect(preview).y > start.y;
  const isCompact = /line|swap|tree/.test(spec.option) || hasFallenBack;
  if (isCompact) expect(rect(preview).width, 'a compact preview').to.be.at.most(241);
  else if (!/table row/.test(spec.layout))
    expect(displaced(shownAs, before, [key], held), 'the preview').to.eql([]);
  expect(lookOf(preview).backgroundColor).to.equal(before[key].look.backgroundColor);

  await hover(end);
  await skipSlides();
  const shown = snapshot();
  const [lineBox, frameBox] = [line(), frame()].map((mark) => mark && rect(mark).toJSON());
  const holdsStill = lineBox || frameBox || /line|swap|tree/.test(spec.option);
  if (holdsStill) expect(displaced(shown, before, others, BOX), 'under a mark').to.eql([]);
  if (spec.ending === 'cancel') {
    await keyboard.press('Escape');
    await mouse.up();
    await ended();
    expect(root.innerHTML).to.equal(html);
    expect(displaced(snapshot(), before, ALL_KEYS, BOX), 'after the cancel').to.eql([]);
  } else {
    await release();
    // With one list above the other, the lower one is kept from moving away from the pointer.
    const isKeptStill = /flex row|cells/.test(spec.layout) && spec.ending !== 'drop';
    const names = isKeptStill ? ['x'] : ['x', 'y'];
    const [drop] = events('cs-drop');
    // A list does not close up past a pinned item before the drop.
    const staysOpen = spec.option === 'pinned middle' && spec.ending !== 'drop';
    const predicted = staysOpen ? [...KEYS[1]] : others;
    if (holdsStill && drop) expectMarkAt({ lineBox, frameBox }, drop, before);
    else if (!(staysOpen && isKeptStill))
      expect(displaced(shown, snapshot(), predicted, names), 'before the drop').to.eql([]);
    if (goal !== key && spec.ending !== 'drop') expect(events('cs-drop')).to.have.length(1);
    expect(deepQueryAll('.item[style]')).to.eql([]);
  }
  expect(movedNodes).to.eql([]);
  expectAtRest();
  return events('cs-drop').length;
}

describe('on generated pages, nothing moves at the pick-up, at the drop or through a cancel', () => {
  const specs = samplePages(
    Number(settings.seed ?? 1),
    Number(settings.pages ?? 48),
    settings.option,
  );
  let drops = 0;
  specs.forEach((spec, index) => {
    if (settings.page && Number(settings.page) !== index) return;
    const { sizes, ...rest } = spec;
    const title = Object.entries({ ...rest, sizes: sizes.map(Number).join('') })
      .flatMap(([name, value]) => (value === true ? name : value === false ? [] : value))
      .join(', ');
    it(`${index}: ${title}`, async () => void (drops += await tryPage(spec)));
  });

  it('has really dropped something on many of them', () => {
    if (!settings.page) expect(drops).to.be.above(specs.length / 3);
  });
});

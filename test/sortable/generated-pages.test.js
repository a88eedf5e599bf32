// The three rules of a drag, on random pages. What is expected always comes from the browser's own
// layout of the page, before the drag or after it.
// Longer: npm test -- generated-pages --set pages=1000 --set seed=7
import { expect } from '@open-wc/testing';
import { settings } from '../helpers/browser.js';
import {
  deepQueryAll,
  ended,
  events,
  expectAtRest,
  grab,
  hover,
  lifted,
  page,
  rect,
  release,
  row,
  skipSlides,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { buildPage, KEYS, samplePages } from './page-generator.js';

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
  root.addEventListener('cs-drop', ({ items: [item], destination, before }) => {
    note(observer.takeRecords());
    observer.disconnect();
    const parent = row(destination.keys[0]).parentNode;
    // The app's template has a line break after each item.
    parent.insertBefore(item, before && row(before));
    item.before('\n');
    item.after('\n');
  });
  return moved;
}

async function tryPage(spec) {
  const { markup, styles } = buildPage(spec);
  const root = await page(markup, styles);
  const key = KEYS[0][spec.from];
  const others = ALL_KEYS.filter((each) => each !== key);
  const goal = spec.ending === 'drop in the other list' ? KEYS[1][spec.to % 4] : KEYS[0][spec.to];
  const end = at(row(goal), 0.6, 0.6);
  const movedNodes = spec.isControlled ? actAsApp(root) : [];
  const [before, html] = [snapshot(), root.innerHTML];

  await grab(row(key));
  await skipSlides();
  const pickedUp = snapshot();
  expect(displaced(pickedUp, before, others, BOX), 'at the pick-up').to.eql([]);
  for (const other of others) expect(pickedUp[other].look, other).to.eql(before[other].look);
  const [preview] = lifted();
  const shownAs = { [key]: { ...rect(preview).toJSON(), x: rect(preview).x - 5 } };
  // A row's preview is a table of its own, with the spacing around its cells.
  if (!/table row/.test(spec.layout))
    expect(displaced(shownAs, before, [key], BOX), 'the preview').to.eql([]);
  expect(lookOf(preview).backgroundColor).to.equal(before[key].look.backgroundColor);

  await hover(end);
  await skipSlides();
  const shown = snapshot();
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
    expect(displaced(shown, snapshot(), others, names), 'before the drop').to.eql([]);
    if (goal !== key && spec.ending !== 'drop') expect(events('cs-drop')).to.have.length(1);
    expect(deepQueryAll('.item[style]')).to.eql([]);
  }
  expect(movedNodes).to.eql([]);
  expectAtRest();
  return events('cs-drop').length;
}

describe('on generated pages, nothing moves at the pick-up, at the drop or through a cancel', () => {
  const specs = samplePages(Number(settings.seed ?? 1), Number(settings.pages ?? 36));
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

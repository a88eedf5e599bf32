// The workloads for `<cs-columns>`. Each one throws if the cards were not really placed.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Tab } from './tab.js';

const COLUMNS = 8;
const GROWTH = 100;

/** Mounts plain boxes, and then makes the first one taller. */
export async function placeCards(browser, count) {
  const tab = await Tab.open(browser, ['columns']);
  const settle = async (...call) => {
    await tab.call(...call);
    await tab.drawn();
    await sleep(200);
    await tab.drawn();
  };
  const boxOf = (selector) =>
    tab.page.$eval(`cs-columns > ${selector}`, (card) => card.getBoundingClientRect().toJSON());
  const mounting = await tab.measure(() => settle('mount', count));
  const second = await boxOf(':nth-child(2)');
  assert.ok((await boxOf(':last-child')).x > second.x, 'the cards are not in columns');
  const growing = await tab.measure(() => settle('grow', GROWTH));
  assert.equal((await boxOf(':nth-child(2)')).y, second.y + GROWTH, 'the next card did not move');
  return { Mounting: mounting.cpu, 'One card grows': growing.cpu };
}

/**
 * Times the packing algorithm alone, with no layout. One huge card is the worst case: every split
 * of the other cards fits, so all must be tried.
 */
export async function pack(browser, kind) {
  const heights = Array.from({ length: 1000 }, (_, index) => 40 + ((index * 37) % 200));
  if (kind === 'one huge') heights[0] = 1e6;
  const tab = await Tab.open(browser, ['packing']);
  let columnOf;
  const { cpu } = await tab.measure(async () => {
    columnOf = await tab.call('packDown', heights, COLUMNS);
  });
  assert.equal(new Set(columnOf).size, COLUMNS);
  return { Packing: cpu };
}

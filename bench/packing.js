// Times the algorithm that packs cards into columns, without any browser layout.
import assert from 'node:assert/strict';
import { Tab } from './tab.js';

const COLUMNS = 8;

/** One huge card is the worst case: every split of the other cards fits, so all must be tried. */
export async function pack(browser, kind) {
  const heights = Array.from({ length: 1000 }, (_, index) => 40 + ((index * 37) % 200));
  if (kind === 'one huge') heights[0] = 1e6;
  const tab = await Tab.open(browser, ['packing']);
  let columnOf;
  const { cpu } = await tab.measure(async () => {
    columnOf = await tab.call('packDown', heights, COLUMNS);
  });
  assert.equal(new Set(columnOf).size, COLUMNS);
  await tab.page.close();
  return { pack: cpu };
}

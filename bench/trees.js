// Mounting a tree. It throws if the rows were not really drawn.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Tab } from './tab.js';

const LEAST_ROW_HEIGHT = 16;

/** Measures from setting `innerHTML` until half a second after the tree is drawn, to include late work. */
export async function mountTree(browser, library, nodes) {
  const tab = await Tab.open(browser, [`tree-${library}`]);
  // No icon may be fetched while we measure.
  await tab.page.setOfflineMode(true);
  const { cpu } = await tab.measure(async () => {
    await tab.call('mount', nodes);
    await tab.drawn();
    await sleep(500);
    await tab.drawn();
  });
  const height = await tab.page.$eval('.list', (tree) => tree.scrollHeight);
  assert.ok(height >= nodes * LEAST_ROW_HEIGHT, `${library} did not draw all its rows`);
  return { Mounting: cpu };
}

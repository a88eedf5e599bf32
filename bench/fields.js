// The workloads for textareas, labels and cards. Each one throws if the work was not really done.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { Tab } from './tab.js';

const KEYSTROKES = 60;
const LINE_HEIGHT = 14;

async function mountIn(tab, count, text) {
  await tab.call('mount', count, text);
  await tab.drawn();
  await tab.drawn();
}

const heightOfLast = (tab) => tab.page.evaluate(() => document.body.lastElementChild.offsetHeight);

export async function mount(browser, library, count) {
  const tab = await Tab.open(browser, [`field-${library}`]);
  const text = 'Order the card stock, and proof the menu before it goes to the press. '.repeat(3);
  const { cpu, layouts } = await tab.measure(() => mountIn(tab, count, text));
  assert.ok((await heightOfLast(tab)) >= 3 * LINE_HEIGHT, `${library} did not grow to its text`);
  await tab.page.close();
  return { mount: cpu, layouts };
}

export async function type(browser, library) {
  const tab = await Tab.open(browser, [`field-${library}`]);
  await mountIn(tab, 1, 'A line of the order\n'.repeat(200));
  await tab.page.keyboard.press('Tab');
  await sleep(300);
  const { cpu } = await tab.measure(
    () => tab.eachFrame(KEYSTROKES, () => tab.key('x', 88, 'x')),
    KEYSTROKES,
  );
  const value = await tab.page.evaluate(() => document.body.firstElementChild.value);
  assert.ok(value.includes('x'.repeat(KEYSTROKES)), `${library} lost keystrokes`);
  assert.ok((await heightOfLast(tab)) >= 200 * LINE_HEIGHT, `${library} did not grow to its text`);
  await tab.page.close();
  return { keystroke: cpu };
}

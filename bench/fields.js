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
  return { Mounting: cpu, Layouts: layouts };
}

/** Measures from setting `innerHTML` until a second after the board is drawn, to include late work. */
export async function mountBoard(browser, library, size) {
  const tab = await Tab.open(browser, [`board-${library}`]);
  await tab.collectGarbage();
  const before = await tab.read();
  const { cpu } = await tab.measure(async () => {
    await tab.call('mount', size);
    await tab.drawn();
    await sleep(1000);
  });
  await tab.collectGarbage();
  const nodes = (await tab.read()).nodes - before.nodes;
  const last = await tab.page.$(`#k${size.lists - 1}-${size.rows - 1}`);
  await last.scrollIntoView();
  await tab.drawn();
  assert.ok((await last.boundingBox()).height >= 4 * LINE_HEIGHT, 'the last card is not drawn');
  const box = await last.evaluateHandle((card) =>
    (card.lastElementChild.shadowRoot ?? card).querySelector('input'),
  );
  await box.click();
  assert.ok(await box.evaluate(({ checked }) => checked), 'the last checkbox does not work');
  return { Mounting: cpu, 'Nodes a card': nodes / size.lists / size.rows };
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
  return { 'A keystroke': cpu };
}

// What a user does in each example app. An app shows its state as JSON in an <output>.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { firstOrder, menu, nextOrder, tasks } from '../../examples/frameworks/data.ts';
import { drag, pointIn } from '../package/pages.js';

/** Frameworks render a little after an event, and each in its own time. */
async function becomes(read, expected, patience = 10_000) {
  const deadline = Date.now() + patience;
  let actual;
  do actual = await read();
  while (!isDeepStrictEqual(actual, expected) && Date.now() < deadline);
  assert.deepEqual(actual, expected);
}

export async function fillInOrder(page, form) {
  const read = () =>
    form.evaluate((form) => ({
      state: JSON.parse(form.querySelector('output').textContent),
      shown: {
        title: form.querySelector('cs-editable').value,
        notes: form.querySelector('cs-textarea').value,
        paid: form.querySelector('cs-checkbox').checked,
      },
    }));
  const shows = (order) => becomes(read, { state: order, shown: order });
  const click = async (selector) => (await form.$(selector)).click();
  await shows(firstOrder);

  // In the middle of the text, where a value written back would send the caret to the end.
  await click('cs-textarea >>> textarea');
  await page.keyboard.press('Home');
  await page.keyboard.type('Yes. ');
  const typed = { ...firstOrder, notes: `Yes. ${firstOrder.notes}` };
  await shows(typed);

  await click('cs-editable');
  await page.keyboard.type(' dropped');
  await page.keyboard.press('Escape');
  await shows(typed);
  await page.keyboard.press('Enter');
  await page.keyboard.type(' for Friday\n');
  const titled = { ...typed, title: `${firstOrder.title} for Friday` };
  await shows(titled);

  for (const paid of [false, true]) {
    await click('cs-checkbox >>> input');
    await shows({ ...titled, paid });
  }

  await click('button');
  await shows(nextOrder);
}

export async function dropAtRandom(page, count) {
  const read = () =>
    page.$eval('.board', (board) => {
      const state = JSON.parse(board.querySelector('output').textContent);
      const rowsOf = (list) =>
        [...list.children].map((card) => ({
          id: card.dataset.key,
          title: card.textContent.trim(),
        }));
      const lists = [...board.querySelectorAll('cs-sortable')];
      return { state, shown: Object.fromEntries(lists.map((list) => [list.id, rowsOf(list)])) };
    });

  const model = structuredClone(tasks);
  const column = fc.constantFrom(...Object.keys(model));
  const moves = fc.sample(fc.tuple(column, fc.nat(), column, fc.nat()), {
    seed: 1,
    numRuns: count * 4,
    unbiased: true,
  });
  const seen = { drops: 0, within: 0, across: 0, ontoEmpty: 0 };

  for (const [from, pick, to, place] of moves) {
    if (seen.drops === count) break;
    const [source, target] = [model[from], model[to]];
    const start = pick % source.length;
    const end = place % (target.length + (from === to ? 0 : 1));
    if (!source.length || (from === to && start === end)) continue;

    const grip = await pointIn(page, `[data-key=${source[start].id}] cs-handle`);
    const isDownwards = from === to && end > start;
    const point = target[end]
      ? await pointIn(page, `[data-key=${target[end].id}]`, 0.5, isDownwards ? 0.8 : 0.2)
      : await pointIn(page, `#${to}`, 0.5, 0.97);
    assert.equal(await drag(page, grip, point), 'move');

    seen.drops++;
    seen[from === to ? 'within' : target.length ? 'across' : 'ontoEmpty']++;
    target.splice(end, 0, ...source.splice(start, 1));
    await becomes(read, { state: model, shown: model });
  }
  assert.ok(seen.drops === count && Object.values(seen).every(Boolean), JSON.stringify(seen));
}

/** Each node, with the array that it is in. */
const entriesOf = (list) => list.flatMap((node) => [{ node, list }, ...entriesOf(node.children)]);

export async function dropInTreeAtRandom(page, count) {
  const read = () =>
    page.$eval('.menu', (root) => {
      const nodesOf = (list) =>
        [...list.children].map((item) => ({
          id: item.dataset.key,
          title: item.firstElementChild.textContent.trim(),
          children: nodesOf(item.lastElementChild),
        }));
      const state = JSON.parse(root.querySelector('output').textContent);
      return { state, shown: nodesOf(root.querySelector('cs-sortable')) };
    });

  const model = structuredClone(menu);
  const moves = fc.sample(fc.tuple(fc.nat(), fc.nat(), fc.boolean()), {
    seed: 1,
    numRuns: count * 4,
    unbiased: true,
  });
  const seen = { drops: 0, amongSiblings: 0, toOtherList: 0, intoEmpty: 0, branches: 0 };

  for (const [pick, place, isInside] of moves) {
    if (seen.drops === count) break;
    const entries = entriesOf(model);
    const [{ node, list: source }, goal] = [pick, place].map((n) => entries[n % entries.length]);
    const target = isInside ? goal.node.children : goal.list;
    const findEnd = () => (isInside ? target.length : target.indexOf(goal.node));
    const start = source.indexOf(node);
    const isIntoItself = entriesOf([node]).some((entry) => entry.node === goal.node);
    if (isIntoItself || (source === target && findEnd() === start + 1)) continue;

    const grip = await pointIn(page, `.menu [data-key=${node.id}] cs-handle`);
    const row = `.menu [data-key=${goal.node.id}] > div`;
    const point = await pointIn(page, row, 0.5, isInside ? 0.5 : 0.1);
    assert.equal(await drag(page, grip, point), 'move');

    seen.drops++;
    seen[source === target ? 'amongSiblings' : target.length ? 'toOtherList' : 'intoEmpty']++;
    if (node.children.length) seen.branches++;
    source.splice(start, 1);
    target.splice(findEnd(), 0, node);
    await becomes(read, { state: model, shown: model });
  }
  assert.ok(seen.drops === count && Object.values(seen).every(Boolean), JSON.stringify(seen));
}

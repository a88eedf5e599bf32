// What a user does in each example app. An app shows its state as JSON in an <output>.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { firstColumns, firstOrder, menu, nextOrder } from '../../examples/frameworks/data.ts';
import { becomes, drag, pointIn } from '../package/pages.js';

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

/** Drops cards at random on a board of bound lists, and now and then a column. */
export async function useBoard(page, count) {
  const read = () =>
    page.$eval('.board', (board) => ({
      state: JSON.parse(board.querySelector('output').textContent),
      shown: [...board.querySelectorAll('.column')].map((column) =>
        [...column.querySelectorAll('h2, cs-card')].map((each) => each.textContent.trim()),
      ),
    }));
  const columns = structuredClone(firstColumns);
  const shows = () => {
    const shown = columns.map((column) => [column, ...column.tasks].map(({ title }) => title));
    return becomes(read, { state: columns, shown });
  };
  const column = (index) => `.column:nth-child(${index + 1})`;

  let drops = 0;
  return dropAtRandom(page, count, {
    tasksIn: (index) => columns[index].tasks,
    listAt: (index) => `${column(index)} cs-sortable`,
    async afterDrop() {
      await shows();
      if (++drops % 5) return;
      const grip = await pointIn(page, `${column(0)} h2 cs-handle`);
      assert.equal(await drag(page, grip, await pointIn(page, `${column(1)} h2`, 0.9)), 'move');
      columns.reverse();
      await shows();
    },
  });
}

/** Drops cards at random on two lists whose app calls applyDrop(). */
export function useLists(page, count) {
  const read = () =>
    page.$eval('.board', (board) => {
      const rowsOf = (list) =>
        [...list.children].map((card) => ({
          id: card.dataset.key,
          title: card.textContent.trim(),
        }));
      return {
        state: Object.values(JSON.parse(board.querySelector('output').textContent)),
        shown: [...board.querySelectorAll('cs-sortable')].map(rowsOf),
      };
    });
  const lists = structuredClone(firstColumns).map(({ tasks }) => tasks);
  return dropAtRandom(page, count, {
    tasksIn: (index) => lists[index],
    listAt: (index) => `#${firstColumns[index].id}`,
    afterDrop: () => becomes(read, { state: lists, shown: lists }),
  });
}

/** Makes each drop on the page and in the model. Resolves with the kinds of drop that it made. */
async function dropAtRandom(page, count, { tasksIn, listAt, afterDrop }) {
  const column = fc.constantFrom(0, 1);
  const moves = fc.sample(fc.tuple(column, fc.nat(), column, fc.nat()), {
    seed: 1,
    numRuns: count * 4,
    unbiased: true,
  });
  const cardAt = (list, index) => `${listAt(list)} > :nth-child(${index + 1})`;
  const seen = [];

  for (const [from, pick, to, place] of moves) {
    if (seen.length === count) break;
    const [source, target] = [tasksIn(from), tasksIn(to)];
    const start = pick % source.length;
    const end = place % (target.length + (from === to ? 0 : 1));
    if (!source.length || (from === to && start === end)) continue;

    const grip = await pointIn(page, `${cardAt(from, start)} cs-handle`);
    const isDownwards = from === to && end > start;
    const point = target[end]
      ? await pointIn(page, cardAt(to, end), 0.5, isDownwards ? 0.8 : 0.2)
      : await pointIn(page, listAt(to), 0.5, 0.97);
    assert.equal(await drag(page, grip, point), 'move');

    seen.push(from === to ? 'within' : target.length ? 'across' : 'onto empty');
    target.splice(end, 0, ...source.splice(start, 1));
    await afterDrop();
  }
  assert.equal(seen.length, count);
  return new Set(seen);
}

/** Each node, with the array that it is in. */
const entriesOf = (list) => list.flatMap((node) => [{ node, list }, ...entriesOf(node.children)]);

/** The selector of a node's own line. */
function lineOf(list, node, parent = 'cs-tree') {
  const index = list.findIndex((each) => entriesOf([each]).some((entry) => entry.node === node));
  const row = `${parent} > cs-sortable > :nth-child(${index + 1})`;
  return list[index] === node ? `${row} > div` : lineOf(list[index].children, node, row);
}

export async function dropInTreeAtRandom(page, count) {
  const read = () =>
    page.$eval('.menu', (root) => {
      const nodesOf = (list) =>
        [...list.children].map((item) => ({
          id: item.firstElementChild.textContent.trim().toLowerCase(),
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

    const grip = await pointIn(page, `${lineOf(model, node)} cs-handle`);
    const point = await pointIn(page, lineOf(model, goal.node), 0.5, isInside ? 0.5 : 0.1);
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

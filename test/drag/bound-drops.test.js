// The same random drops on lists that move their own rows, and on lists that are bound to arrays.
// Longer: npm test -- bound-drops --set runs=500 --set seed=7
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { changesNothing, describeDrop } from '../../src/drag/model/describe-drop.ts';
import { DraggedItems } from '../../src/drag/model/dragged-items.ts';
import { participants } from '../../src/drag/model/participants.ts';
import { isFree } from '../../src/drag/model/place.ts';
import { DragView } from '../../src/drag/session/drag-view.ts';
import { PendingDrop } from '../../src/drag/session/pending-drop.ts';
import { bind, isPinned } from '../helpers/bound.js';
import { captureWarnings, settings } from '../helpers/browser.js';
import { $ } from '../helpers/drag.js';

const OPTIONS = { seed: Number(settings.seed ?? 1), numRuns: Number(settings.runs ?? 15) };
const choice = fc.nat(999);
const step = fc.record({
  source: choice,
  target: choice,
  items: fc.array(choice, { minLength: 1, maxLength: 3 }),
  index: choice,
  kind: fc.constantFrom('move', 'move', 'move', 'copy', 'swap'),
  // What the app does to one of the two lists while the drop waits.
  meanwhile: fc.option(fc.record({ adds: fc.boolean(), inTarget: fc.boolean(), index: choice }), {
    freq: 2,
  }),
});
const steps = fc.array(step, { minLength: 2, maxLength: 6, size: 'max' });

const oneOf = (choices, number) => choices[number % choices.length];
const listsIn = (id) => [...$(`#${id}`).querySelectorAll('cs-sortable')];
const listsOf = (ids) =>
  ids.flatMap((id) => ($(`#${id}`).matches('cs-tree') ? listsIn(id) : $(`#${id}`)));
const markupOf = (nodes) =>
  nodes
    .map(({ id, text, children }) => {
      const inner = children ? `<cs-sortable>${markupOf(children)}</cs-sortable>` : '';
      return `<div data-key="${id}" title="${text}" ${isPinned(text) ? 'data-pinned' : ''}>${inner}</div>`;
    })
    .join('');
const printDom = (list) =>
  [...list.children]
    .map(
      (row) =>
        row.title +
        (row.querySelector('cs-sortable') ? `(${printDom(row.querySelector('cs-sortable'))})` : ''),
    )
    .join('');

/** Makes the drop as a drag would. Resolves with its effect, or with nothing if no drag could make it. */
function drop(lists, { source: from, target: to, items, index, kind, meanwhile }, change) {
  const [source, target] = [from, to].map((number) => participants.of(oneOf(lists, number)));
  const isOnItem = kind === 'swap' && !source.group && !target.group;
  const effect = kind === 'copy' ? 'copy' : 'move';
  const movable = source.list.items.filter((row) => !isPinned(row.title));
  if (!movable.length) return undefined;
  const rows = items.map((number) => oneOf(movable, number));
  const keys = rows.map((row) => source.host.keys[source.list.indexOf(row)]);
  for (const list of lists) Object.assign(list, { multiple: true, swap: false });
  source.host.selectedKeys = isOnItem ? [] : keys;
  const dragged = new DraggedItems(source, rows[0], {});
  source.host.selectedKeys = [];
  target.host.swap = isOnItem;
  const place = { target, insertIndex: index % (target.list.count + 1), isOnItem };
  const isOwn = source === target && effect === 'move';
  if (
    dragged.items.some((row) => row.contains(target.host)) ||
    !isFree(place, isOwn ? dragged : undefined)
  )
    return undefined;
  const described = describeDrop(dragged, place, effect);
  if (changesNothing(described, place)) return undefined;
  target.host.multiple = source.host.multiple = false;
  const wait = (event) =>
    event.waitUntil(Promise.resolve().then(() => change(meanwhile.inTarget ? target : source)));
  if (meanwhile) target.host.addEventListener('cs-drop', wait, { once: true });
  return new Promise((done) => {
    const ending = {
      dragged,
      view: new DragView(dragged),
      signal: new AbortController().signal,
      done,
    };
    void new PendingDrop(ending, place, described).run();
  });
}

const node = (text, children) => ({ id: text, text, ...(children && { children }) });
const flat = (texts) => [...texts].map((text) => node(text));

for (const [name, data, byIndex] of [
  ['lists', { one: flat('abcde'), two: flat('xyz') }, false],
  ['lists with pinned rows, rendered by index', { one: flat('HabPcdF'), two: flat('xQyz') }, true],
  [
    'a tree and a list',
    {
      tree: [node('a', [node('b', flat('cd')), node('e', [])]), node('f', flat('Hg'))],
      two: flat('xy'),
    },
    false,
  ],
]) {
  it(`${name}: data gets the order that the DOM gets, also when it changes while a drop waits`, async function () {
    this.timeout(60_000 + OPTIONS.numRuns * 2000);
    captureWarnings();
    const ids = Object.keys(data);
    const twins = ids.map((id) => `${id}-plain`);
    const hostOf = (id) =>
      id.startsWith('tree')
        ? `<cs-tree id="${id}"><cs-sortable></cs-sortable></cs-tree>`
        : `<cs-sortable id="${id}"></cs-sortable>`;
    const app = await bind([...ids, ...twins].map(hostOf).join(''), { ...data }, { byIndex });
    const topOf = (id) => listsOf([id])[0];
    let [added, drops] = [0, 0];

    const property = fc.asyncProperty(steps, async (sequence) => {
      for (const id of ids) {
        app.set(id, data[id]);
        topOf(`${id}-plain`).innerHTML = markupOf(data[id]);
      }
      for (const each of sequence) {
        const { adds, index } = each.meanwhile ?? {};
        const entry = node(`n${added++}`);
        const changeDom = ({ host }) => {
          const top = topOf(host.closest('[id]').id);
          const row = top.children[index % (top.children.length + 1)];
          if (adds)
            (row ?? top).insertAdjacentHTML(row ? 'beforebegin' : 'beforeend', markupOf([entry]));
          else row?.remove();
        };
        const changeData = ({ host }) => {
          const { id } = host.closest('[id]');
          const at = index % (app.state[id].length + 1);
          app.set(
            id,
            adds ? app.state[id].toSpliced(at, 0, entry) : app.state[id].toSpliced(at, 1),
          );
        };
        const effects = await Promise.all([
          drop(listsOf(twins), each, changeDom),
          drop(listsOf(ids), each, changeData),
        ]);
        const expected = twins.map((id) => printDom(topOf(id))).join('|');
        expect([app.orders(), effects[1]]).to.eql([expected, effects[0]]);
        if (effects[0]) drops++;
      }
    });
    await fc.assert(property, { ...OPTIONS, endOnFailure: true, includeErrorInReport: true });
    expect(drops).to.be.above(OPTIONS.numRuns);
  });
}

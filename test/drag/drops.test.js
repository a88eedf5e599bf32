// Random sequences of drops, applied to the DOM by the engine and to data by applyDrop and applyTreeDrop.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { changesNothing, describeDrop } from '../../src/drag/model/describe-drop.ts';
import { DraggedItems } from '../../src/drag/model/dragged-items.ts';
import { commitDrop } from '../../src/drag/model/commit.ts';
import { participants } from '../../src/drag/model/participants.ts';
import { isFree } from '../../src/drag/model/place.ts';
import { SWAP } from '../../src/drag/options/swap.ts';
import { applyDrop } from '../../src/sortable/index.ts';
import { applyTreeDrop } from '../../src/tree/index.ts';
import { settings } from '../helpers/browser.js';
import { page } from '../helpers/drag.js';
import { parse, print, readDom } from '../tree/helpers.js';

const OPTIONS = { seed: Number(settings.seed ?? 1), numRuns: Number(settings.runs ?? 150) };
const choice = fc.nat(999);
const steps = fc.array(
  fc.record({
    source: choice,
    target: choice,
    items: fc.array(choice, { minLength: 1, maxLength: 3 }),
    index: choice,
    kind: fc.constantFrom('move', 'move', 'move', 'copy', 'swap'),
  }),
  { minLength: 1, maxLength: 8, size: 'max' },
);

const oneOf = (choices, number) => choices[number % choices.length];
const isPinned = (key) => /^P/.test(key);

/** Does what a drag to a random place would do. Returns the event's fields, or nothing if no drag could do that. */
function dropAtRandom(lists, step) {
  const [from, to] = [oneOf(lists, step.source), oneOf(lists, step.target)];
  const movable = from.keys.filter((key) => !isPinned(key));
  if (!movable.length) return undefined;
  const keys = step.items.map((number) => oneOf(movable, number));
  const isSwap = step.kind === 'swap';
  const effect = step.kind === 'copy' ? 'copy' : 'move';
  Object.assign(from, { multiple: true, selectedKeys: isSwap ? [] : keys });
  const [source, target] = [participants.of(from), participants.of(to)];
  const dragged = new DraggedItems(source, source.list.find(keys[0]), {});
  Object.assign(from, { multiple: false, selectedKeys: [] });
  to.swap = isSwap;
  if (dragged.items.some((item) => item.contains(to))) return undefined;
  const place = { target, insertIndex: step.index % (to.keys.length + 1), isOnItem: isSwap };
  if (!isFree(place, source === target && effect === 'move' ? dragged : undefined))
    return undefined;
  const drop = describeDrop(dragged, place, effect);
  const other = target.list.at(place.insertIndex);
  if (isSwap && other === dragged.item) return undefined;

  const before = to.keys;
  if (isSwap) SWAP.prepareCommit(dragged, place, drop).run();
  else commitDrop(dragged, target, effect, other ?? null);
  expect(changesNothing(drop, place), 'changes nothing').to.equal(
    String(before) === String(to.keys),
  );
  const arrived = effect === 'move' ? drop.keys : to.keys.filter((key) => !before.includes(key));
  expect(to.keys.indexOf(arrived[0]), 'to').to.equal(drop.to);
  expect(to.keys[to.keys.indexOf(arrived.at(-1)) + 1] ?? null, 'before').to.equal(drop.before);
  return drop;
}

function deepFreeze(value) {
  if (typeof value === 'object') Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}

const markupOf = (nodes) =>
  `<cs-sortable>${nodes
    .map(
      ({ id, children }) =>
        `<div data-key="${id}" ${isPinned(id) ? 'data-pinned' : ''}>${id}${children ? markupOf(children) : ''}</div>`,
    )
    .join('')}</cs-sortable>`;

describe('after any sequence of drops', () => {
  const pins = fc.array(fc.constantFrom(false, false, true), { maxLength: 7, size: 'max' });

  for (const key of [undefined, (item) => item.id]) {
    it(`applyDrop, by ${key ? 'key' : 'index'}, agrees with the DOM, and pinned items keep their index`, async () => {
      const root = await page('');
      let count = 0;
      const property = fc.property(pins, pins, steps, (first, second, sequence) => {
        const data = [first, second].map((flags, list) =>
          flags.map((flag, index) => ({
            id: `${flag ? 'P' : 'k'}${'ab'[list]}${'abcdefg'[index]}`,
          })),
        );
        root.innerHTML = data.map(markupOf).join('');
        const lists = [...root.children];
        for (const step of sequence) {
          const before = lists.map((list) => list.keys);
          const drop = dropAtRandom(lists, step);
          if (!drop) continue;
          count++;
          const [from, to] = [lists.indexOf(drop.source), lists.indexOf(drop.destination)];
          [data[from], data[to]] = applyDrop(deepFreeze(data[from]), deepFreeze(data[to]), drop, {
            key,
          });
          const after = lists.map((list) => list.keys);
          expect(data.map((items) => items.map(({ id }) => id))).to.eql(after);
          const added = drop.effect === 'copy' ? drop.keys.length : 0;
          expect(after.flat()).to.include.members(before.flat());
          expect(new Set(after.flat()).size).to.equal(before.flat().length + added);
          before.forEach((keys, list) =>
            keys.forEach((id, index) => {
              const now = after[list].indexOf(id);
              const isFooter = after[list].slice(now).every(isPinned);
              const hasNewLength = keys.length !== after[list].length;
              if (isPinned(id) && !(isFooter && hasNewLength)) expect(now, id).to.equal(index);
            }),
          );
        }
      });
      fc.assert(property, OPTIONS);
      expect(count).to.be.above(OPTIONS.numRuns);
    });
  }

  it('applyTreeDrop agrees with the DOM, loses and doubles no node, and shares what did not change', async () => {
    const root = await page('');
    const flatten = (nodes) => nodes.flatMap((node) => [node, ...flatten(node.children ?? [])]);
    const shapes = fc.array(
      fc.tuple(choice, fc.constantFrom('leaf', 'branch', 'branch', 'pinned')),
      { minLength: 2, maxLength: 10, size: 'max' },
    );
    let count = 0;
    const property = fc.property(shapes, steps, (shape, sequence) => {
      let data = [];
      const arrays = [data];
      shape.forEach(([parent, kind], index) => {
        const node = { id: `${kind === 'pinned' ? 'P' : 'k'}${'abcdefghij'[index]}` };
        oneOf(arrays, parent).push(node);
        if (kind === 'branch') arrays.push((node.children = []));
      });
      root.innerHTML = `<cs-tree>${markupOf(data)}</cs-tree>`;
      for (const step of sequence) {
        const lists = [...root.querySelectorAll('cs-sortable')];
        const drop = dropAtRandom(lists, {
          ...step,
          kind: step.kind === 'swap' ? 'move' : step.kind,
        });
        if (!drop) continue;
        count++;
        const before = flatten(deepFreeze(data));
        data = applyTreeDrop(data, drop);
        expect(print(data)).to.equal(print(readDom(lists[0])));
        const after = new Map(flatten(data).map((node) => [node.id, node]));
        expect(after.size).to.equal(flatten(data).length);
        if (drop.effect === 'move') expect(after.size).to.equal(before.length);
        for (const node of before) {
          const isUnchanged = print([node]) === print([after.get(node.id)]);
          if (isUnchanged && !changesNothing(drop, { target: participants.of(drop.destination) }))
            expect(after.get(node.id), node.id).to.equal(node);
        }
      }
    });
    fc.assert(property, OPTIONS);
    expect(count).to.be.above(OPTIONS.numRuns);
  });
});

describe('applyTreeDrop', () => {
  const move = (keys, parentKey, rest) => ({
    keys,
    from: [0],
    to: 0,
    before: null,
    effect: 'move',
    parentKey,
    ...rest,
  });

  it('never puts a node inside itself or loses one, whatever the drop says', () => {
    const text = 'a(b(c(),d),e()),f(g),h';
    const key = fc.constantFrom(...'abcdefghx');
    const drops = fc.array(
      fc.tuple(
        fc.uniqueArray(key, { minLength: 1, maxLength: 3 }),
        fc.option(key),
        fc.option(key),
        fc.nat(4),
      ),
    );
    const property = fc.property(drops, (sequence) => {
      let data = parse(text);
      for (const [keys, parentKey, before, to] of sequence) {
        data = applyTreeDrop(
          deepFreeze(data),
          move(keys, parentKey, { before, to, from: keys.map(() => 0) }),
        );
        expect(print(data).match(/\w/g).sort().join('')).to.equal('abcdefgh');
      }
    });
    fc.assert(property, { ...OPTIONS, numRuns: 500 });
  });

  it('takes the names of the properties, or functions', () => {
    const data = [{ name: 1 }, { name: 2, parts: null }];
    for (const options of [
      { key: 'name', children: 'parts' },
      { key: (node) => node.name, children: (node) => node.parts ?? [] },
    ])
      expect(applyTreeDrop(data, move(['1'], '2'), options)).to.eql([
        { name: 2, parts: [{ name: 1 }] },
      ]);
  });

  it('names the cause when it cannot read the nodes', () => {
    expect(() => applyTreeDrop([{ name: 1 }], move(['1'], null))).to.throw('`key` option');
    expect(() =>
      applyTreeDrop([], move(['1'], null), { children: (node) => [node.parts] }),
    ).to.throw('`children`');
  });

  it('removes a branch that is dropped on a zone, and adds data and files', () => {
    const data = parse('a(b(c)),d()');
    expect(print(applyTreeDrop(data, move(['b'], null, { to: -1 })))).to.equal('a(),d()');
    const arrival = { keys: [''], from: [], effect: 'copy' };
    expect(print(applyTreeDrop(data, move([], 'd', { ...arrival, data: { id: 'c' } })))).to.equal(
      'a(b(c)),d(c-2)',
    );
    const files = [new File([], 'x')];
    const fromFile = ({ name }) => ({ id: name });
    expect(print(applyTreeDrop(data, move([], 'b', { ...arrival, files }), { fromFile }))).to.equal(
      'a(b(c,x)),d()',
    );
  });

  it('moves a branch from one tree to another', () => {
    const results = applyTreeDrop(
      parse('a(b(c))'),
      parse('x(y)'),
      move(['b'], 'x', { before: 'y' }),
    );
    expect(results.map(print)).to.eql(['a()', 'x(b(c),y)']);
  });
});

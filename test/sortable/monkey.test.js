// Longer: npm test -- monkey --set gestures=1000 --set seed=7
import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { applyDrop } from '../../src/sortable/index.ts';
import { captureWarnings, engine, settings } from '../helpers/browser.js';
import {
  $,
  ended,
  events,
  expectAtRest,
  HANDLE,
  handle,
  page,
  plus,
  row,
  rows,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { randomFrom } from '../helpers/random.js';
import { nextFrame, until } from '../helpers/wait.js';
import { print, readDom, tree } from '../tree/helpers.js';
import { items, part } from '../tree/item-helpers.js';

const GESTURES = Number(settings.gestures ?? 12);
const SEED = Number(settings.seed ?? 1);
const IDS = ['one', 'two', 'three'];
const KEYS = [
  'ArrowUp',
  'ArrowDown',
  'ArrowDown',
  'ArrowLeft',
  'ArrowRight',
  'Tab',
  'Shift+Tab',
  'Home',
  'End',
];

/** A capital letter is a pinned item. */
const isPinned = (key) => /^[A-Z]/.test(key);

const OPTIONS = {
  one: { constrain: 'axis' },
  two: { indicator: 'line' },
  three: { swap: true, multiple: false },
};

/** A board, with a model that changes only by its events and by `add` and `remove`. */
async function createBoard(isControlled, hasOptions) {
  const model = hasOptions
    ? { one: [...'HabPcdeF'], two: [...'iQjk'], three: [...'lRm'] }
    : { one: [...'abcdefgh'], two: [...'ijk'], three: [] };
  const plain = IDS.map(
    (id) =>
      `<cs-sortable id="${id}" type="t" multiple>${rows(model[id], HANDLE).replace(/data-key="[A-Z]"/g, '$& data-pinned')}</cs-sortable>`,
  );
  const root = await page(
    `<div class="board">${isControlled ? '' : plain.join('')}</div>`,
    'cs-sortable { height: 250px; overflow: auto; } .row:is([data-key=b], [data-key=j]) { height: 70px; }',
  );
  const item = (key) =>
    html`<div class="row" data-key=${key} ?data-pinned=${isPinned(key)}>
      <cs-handle></cs-handle>${key}
    </div>`;
  const list = (id) =>
    html`<cs-sortable id=${id} type="t" multiple controlled
      >${repeat(model[id], String, item)}</cs-sortable
    >`;
  const draw = () => isControlled && render(IDS.map(list), $('.board'));
  root.addEventListener('cs-drop', (event) => {
    const [from, to] = [event.source.id, event.destination.id];
    expect(event.from.map((index) => model[from][index])).to.eql(event.keys);
    [model[from], model[to]] = applyDrop(model[from], model[to], event);
    expect(model[to][event.to]).to.equal(event.keys[0]);
    expect(model[to][model[to].indexOf(event.keys.at(-1)) + 1] ?? null).to.equal(event.before);
    draw();
  });
  draw();
  if (hasOptions) {
    for (const id of IDS) Object.assign($(`#${id}`), OPTIONS[id]);
    root.addEventListener('cs-dragover', (event) => event.to === 4 && event.preventDefault());
  }
  await nextFrame();
  return {
    keys: Object.values(model).flat(),
    scrollers: IDS.map((id) => $(`#${id}`)),
    area: { width: 680, height: 240 },
    expected: () => IDS.map((id) => model[id]),
    shown: () => IDS.map((id) => [...$(`#${id}`).children].map(({ dataset }) => dataset.key)),
    add(key, { oneOf, below }) {
      const id = oneOf(IDS);
      const index = below(model[id].length + 1);
      model[id].splice(index, 0, key);
      if (isControlled) return draw();
      const next = model[id][index + 1];
      (next ? row(next) : $(`#${id}`)).insertAdjacentHTML(
        next ? 'beforebegin' : 'beforeend',
        rows([key], HANDLE),
      );
    },
    remove(key) {
      for (const id of IDS) model[id] = model[id].filter((each) => each !== key);
      return isControlled ? draw() : row(key).remove();
    },
  };
}

/** A tree, in the same way. Only leaves are added and removed. */
async function createTree(isControlled, hasItems) {
  const app = await (hasItems ? items : tree)('a(b(c(),d),e()),f(H,g,h()),i(),j', {
    isControlled,
    mode: isControlled ? 'data' : 'library',
    attributes: `max-depth="4" ${hasItems ? 'multiple hold-time="0"' : ''}`,
    // WebKitGTK's scrollbar lies over the content, and would take the clicks on an item's grip.
    styles: `cs-tree { height: 300px; overflow: auto; padding-right: ${hasItems ? 24 : 0}px }`,
  });
  const without = (nodes, key) =>
    nodes.flatMap((node) =>
      node.id === key
        ? []
        : { ...node, ...(node.children && { children: without(node.children, key) }) },
    );
  for (const list of document.querySelectorAll('cs-sortable')) list.multiple = !hasItems;
  const markupOf = (key) =>
    hasItems
      ? `<cs-tree-item data-key="${key}" label="${key}"></cs-tree-item>`
      : rows([key], HANDLE);
  return {
    hasItems,
    keys: print(app.data).match(/\w+/g),
    scrollers: [$('#tree')],
    area: { width: 320, height: 300 },
    expected: () => print(app.data),
    shown: () => print(readDom($('#top'))),
    add(key) {
      app.data = [{ id: key }, ...app.data];
      if (isControlled) app.draw();
      else $('#top').insertAdjacentHTML('afterbegin', markupOf(key));
    },
    canRemove: (key) => !row(key).querySelector('[data-key]'),
    remove(key) {
      app.data = without(app.data, key);
      return isControlled ? app.draw() : row(key).remove();
    },
  };
}

const PAGES = {
  'a board': (isControlled) => createBoard(isControlled, false),
  'a board with every option': (isControlled) => createBoard(isControlled, true),
  'a tree': (isControlled) => createTree(isControlled, false),
  'a tree of items': (isControlled) => createTree(isControlled, true),
};

for (const [title, createPage] of Object.entries(PAGES))
  describe(`a monkey on ${title}`, () => {
    for (const isControlled of [false, true]) {
      it(`${isControlled ? 'controlled' : 'uncontrolled'}: ${GESTURES} gestures lose, double and leave nothing`, async function () {
        this.timeout(20_000 + GESTURES * 3000);
        captureWarnings();
        const random = randomFrom(SEED + Number(isControlled));
        const { chance, below, oneOf } = random;
        const board = await createPage(isControlled);
        const alive = new Set(board.keys);
        const movable = () => [...alive].filter((key) => !isPinned(key));
        const somewhere = () => ({
          x: 25 + below(board.area.width),
          y: 10 + below(board.area.height),
        });
        let added = 0;

        async function disturb() {
          if (chance(0.2)) oneOf(board.scrollers).scrollTop = below(200);
          if (chance(0.15) && alive.size < 16) {
            const key = `n${added++}`;
            alive.add(key);
            board.add(key, random);
          }
          if (chance(0.15) && movable().length > 6) {
            const key = oneOf(movable().filter(board.canRemove ?? Boolean));
            alive.delete(key);
            board.remove(key);
          }
          if (chance(0.06)) await keyboard.press('Escape');
          await nextFrame();
        }

        const isHeld = () => !!$(':state(accepting)');
        async function wander(step) {
          await until(() => events('cs-dragstart').length);
          for (let count = 1 + below(3); count-- && isHeld();) {
            await step();
            await disturb();
          }
        }
        const gestures = {
          async mouse(grip) {
            await mouse.move(grip);
            await mouse.down();
            await mouse.move(plus(at(grip), 6, 0));
            await wander(() => mouse.move(somewhere()));
            await mouse.up();
          },
          async keyboard(grip) {
            if (!board.hasItems) grip.focus();
            await keyboard.press('Space');
            await wander(() => keyboard.press(oneOf(KEYS), oneOf(KEYS)));
            if (isHeld()) await keyboard.press('Enter');
          },
          async click(grip) {
            await mouse.click(grip);
            await wander(() => {});
            if (isHeld()) await mouse.click(at(oneOf(board.scrollers), 0.5, (1 + below(8)) / 10));
          },
          // WebKitGTK's driver has no touch.
          ...(engine !== 'webkit' && {
            async touch(grip) {
              await (board.hasItems ? touch.start(grip) : touch.swipe(grip, plus(at(grip), 30, 0)));
              await wander(() => touch.move(somewhere()));
              await touch.end();
            },
          }),
        };

        let drops = 0;
        for (let count = 0; count < GESTURES; count++) {
          const [key, input] = [oneOf(movable()), oneOf(Object.keys(gestures))];
          const note = `gesture ${count} of seed ${SEED}: ${key} by ${input}`;
          const list = row(key).parentElement;
          const [owner, keys] = board.hasItems ? [$('#tree'), [...alive]] : [list, list.keys];
          owner.selectedKeys = chance(board.hasItems ? 0.6 : 0.25)
            ? [key, oneOf(keys), oneOf(keys)]
            : [];
          const grip = board.hasItems
            ? part(key, input === 'click' ? 'grip' : 'label')
            : handle(key);
          if (board.hasItems) row(key).focus();
          grip.scrollIntoView({ block: 'center' });
          events.clear();
          await nextFrame();
          await gestures[input](grip).catch((error) => expect.fail(`${note}: ${error}`));
          await ended();
          drops += events('cs-drop').length;

          expect([events('cs-dragstart').length, events('cs-dragend').length], note).to.eql([1, 1]);
          expect(events('cs-dragend')[0].effect, note).to.equal(
            events('cs-drop').length ? 'move' : 'none',
          );
          expect(board.shown(), note).to.eql(board.expected());
          expect(String(board.shown()).match(/\w+/g), note).to.have.members([...alive]);
          expect($('[data-key][style], cs-sortable[style]'), note).to.be.undefined;
          expectAtRest();
        }
        expect(drops).to.be.above(GESTURES / 5);
        if (settings.gestures) console.log(`${GESTURES} gestures, ${drops} drops`);
      });
    }
  });

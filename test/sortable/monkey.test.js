// Longer: npm test -- monkey --set gestures=1000 --set seed=7
import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { applyDrop } from '../../src/sortable/index.ts';
import { engine, settings } from '../helpers/browser.js';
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
import { nextFrame, until } from '../helpers/wait.js';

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

/** The Park–Miller generator. */
function randomFrom(seed) {
  let state = seed * 7919 + 1;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return {
    chance: (share) => random() < share,
    below: (limit) => Math.floor(random() * limit),
    oneOf: (choices) => choices[Math.floor(random() * choices.length)],
  };
}

/** A board, with a model that changes only by its events and by `add` and `remove`. */
async function createBoard(isControlled) {
  const model = { one: [...'abcdefgh'], two: [...'ijk'], three: [] };
  const plain = IDS.map(
    (id) => `<cs-sortable id="${id}" type="t" multiple>${rows(model[id], HANDLE)}</cs-sortable>`,
  );
  const root = await page(
    `<div class="board">${isControlled ? '' : plain.join('')}</div>`,
    'cs-sortable { height: 250px; overflow: auto; } .row:is([data-key=b], [data-key=j]) { height: 70px; }',
  );
  const item = (key) => html`<div class="row" data-key=${key}><cs-handle></cs-handle>${key}</div>`;
  const list = (id) =>
    html`<cs-sortable id=${id} type="t" multiple controlled
      >${repeat(model[id], String, item)}</cs-sortable
    >`;
  const draw = () => isControlled && render(IDS.map(list), $('.board'));
  root.addEventListener('cs-drop', (event) => {
    const [from, to] = [event.source.id, event.destination.id];
    expect(event.from.map((index) => model[from][index])).to.eql(event.keys);
    [model[from], model[to]] = applyDrop(model[from], model[to], event);
    expect(model[to][event.to + event.keys.length] ?? null).to.equal(event.before);
    draw();
  });
  draw();
  await nextFrame();
  return {
    model,
    add(id, index, key) {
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

describe('a monkey on a board', () => {
  for (const isControlled of [false, true]) {
    it(`${isControlled ? 'controlled' : 'uncontrolled'}: ${GESTURES} gestures lose, double and leave nothing`, async function () {
      this.timeout(20_000 + GESTURES * 3000);
      const { chance, below, oneOf } = randomFrom(SEED + Number(isControlled));
      const board = await createBoard(isControlled);
      const alive = new Set(Object.values(board.model).flat());
      const somewhere = () => ({ x: 25 + below(680), y: 10 + below(240) });
      let added = 0;

      async function disturb() {
        const id = oneOf(IDS);
        if (chance(0.2)) $(`#${id}`).scrollTop = below(200);
        if (chance(0.15) && alive.size < 16) {
          const key = `n${added++}`;
          alive.add(key);
          board.add(id, below(board.model[id].length + 1), key);
        }
        if (chance(0.15) && alive.size > 6) {
          const key = oneOf([...alive]);
          alive.delete(key);
          board.remove(key);
        }
        if (chance(0.06)) await keyboard.press('Escape');
        await nextFrame();
      }

      const isHeld = () => !!$('cs-sortable:state(accepting)');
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
          grip.focus();
          await keyboard.press('Space');
          await wander(() => keyboard.press(oneOf(KEYS), oneOf(KEYS)));
          if (isHeld()) await keyboard.press('Enter');
        },
        async click(grip) {
          await mouse.click(grip);
          await wander(() => {});
          if (isHeld()) await mouse.click(at($(`#${oneOf(IDS)}`), 0.5, (1 + below(8)) / 10));
        },
        // WebKitGTK's driver has no touch.
        ...(engine !== 'webkit' && {
          async touch(grip) {
            await touch.swipe(grip, plus(at(grip), 30, 0));
            await wander(() => touch.move(somewhere()));
            await touch.end();
          },
        }),
      };

      let drops = 0;
      for (let count = 0; count < GESTURES; count++) {
        const [key, input] = [oneOf([...alive]), oneOf(Object.keys(gestures))];
        const note = `gesture ${count} of seed ${SEED}: ${key} by ${input}`;
        const list = row(key).parentElement;
        list.selectedKeys = chance(0.25) ? [key, oneOf(list.keys), oneOf(list.keys)] : [];
        row(key).scrollIntoView({ block: 'center' });
        events.clear();
        await nextFrame();
        await gestures[input](handle(key)).catch((error) => expect.fail(`${note}: ${error}`));
        await ended();
        drops += events('cs-drop').length;

        expect([events('cs-dragstart').length, events('cs-dragend').length], note).to.eql([1, 1]);
        expect(events('cs-dragend')[0].effect, note).to.equal(
          events('cs-drop').length ? 'move' : 'none',
        );
        const shown = IDS.map((id) => [...$(`#${id}`).children].map(({ dataset }) => dataset.key));
        expect(shown, note).to.eql(IDS.map((id) => board.model[id]));
        expect(shown.flat(), note).to.have.members([...alive]);
        expect($('.row[style], cs-sortable[style]'), note).to.be.undefined;
        expectAtRest();
      }
      expect(drops).to.be.above(GESTURES / 5);
      if (settings.gestures) console.log(`${GESTURES} gestures, ${drops} drops`);
    });
  }
});

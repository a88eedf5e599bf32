// Random drags on a board that the real Turbo or htmx morphs at random moments.
// Longer: GESTURES=300 SEED=7 npm run test:slow -- morph-monkey
import assert from 'node:assert/strict';
import { before, describe, it } from 'node:test';
import { randomFrom } from '../helpers/random.js';
import { documentOf, pointIn, useBrowser } from '../package/pages.js';
import { installStack } from './install.js';

const GESTURES = Number(process.env.GESTURES ?? 20);
const SEED = Number(process.env.SEED ?? 1);

const open = useBrowser();
let root;
before(async () => (root = await installStack('hypermedia')));

const script = (path) => `<script src="/node_modules/${path}"></script>`;
const STYLES = `<style>
  main { display: flex; gap: 20px; align-items: start }
  cs-sortable { width: 200px; min-height: 400px; --cs-slide-duration: 30ms }
  .row { height: 30px; background: #eef }
  #striped .row:nth-child(odd) { margin-block: 4px }
</style>`;
const LISTS = { plain: '', striped: '', lined: 'indicator="line"' };

/** Each morphs the whole body, where a preview or a live region may be too. */
const MORPHS = {
  Turbo: {
    path: '@hotwired/turbo/dist/turbo.es2017-umd.js',
    morph: (html) =>
      window.Turbo.morphChildren(
        document.body,
        new DOMParser().parseFromString(html, 'text/html').body,
      ),
  },
  htmx: {
    path: 'htmx4/dist/htmx.min.js',
    morph: (text) =>
      window.htmx.swap({
        text,
        target: document.body,
        sourceElement: document.body,
        swap: 'innerMorph settle:0',
      }),
  },
};

async function openBoard(test, { path, morph }, keyAttribute) {
  const server = { plain: [...'abcd'], striped: [...'ijk'], lined: [...'pq'] };
  let notes = 0;
  const rowOf = (key) => `<div class="row" ${keyAttribute}="${key}">${key}</div>`;
  const listOf = ([id, keys]) =>
    `<cs-sortable id="${id}" type="t" ${LISTS[id]}>${keys.map(rowOf).join('')}</cs-sortable>`;
  const render = () =>
    `<main>${Object.entries(server).map(listOf).join('')}</main>${'<div class="note"></div>'.repeat(notes)}`;
  const head = STYLES + script('cardstock-elements/dist/cardstock.min.js') + script(path);
  const page = await open(test, { root, pages: { '/index.html': documentOf(head, render()) } });
  await page.emulateMediaFeatures([]);
  await page.evaluate(() => {
    for (const type of ['cs-dragstart', 'cs-dragend'])
      addEventListener(type, () => (window.lastEvent = type));
    addEventListener('cs-drop', (event) => {
      const { keys, source, destination, before } = event;
      window.drop = { key: keys[0], from: source.id, to: destination.id, before };
      if (window.waits) event.waitUntil(new Promise((resolve) => (window.answer = resolve)));
    });
  });
  return {
    page,
    server,
    async morph() {
      notes = (notes + 1) % 3;
      await page.evaluate(morph, render());
      await page.evaluate(() => new Promise(requestAnimationFrame));
    },
    async check(message) {
      const shown = await page.$$eval('cs-sortable', (lists) =>
        lists.map(({ children }) => [...children].map(({ textContent }) => textContent)),
      );
      assert.deepEqual(shown, Object.values(server), message);
      assert.equal((await page.$$('.note')).length, notes, message);
      assert.equal(await page.$('[popover], [inert], .row[style]'), null, message);
      assert.deepEqual(page.logged, [], message);
    },
  };
}

for (const [name, library] of Object.entries(MORPHS)) {
  describe(`a monkey on a board that ${name} morphs`, () => {
    it('keeps the gap, and a row that arrives beside it', async (t) => {
      const { page, server, morph, check } = await openBoard(t, library, 'id');
      const [from, to] = [await pointIn(page, '#i'), await pointIn(page, '#plain', 0.5, 0.9)];
      await page.mouse.move(from.x, from.y);
      await page.mouse.down();
      await page.mouse.move(to.x, to.y, { steps: 3 });
      await page.waitForSelector('#plain > [aria-hidden]');
      server.plain.push('z');
      await morph();
      await page.waitForSelector('#z + [aria-hidden]');
      await page.mouse.up();
      await page.waitForFunction(() => window.lastEvent === 'cs-dragend');
      server.plain.push(server.striped.shift());
      await check();
    });

    for (const keyAttribute of ['id', 'data-key']) {
      it(`${GESTURES} gestures lose and double no row that has ${keyAttribute}`, async (t) => {
        const { chance, below, oneOf } = randomFrom(SEED + keyAttribute.length);
        const board = await openBoard(t, library, keyAttribute);
        const { page, server } = board;
        const lists = Object.values(server);
        let [added, drops] = [0, 0];

        async function disturb(held) {
          const list = oneOf(lists);
          if (chance(0.4) && list.length < 9) list.splice(below(list.length + 1), 0, `n${added++}`);
          const index = below(list.length);
          if (chance(0.3) && list.length > 2 && list[index] !== held) list.splice(index, 1);
          if (chance(0.7)) await board.morph();
          else return true;
        }

        for (let count = 0; count < GESTURES; count++) {
          const key = oneOf(lists.flat());
          const selector = `[${keyAttribute}=${key}]`;
          const [usesKeys, waits] = [chance(0.35), chance(0.4)];
          const message = `gesture ${count} of seed ${SEED}: ${key}`;
          await page.evaluate((waits) => Object.assign(window, { waits, drop: null }), waits);
          if (usesKeys) {
            await page.focus(selector);
            await page.keyboard.press('Space');
          } else {
            const { x, y } = await pointIn(page, selector);
            await page.mouse.move(x, y);
            await page.mouse.down();
            await page.mouse.move(x + 8, y);
          }
          await page.waitForFunction(() => window.lastEvent === 'cs-dragstart');
          let isBehind = false;
          for (let steps = 1 + below(3); steps--;) {
            if (usesKeys) await page.keyboard.press(oneOf(['ArrowDown', 'ArrowUp', 'Tab']));
            else await page.mouse.move(20 + below(620), 20 + below(300));
            isBehind = await disturb(key);
          }
          if (isBehind) await board.morph();
          await (usesKeys ? page.keyboard.press('Enter') : page.mouse.up());

          const drop = await page.evaluate(() => window.drop);
          if (drop) {
            drops++;
            // The server's markup arrives before it has saved the drop, after that, or both.
            if (waits && chance(0.5)) await board.morph();
            server[drop.from].splice(server[drop.from].indexOf(drop.key), 1);
            const next = server[drop.to].indexOf(drop.before);
            server[drop.to].splice(next < 0 ? Infinity : next, 0, drop.key);
            if (chance(0.5)) await board.morph();
            if (waits) await page.evaluate(() => window.answer());
          }
          await page.waitForFunction(() => window.lastEvent === 'cs-dragend');
          await board.check(message);
        }
        assert.ok(drops > GESTURES / 3, `only ${drops} drops`);
      });
    }
  });
}

// Longer: npm test -- memory --engine chromium --set cycles=1000 --set drags=500
import { expect } from '@open-wc/testing';
import '../src/index.ts';
import { devtools, emulate, itWith, settings } from './helpers/browser.js';
import { $, drag, ended, events, HANDLE, handle, page, row, rows } from './helpers/drag.js';
import { at, keyboard, mouse } from './helpers/input.js';
import { frames, nextFrame, until } from './helpers/wait.js';

const CYCLES = Number(settings.cycles ?? 15);
const DRAGS = Number(settings.drags ?? 8);

const EVERY_ELEMENT = `
  <form><label for="notes">Notes</label><cs-textarea id="notes" name="notes" counter></cs-textarea>
    <cs-label for="done">Done</cs-label><cs-checkbox id="done" name="done"></cs-checkbox>
    <cs-editable label="Title" value="Menus"></cs-editable>
    <cs-columns><cs-card collapsible><b slot="header">Ink</b>Sepia</cs-card><cs-card>Kraft</cs-card></cs-columns>
    <cs-sortable name="order" multiple>${rows('ab', HANDLE)}</cs-sortable>
    <cs-draggable type="t">New</cs-draggable><cs-drop-zone id="bin" accept="t files">Bin</cs-drop-zone>
  </form>`;

async function counts() {
  await nextFrame();
  await devtools('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners: listeners } = await devtools('Memory.getDOMCounters');
  return { nodes, listeners };
}

/** Runs `step` a few times to fill one-off caches, then `times` more, which must leave nothing. */
async function expectNoGrowth(times, step, rest = () => {}) {
  const run = async (count) => {
    for (let index = 0; index < count; index++) await step(index);
    await rest();
  };
  await run(4);
  let before;
  await until(async () => JSON.stringify(before) === JSON.stringify((before = await counts())));
  await run(times);
  let after;
  const isBack = async () =>
    (after = await counts()).nodes <= before.nodes && after.listeners <= before.listeners;
  await until(isBack).catch(() => expect(after).to.eql(before));
  if (settings.cycles) console.log(`${times} times: ${JSON.stringify({ before, after })}`);
}

describe('memory', function () {
  this.timeout(60_000 + (CYCLES + DRAGS) * 1000);

  itWith(
    'devtools',
    `is back where it began after creating, using and removing every element ${CYCLES} times`,
    async () => {
      await page('<div id="place"></div>');
      await expectNoGrowth(CYCLES, async () => {
        $('#place').innerHTML = EVERY_ELEMENT;
        await nextFrame();
        $('cs-textarea').focus();
        await keyboard.type('a');
        $('cs-checkbox').click();
        void $('cs-label').fadeOut();
        $('cs-editable').edit();
        $('cs-card').collapsed = true;
        $('cs-sortable').selectedKeys = ['a'];
        $('cs-sortable').move('a', 1);
        await nextFrame();
        $('cs-draggable').focus();
        await keyboard.press('Space', 'Tab', 'Space');
        await ended();
        expect(events('cs-drop').at(-1).on).to.equal('bin');
        $('#place').replaceChildren();
        events.clear();
      });
    },
  );

  itWith('devtools', `is back where it began after ${DRAGS} drags`, async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    await page(
      `<div class="board">${['abc', 'xyz'].map((keys) => `<cs-sortable type="t">${rows(keys, HANDLE)}</cs-sortable>`).join('')}</div>`,
    );
    const step = async (index) => {
      events.clear();
      if (index % 2) await keyboard.press('Space', 'Tab', 'Space');
      else await drag(handle('a'), at(row('y'), 0.5, 0.2));
      expect((await ended()).effect).to.equal('move');
    };
    await expectNoGrowth(DRAGS, step, () => mouse.click({ x: 700, y: 500 }));
  });
});

it('an idle page with every element runs no frames or timers', async () => {
  await page('<div id="place"></div>');
  const { requestAnimationFrame, setTimeout, setInterval } = window;
  const originals = { requestAnimationFrame, setTimeout, setInterval };
  const calls = [];
  for (const [name, original] of Object.entries(originals))
    window[name] = (...args) => calls.push(name) && original(...args);
  $('#place').innerHTML = EVERY_ELEMENT.replace('<cs-label', '<cs-label appear="none"');
  await frames(5);
  const whileMounting = calls.splice(0);
  await frames(20);
  Object.assign(window, originals);
  // A timer from the start could still be waiting.
  expect(whileMounting.filter((name) => name !== 'requestAnimationFrame')).to.eql([]);
  expect(calls).to.eql([]);
});

// Longer: npm test -- memory --engine chromium --set cycles=1000 --set drags=500
import { expect } from '@open-wc/testing';
import '../src/index.ts';
import '../src/locales/de.ts';
import '../src/tree/index.ts';
import { devtools, emulate, itWith, settings } from './helpers/browser.js';
import { $, drag, ended, events, HANDLE, handle, line, page, row, rows } from './helpers/drag.js';
import { at, keyboard, mouse } from './helpers/input.js';
import { frames, nextFrame, until } from './helpers/wait.js';

const CYCLES = Number(settings.cycles ?? 15);
const DRAGS = Number(settings.drags ?? 8);
const ROUNDS = Math.ceil(DRAGS / 8) * 2;

const FILES = { items: [], files: ['LICENSE'], dragOperationsMask: 1 };

const branch = (key, children = '') =>
  `<div data-key="${key}"><div class="row">${HANDLE}${key}</div><cs-sortable>${children}</cs-sortable></div>`;
const tree = (nodes) => `<cs-tree><cs-sortable>${nodes}</cs-sortable></cs-tree>`;
const list = (attributes, first = '') =>
  `<cs-sortable ${attributes}>${first}${rows('abc', HANDLE)}</cs-sortable>`;

const EVERY_OPTION = [
  list('data-mouse indicator="line"'),
  list('data-mouse swap'),
  list('data-mouse constrain="list"', '<div class="row" data-pinned>Head</div>'),
  tree(branch('a') + branch('b')),
  list('accept="files"'),
  list('lang="de"'),
].join('');

const EVERY_ELEMENT = `
  <form><label for="notes">Notes</label><cs-textarea id="notes" name="notes" counter></cs-textarea>
    <cs-label for="done">Done</cs-label><cs-checkbox id="done" name="done"></cs-checkbox>
    <cs-editable label="Title" value="Menus"></cs-editable>
    <cs-columns><cs-card collapsible><b slot="header">Ink</b>Sepia</cs-card><cs-card>Kraft</cs-card></cs-columns>
    <cs-sortable name="order" multiple>${rows('ab', HANDLE)}</cs-sortable>
    <cs-draggable type="t">New</cs-draggable><cs-drop-zone id="bin" accept="t files">Bin</cs-drop-zone>
    ${tree('<cs-tree-item expanded><cs-editable slot="label" value="Drafts"></cs-editable><cs-sortable><cs-tree-item label="Menu"></cs-tree-item></cs-sortable></cs-tree-item>')}
    <div lang="de">${tree(branch('p', branch('q')))}<cs-editable label="Titel"></cs-editable></div>
  </form>`;

async function dragToEnd(host) {
  const { effect } = await drag(
    host.querySelector('cs-handle'),
    at(host.lastElementChild, 0.1, 0.9),
  );
  expect(effect).to.equal('move');
}

async function dropFile(host) {
  const send = async (...types) => {
    for (const type of types)
      await devtools('Input.dispatchDragEvent', { type, ...at(host), data: FILES });
  };
  await send('dragEnter', 'dragOver', 'dragOver');
  await until(line);
  await send('drop');
  await until(() => events('cs-drop').at(-1).files.length);
}

async function moveAmongNamedPlaces(host) {
  const [first, second] = host.querySelectorAll('cs-handle');
  const nameOf = ({ shadowRoot }) => shadowRoot.querySelector('button').ariaLabel;
  const atRest = nameOf(second);
  expect(atRest).to.contain('verschieben');
  first.focus();
  await keyboard.press('Space');
  await until(() => nameOf(second) !== atRest);
  await keyboard.press('End', 'Space');
  expect((await ended()).effect).to.equal('move');
}

async function counts() {
  await nextFrame();
  await devtools('HeapProfiler.collectGarbage');
  const { nodes, jsEventListeners: listeners } = await devtools('Memory.getDOMCounters');
  return { nodes, listeners };
}

/** Runs `step` a few times to fill one-off caches, then `times` more, which must leave nothing. */
async function expectNoGrowth(times, step, rest = () => {}, warmUps = 4) {
  const run = async (count) => {
    for (let index = 0; index < count; index++) await step(index);
    await rest();
  };
  await run(warmUps);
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

  itWith('devtools', `is back where it began after ${ROUNDS} rounds of every option`, async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    await page('<div id="place" class="board"></div>', 'cs-sortable { width: 90px }');
    const step = async (index) => {
      // Every second round has new lists, so that lists which stay and lists which go are both tried.
      if (index % 2 === 0) $('#place').innerHTML = EVERY_OPTION;
      await nextFrame();
      for (const each of document.querySelectorAll('[data-mouse], cs-tree > *'))
        await dragToEnd(each);
      await dropFile($('[accept=files]'));
      await moveAmongNamedPlaces($('#place > [lang]'));
      events.clear();
    };
    await expectNoGrowth(ROUNDS, step, () => mouse.click({ x: 700, y: 500 }), 2);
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

// The page owns its nodes, attributes and events, also during a drag.
import { expect } from '@open-wc/testing';
import { applyDrop } from '../../src/sortable/index.ts';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  grab,
  HANDLE,
  handle,
  holdByKeys,
  hover,
  lifted,
  order,
  page,
  release,
  row,
  rows,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

/** What a morph that goes by position does to a node, whatever its id. */
function reuse(element, attributes, text) {
  for (const name of element.getAttributeNames()) element.removeAttribute(name);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
}

const board = (attributes = '', styles = '') =>
  page(
    `<div class="board">
      <cs-sortable id="one" type="t" ${attributes}>${rows('abc')}</cs-sortable>
      <cs-sortable id="two" type="t" ${attributes}>${rows('xy')}</cs-sortable>
    </div>`,
    `cs-sortable { min-height: 240px } ${styles}`,
  );
const addedTo = (list) => [...list.children].find((child) => !child.dataset.key);

describe('a node of ours that the page reuses for a row', () => {
  for (const [name, attributes, styles, list, orders] of [
    ['the gap in another list', '', '', '#two', ['bc', 'xyza']],
    ['a gap that is a clone', '', '.row:nth-child(odd) { margin: 4px }', '#two', ['bc', 'xyza']],
    ['the preview', 'indicator="line"', '', '#one', ['bcz', 'xya']],
  ]) {
    it(`stays a row: ${name}`, async () => {
      await board(attributes, styles);
      await grab(row('a'));
      await hover(at($('#two'), 0.5, 0.95));
      reuse(addedTo($(list)), { class: 'row', 'data-key': 'z' }, 'z');
      await until(() => addedTo($(list)) && lifted().length);
      await hover(at($('#two'), 0.5, 0.97));
      await release();
      expect([order($('#one')), order($('#two'))]).to.eql(orders);
      expect(row('z').getAttribute('style') || null).to.equal(null);
      expectAtRest();
    });
  }

  it('stays a row: the gap of a drop that waits', async () => {
    const root = await board();
    const answer = Promise.withResolvers();
    root.addEventListener('cs-drop', (event) => event.waitUntil(answer.promise));
    await grab(row('a'));
    await hover(at($('#two'), 0.5, 0.95));
    await mouse.up();
    await until(() => events('cs-drop').length);
    reuse(addedTo($('#two')), { class: 'row', 'data-key': 'z' }, 'z');
    await until(() => addedTo($('#two')));
    answer.resolve();
    await ended();
    expect([order($('#one')), order($('#two'))]).to.eql(['bc', 'xyza']);
  });

  it('stays on the page: a live region', async () => {
    await board();
    await holdByKeys('a');
    const region = await until(() => [...document.querySelectorAll('[aria-live]')].at(-1));
    reuse(region, { id: 'footer' }, 'Footer');
    dispatchEvent(new Event('turbo:before-cache'));
    await ended();
    expect($('#footer').textContent).to.equal('Footer');
    region.remove();
  });
});

it("a clone's handle looks held, as its item's does", async () => {
  await page(`<cs-sortable indicator="line">${rows('ab', HANDLE)}</cs-sortable>`);
  await holdByKeys('a');
  const clone = await until(() => $('[data-cs-lifted] cs-handle'));
  await until(() => clone.shadowRoot.querySelector('[aria-pressed=true]'));
});

describe('a page that changes under a drag', () => {
  it('gets its preview back, if it removes one that is outside the list', async () => {
    await page('<cs-draggable type="t">Sticker</cs-draggable>');
    await grab($('cs-draggable'));
    const [preview] = await until(() => lifted().length && lifted());
    preview.remove();
    await until(() => lifted().length);
  });

  it('may make the move itself while the drop waits', async () => {
    const root = await board();
    const answer = Promise.withResolvers();
    root.addEventListener('cs-drop', (event) => event.waitUntil(answer.promise));
    await grab(row('a'));
    await hover(at($('#two'), 0.5, 0.95));
    await mouse.up();
    await until(() => events('cs-drop').length);
    $('#one').innerHTML = rows('bc');
    $('#two').innerHTML = rows('xya');
    answer.resolve();
    expect((await ended()).effect).to.equal('move');
    expect([order($('#one')), order($('#two'))]).to.eql(['bc', 'xya']);
  });
});

describe('rows with no key, or the same key, beside a move', () => {
  for (const [name, other] of [
    ['pinned headings', '<div class="row" data-pinned>Heading</div>'],
    ['dividers', '<div class="row">Divider</div>'],
  ]) {
    it(`do not hide that the app has rendered it: ${name}`, async () => {
      await page(
        `<cs-sortable controlled>${other}${rows('ab')}${other}${rows('c')}${other}</cs-sortable>`,
      );
      const list = $('cs-sortable');
      const all = [...list.children];
      list.addEventListener('cs-drop', (event) => list.replaceChildren(...applyDrop(all, event)));
      const end = await drag(row('a'), at(row('c'), 0.5, 0.7));
      expect([order(), end.effect]).to.eql(['bca', 'move']);
    });
  }
});

it("a selected row's outline loses to the page's rule, also to one in a layer", async () => {
  await page(
    `<cs-sortable multiple>${rows('ab')}</cs-sortable>`,
    '@layer components { [data-key=a] { outline: 5px dotted } }',
  );
  $('cs-sortable').selectedKeys = ['a', 'b'];
  expect([...'ab'].map((key) => getComputedStyle(row(key)).outlineWidth)).to.eql(['5px', '2px']);
});

describe('attributes that a list gives', () => {
  it('lose to those that the page sets later', async () => {
    await page(`<cs-sortable label="Tasks">${rows('ab')}</cs-sortable>`);
    const list = $('cs-sortable');
    row('a').tabIndex = -1;
    list.ariaLabel = 'Urgent tasks';
    list.role = 'toolbar';
    list.insertAdjacentHTML('beforeend', rows('c'));
    await until(() => row('c').tabIndex === 0);
    expect([row('a').tabIndex, list.ariaLabel, list.role]).to.eql([-1, 'Urgent tasks', 'toolbar']);
  });

  it('mark a selected row again, after a morph has stripped it', async () => {
    await page(
      `<cs-sortable multiple container="ul"><ul><li id="a">${HANDLE}a</li></ul></cs-sortable>`,
    );
    $('cs-sortable').selectedKeys = ['a'];
    await $('cs-sortable').updateComplete;
    $('#a').removeAttribute('data-cs-selected');
    await until(() => $('#a').hasAttribute('data-cs-selected'));
  });

  it('mark no row once `multiple` is turned off, unless the page selects it then', async () => {
    await page(`<cs-sortable multiple>${rows('ab')}</cs-sortable>`);
    const list = $('cs-sortable');
    await mouse.click(row('a'));
    events.clear();
    list.multiple = false;
    await list.updateComplete;
    expect([list.selectedKeys, $('[data-cs-selected]'), events()]).to.eql([[], undefined, []]);
    list.multiple = true;
    await list.updateComplete;
    Object.assign(list, { multiple: false, selectedKeys: ['b'] });
    await list.updateComplete;
    expect(list.selectedKeys).to.eql(['b']);
  });
});

describe('the page hears what a native button would let it hear', () => {
  function listen(root, type) {
    const heard = [];
    root.addEventListener(type, (event) => heard.push(event.target.localName));
    return heard;
  }

  it('the click that picks an item up', async () => {
    const heard = listen(await page(`<cs-sortable>${rows('ab', HANDLE)}</cs-sortable>`), 'click');
    await mouse.click(handle('a'));
    expect([heard, events('cs-dragstart').length]).to.eql([['cs-handle'], 1]);
  });

  it('the key that picks an item up, once, also in nested lists', async () => {
    const root = await page(
      `<cs-sortable><div><cs-sortable>${rows('ab', HANDLE)}</cs-sortable></div></cs-sortable>`,
    );
    const heard = listen(root, 'keydown');
    handle('a').focus();
    await keyboard.press('Space');
    expect([heard, events('cs-dragstart').length]).to.eql([['cs-handle'], 1]);
  });

  it('no click for a file picker that a script opens', async () => {
    const heard = listen(await page('<cs-drop-zone accept="files"></cs-drop-zone>'), 'click');
    const { shadowRoot } = $('cs-drop-zone');
    // No dialog of the browser's must open.
    shadowRoot.addEventListener('click', (event) => event.preventDefault(), true);
    $('cs-drop-zone').showPicker();
    expect(heard).to.eql([]);
  });
});

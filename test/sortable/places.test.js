// A screen reader in browse mode moves the focus itself, and then sends a key or a click.
import { expect } from '@open-wc/testing';
import {
  $,
  deepQueryAll,
  drag,
  ended,
  events,
  expectAtRest,
  expectSpeech,
  focused,
  grab,
  HANDLE,
  handle,
  listenToSpeech,
  order,
  page,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { settled, until } from '../helpers/wait.js';

const lists = (inner, attributes = '') => `<div class="board">
  <cs-sortable id="one" type="t" label="To do" ${attributes}>${rows('abc', inner)}</cs-sortable>
  <cs-sortable type="note">${rows('n', inner)}</cs-sortable>
  <cs-sortable id="two" type="t" label="Doing">${rows('xy', inner)}</cs-sortable>
  <cs-sortable id="empty" type="t" label="Done"></cs-sortable></div>
  <cs-drop-zone accept="t" label="Bin">Bin</cs-drop-zone>`;
const board = (inner, attributes) => page(lists(inner, attributes), 'cs-sortable { width: 150px }');
const orders = () => ['#one', '#two', '#empty'].map((id) => order($(id))).join('|');

const nameOf = (button) => button.ariaLabel ?? button.textContent;
const buttons = () => deepQueryAll('button').filter((each) => /^(Put|Drop) /.test(nameOf(each)));
const names = () => buttons().map(nameOf);
const place = (name) => until(() => buttons().find((each) => nameOf(each) === name));
const gripOf = (key) => handle(key) ?? row(key);

async function pickUp(key) {
  gripOf(key).focus();
  await keyboard.press('Space');
  await until(() => buttons().length);
}

async function choose(name, key = 'Space') {
  const button = await place(name);
  if (key === 'click') button.click();
  else {
    button.focus();
    await keyboard.press(key);
  }
  await ended();
}

for (const [kind, inner] of [
  ['handles', HANDLE],
  ['buttons', ''],
]) {
  for (const key of ['Space', 'click']) {
    it(`${key} chooses a place among ${kind} in a closed shadow root`, async () => {
      await page('<div id="host"></div>');
      const root = $('#host').attachShadow({ mode: 'closed' });
      root.innerHTML = lists(inner);
      const gripIn = (item) => item.querySelector('cs-handle') ?? item;
      const item = root.querySelector('[data-key=b]');
      await until(() => inner || item.tabIndex === 0);
      gripIn(item).focus();
      await keyboard.press('Space');
      const button = await until(() =>
        deepQueryAll('button', root).find((each) => nameOf(each) === 'Put b before y'),
      );
      if (key === 'click') button.click();
      else {
        button.focus();
        await keyboard.press(key);
      }
      await ended();
      expect(order(root.querySelector('#two'))).to.equal('xby');
      expect(root.activeElement).to.equal(gripIn(item));
    });
  }
}

describe('lists in two closed shadow roots', () => {
  async function closedLists() {
    await page(
      '<div class="board"><div id="from"></div><div id="to"></div></div>',
      '#from, #to { width: 150px; padding: 20px }',
    );
    return Object.entries({ from: 'ab', to: 'xy' }).map(([id, keys]) => {
      const root = $(`#${id}`).attachShadow({ mode: 'closed' });
      root.innerHTML = `<cs-sortable type="t">${rows(keys, HANDLE)}</cs-sortable>`;
      return root.firstChild;
    });
  }
  const firstHandle = (list) =>
    until(() => list.querySelector('cs-handle').hasUpdated && list.querySelector('cs-handle'));

  it('exchange an item by two clicks, and by a drag', async () => {
    const [from, to] = await closedLists();
    await mouse.click(await firstHandle(from));
    await mouse.click(to.children[1]);
    await ended();
    expect([order(from), order(to)]).to.eql(['b', 'xay']);
    await drag(await firstHandle(to), at(from.children[0], 0.5, 0.1));
    expect([order(from), order(to)]).to.eql(['xb', 'ay']);
  });

  it('give an item by clicks to a zone that is two closed roots deep', async () => {
    const [from, to] = await closedLists();
    const host = document.createElement('div');
    to.replaceWith(host);
    const root = host.attachShadow({ mode: 'closed' });
    root.innerHTML = '<cs-drop-zone accept="t">Bin</cs-drop-zone>';
    await mouse.click(await firstHandle(from));
    await mouse.click(root.firstChild);
    expect([(await ended()).effect, order(from)]).to.eql(['move', 'b']);
  });

  it('leave a key to a field that is beside a list', async () => {
    const [from] = await closedLists();
    const field = from.parentNode.appendChild(document.createElement('input'));
    (await firstHandle(from)).focus();
    await keyboard.press('Space');
    field.focus();
    await keyboard.press('Space');
    expect([(await ended()).effect, field.value]).to.eql(['none', ' ']);
  });

  it('cancel a move at a click on the host, beside its list', async () => {
    const [from] = await closedLists();
    await mouse.click(await firstHandle(from));
    await mouse.click(at($('#to'), 0.02, 0.02));
    expect((await ended()).effect).to.equal('none');
  });
});

for (const [kind, inner] of [
  ['with handles', HANDLE],
  ['without handles', ''],
]) {
  describe(`the places of a held item, ${kind}`, () => {
    const RESULTS = {
      'Put b before a': 'bac|xy|',
      'Put b after c': 'acb|xy|',
      'Put b before x': 'ac|bxy|',
      'Put b before y': 'ac|xby|',
      'Put b after y': 'ac|xyb|',
      'Drop on Done': 'ac|xy|b',
      'Drop on Bin': 'ac|xy|',
    };

    it('are every position that takes it, pass axe, and go with the drag', async () => {
      const root = await board(inner);
      const markup = () => deepQueryAll('*', root).map((each) => each.cloneNode().outerHTML);
      const atRest = markup().map((html) => html.length);
      await pickUp('b');
      expect(names()).to.have.members(Object.keys(RESULTS));
      await still();
      await expect(root).to.be.accessible();
      await keyboard.press('Escape');
      await ended();
      expect([names(), markup().map((html) => html.length)]).to.eql([[], atRest]);
    });

    for (const [index, [name, result]] of Object.entries(RESULTS).entries()) {
      const key = ['Space', 'Enter', 'click'][(index + Number(!inner)) % 3];
      it(`${key} on "${name}" does that, and focus follows`, async () => {
        await board(inner);
        await pickUp('b');
        await choose(name, key);
        expect([orders(), events('cs-dragstart').length, names()]).to.eql([result, 1, []]);
        expect(focused() === gripOf(row('b') ? 'b' : 'c')).to.be.true;
        expectAtRest();
      });
    }

    it('give the focus back to the item at Escape, and at a key that moves it', async () => {
      await board(inner);
      await pickUp('a');
      (await place('Put a before y')).focus();
      await keyboard.press('Escape');
      await ended();
      expect(focused() === gripOf('a')).to.be.true;
      await pickUp('a');
      (await place('Put a before y')).focus();
      await keyboard.press('ArrowDown', 'Space');
      await ended();
      expect(orders()).to.equal('bac|xy|');
    });

    it('leave out the items that travel together', async () => {
      await board(inner, 'multiple');
      $('#one').selectedKeys = ['a', 'b'];
      await pickUp('a');
      expect(names().filter((name) => / [abc]$/.test(name))).to.eql(['Put 2 items after c']);
      await choose('Put 2 items after c');
      expect(orders()).to.equal('cab|xy|');
    });

    it('are few in a long list, and follow the focus', async () => {
      await page(`<cs-sortable>${rows(300, inner)}</cs-sortable>`);
      await pickUp('r100');
      expect(names()).to.include.members(['Put r100 before r0', 'Put r100 after r299']);
      for (const next of ['r120', 'r140', 'r160']) (await place(`Put r100 after ${next}`)).focus();
      expect(names().length).to.be.below(50);
      await until(() => rect(row('r160')).top < innerHeight);
      await keyboard.press('Space');
      await ended();
      expect($('cs-sortable').keys.indexOf('r100')).to.equal(160);
    });
  });
}

describe('places', () => {
  it('include a row that has the focus itself', async () => {
    await board('');
    await pickUp('a');
    row('y').focus();
    await keyboard.press('Space');
    await ended();
    expect([orders(), events('cs-dragstart').length]).to.eql(['bc|xay|', 1]);
  });

  it('include a row that only has the caret, unless that was there before', async () => {
    await board('');
    await pickUp('a');
    getSelection().collapse(row('c').firstChild);
    await keyboard.press('Space');
    await ended();
    expect(orders()).to.equal('bca|xy|');
    getSelection().collapse(row('y').firstChild);
    await pickUp('b');
    await keyboard.press('Space');
    expect([(await ended()).effect, orders()]).to.eql(['none', 'bca|xy|']);
  });

  it('are offered after a click, and change no box or scroll size', async () => {
    await page(
      `<div id="frame">${lists(HANDLE)}</div>`,
      `#frame { translate: 5px; height: 150px; overflow: auto }
      cs-sortable { display: grid; gap: 9px; width: 150px; overflow: auto }`,
    );
    const layout = () =>
      [...document.querySelectorAll('.page *')].map((each) =>
        JSON.stringify([rect(each), each.scrollWidth, each.scrollHeight]),
      );
    const atRest = layout();
    await mouse.click(handle('a'));
    await place('Put a after y');
    expect(layout()).to.eql(atRest);
  });

  it('are not made for a pointer', async () => {
    await board(HANDLE);
    await grab(handle('a'));
    await settled(names);
    expect(names()).to.eql([]);
    await release();
  });

  it('take a copy with Ctrl', async () => {
    await board(HANDLE, 'effect="move copy"');
    await pickUp('b');
    await choose('Put b after c', 'Control+Enter');
    expect($('#one').textContent).to.equal('abcb');
  });

  it('take a draggable', async () => {
    await page(`<cs-draggable type="t"><p>New</p></cs-draggable>${lists(HANDLE)}`);
    $('cs-draggable').focus();
    await keyboard.press('Space');
    await choose('Put New before y');
    expect($('#two').textContent).to.equal('xNewy');
  });

  it('follow the rows that the page adds, hides and locks', async () => {
    await board(HANDLE);
    row('y').dataset.locked = '';
    await pickUp('a');
    row('x').hidden = true;
    $('#empty').innerHTML = rows('z', HANDLE);
    await place('Put a after z');
    expect(names().filter((name) => / (x|Done)$/.test(name))).to.eql([]);
    await choose('Put a before y');
    expect(orders()).to.equal('bc|xay|z');
  });

  it('work inside a shadow root', async () => {
    await page('<div id="app"></div>');
    $('#app').attachShadow({ mode: 'open' }).innerHTML = lists(HANDLE);
    await pickUp('a');
    await choose('Put a before y');
    expect(orders()).to.equal('bc|xay|');
  });

  it('stay inside a modal dialog', async () => {
    await page(`<dialog><cs-sortable type="t">${rows('pq')}</cs-sortable></dialog>${lists('')}`);
    $('dialog').showModal();
    await pickUp('p');
    expect(names()).to.eql(['Put p after q']);
    await choose('Put p after q');
    expect(order()).to.equal('qp');
  });
});

describe('announcements', () => {
  it('are each made once when they come together, and differ when they repeat', async () => {
    const heard = listenToSpeech();
    await board(HANDLE);
    const press = (key) => handle(key).shadowRoot.querySelector('button').click();
    const lastText = () => [...document.querySelectorAll('[aria-live]')].at(-1).textContent;
    press('a');
    $('#one').cancel();
    press('b');
    await until(() => heard()?.startsWith('Picked up b'));
    const starts = heard.all.slice(-3).map((text) => text.slice(0, 11));
    expect(starts).to.eql(['Picked up a', 'a not moved', 'Picked up b']);

    await keyboard.press('End');
    await expectSpeech(heard, 'b: To do, position 3 of 3.');
    const [first, count] = [lastText(), heard.all.length];
    await keyboard.press('End');
    await until(() => heard.all.length > count);
    expect(lastText().trim()).to.equal(first.trim());
    expect(lastText()).not.to.equal(first);
  });

  it('leave a dialog that closes, and do not change its height', async () => {
    const heard = listenToSpeech();
    await page(
      `<dialog><h2>Order</h2><cs-sortable label="List">${rows('pq')}</cs-sortable></dialog>`,
      'dialog > :not(:last-child) { margin-bottom: 20px }',
    );
    const dialog = $('dialog');
    dialog.showModal();
    const { height } = rect(dialog);
    await pickUp('p');
    await until(() => $('dialog > [aria-live]')?.textContent);
    expect(rect(dialog).height).to.equal(height);
    dialog.addEventListener('cs-drop', () => queueMicrotask(() => dialog.close()));
    await choose('Put p after q', 'click');
    await expectSpeech(heard, 'Moved p to List, position 2 of 2.');
    expect(dialog.textContent).not.to.include('Moved');
  });
});

import { expect } from '@open-wc/testing';
import { accessibilityTree, itWith } from '../helpers/browser.js';
import {
  $,
  ended,
  events,
  eventTypes,
  expectAtRest,
  expectSpeech,
  focused,
  HANDLE,
  handle,
  lifted,
  listenToSpeech,
  order,
  page,
  plus,
  rect,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { nextFrame, settled, until } from '../helpers/wait.js';

const board = (inner = HANDLE) =>
  page(
    `<div class="board">
    <cs-sortable id="one" type="task" label="To do">${rows('abc', inner)}</cs-sortable>
    <cs-sortable id="other" type="note" label="Notes">${rows('n', inner)}</cs-sortable>
    <cs-sortable id="two" type="task" label="Doing">${rows('xy', inner)}</cs-sortable>
    <cs-sortable id="empty" type="task" label="Done"></cs-sortable></div>
    <cs-drop-zone id="bin" accept="task" label="Bin">Bin</cs-drop-zone>`,
    'cs-sortable { width: 150px; }',
  );
const orders = () => ['#one', '#two', '#empty'].map((id) => order($(id))).join('|');
const HELP =
  'Go to a place with the arrow keys or Tab, or find its button. Space drops, Escape cancels.';

describe('dragging by keyboard', () => {
  for (const key of ['Space', 'Enter']) {
    it(`picks up and drops with ${key}, and focus stays`, async () => {
      await board();
      handle('a').focus();
      await keyboard.press(key, 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', key);
      await ended();
      await nextFrame();
      expect(orders()).to.equal('bac|xy|');
      expect(eventTypes()).to.eql(['cs-dragstart', 'cs-drop', 'change', 'cs-dragend']);
      expect(events()[0].input).to.equal('keyboard');
      expect(focused()).to.equal(handle('a'));
      expectAtRest();
    });
  }

  it('moves a focused item that has no handle, by Home and End too', async () => {
    await board('');
    await keyboard.press('Tab');
    expect(focused()).to.equal(row('a'));
    await keyboard.press('Space', 'End', 'Space');
    await ended();
    expect(orders()).to.equal('bca|xy|');
    await keyboard.press('Space', 'Home', 'Space');
    await ended();
    expect([orders(), focused()]).to.eql(['abc|xy|', row('a')]);
  });

  it('moves focus with the arrows while nothing is held', async () => {
    await board();
    handle('a').focus();
    await keyboard.press('ArrowDown');
    expect(focused()).to.equal(handle('b'));
    await keyboard.press('End');
    expect([focused(), events()]).to.eql([handle('c'), []]);
  });

  it('announces each step by name, list and position', async () => {
    const heard = listenToSpeech();
    await board();
    handle('a').focus();
    for (const [key, text] of [
      ['Space', `Picked up a from To do, position 1 of 3. ${HELP}`],
      ['ArrowDown', 'a: To do, position 2 of 3.'],
      ['Tab', 'a: Doing, position 2 of 3.'],
      ['Tab', 'a: Done, position 1 of 1.'],
      ['Tab', 'a: Bin.'],
      ['Tab', 'a: To do, position 1 of 3.'],
      ['Shift+Tab', 'a: Bin.'],
      ['Escape', 'a not moved.'],
      ['Space', `Picked up a from To do, position 1 of 3. ${HELP}`],
      ['ArrowRight', 'a: Doing, position 1 of 3.'],
      ['Space', 'Moved a to Doing, position 1 of 3.'],
    ]) {
      await keyboard.press(key);
      await expectSpeech(heard, text);
    }
    await ended();
    expect([orders(), focused()]).to.eql(['bc|axy|', handle('a')]);
    expectAtRest();
  });

  it('names an item by what its fields say now, and cuts a long name short', async () => {
    await page(`<cs-sortable><div id="a">${HANDLE}<input aria-label="Shop"><input type="password" aria-label="Code" value="secret"></div>
      <div id="b">${HANDLE}${'card stock '.repeat(20)}</div></cs-sortable>`);
    const nameOf = (id) => $(`#${id} cs-handle`).shadowRoot.querySelector('button').ariaLabel;
    $('input').focus();
    await keyboard.type('Nib Emporium');
    await keyboard.press('Shift+Tab');
    expect([nameOf('a'), nameOf('b')]).to.eql([
      'Move Nib Emporium',
      `Move ${'card stock '.repeat(5)}card…`,
    ]);
  });

  it('speaks the messages that it is given', async () => {
    const heard = listenToSpeech();
    await board();
    $('#one').messages = {
      handle: '{item} verschieben',
      place: ({ position, count }) => `${position} von ${count}`,
      over: '{item}, {place}',
      putAfter: 'Hinter {other}',
    };
    row('a').dataset.label = '<b>Tinte</b>';
    handle('a').focus();
    await keyboard.press('Space', 'ArrowDown');
    await expectSpeech(heard, '<b>Tinte</b>, 2 von 3');
    const nameOf = (key) => handle(key).shadowRoot.querySelector('button').ariaLabel;
    expect([nameOf('a'), nameOf('b')]).to.eql(['<b>Tinte</b> verschieben', 'Hinter b']);
  });

  it('keeps the item in view in a long list, and shows home again on Escape', async () => {
    await page(`<cs-sortable style="height: 200px; overflow: auto">${rows(100)}</cs-sortable>`);
    const list = $('cs-sortable');
    row('r0').focus();
    await keyboard.press('Space', 'End');
    await still();
    expect(list.scrollTop).to.be.closeTo(3800, 1);
    expect(rect(row('r0')).bottom).to.be.closeTo(rect(list).bottom, 1);
    await keyboard.press('Escape');
    await ended();
    expect(list.scrollTop).to.equal(0);
  });

  it('keeps focus and its place when the lists are rendered anew, also in another list', async () => {
    await board();
    handle('a').focus();
    await keyboard.press('Space', 'Tab', 'ArrowDown');
    $('#one').innerHTML = rows('abc', HANDLE);
    $('#two').insertAdjacentHTML('afterbegin', rows('w', HANDLE));
    await until(() => focused() === handle('a'));
    await keyboard.press('Space');
    await ended();
    expect([orders(), focused()]).to.eql(['bc|wxay|', handle('a')]);
    expectAtRest();
  });

  it('gives focus to the next item when a zone takes this one', async () => {
    await board();
    handle('b').focus();
    await keyboard.press('Space', 'Shift+Tab', 'Space');
    await ended();
    expect([orders(), focused()]).to.eql(['ac|xy|', handle('c')]);
  });

  it('gives focus to the list when a zone takes its last item that can have it', async () => {
    await board();
    for (const key of 'bc') row(key).dataset.locked = '';
    handle('a').focus();
    await keyboard.press('Space', 'Shift+Tab', 'Space');
    await ended();
    expect(focused()).to.equal($('#one'));
    await keyboard.press('Tab');
    expect($('#one').hasAttribute('tabindex')).to.be.false;
  });

  it('leaves Space to an item that is itself editable', async () => {
    await page('<cs-sortable><p id="a" contenteditable></p><p>b</p></cs-sortable>');
    $('#a').focus();
    await keyboard.type('a b');
    expect([$('#a').textContent, events()]).to.eql(['a b', []]);
  });

  it('stays visible on a page whose body has given its overflow to the window', async () => {
    await page(
      `<cs-sortable style="margin-top: 1500px">${rows('abc')}</cs-sortable>`,
      'html, body { height: 100%; } body { overflow-x: hidden; }',
    );
    row('a').focus();
    await keyboard.press('Space', 'ArrowDown');
    await still();
    const { x, y } = at(row('a'));
    expect(document.elementFromPoint(x, y)).to.equal(row('a'));
  });

  it('keeps its Space from a field that a refusing cs-dragstart focuses', async () => {
    await board(`${HANDLE}<input aria-label="Note" size="2">`);
    $('#one').addEventListener('cs-dragstart', (event) => {
      event.preventDefault();
      $('input').focus();
    });
    handle('a').focus();
    await keyboard.press('Space');
    expect([focused(), $('input').value]).to.eql([$('input'), '']);
  });

  it('leaves Enter to an item that is a link', async () => {
    await page('<cs-sortable><a id="a" href="#a">a</a> <a id="b" href="#b">b</a></cs-sortable>');
    let clicks = 0;
    $('#a').addEventListener('click', (event) => {
      event.preventDefault();
      clicks++;
    });
    $('#a').focus();
    await keyboard.press('Enter', 'Space', 'ArrowRight', 'Space');
    await ended();
    expect([clicks, order(), $('a[role]')]).to.eql([1, 'ba', undefined]);
  });
});

describe('moving by clicks alone', () => {
  const inputs = {
    mouse: (place) => mouse.click(place),
    // What a screen reader or voice control sends: a click with no press and no position.
    'assistive software': (element) =>
      (element.shadowRoot?.querySelector('button:not([hidden])') ?? element).click(),
  };
  for (const [name, click] of Object.entries(inputs)) {
    it(`does every move by ${name}`, async () => {
      await board();
      for (const [key, destination, expected] of [
        ['a', () => row('c'), 'bca|xy|'],
        ['a', () => handle('b'), 'abc|xy|'],
        ['b', () => row('y'), 'ac|xby|'],
        ['x', () => $('#empty'), 'ac|by|x'],
        ['c', () => $('#bin'), 'a|by|x'],
      ]) {
        const starts = events('cs-dragstart').length;
        await click(handle(key));
        await until(() => events('cs-dragstart').length > starts);
        await click(destination());
        await ended();
        expect(orders()).to.equal(expected);
      }
      expect(events('cs-dragstart').map(({ input }) => input)).to.eql(Array(5).fill('click'));
      expectAtRest();
    });
  }

  it('shows the handle as pressed, and moves nothing until the second click', async () => {
    await board();
    await mouse.click(handle('a'));
    await until(() => handle('a').shadowRoot.querySelector('[aria-pressed=true]'));
    expect([
      lifted(),
      $('#two').matches(':state(accepting)'),
      $('#other').matches(':state(accepting)'),
    ]).to.eql([[], true, false]);
    await mouse.click(handle('a'));
    expect((await ended()).effect).to.equal('none');
    await until(() => handle('a').shadowRoot.querySelector('[aria-pressed=false]'));
  });

  it('cancels at a click elsewhere', async () => {
    await board();
    await mouse.click(handle('a'));
    await mouse.click(row('n'));
    expect([(await ended()).effect, orders()]).to.eql(['none', 'abc|xy|']);
    expectAtRest();
  });

  it('goes on by keys after a click, and by a click after keys', async () => {
    await board();
    await mouse.click(handle('a'));
    await keyboard.press('ArrowDown', 'Enter');
    await ended();
    await keyboard.press('Space', 'ArrowDown');
    await mouse.click(row('x'));
    await ended();
    expect([events('cs-drop').length, orders()]).to.eql([2, 'bc|axy|']);
  });
});

describe('dragging by touch', () => {
  const scroller = () =>
    page(`<cs-sortable style="height: 300px; overflow: auto">${rows(30)}</cs-sortable>`);
  const path = (from, dy) => [1, 2, 3, 4, 5].map((step) => plus(from, 0, (dy * step) / 5));

  itWith('touch', 'starts at once on a handle', async () => {
    await board();
    const start = at(handle('a'));
    await touch.start(start);
    await until(() => events('cs-dragstart').length);
    await touch.move(...path(start, 80), at(row('y'), 0.5, 0.9));
    await until(() => $('#two').matches(':state(over)'));
    await touch.end();
    await ended();
    expect([orders(), events()[0].input]).to.eql(['bc|xya|', 'touch']);
    expectAtRest();
  });

  itWith('touch', 'starts after a hold elsewhere, and then does not scroll', async () => {
    await scroller();
    const start = at(row('r4'));
    await touch.start(start);
    await until(() => events('cs-dragstart').length);
    await touch.move(...path(start, -80));
    await until(() => rect(row('r4')).y < 101);
    await touch.end();
    await ended();
    expect([$('cs-sortable').keys.indexOf('r4'), $('cs-sortable').scrollTop]).to.eql([2, 0]);
  });

  itWith('touch', 'starts no drag in a swipe, however long it lasts', async function () {
    await scroller();
    const start = at(row('r5'));
    const timeOf = (type) =>
      new Promise((resolve) =>
        addEventListener(type, () => resolve(performance.now()), { capture: true, once: true }),
      );
    const [pressed, moved] = [timeOf('pointerdown'), timeOf('pointermove')];
    // This is not touch.swipe(), as the usual hold time has to run out under the finger.
    await touch.start(start);
    await touch.move(...path(start, -150));
    const began = await pressed;
    // A machine that stalls before the first move has made a hold of it, which rightly drags.
    if ((await moved) - began > 240 && events('cs-dragstart').length) this.skip();
    await until(() => performance.now() - began > 400);
    await settled(() => events().length);
    await touch.end();
    expect(events()).to.eql([]);
  });

  itWith('devtools', 'scrolls in a swipe', async () => {
    await scroller();
    const start = at(row('r5'));
    await touch.swipe(start, ...path(start, -150));
    await until(() => $('cs-sortable').scrollTop > 50);
  });

  itWith('touch', 'moves by two taps', async () => {
    await board();
    await touch.tap(handle('a'));
    await until(() => events('cs-dragstart').length && !lifted().length);
    await touch.tap(handle('y'));
    await ended();
    expect([orders(), events('cs-dragstart').length]).to.eql(['bc|xay|', 1]);
  });

  itWith('touch', 'cancels at a second finger', async () => {
    await board();
    const start = at(handle('a'));
    await touch.start(start);
    await touch.move(...path(start, 80));
    await touch.start({ x: 500, y: 400 }, 1);
    expect([(await ended()).effect, orders()]).to.eql(['none', 'abc|xy|']);
    expectAtRest();
  });
});

describe('semantics', () => {
  it('passes axe at rest and with an item in hand, with links and buttons in its rows', async () => {
    const root = await board(`${HANDLE}<a href="#top">Open</a> <button>Edit</button>`);
    await expect(root).to.be.accessible();
    handle('a').focus();
    await keyboard.press('Space', 'Tab');
    await still();
    await expect(root).to.be.accessible();
  });

  it("keeps an author's roles and tabindex", async () => {
    await page(
      `<cs-sortable role="listbox" aria-label="Inks"><div id="a" role="option" tabindex="-1">a</div></cs-sortable>`,
    );
    expect([$('cs-sortable').role, $('#a').role, $('#a').tabIndex]).to.eql([
      'listbox',
      'option',
      -1,
    ]);
  });

  it('describes rows that come later, and takes the tab stop from one that is locked', async () => {
    await board('');
    $('#empty').innerHTML = rows('z');
    await until(() => row('z').role === 'listitem' && row('z').tabIndex === 0);
    row('z').dataset.locked = '';
    await until(() => !row('z').hasAttribute('tabindex'));
  });

  it('adds nothing to the rows until a framework has hydrated them', async () => {
    await page(`<cs-sortable defer-hydration>${rows('a')}</cs-sortable>`);
    expect(row('a').getAttributeNames()).to.eql(['class', 'data-key']);
    $('cs-sortable').removeAttribute('defer-hydration');
    await until(() => row('a').role === 'listitem');
  });

  itWith(
    'devtools',
    "has the right names and roles in the browser's accessibility tree",
    async () => {
      await board();
      row('b').lastChild.data = 'Book the room';
      handle('a').focus();
      await keyboard.press('Space');
      await until(() => $('#bin').shadowRoot.querySelector('button:not([hidden])'));
      const tree = await accessibilityTree();
      const named = (role) => tree.filter((node) => node.role === role).map(({ name }) => name);
      expect(named('list')).to.have.members(['To do', 'Notes', 'Doing']);
      expect(named('group')).to.have.members(['Done', 'Bin']);
      // The place at the end of Doing is one too.
      expect(named('listitem')).to.have.length(7);
      expect(named('button')).to.have.members([
        'Move a',
        'Put a after Book the room',
        'Put a after c',
        'Move n',
        'Put a before x',
        'Put a before y',
        'Put a after y',
        'Drop on Done',
        'Drop on Bin',
      ]);
      expect(tree.find(({ name }) => name === 'Move a')).to.include({
        pressed: 'true',
        focused: true,
      });
    },
  );
});

import { expect } from '@open-wc/testing';
import { accessibilityTree, devtools, itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  expectSpeech,
  grab,
  HANDLE,
  handle,
  hover,
  listenToSpeech,
  order,
  page,
  release,
  row,
  rows,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const lists = (inner = '') =>
  page(
    `<div class="board"><cs-sortable id="one" type="t" label="Stock" multiple>${rows('abcde', inner)}</cs-sortable><cs-sortable id="two" type="t" label="Sold" multiple>${rows('x', inner)}</cs-sortable></div>`,
  );
const selected = () => $('#one').selectedKeys.join('');
async function clickWith(key, place) {
  await keyboard.down(key);
  await mouse.click(place);
  await keyboard.up(key);
}

describe('multiple', () => {
  it('selects by click, Ctrl-click and Shift-click, and shows it', async () => {
    await lists();
    await mouse.click(row('d'));
    await clickWith('Control', row('b'));
    await until(() => selected() === 'bd');
    expect([...'abd'].map((key) => getComputedStyle(row(key)).outlineStyle)).to.eql([
      'none',
      'solid',
      'solid',
    ]);
    await clickWith('Shift', row('e'));
    await until(() => selected() === 'bcde');
    await clickWith('Control', row('c'));
    await until(() => selected() === 'bde');
    expect(events('cs-select').map(({ keys }) => keys.join(''))).to.eql(['d', 'bd', 'bcde', 'bde']);
    expect(String(getSelection())).to.equal('');
  });

  it('selects by keyboard, and says so', async () => {
    const heard = listenToSpeech();
    await lists(HANDLE);
    row('e').dataset.locked = '';
    handle('a').focus();
    await keyboard.press('Shift+ArrowDown');
    await expectSpeech(heard, 'b selected, 2 in all.');
    await keyboard.press('ArrowDown', 'ArrowDown', 'Control+Space');
    expect(selected()).to.equal('abd');
    await keyboard.press('Control+a');
    expect(selected()).to.equal('abcd');
    await keyboard.press('Escape');
    expect([selected(), events('cs-dragstart')]).to.eql(['', []]);
  });

  for (const [layout, key] of Object.entries({ 'Caps Lock': 'A', 'a Cyrillic layout': 'ф' })) {
    itWith('devtools', `selects all by Ctrl+A with ${layout}`, async () => {
      await lists();
      row('a').focus();
      await devtools('Input.dispatchKeyEvent', {
        type: 'keyDown',
        key,
        code: 'KeyA',
        modifiers: 2,
      });
      await until(() => selected() === 'abcde');
    });
  }

  it("leaves a click on a row's control alone, and takes Ctrl-click on a handle", async () => {
    await lists(`${HANDLE}<button>Edit</button>`);
    await mouse.click(row('a').querySelector('button'));
    await clickWith('Control', handle('b'));
    await until(() => selected());
    expect([selected(), events('cs-dragstart')]).to.eql(['b', []]);
  });

  it('takes selectedKeys with no event', async () => {
    await lists();
    $('#one').selectedKeys = ['d', 'a', 'gone'];
    expect([selected(), row('d').hasAttribute('data-cs-selected'), events()]).to.eql([
      'ad',
      true,
      [],
    ]);
  });

  it('drags the selection together, with its count on the preview', async () => {
    await lists();
    $('#one').selectedKeys = ['a', 'c'];
    const end = at(row('d'));
    await grab(row('c'));
    await hover(end);
    expect([$('[part=count]').textContent, $('[part=count]').matches(':popover-open')]).to.eql([
      '2',
      true,
    ]);
    await release();
    expect(events('cs-drop')[0]).to.deep.include({
      keys: ['a', 'c'],
      from: [0, 2],
      to: 2,
      before: 'e',
    });
    expect([order(), selected()]).to.eql(['bdace', 'ac']);
    expectAtRest();
  });

  it('gathers the selection where the grabbed item is', async () => {
    await lists();
    $('#one').selectedKeys = ['b', 'e'];
    await grab(row('b'));
    await release();
    expect(order()).to.equal('abecd');
  });

  it('drags an unselected item alone', async () => {
    await lists();
    $('#one').selectedKeys = ['a', 'b'];
    await drag(row('c'), row('e'));
    expect(order()).to.equal('abdec');
  });

  it('takes the selection to another list by keyboard, where it is no longer selected', async () => {
    const heard = listenToSpeech();
    await lists();
    $('#one').selectedKeys = ['b', 'd'];
    row('d').focus();
    await keyboard.press('Space', 'Tab', 'Space');
    await ended();
    await expectSpeech(heard, 'Moved 2 items to Sold, position 2 of 3.');
    expect([order(), order($('#two')), selected(), $('[data-cs-selected]')]).to.eql([
      'ace',
      'xbd',
      '',
      undefined,
    ]);
  });

  it('goes on without a follower that is removed', async () => {
    await lists();
    $('#one').selectedKeys = ['a', 'b', 'c'];
    await grab(row('a'));
    row('b').remove();
    await hover(at(row('x'), 0.5, 0.2));
    await release();
    expect(order($('#two'))).to.equal('acx');
  });

  itWith('touch', 'selects and moves by taps', async () => {
    await lists(HANDLE);
    await touch.tap(row('a'));
    await touch.tap(row('d'));
    await until(() => selected() === 'ad');
    await touch.tap(handle('a'));
    await until(() => events('cs-dragstart').length);
    await touch.tap(row('x'));
    await ended();
    expect(order($('#two'))).to.equal('adx');
  });

  itWith('devtools', 'tells assistive software what is selected', async () => {
    const root = await lists(HANDLE);
    $('#one').selectedKeys = ['b'];
    await expect(root).to.be.accessible();
    const described = (await accessibilityTree()).filter(
      ({ description }) => description === 'Selected',
    );
    expect(described.map(({ role, name }) => `${role} ${name}`)).to.have.members([
      'listitem ',
      'button Move b',
    ]);
  });
});

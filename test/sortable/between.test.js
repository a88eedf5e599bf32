import { expect } from '@open-wc/testing';
import { captureErrors, devtools, itWith } from '../helpers/browser.js';
import {
  $,
  cursor,
  drag,
  ended,
  events,
  expectAtRest,
  expectNear,
  grab,
  HANDLE,
  handle,
  hover,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const pair = (one, two, first = rows('abc'), second = rows('xy')) =>
  page(
    `<div class="board"><cs-sortable id="one" ${one}>${first}</cs-sortable><cs-sortable id="two" ${two}>${second}</cs-sortable></div>`,
  );
const orders = () => `${$('#one').keys} | ${$('#two').keys}`;
const states = (id) =>
  ['accepting', 'over', 'refusing'].filter((state) => $(id).matches(`:state(${state})`));

describe('between lists', () => {
  it('moves an item to the place that is pointed at', async () => {
    await pair('type="task"', 'type="task"');
    const y = rect(row('y'));
    await grab(row('a'));
    expect(states('#two')).to.eql(['accepting']);
    await hover(at(row('x'), 0.5, 0.7));
    await still();
    expect(states('#two')).to.eql(['accepting', 'over']);
    expect(rect(row('y')).y).to.equal(y.y + 40);
    await release();
    expect(orders()).to.equal('b,c | x,a,y');
    expect(events().map(({ type, on }) => `${type} ${on}`)).to.eql([
      'cs-dragstart one',
      'cs-drop two',
      'change one',
      'change two',
      'cs-dragend one',
    ]);
    expect(events('cs-drop')[0]).to.deep.include({
      from: [0],
      to: 1,
      before: 'y',
      dragType: 'task',
    });
    expectAtRest();
  });

  for (const [one, two, isTaken] of [
    ['', '', false],
    ['type="task"', '', false],
    ['type="task"', 'type="note"', false],
    ['type="task"', 'type="note" accept="note task"', true],
    ['type="task"', 'type="task" accept=""', false],
    ['type="task"', 'type="task" disabled', false],
  ]) {
    it(`<${two}> ${isTaken ? 'takes' : 'ignores'} an item of <${one}>`, async () => {
      await pair(one, two);
      await drag(row('a'), at(row('x'), 0.5, 0.2));
      expect(orders()).to.equal(isTaken ? 'b,c | a,x,y' : 'a,b,c | x,y');
    });
  }

  it('has room to drop in an empty list, which shows its slot only while empty', async () => {
    await pair(
      'type="t"',
      'type="t"',
      rows('a'),
      '<p slot="empty" style="height: 90px">Nothing yet</p>',
    );
    expect([$('[slot=empty]').checkVisibility(), $('#two').keys]).to.eql([true, []]);
    const end = at($('#two'), 0.5, 0.9);
    await grab(row('a'));
    await hover(end);
    await hover(plus(end, 3, 0));
    await release();
    expect(events('cs-drop')[0]).to.deep.include({ to: 0, before: null });
    expect($('[slot=empty]').checkVisibility()).to.be.false;
    await drag(row('a'), $('#one'));
    expect(orders()).to.equal('a | ');
  });

  it('drops into an empty table, and a row', async () => {
    await page(`<cs-sortable id="one" type="t" container="tbody"><table><tbody><tr id="a"><td>Nib</td></tr></tbody></table></cs-sortable>
      <cs-sortable id="two" type="t" container="tbody"><table><thead><tr><th>Name</th></tr></thead><tbody></tbody></table></cs-sortable>`);
    await drag($('#a'), $('#two'));
    expect($('#two tbody').children).to.have.length(1);
  });

  it('shows a refusal by canDrop before the drop', async () => {
    await pair('type="t"', 'type="t"');
    const asked = [];
    $('#two').canDrop = (details) => asked.push(details) && details.keys[0] !== 'a';
    await grab(row('a'));
    await hover(row('x'));
    expect([states('#two'), cursor()]).to.eql([['refusing'], 'no-drop']);
    expect((await release()).effect).to.equal('none');
    expect(asked).to.eql([
      {
        items: [row('a')],
        keys: ['a'],
        source: $('#one'),
        destination: $('#two'),
        dragType: 't',
        data: undefined,
        effect: 'move',
      },
    ]);
    await drag(row('b'), at(row('x'), 0.5, 0.2));
    expect(orders()).to.equal('a,c | b,x,y');
  });

  it('asks canDrop again at the drop', async () => {
    await pair('type="t"', 'type="t"');
    $('#two').canDrop = () => $('#two').keys.length < 3;
    await grab(row('a'));
    await hover(row('x'));
    $('#two').insertAdjacentHTML('beforeend', rows('z'));
    await release();
    expect(orders()).to.equal('a,b,c | x,y,z');
  });

  it('takes a canDrop or a preview that throws as no answer, and reports it', async () => {
    const errors = captureErrors();
    await pair('type="t"', 'type="t"');
    $('#two').canDrop = $('#one').preview = () => {
      throw new Error('Broken');
    };
    await drag(row('a'), row('x'));
    await drag(row('a'), row('b'));
    expect(orders()).to.equal('b,a,c | x,y');
    expect(errors).to.not.be.empty;
    expectAtRest();
  });

  it('goes on when the target is removed from under the pointer', async () => {
    await pair('type="t"', 'type="t"');
    await grab(row('a'));
    await hover(row('x'));
    const two = $('#two');
    two.remove();
    expect((await release()).effect).to.equal('none');
    expect([order(), two.children.length]).to.eql(['abc', 2]);
  });

  it('lands before the right item when a cs-drop listener removes another', async () => {
    await pair('type="t"', 'type="t"', rows('a'), rows('xyz'));
    $('#two').addEventListener('cs-drop', () => row('x').remove());
    await drag(row('a'), at(row('z'), 0.5, 0.2));
    expect(orders()).to.equal(' | y,a,z');
  });

  it('gets cs-dragend to the board when the emptied source is removed', async () => {
    await pair('type="t"', 'type="t"', rows('a'));
    $('#one').addEventListener('change', ({ target }) => target.remove());
    expect([(await drag(row('a'), row('x'))).effect, events('cs-dragend').length]).to.eql([
      'move',
      1,
    ]);
  });

  it('has stopped the rows of a list that it has just left by cs-dragend', async () => {
    await pair('type="t"', 'type="t"');
    row('a').focus();
    await keyboard.press('Space', 'Tab');
    await still();
    let left;
    $('#one').addEventListener('cs-dragend', () => (left = row('x').getAnimations()));
    addEventListener('keyup', () => $('#one').cancel(), { once: true });
    await keyboard.press('Tab');
    await ended();
    expect(left).to.eql([]);
  });

  it('lets others pass a locked item', async () => {
    await pair('', '');
    row('b').dataset.locked = '';
    await drag(row('a'), row('c'));
    expect(order()).to.equal('bca');
  });

  itWith('devtools', 'lets go of cards that have passed through three lists', async () => {
    await page(
      `<div class="board">${['abc', 'x', 'y'].map((keys) => `<cs-sortable type="t" multiple name="n">${rows(keys, HANDLE)}</cs-sortable>`).join('')}</div>`,
    );
    const cards = [...'ab'].map((key) => new WeakRef(row(key)));
    for (const key of 'ab') {
      await drag(handle(key), row('x'));
      await keyboard.press('Space', 'Tab', 'Space');
      await ended();
    }
    expect(row('y').parentElement.keys).to.have.length(3);
    for (const card of cards) card.deref().remove();
    for (const event of events()) event.items = [];
    await mouse.click({ x: 700, y: 500 });
    await until(async () => {
      await devtools('HeapProfiler.collectGarbage');
      return cards.every((card) => !card.deref());
    });
  });
});

describe('copy and link', () => {
  it('leaves the source of a copy in place throughout', async () => {
    await pair('type="t" effect="copy"', 'type="t"');
    const home = rect(row('a'));
    const source = row('a');
    let hasMoved = false;
    let isWatching = true;
    void until(() => {
      hasMoved ||= rect(source).y !== home.y || rect(source).x !== home.x;
      return !isWatching;
    });
    await grab(source);
    await hover(row('c'));
    expect(cursor()).to.equal('no-drop');
    const end = at(row('y'), 0.5, 0.8);
    await hover(end);
    expect(cursor()).to.equal('copy');
    expectNear(at($(':popover-open')), end, ['x', 'y']);
    expect((await release()).effect).to.equal('copy');
    await grab(source);
    await hover({ x: 600, y: 400 });
    await release();
    isWatching = false;
    expect([orders(), hasMoved]).to.eql(['a,b,c | x,y,a-2', false]);
    expect(events('change').map(({ on }) => on)).to.eql(['two']);
    expectAtRest();
  });

  it('gives a copy its state, and ids, keys and radio groups of its own', async () => {
    const inner = `${HANDLE}<label for="note">N</label><input id="note" size="2"><input type="radio" name="pick"><select><option>1</option><option>2</option></select>`;
    await pair('type="t" effect="copy"', 'type="t"', rows('a', inner));
    $('#note').value = 'typed';
    $('select').value = '2';
    $('[type=radio]').checked = true;
    await drag(handle('a'), at(row('x'), 0.5, 0.2));
    await drag(handle('a'), at(row('a-2'), 0.5, 0.2));
    expect(orders()).to.equal('a | a-3,a-2,x,y');
    const all = (selector) => [...document.querySelectorAll(selector)];
    expect(all('label').map(({ control }) => `${control.id} ${control.value}`)).to.eql([
      'note typed',
      'note-3 typed',
      'note-2 typed',
    ]);
    expect(all('[type=radio]').map(({ checked }) => checked)).to.eql([true, true, true]);
    expect(all('select').map(({ value }) => value)).to.eql(['2', '2', '2']);
  });

  it('copies a row whose file input has a file', async () => {
    await pair(
      'type="t" effect="copy"',
      'type="t"',
      rows('a', `${HANDLE}<input type="file" style="width: 99px">`),
    );
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], 'proof.pdf'));
    $('input').files = transfer.files;
    await drag(handle('a'), row('x'));
    expect($('#two input').files[0].name).to.equal('proof.pdf');
  });

  for (const key of ['Control', 'Alt']) {
    it(`copies while ${key} is down, where both are allowed`, async () => {
      await pair('type="t" effect="move copy"', 'type="t"');
      const home = rect(row('a'));
      await grab(row('a'));
      await hover(at(row('x'), 0.5, 0.2));
      await keyboard.down(key);
      await until(() => cursor() === 'copy');
      expectNear(rect(row('a')), home);
      await keyboard.up(key);
      await until(() => cursor() === 'grabbing');
      await keyboard.down(key);
      await until(() => cursor() === 'copy');
      await release();
      expect(orders()).to.equal('a,b,c | a-2,x,y');
      expectAtRest();
    });
  }

  it('copies by keyboard, within its own list too', async () => {
    await pair('effect="move copy"', '');
    row('a').focus();
    await keyboard.press('Space', 'ArrowDown', 'Control+Enter');
    await ended();
    expect(orders()).to.equal('a,b,a-2,c | x,y');
  });

  it('copies by keyboard past hidden rows, and the copy is not described as selected', async () => {
    await pair(
      'effect="move copy" multiple',
      '',
      `<p id="h" hidden></p><p id="i" hidden></p>${rows('abc')}`,
    );
    $('#one').selectedKeys = ['a'];
    row('a').focus();
    await keyboard.press('Space', 'ArrowDown', 'Control+Enter');
    await ended();
    expect([orders(), row('a-2').getAttribute('aria-description')]).to.eql([
      'h,i,a,b,a-2,c | x,y',
      null,
    ]);
  });

  it('ignores Ctrl where only a move is offered', async () => {
    await pair('type="t"', 'type="t"');
    await grab(row('a'));
    await keyboard.down('Control');
    await hover(row('x'));
    expect((await release()).effect).to.equal('move');
  });

  it("lets a target's effect win, and that target still reorders", async () => {
    await pair('type="t"', 'accept="t" effect="link"');
    await grab(row('a'));
    await hover(at(row('x'), 0.5, 0.2));
    expect(cursor()).to.equal('alias');
    expect((await release()).effect).to.equal('link');
    await drag(row('x'), row('y'));
    expect(orders()).to.equal('a,b,c | a-2,y,x');
  });
});

describe('nested lists', () => {
  const node = (key, children = '', type = 'node') =>
    `<div data-key="${key}"><div class="title" id="title-${key}">${key}</div><cs-sortable id="in-${key}" type="${type}">${children}</cs-sortable></div>`;
  const tree = (nodes) =>
    page(
      `<cs-sortable id="root" type="node">${nodes}</cs-sortable>`,
      '.title { height: 30px; } cs-sortable cs-sortable { margin: 0 0 6px 20px; width: auto; min-height: 14px; }',
    );
  const outline = (list = $('#root')) =>
    list.keys
      .map((key) => key + ($(`#in-${key}`).keys.length ? `(${outline($(`#in-${key}`))})` : ''))
      .join('');

  /** Goes where `target` is seen, in small steps, as a hand would. */
  async function steerOnto(target, from) {
    let pointer = from;
    await until(async () => {
      const goal = at(target);
      pointer = { x: goal.x, y: pointer.y + Math.max(-6, Math.min(6, goal.y - pointer.y)) };
      await mouse.move(pointer);
      await nextFrame();
      return target.matches(':state(over)') && Math.abs(at(target).y - pointer.y) < 25;
    }, 15_000);
  }

  it('gives the drop to the deepest list that accepts', async () => {
    await tree(node('a') + node('b', node('c', node('d'))));
    await drag($('#title-a'), at($('#title-d'), 0.5, 0.2));
    expect(outline()).to.equal('b(c(ad))');
    expect(events('cs-dragstart')).to.have.length(1);
    expectAtRest();
  });

  it('passes over a deeper list that does not', async () => {
    await tree(node('a') + node('b', node('c', '', 'other'), 'other'));
    await drag($('#title-a'), $('#title-c'));
    expect(outline()).to.equal('b(c)a');
  });

  it("reaches a leaf's empty list from above and from below", async () => {
    await tree(node('a') + node('b') + node('c'));
    await steerOnto($('#in-b'), await grab($('#title-a')));
    await release();
    expect(outline()).to.equal('b(a)c');
    await steerOnto($('#in-a'), await grab($('#title-c')));
    await release();
    expect(outline()).to.equal('b(a(c))');
  });

  it('takes an item out to an outer list', async () => {
    await tree(node('a', node('b') + node('c')));
    await drag($('#title-c'), at($('#title-a'), 0.5, 0.2));
    expect(outline()).to.equal('ca(b)');
  });

  it('never offers a list inside the dragged item', async () => {
    await tree(node('a', node('b')) + node('c'));
    row('a').focus();
    await keyboard.press('Space');
    expect([states('#in-a'), states('#in-b'), states('#in-c')]).to.eql([[], [], ['accepting']]);
    await keyboard.press('Tab', 'Space');
    await ended();
    expect(outline()).to.equal('c(a(b))');
  });
});

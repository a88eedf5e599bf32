import { expect } from '@open-wc/testing';
import '../../src/external/index.ts';
import '../../src/label/index.ts';
import '../../src/textarea/index.ts';
import { bind, entries, shown } from '../helpers/bound.js';
import { captureWarnings, itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  eventTypes,
  expectAtRest,
  expectSpeech,
  grab,
  HANDLE,
  handle,
  hover,
  lifted,
  line,
  listenToSpeech,
  moveByClicks,
  moveByKeys,
  moveByTouch,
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
import { until } from '../helpers/wait.js';
import './desktop-input.js';

const FIELD = '<textarea style="width: 300px; height: 80px; font: 20px monospace"></textarea>';
const itDrags = (title, test) => itWith('nativeDrag', title, test);
const beside = (inner = rows('abc'), attributes = '', other = FIELD) =>
  page(
    `<div class="board"><cs-sortable id="list" external type="t" ${attributes}>${inner}</cs-sortable>${other}</div>`,
  );

/** What the item carries, by format, as `cs-dragstart` shows it for a copy. */
async function carriedBy(element) {
  let carried;
  const note = ({ dataTransfer: transfer }) =>
    (carried = Object.fromEntries(transfer.types.map((type) => [type, transfer.getData(type)])));
  addEventListener('cs-dragstart', note, { once: true });
  element.focus();
  await keyboard.press('Control+c');
  return until(() => carried);
}

/** A frame with an `external` list in it. */
async function addFrame(inner = rows('xy')) {
  const frame = document.createElement('iframe');
  frame.style.cssText = 'width: 300px; height: 200px; border: 0';
  frame.srcdoc = `<style>body { margin: 0 } .row { height: 40px }</style>
    <script type="module">import '/src/sortable/index.ts'; import '/src/external/index.ts';</script>
    <cs-sortable external type="t">${inner}</cs-sortable>`;
  $('.board').append(frame);
  await new Promise((resolve) => (frame.onload = resolve));
  const list = frame.contentDocument.querySelector('cs-sortable');
  const drops = [];
  list.addEventListener('cs-drop', (event) => drops.push(event));
  const point = plus(rect(frame), 100, 42);
  const isMarked = () => !!list.shadowRoot.querySelector('[part=line]');
  const enter = () => until(() => mouse.move(plus(point, 1, 0), point).then(isMarked));
  return { frame, list, drops, enter, isMarked };
}

describe('a drag to a text field', () => {
  itDrags('puts the text at the caret, and keeps the row', async () => {
    const heard = listenToSpeech();
    await beside();
    const field = $('textarea');
    field.value = 'one\nthree';
    await grab(row('b'));
    await hover(row('c'));
    await hover(at(field, 0.8, 0.1));
    await still();
    expect(lifted()).to.eql([]);
    expect((await release()).effect).to.equal('copy');
    expect([field.value, order()]).to.eql(['oneb\nthree', 'abc']);
    expect(eventTypes().filter((type) => type !== 'change')).to.eql(['cs-dragstart', 'cs-dragend']);
    expect(row('b').hasAttribute('draggable')).to.be.false;
    expectAtRest();
    await expectSpeech(heard, 'Dropped a copy of b.');
  });

  itDrags('fills a <cs-textarea>, and never removes a draggable that moves', async () => {
    await page(`<cs-draggable external effect="move"><cs-label>Ships on Monday</cs-label></cs-draggable>
      <form><cs-textarea name="reply"></cs-textarea></form>`);
    expect((await drag($('cs-label'), $('cs-textarea'))).effect).to.equal('copy');
    expect(new FormData($('form')).get('reply')).to.equal('Ships on Monday');
    expect($('cs-draggable').isConnected).to.be.true;
  });

  itDrags('comes back from a field to reorder, also over a field in a row', async () => {
    await beside(rows('abc', '<input style="float: right; width: 80px">'));
    const end = at(row('c').firstChild);
    await grab(at(row('a'), 0.2));
    await hover($('textarea'));
    await hover(end);
    expect((await release()).effect).to.equal('move');
    expect([order(), row('c').firstChild.value, $('textarea').value]).to.eql(['bca', '', '']);
  });

  itDrags("goes to a zone for text, and to the page's own drop listener", async () => {
    await beside(
      rows('abc'),
      '',
      '<cs-drop-zone accept="text">Zone</cs-drop-zone><p class="row">My own area</p>',
    );
    expect((await drag(row('a'), $('cs-drop-zone'))).effect).to.equal('copy');
    expect(events('cs-drop')[0]).to.include({ dragType: 'text', data: 'a' });
    let got;
    $('p').ondragenter = $('p').ondragover = (event) => event.preventDefault();
    $('p').ondrop = ({ dataTransfer }) => (got = dataTransfer.getData('text/x-mine'));
    $('#list').addEventListener('cs-dragstart', ({ dataTransfer }) =>
      dataTransfer.setData('text/x-mine', 'more'),
    );
    await drag(row('b'), $('p'));
    expect([got, order()]).to.eql(['more', 'abc']);
  });

  itDrags('writes nothing once the page has cancelled it', async () => {
    await beside();
    await grab(row('a'));
    await hover($('textarea'));
    $('#list').cancel();
    await mouse.up();
    expect([(await ended()).effect, $('textarea').value]).to.eql(['none', '']);
  });
});

describe('a drag into a frame', () => {
  itDrags('gives the selected entries to its list, and keeps them', async () => {
    const app = await bind('<cs-sortable id="one" external multiple type="t"></cs-sortable>', {
      one: entries('abc'),
    });
    const { list, drops, enter, isMarked } = await addFrame();
    list.data = entries('xy');
    let data;
    list.addEventListener('cs-data-change', (event) => (data = event.data));
    $('#one').selectedKeys = ['a', 'c'];
    await grab(shown('a').querySelector('cs-handle'));
    await enter();
    await until(() => !lifted().length);
    expect((await release()).effect).to.equal('copy');
    expect(drops).to.have.length(1);
    expect(drops[0]).to.include({ source: null, dragType: 't', to: 1, effect: 'copy' });
    expect([JSON.stringify(data), app.orders()]).to.eql([JSON.stringify(entries('xacy')), 'abc']);
    expect(isMarked()).to.be.false;
    expectAtRest();
  });

  for (const [name, interrupt] of Object.entries({
    'the user gives up': () => keyboard.press('Escape'),
    'the row is removed': async () => {
      row('a').remove();
      await ended();
      await keyboard.press('Escape');
    },
    'the frame is removed': async (frame) => {
      frame.remove();
      await hover({ x: 700, y: 500 });
    },
  }))
    itDrags(`ends once and leaves no trace: ${name}`, async () => {
      await beside(rows('abc'), '', '');
      const { frame, drops, enter, isMarked } = await addFrame();
      await grab(row('a'));
      await enter();
      await interrupt(frame);
      expect((await release()).effect).to.equal('none');
      await until(() => !frame.isConnected || !isMarked());
      expect([drops, eventTypes()]).to.eql([[], ['cs-dragstart', 'cs-dragend']]);
      expectAtRest();
      await drag(row('b'), row('c'));
      expect(order()).to.match(/cb$/);
    });
});

describe('within the page', () => {
  itDrags('drops once on an external list, as a move with a gap', async () => {
    await beside(
      rows('abc'),
      '',
      `<cs-sortable id="two" external type="t">${rows('xy')}</cs-sortable>`,
    );
    await grab(row('a'));
    await hover(at(row('y'), 0.5, 0.2));
    expect([line(), $('#two').matches(':state(over)')]).to.eql([undefined, true]);
    await release();
    expect([order(), order($('#two')), events('cs-drop').length]).to.eql(['bc', 'xay', 1]);
  });

  itDrags('goes home from blank page, and shows the row once', async () => {
    await beside();
    await grab(row('a'));
    await hover(row('c'));
    // The browser draws a picture of it.
    expect(lifted().map((each) => getComputedStyle(each).opacity)).to.eql(['0']);
    await hover({ x: 700, y: 500 });
    expect([(await release()).effect, order()]).to.eql(['none', 'abc']);
    expectAtRest();
  });

  itDrags('drags the row by a link in it', async () => {
    await beside(rows('abc', '<a href="/menu">The menu</a>'));
    await drag($('a'), row('c'));
    expect([order(), $('[draggable]')]).to.eql(['bca', undefined]);
  });

  itDrags("makes an ordinary drag where the page forbids the browser's", async () => {
    const root = await beside();
    root.addEventListener('dragstart', (event) => event.preventDefault());
    const [start, end] = [at(row('a')), at(row('c'))];
    await mouse.move(start);
    await mouse.down();
    await mouse.move(plus(start, 0, 30), end);
    await hover(end);
    await release();
    expect(order()).to.equal('bca');
  });

  it('moves by keys and by clicks as before', async () => {
    await beside(rows('abc', HANDLE));
    await moveByKeys('a', 'ArrowDown');
    await moveByClicks('b', handle('c'));
    expect(order()).to.equal('acb');
  });

  itWith('touch', 'moves by touch as before', async () => {
    await beside(rows('abc', HANDLE));
    await moveByTouch('a', handle('c'));
    expect(order()).to.equal('bca');
  });
});

describe('what an item carries', () => {
  const FORMAT = 'application/x.cardstock.t+json';

  it('is its whole text, its link, and its type and data', async () => {
    const long = 'ink '.repeat(30).trim();
    await beside(`<div data-key="a">${HANDLE}<h3>The <b>me</b>nu</h3>
      <p>${long}<br><a href="/menu">Read</a></p><button>Delete</button><i hidden>No</i></div>`);
    const text = `The menu\n${long}\nRead`;
    expect(await carriedBy(handle('a'))).to.eql({
      'text/plain': text,
      'text/uri-list': `${location.origin}/menu`,
      [FORMAT]: JSON.stringify({ version: 1, type: 't', items: [{ name: text, data: text }] }),
    });
  });

  it('is only text for an item without a type, and string data comes before the name', async () => {
    await page('<cs-draggable external data="{first_name}">First name</cs-draggable>');
    expect(await carriedBy($('cs-draggable'))).to.eql({ 'text/plain': '{first_name}' });
  });

  it('has a line for each selected item of a tree, without its children', async () => {
    await page(`<cs-tree external multiple><cs-sortable><cs-tree-item data-key="a" label="Drafts" expanded>
      <cs-sortable><cs-tree-item data-key="b"><a slot="label" href="/menu">Menu</a></cs-tree-item></cs-sortable></cs-tree-item>
      <cs-tree-item data-key="c" label="Prices"></cs-tree-item></cs-sortable></cs-tree>`);
    $('cs-tree').selectedKeys = ['a', 'c'];
    expect(await carriedBy(row('a'))).to.eql({ 'text/plain': 'Drafts\nPrices' });
  });

  it('has the entries of selected rows that a virtual list has not rendered', async () => {
    await beside(rows('a'), 'multiple');
    Object.assign($('#list'), {
      data: entries('abc'),
      virtualKeys: [...'abc'],
      selectedKeys: [...'ac'],
    });
    await $('#list').updateComplete;
    const { items } = JSON.parse((await carriedBy(row('a')))[FORMAT]);
    expect(items.map(({ data }) => data)).to.eql(entries('ac'));
  });

  const circle = {};
  circle.self = circle;
  for (const [name, data, cause] of [
    ['a circle', circle, /circular|cyclic/i],
    ['a BigInt', { id: 1n }, /BigInt/],
    ['a Map', { inks: new Map() }, /Map/],
    ['too much', { text: 'x'.repeat(1e6) }, /1 MB/],
  ])
    it(`is only text, with a warning, if the data has ${name}`, async () => {
      const warnings = captureWarnings();
      await page('<cs-draggable external type="t">Sepia</cs-draggable>');
      $('cs-draggable').data = data;
      expect(await carriedBy($('cs-draggable'))).to.eql({ 'text/plain': 'Sepia' });
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.include('only its text travels').and.match(cause);
    });
});

describe('copy and paste', () => {
  it('takes the text to a field, and says so', async () => {
    const heard = listenToSpeech();
    await beside(rows('abc', HANDLE));
    // This also picks the row up.
    await mouse.click(handle('b'));
    await keyboard.press('Control+c');
    await until(() => heard()?.includes('Copied b to the clipboard.'));
    expect(events('cs-dragend').map(({ effect }) => effect)).to.eql(['none', 'copy']);
    $('textarea').focus();
    await keyboard.press('Control+v');
    await until(() => $('textarea').value === 'b');
    expect(order()).to.equal('abc');
  });

  it('leaves the clipboard to a field, to selected text, and to a page that says no', async () => {
    await beside(
      `${rows('a', '<input value="mine">')}${rows('b')}`,
      '',
      `${FIELD}<cs-sortable>${rows('x')}</cs-sortable>`,
    );
    async function paste() {
      const field = Object.assign($('textarea'), { value: '' });
      field.focus();
      await keyboard.press('Control+v', '.');
      return until(() => field.value.endsWith('.') && field.value);
    }
    $('input').focus();
    $('input').select();
    await keyboard.press('Control+c');
    expect(await paste()).to.equal('mine.');
    row('x').focus();
    await keyboard.press('Control+c');
    expect(events('cs-dragstart')).to.eql([]);
    $('#list').addEventListener('cs-dragstart', (event) => event.preventDefault());
    row('b').focus();
    await keyboard.press('Control+c');
    expect(events('cs-dragstart')).to.have.length(1);
    expect(await paste()).to.not.equal('b.');
    events.clear();
    row('b').focus();
    getSelection().selectAllChildren(row('b'));
    await keyboard.press('Control+c');
    expect(events('cs-dragstart')).to.eql([]);
  });

  itWith(
    'clipboardData',
    'takes an entry to an empty list, whose new row gets the focus',
    async () => {
      const heard = listenToSpeech();
      const app = await bind(
        '<cs-sortable id="one" external type="t"></cs-sortable><cs-sortable id="two" label="Two" external type="t"></cs-sortable>',
        { one: [{ id: 1, text: 'a' }], two: [] },
      );
      shown('a').querySelector('cs-handle').focus();
      await keyboard.press('Control+c', 'Tab', 'Control+v');
      await expectSpeech(heard, 'Dropped a on Two, position 1 of 1.');
      expect(app.state).to.eql({ one: [{ id: 1, text: 'a' }], two: [{ id: 2, text: 'a' }] });
      await until(() => document.activeElement === $('#two cs-handle'));
      expect($('#two').hasAttribute('tabindex')).to.be.false;
    },
  );
});

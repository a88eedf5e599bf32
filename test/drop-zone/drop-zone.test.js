import { expect } from '@open-wc/testing';
import { devtools, itWith } from '../helpers/browser.js';
import {
  $,
  cursor,
  drag,
  events,
  expectAtRest,
  expectSpeech,
  grab,
  hover,
  listenToSpeech,
  order,
  page,
  release,
  row,
  rows,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const withList = (zone, list = '') =>
  page(
    `<div class="board"><cs-sortable id="list" type="t" ${list}>${rows('abc')}</cs-sortable><cs-drop-zone id="zone" label="Bin" ${zone}>Bin</cs-drop-zone></div>`,
  );
const alone = (attributes) =>
  page(`<cs-drop-zone id="zone" label="Import" ${attributes}><b>Drop here</b></cs-drop-zone>`);
const is = (state) => $('#zone').matches(`:state(${state})`);

describe('<cs-drop-zone> with items', () => {
  it('takes a moved item out of its list', async () => {
    await withList('accept="t"');
    await grab(row('b'));
    expect([is('accepting'), is('over')]).to.eql([true, false]);
    await hover($('#zone'));
    expect(is('over')).to.be.true;
    await release();
    expect(events().map(({ type, on }) => `${type} ${on}`)).to.eql([
      'cs-dragstart list',
      'cs-drop zone',
      'change list',
      'cs-dragend list',
    ]);
    expect(events('cs-drop')[0]).to.deep.include({ keys: ['b'], from: [1], to: -1, before: null });
    expect(order()).to.equal('ac');
    expectAtRest();
  });

  it('lets its listener keep the item, and calls that a move', async () => {
    await withList('accept="t"');
    $('#zone').addEventListener('cs-drop', ({ items }) => $('#zone').append(...items));
    expect([(await drag(row('a'), $('#zone'))).effect, order(), row('a').parentElement.id]).to.eql([
      'move',
      'bc',
      'zone',
    ]);
    expectAtRest();
  });

  it('leaves a linked item where it is', async () => {
    await withList('accept="t" effect="link"');
    await grab(row('b'));
    await hover($('#zone'));
    expect(cursor()).to.equal('alias');
    expect([(await release()).effect, order()]).to.eql(['link', 'abc']);
    expectAtRest();
  });

  it('waits for a controlled list to lose the item', async () => {
    await withList('accept="t"', 'controlled');
    $('#zone').addEventListener('cs-drop', ({ items }) => setTimeout(() => items[0].remove(), 100));
    expect([(await drag(row('a'), $('#zone'))).effect, order()]).to.eql(['move', 'bc']);
    expectAtRest();
  });

  it('goes on waiting for the app after the page has frozen for over a second', async () => {
    await withList('accept="t"', 'controlled');
    $('#zone').addEventListener('cs-drop', async ({ items }) => {
      await nextFrame();
      for (const end = performance.now() + 1100; performance.now() < end;);
      for (let frame = 0; frame < 3; frame++) await nextFrame();
      items[0].remove();
    });
    expect([(await drag(row('a'), $('#zone'))).effect, order()]).to.eql(['move', 'bc']);
    expectAtRest();
  });

  for (const attributes of ['accept="other"', 'accept="t" disabled', '']) {
    it(`ignores an item with <${attributes}>`, async () => {
      await withList(attributes);
      expect([(await drag(row('a'), $('#zone'))).effect, order()]).to.eql(['none', 'abc']);
    });
  }
});

describe('<cs-drop-zone> with things from outside', () => {
  const TEXT = { items: [{ mimeType: 'text/plain', data: '<b>Nibs</b>' }], dragOperationsMask: 1 };
  // Relative to the folder in which the browser was started: the project's.
  const FILES = { items: [], files: ['LICENSE', 'package.json'], dragOperationsMask: 1 };
  const send = async (data, place, ...types) => {
    for (const type of types) await devtools('Input.dispatchDragEvent', { type, ...place, data });
  };

  // The masks are those of the DevTools protocol: 2 is link, and 16 is move.
  for (const [allowed, dragOperationsMask, effect, isTaken] of [
    ['a move', 16, '', false],
    ['a move', 16, 'move', true],
    ['a link', 2, '', true],
  ]) {
    const outcome = isTaken ? 'takes' : 'refuses';
    itWith(
      'devtools',
      `with effect="${effect}", ${outcome} text that allows only ${allowed}`,
      async () => {
        await alone(`accept="text" effect="${effect}"`);
        const data = { ...TEXT, dragOperationsMask };
        await send(data, at($('b')), 'dragEnter', 'dragOver');
        await until(() => is(isTaken ? 'over' : 'refusing'));
        await send(data, at($('b')), 'drop');
        await until(() => !is('over') && !is('refusing'));
        expect(events('cs-drop')).to.have.length(Number(isTaken));
      },
    );
  }

  itWith('devtools', 'takes dragged files', async () => {
    const heard = listenToSpeech();
    await alone('accept="files text"');
    await send(FILES, at($('#zone'), 0.05), 'dragEnter', 'dragOver');
    await send(FILES, at($('b')), 'dragOver');
    await until(() => is('over'));
    await send(FILES, at($('b')), 'drop');
    const [drop] = await until(() => events('cs-drop').length && events('cs-drop'));
    expect(drop).to.deep.include({
      dragType: 'files',
      effect: 'copy',
      source: null,
      keys: [],
      to: -1,
    });
    expect([drop.files.map(({ name }) => name), is('over')]).to.eql([
      ['LICENSE', 'package.json'],
      false,
    ]);
    await expectSpeech(heard, 'Dropped 2 files on Import.');
  });

  itWith('devtools', 'takes dragged text, and stops looking ready when a drag leaves', async () => {
    await alone('accept="text"');
    await send(TEXT, at($('b')), 'dragEnter', 'dragOver');
    await until(() => is('over'));
    await send(TEXT, { x: 600, y: 400 }, 'dragOver');
    await until(() => !is('over'));
    await send(TEXT, at($('b')), 'dragOver', 'dragOver', 'drop');
    await until(() => events('cs-drop').length);
    expect(events('cs-drop')[0]).to.deep.include({
      dragType: 'text',
      data: '<b>Nibs</b>',
      files: [],
    });
  });

  itWith('devtools', 'shows a refusal by canDrop, and takes nothing', async () => {
    await alone('accept="text"');
    $('#zone').canDrop = () => false;
    await send(TEXT, at($('b')), 'dragEnter', 'dragOver');
    await until(() => is('refusing'));
    await send(TEXT, at($('b')), 'drop');
    await until(() => !is('refusing'));
    expect(events()).to.eql([]);
  });

  it('takes pasted text', async () => {
    await page(
      '<input aria-label="From" value="Nibs"><cs-drop-zone id="zone" accept="text" label="Notes">Paste</cs-drop-zone>',
    );
    $('input').focus();
    await keyboard.press('Control+a', 'Control+c', 'Tab', 'Control+v');
    await until(() => events('cs-drop').length);
    expect(events('cs-drop')[0]).to.include({ dragType: 'text', data: 'Nibs' });
  });

  it('has a picker only for files, which opens the file input and delivers its choice', async () => {
    await alone('accept="t"');
    const picker = $('[part=picker]');
    expect(picker.checkVisibility()).to.be.false;
    Object.assign($('#zone'), {
      accept: 'files',
      pickerAccept: '.csv',
      messages: { choose: 'Datei' },
    });
    await until(() => picker.checkVisibility());
    const input = $('[type=file]');
    // No driver answers the system's dialog, so this stands in for it.
    input.addEventListener('click', (event) => {
      event.preventDefault();
      const transfer = new DataTransfer();
      transfer.items.add(new File(['a,b'], 'shops.csv'));
      input.files = transfer.files;
      input.dispatchEvent(new Event('change', { bubbles: true }));
    });
    await mouse.click(picker);
    await until(() => events('cs-drop').length);
    expect([picker.textContent.trim(), input.accept, input.value]).to.eql(['Datei', '.csv', '']);
    expect(await events('cs-drop')[0].files[0].text()).to.equal('a,b');
  });

  it('passes axe', async () => {
    await expect(await alone('accept="files text"')).to.be.accessible();
  });
});

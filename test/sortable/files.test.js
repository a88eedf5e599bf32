import { expect } from '@open-wc/testing';
import { applyDrop } from '../../src/sortable/index.ts';
import '../../src/tree/index.ts';
import { devtools, itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  events,
  expectAtRest,
  expectNear,
  expectSpeech,
  frame,
  line,
  listenToSpeech,
  order,
  page,
  rect,
  row,
  rows,
  trackPlaces,
} from '../helpers/drag.js';
import { at, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const FILES = { items: [], files: ['LICENSE', 'package.json'], dragOperationsMask: 1 };
const TEXT = { items: [{ mimeType: 'text/plain', data: 'Nibs' }], dragOperationsMask: 1 };
const FOOTER = '<div class="row" data-key="F" data-pinned><button>Add</button></div>';

async function send(place, types, data = FILES) {
  for (const type of types) await devtools('Input.dispatchDragEvent', { type, ...place, data });
}
const enter = (place, data) => send(place, ['dragEnter', 'dragOver', 'dragOver'], data);
const dropAt = (place, data) => send(place, ['dragOver', 'dragOver', 'drop'], data);
const dropped = () => until(() => events('cs-drop').at(-1));

const gallery = (attributes = '', inner = rows('abc')) =>
  page(
    `<cs-sortable id="list" label="Gallery" accept="files" ${attributes}>${inner}</cs-sortable>`,
  );

function transferOf(...names) {
  const transfer = new DataTransfer();
  for (const name of names) transfer.items.add(new File(['x'], name));
  return transfer;
}

describe('accept="files" on a list', () => {
  itWith('devtools', 'marks the place, and drops the files there', async () => {
    const heard = listenToSpeech();
    const root = await gallery();
    const seen = trackPlaces(root);
    let data = [...'abc'];
    root.addEventListener(
      'cs-drop',
      (event) => (data = applyDrop(data, event, { fromFile: ({ name }) => name })),
    );
    await enter(at(row('a'), 0.5, 0.2));
    expectNear(at(await until(line)), at(row('a'), 0.5, 0), ['x', 'y']);
    expect($('#list').matches(':state(over)')).to.be.true;
    await dropAt(at(row('b'), 0.5, 0.8));
    expect(await dropped()).to.deep.include({
      to: 2,
      before: 'c',
      from: [],
      source: null,
      dragType: 'files',
      effect: 'copy',
    });
    expect([data, order()]).to.eql([['a', 'b', 'LICENSE', 'package.json', 'c'], 'abc']);
    expect(seen).to.eql(['over list 0', 'over list 2', 'drop list 2']);
    await expectSpeech(heard, 'Dropped 2 files on Gallery, position 3 of 5.');
    expectAtRest();
  });

  itWith('devtools', 'leaves nothing when the drag goes away', async () => {
    const seen = trackPlaces(await gallery());
    await enter(at(row('b')));
    await until(line);
    await send({ x: 600, y: 400 }, ['dragOver', 'dragOver']);
    await until(() => !line());
    await send({ x: 600, y: 400 }, ['dragCancel']);
    expect(seen.at(-1)).to.equal('leave list');
    expectAtRest();
  });

  itWith('devtools', 'keeps off pinned items and forbidden places', async () => {
    trackPlaces(await gallery('', rows('ab') + FOOTER), ({ to }) => to === 0);
    await enter(at(row('a'), 0.5, 0.1));
    expect(at(await until(line)).y).to.equal(rect(row('b')).y);
    await dropAt(at(row('F'), 0.9, 0.9));
    expect(await dropped()).to.include({ to: 2, before: 'F' });
  });

  itWith('devtools', 'frames an empty list, and shows what canDrop refuses', async () => {
    await gallery('', '');
    await enter(at($('#list')));
    expectNear(rect(await until(frame)), rect($('#list')));
    await dropAt(at($('#list')));
    expect(await dropped()).to.include({ to: 0, before: null });
    $('#list').canDrop = () => false;
    await enter(at($('#list')));
    await until(() => $('#list').matches(':state(refusing)'));
    await dropAt(at($('#list')));
    await until(() => !$('#list').matches(':state(refusing)'));
    expect(events('cs-drop')).to.have.length(1);
  });

  itWith('devtools', 'takes no text, and a list whose type is "files" takes no files', async () => {
    const root =
      await page(`<cs-drop-zone id="zone" accept="files text"><cs-sortable accept="files text">${rows('a')}</cs-sortable>
      <cs-sortable type="files">${rows('x')}</cs-sortable></cs-drop-zone>`);
    const seen = trackPlaces(root);
    for (const [key, data] of [
      ['a', TEXT],
      ['x', FILES],
    ]) {
      await enter(at(row(key)), data);
      await dropAt(at(row(key)), data);
    }
    await until(() => events('cs-drop').length === 2);
    expect(seen).to.eql(['over zone -1', 'drop zone -1', 'over zone -1', 'drop zone -1']);
  });

  itWith('devtools', 'drops into a row of a tree', async () => {
    await page(
      `<cs-tree accept="files"><cs-sortable><div data-key="a"><div class="row">a</div><cs-sortable></cs-sortable></div>${rows('b')}</cs-sortable></cs-tree>`,
    );
    await enter(at(row('a')));
    await until(() => row('a').matches('[data-cs-over]'));
    await dropAt(at(row('a')));
    expect(await dropped()).to.include({ parentKey: 'a', to: 0 });
    expectAtRest();
  });

  itWith('devtools', 'is refused by a tree that has no list, until it has one', async () => {
    await page('<cs-tree accept="files" style="height: 100px"></cs-tree>');
    await enter(at($('cs-tree')));
    await until(() => $('cs-tree').matches(':state(refusing)'));
    $('cs-tree').append(document.createElement('cs-sortable'));
    await dropAt(at($('cs-tree'), 0.1, 0.1));
    expect(await dropped()).to.include({ parentKey: null, to: 0 });
    expectAtRest();
  });

  it('still reorders its own items', async () => {
    await gallery();
    await drag(row('a'), at(row('c'), 0.5, 0.9));
    expect(order()).to.equal('bca');
  });

  // No driver can put a file on the clipboard, or answer the picker.
  it('puts a pasted file after the item that has the focus', async () => {
    await gallery();
    row('b').focus();
    const paste = new Event('paste', { bubbles: true, cancelable: true });
    row('b').dispatchEvent(Object.assign(paste, { clipboardData: transferOf('nib.png') }));
    expect(await dropped()).to.include({ to: 2, before: 'c' });
    expect(events('cs-drop')[0].files[0].name).to.equal('nib.png');
  });

  it('opens a picker from a button, and puts the choice before the footer or at an index', async () => {
    await gallery('picker-accept="image/*"', rows('ab') + FOOTER);
    const list = $('#list');
    list.shadowRoot.addEventListener(
      'click',
      (event) => event.target.type === 'file' && event.preventDefault(),
      true,
    );
    for (const index of [undefined, 1]) {
      $('button').onclick = () => list.showPicker(index);
      await mouse.click($('button'));
      const input = list.shadowRoot.querySelector('input');
      expect([input.accept, input.multiple]).to.eql(['image/*', true]);
      input.files = transferOf('nib.png').files;
      input.dispatchEvent(new Event('change'));
    }
    expect(events('cs-drop').map(({ to, before }) => [to, before])).to.eql([
      [2, 'F'],
      [1, 'b'],
    ]);
    list.accept = '';
    expect(() => list.showPicker()).to.throw('accept="files"');
  });
});

import { utils, write } from '@e965/xlsx';
import { expect } from '@open-wc/testing';
import '../../stories/examples/address-book/address-book.ts';
import { addressFormat, BLANK } from '../../stories/examples/address-book/address.ts';
import { sampleAddresses } from '../../stories/examples/address-book/samples.ts';
import { LocalStore, MemoryStore } from '../../stories/examples/shared/store.ts';
import { itWith, lacks } from '../helpers/browser.js';
import {
  $,
  cursor,
  drag,
  focused,
  handle,
  hover,
  plus,
  rect,
  release,
  row,
  still,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import {
  all,
  button,
  carry,
  click,
  clickUndo,
  dragByKeys,
  expectAccessible,
  expectSoon,
  fillStorage,
  fixtureText,
  open,
  toast,
  words,
} from './helpers.js';

const entriesOf = (names) =>
  [...names].map((name) => ({ ...BLANK, id: name, name, city: 'Port Marrow' }));
const onDisk = () => new LocalStore('book', addressFormat);

let app;
async function openBook(store = new MemoryStore(entriesOf('ABCD')), width) {
  app = await open('address-book', { store }, width);
  // Where the driver cannot finish a drag of the browser's, the mouse makes ordinary ones.
  if (lacks('nativeDrag')) $('cs-sortable').external = false;
  await until(() => !app.entries.length || all('.entry', app).at(-1)?.style.transform);
  await still();
}

const stored = () =>
  app.store
    .load()
    .map(({ name }) => name)
    .join(' ');
const shown = () =>
  all('.entry', app)
    .map(({ dataset }) => dataset.label)
    .join(' ');
const field = (name) => $(`cs-textarea[name=${name}]`);
const formHandle = () => $('.editor cs-handle');
const problem = () => words($('.problem p'));

async function typeInto(name, text) {
  field(name).focus();
  await keyboard.type(text);
}

async function expectBook(names) {
  await expectSoon(shown, names);
  expect(stored()).to.equal(names);
}

/** No driver drags from the desktop in every engine, so this event is made here. */
function dropFiles(...files) {
  const dataTransfer = new DataTransfer();
  for (const file of files) dataTransfer.items.add(file);
  const event = new DragEvent('drop', { bubbles: true, cancelable: true, composed: true });
  $('.scroller').dispatchEvent(
    Object.defineProperty(event, 'dataTransfer', { value: dataTransfer }),
  );
}

const csv = (text) => new File([text], 'shops.csv');

describe('the address book', () => {
  // The virtualiser resizes what it observes, which browsers report and then put right.
  beforeEach(() => {
    window.onUncaught = (event) =>
      /^ResizeObserver loop/.test(event.message) && event.stopImmediatePropagation();
  });

  describe('by mouse', () => {
    it('adds a sample from Fill exactly where the form is dropped', async () => {
      await openBook();
      await click(button('Fill'));
      const name = await until(() => field('name').value);
      await carry(formHandle(), at(row('C'), 0.5, 0.1));
      expect(words($('.chip'))).to.equal(`Add ${name}`);
      expect(cursor($('cs-draggable'))).to.equal('copy');
      await release();
      await expectBook(`A B ${name} C D`);
      const samples = await sampleAddresses();
      expect(new Set(samples.map((each) => each.name)).size).to.equal(50);
      expect(app.entries[2]).to.include(samples.find((each) => each.name === name));
      expect(field('name').value).to.equal('');
    });

    it('renames a card in place, and refuses an empty name', async () => {
      await openBook();
      const name = row('B').querySelector('cs-editable');
      await click(name);
      await keyboard.press('Backspace', 'Enter');
      expect([name.editing, stored()]).to.eql([true, 'A B C D']);
      await keyboard.press('x', 'Enter');
      await expectBook('A x C D');
    });

    it('says under the field that a name is missing', async () => {
      await openBook();
      await click(button('Add'));
      const error = field('name').shadowRoot.querySelector('[part=error]');
      expect(words(error)).to.equal(field('name').validationMessage).and.not.be.empty;
    });

    it('edits a card that is dropped on the form, and then gives back what was being typed', async () => {
      await openBook();
      await typeInto('name', 'Half');
      await carry(handle('B'), $('form'));
      expect(words($('.chip'))).to.equal('Edit B');
      expect(cursor()).to.equal('alias');
      await release();
      expect(field('city').value).to.equal('Port Marrow');
      expect(words(row('B'))).to.include('Editing');
      await keyboard.press('End', 'x');
      await click(button('Save'));
      await expectBook('A Bx C D');
      expect(field('name').value).to.equal('Half');
    });

    it('moves an edited card to where the form is dropped', async () => {
      await openBook();
      await drag(handle('A'), $('form'));
      await keyboard.press('End', 'x');
      expect((await drag(formHandle(), at(row('D'), 0.5, 0.1))).effect).to.equal('copy');
      await expectBook('B C Ax D');
    });

    it('deletes into the bin, and undoes each delete in turn', async () => {
      await openBook();
      await carry(handle('B'), $('.bin'));
      expect(words($('.chip'))).to.equal('Delete B');
      await release();
      await drag(handle('D'), $('.bin'));
      await expectBook('A C');
      await click(button('Undo'));
      await expectBook('A C D');
      await click(button('Undo'));
      await expectBook('A B C D');
    });

    it('keeps cards of different heights evenly spaced after a reorder', async () => {
      const [first, ...others] = entriesOf('ABC');
      await openBook(new MemoryStore([{ ...first, street: 'Unit 2\nQuay\nEast' }, ...others]));
      await drag(handle('A'), at(row('C'), 0.05, 0.9));
      await expectBook('B C A');
      const gap = (above, below) => Math.round(rect(row(below)).top - rect(row(above)).bottom);
      await expectSoon(() => [gap('B', 'C'), gap('C', 'A')], [8, 8]);
    });

    it('reorders to the far end by autoscroll', async () => {
      await openBook(new MemoryStore(entriesOf('ABCDEFGHIJKL')));
      const scroller = $('.scroller');
      await carry(handle('A'), plus(at(scroller, 0.3, 1), 0, -4));
      await until(
        () => row('L') && scroller.scrollTop + scroller.clientHeight > scroller.scrollHeight - 2,
      );
      await hover(plus(at(scroller, 0.3, 1), 0, -8));
      await release();
      expect(stored()).to.equal('B C D E F G H I J K L A');
    });
  });

  describe('by keyboard', () => {
    it('adds, reorders, edits, deletes and undoes', async () => {
      await openBook();
      await typeInto('name', 'N');
      await dragByKeys(formHandle(), 'Tab', 'Home', 'ArrowDown');
      await expectBook('A N B C D');

      await dragByKeys(handle('D'), 'ArrowUp', 'ArrowUp');
      await expectBook('A N D B C');
      expect(focused()).to.equal(handle('D'));

      await dragByKeys(handle('D'), 'Shift+Tab');
      await keyboard.press('End', 'x', 'Enter');
      await expectBook('A N Dx B C');

      await dragByKeys(handle('B'), 'Tab');
      await expectBook('A N Dx C');
      button('Undo').focus();
      await keyboard.press('Enter');
      await expectBook('A N Dx B C');
    });

    it('will not lift a form without a name, and adds to an empty book', async () => {
      await openBook(new MemoryStore());
      formHandle().focus();
      await keyboard.press('Space');
      expect(field('name').matches(':focus-within')).to.be.true;
      expect(field('name').value).to.equal('');
      expect($('cs-sortable').matches(':state(accepting)')).to.be.false;
      await keyboard.type(' N ');
      await dragByKeys(formHandle(), 'Tab');
      await expectBook('N');
    });
  });

  describe('outside the page', () => {
    const NIBS = {
      ...BLANK,
      name: 'Nib & Quire',
      street: '4 Ink Lane',
      postcode: '01234',
      city: 'Port Marrow',
      phone: '555 0102',
    };

    function paste(...addresses) {
      const items = addresses.map((data) => ({ name: 'Card', data }));
      const clipboardData = new DataTransfer();
      clipboardData.setData(
        'application/x.cardstock.address+json',
        JSON.stringify({ version: 1, type: 'address', items }),
      );
      const event = new Event('paste', { bubbles: true, cancelable: true });
      document.body.dispatchEvent(Object.assign(event, { clipboardData }));
    }

    itWith('nativeDrag', 'drags a card into a text field as a postal address', async () => {
      await openBook(new MemoryStore([{ ...NIBS, id: 'n' }]));
      const letter = app.parentNode.appendChild(document.createElement('textarea'));
      letter.style.cssText = 'position: fixed; inset: 0 0 auto auto';
      expect((await drag(handle('n'), letter)).effect).to.equal('copy');
      expect(letter.value).to.equal('Nib & Quire\n4 Ink Lane\n01234 Port Marrow');
      await expectBook('Nib & Quire');
    });

    it('saves a card of another window in format 1, with a new id and no other fields', async () => {
      onDisk().save(entriesOf('AB'));
      await openBook(onDisk());
      $('cs-sortable').external = true;
      await $('cs-sortable').updateComplete;
      handle('A').focus();
      paste({ ...NIBS, id: 'A', extra: 1 });
      await expectBook('A Nib & Quire B');
      const { version, data } = JSON.parse(localStorage.book);
      expect([version, data[1]]).to.eql([1, { ...NIBS, id: data[1].id }]);
      expect(data[1].id).to.not.equal('A');

      handle('B').focus();
      paste({ ...NIBS, street: 4 });
      await expectSoon(toast, 'That was not added, because it is not an address.');
      await expectBook('A Nib & Quire B');
    });
  });

  describe('importing', () => {
    it('adds a dropped CSV file as text, names what it left out, and can undo', async () => {
      await openBook();
      dropFiles(csv('ZIP code;Fax;name\n00123;1;<b>X</b>\n'));
      await expectBook('<b>X</b> A B C D');
      expect(words($('.entry'))).to.include('<b>X</b> 00123');
      expect(toast()).to.equal('Imported 1 address from “shops.csv”. Left out: Fax.');
      await clickUndo();
      await expectBook('A B C D');
    });

    it('saves a dropped vCard beside data of format 1, and says which phone it took', async () => {
      const saved = await fixtureText('address-book-v1.json');
      localStorage.book = saved;
      await openBook(onDisk());
      dropFiles(new File(['BEGIN:VCARD\nFN:X\nTEL:\nTEL:1\nTEL:2\nEND:VCARD'], 'x.vcf'));
      await expectSoon(
        toast,
        'Imported 1 address from “x.vcf”. Took the first phone of 1 contact with several.',
      );
      const [added, ...others] = onDisk().load();
      expect(added).to.include({ name: 'X', phone: '1' });
      expect(others).to.eql(JSON.parse(saved).data);
    });

    it('offers the sheets of a workbook', async () => {
      await openBook();
      const book = utils.book_new();
      for (const [name, rows] of Object.entries({
        Notes: [['Read me']],
        North: [
          ['Name', 'City'],
          ['N', 'Upper Tallow'],
        ],
        South: [
          ['Name', 'City'],
          ['S', 'Saint-Brume'],
          ['T', ''],
        ],
      }))
        utils.book_append_sheet(book, utils.aoa_to_sheet(rows), name);
      const file = new File([write(book, { type: 'array' })], 'shops.xlsx');

      dropFiles(file);
      await until(() => $('dialog').open);
      const choices = all('.sheet', $('sheet-picker'));
      expect(choices.map(({ disabled }) => disabled)).to.eql([true, false, false]);
      expect(words(choices[2])).to.equal('South 2 addresses');
      await keyboard.press('Escape');
      await until(() => !$('.sheet'));
      expect(stored()).to.equal('A B C D');

      dropFiles(file);
      await until(() => $('dialog').open);
      await keyboard.press('Tab', 'Enter');
      await expectBook('S T A B C D');
    });

    it('names the cause and changes nothing when it cannot', async () => {
      await openBook();
      dropFiles(csv('Name,City\nGood,Here\n"Bad,There\n'));
      await expectSoon(
        toast,
        '“shops.csv” was not imported. Row 3 has a stray or unclosed quotation mark.',
      );
      dropFiles(csv('Name,City\nA,B'), csv('Name,City\nC,D'));
      await expectSoon(toast, 'The files were not imported. Drop one file at a time.');
      await expectBook('A B C D');
    });

    it('takes 10,000 rows into localStorage, and renders only those near the view', async () => {
      await openBook(onDisk());
      dropFiles(csv(`Name,City\n${'Shop,Port Marrow\n'.repeat(10_000)}`));
      await until(() => $('.entry'));
      expect(onDisk().load()).to.have.length(10_000);
      expect(all('.entry', app).length).to.be.below(100);
    });
  });

  describe('in localStorage', () => {
    it('opens format 1, and keeps a change for the next visit', async () => {
      localStorage.book = await fixtureText('address-book-v1.json');
      await openBook(onDisk());
      await expectSoon(shown, 'Tin Whistle Music No name');
      expect(words(row('k1'))).to.include(
        'Unit 2 9 Piper’s Yard 01234 Port Marrow, Saltshire, Eastmarch 555 0101',
      );
      await dragByKeys(handle('k2'), 'Home');
      app.remove();
      await openBook(onDisk());
      await expectSoon(shown, 'No name Tin Whistle Music');
    });

    it('refuses an import or a new address when it is full, and keeps the form', async () => {
      onDisk().save(entriesOf('AB'));
      fillStorage();
      await openBook(onDisk());
      dropFiles(csv('Name,City\nX,Y'));
      await expectSoon(toast, '“shops.csv” was not imported. This browser’s storage is full.');
      expect(problem()).to.include('storage is full');
      await typeInto('name', 'N');
      expect((await dragByKeys(formHandle(), 'Tab')).effect).to.equal('none');
      expect(field('name').value).to.equal('N');
      await expectBook('A B');
    });
  });

  it('passes axe, and fits a phone', async () => {
    await openBook();
    await dragByKeys(handle('A'), 'Tab');
    await dragByKeys(handle('B'), 'Shift+Tab');
    await mouse.move({ x: 0, y: 0 });
    await expectAccessible(app);
    app.style.width = '360px';
    await still();
    expect($('.desk').scrollWidth).to.equal($('.desk').clientWidth);
  });
});

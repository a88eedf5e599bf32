import { expect } from '@open-wc/testing';
import '../../stories/examples/checklist/builder.ts';
import { checklistFormat } from '../../stories/examples/checklist/model.ts';
import { LocalStore } from '../../stories/examples/shared/store.ts';
import { $, drag, focused, handle, rect, release, row, still } from '../helpers/drag.js';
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

const VERSION_1 = await fixtureText('checklist-v1.json');
const START =
  'Shop(Lights off, Window(Display(Cover the cakes))), Yard(The gate sticks., Bins out)';

let app;
/** Opens the app afresh, on `saved` or on what the last visit left. */
async function visit(saved) {
  if (saved) localStorage.list = saved;
  app?.remove();
  app = await open('checklist-builder', { store: new LocalStore('list', checklistFormat) });
}

/** What the preview shows, with each section's parts in brackets. */
function outline(elements = all('cs-columns > cs-card', app)) {
  const describe = (element) =>
    element.matches('cs-card')
      ? `${words(element.firstElementChild)}(${outline([...element.children].slice(1))})`
      : element.label || words(element);
  return elements.map(describe).join(', ');
}

const tile = (name) => all('cs-draggable', app).find((each) => words(each) === name);
const listIn = (key) => row(key).querySelector('cs-sortable');
const problem = () => words($('.problem p'));

async function retitle(key, text) {
  row(key).querySelector('cs-editable').focus();
  await keyboard.press('Enter', 'Control+a');
  await keyboard.type(text);
  await keyboard.press('Enter');
}

async function nameNewPart(text) {
  await keyboard.type(text);
  await keyboard.press('Enter');
}

describe('the checklist builder', () => {
  it('opens format 1, and passes axe', async () => {
    await visit(VERSION_1);
    expect(outline()).to.equal(START);
    expect(all('.paper cs-checkbox', app).map(({ checked }) => checked)).to.eql([true, false]);
    expect($('.paper cs-textarea').value).to.equal('Two');
    await expectAccessible(app);
    app.style.width = '360px';
    await still();
    expect($('.panes').scrollWidth).to.equal($('.panes').clientWidth);
  });

  describe('by mouse', () => {
    it('copies a part from the palette to where it is dropped, ready for typing', async () => {
      await visit(VERSION_1);
      await drag(tile('Checkbox'), at(row('cover'), 0.5, 0.2));
      await nameNewPart('Dust');
      await expectSoon(outline, START.replace('Cover', 'Dust, Cover'));
    });

    it('lifts a sub-subsection out as a card, and nests it again', async () => {
      await visit(VERSION_1);
      await drag(handle('display'), at($('.cards'), 0.5, 0.01));
      expect(outline()).to.match(/^Display\(Cover the cakes\), Shop\(Lights off, Window\(\)\)/);
      await drag(handle('display'), listIn('window'));
      expect(outline()).to.equal(START);
    });

    it('refuses a fourth level, and a checkbox outside every card', async () => {
      await visit(VERSION_1);
      await carry(tile('Subsection'), row('cover'));
      expect(listIn('display').matches(':state(accepting)')).to.be.false;
      expect(listIn('window').matches(':state(accepting)')).to.be.true;
      await keyboard.press('Escape');
      await release();
      expect((await drag(handle('lights'), at($('.cards'), 0.5, 0.01))).effect).to.equal('none');
      expect(outline()).to.equal(START);
    });

    it('deletes a section with all that it holds, and undoes that', async () => {
      await visit(VERSION_1);
      await click(button('Delete Window'));
      await expectSoon(outline, 'Shop(Lights off), Yard(The gate sticks., Bins out)');
      await clickUndo();
      await expectSoon(outline, START);
      expect(focused()).to.equal(handle('window'));
    });

    it('grows a note, takes answers in the preview, and has it all on the next visit', async () => {
      await visit(VERSION_1);
      const note = row('gate').querySelector('cs-textarea');
      const { height } = rect(note);
      await click(note);
      await keyboard.press('End', 'Enter', 'x');
      await until(() => rect(note).height > height + 10);
      await click(all('.paper cs-checkbox', app)[1]);
      await click($('.paper cs-textarea'));
      await keyboard.press('End', '!');

      await visit();
      expect($('.paper p').textContent).to.equal('The gate sticks.\nx');
      expect($('.paper cs-textarea').value).to.equal('Two!');
      expect(words($('.preview .count'))).to.equal('2 of 2 done');
      await click(button('Clear answers'));
      await expectSoon(() => words($('.preview .count')), '0 of 2 done');
      expect($('.paper cs-textarea').value).to.equal('');
    });
  });

  describe('by keyboard', () => {
    it('builds a card, fills it, re-nests it and retitles it', async () => {
      await visit(VERSION_1);
      await dragByKeys(tile('Card'), 'Tab', 'End');
      await nameNewPart('Shed');
      await dragByKeys(handle('lights'), 'Shift+Tab');
      expect(outline()).to.match(/^Shop\(Window.*, Shed\(Lights off\)$/);
      expect(focused()).to.equal(handle('lights'));

      await dragByKeys(handle('yard'), 'Tab', 'Tab', 'End');
      await retitle('yard', 'Garden');
      await expectSoon(
        outline,
        'Shop(Window(Display(Cover the cakes), Garden(The gate sticks., Bins out))), Shed(Lights off)',
      );
    });
  });

  describe('Copy as HTML', () => {
    const HOSTILE = '</textarea></title><img src=x> &amp; "so"';
    const useClipboard = (writeText) => (navigator.clipboard.writeText = writeText);
    afterEach(() => delete navigator.clipboard.writeText);

    it('gives a page of its own with the same checklist, and the text as text', async () => {
      const json = (text) => JSON.stringify(text);
      await visit(
        VERSION_1.replace(
          /"(Closing up|Window|Lights off|The gate sticks.)"/g,
          json(HOSTILE),
        ).replace('"Two"', json(`\n${HOSTILE}`)),
      );
      let copied;
      useClipboard(async (text) => (copied = text));
      await click(button('Copy as HTML'));
      await until(toast);

      const page = new DOMParser().parseFromString(copied, 'text/html');
      const texts = (selector) => [...page.querySelectorAll(selector)].map(words);
      expect(page.compatMode).to.equal('CSS1Compat');
      expect(texts('img, script, link')).to.eql([]);
      expect(texts('title, h1, h3, p')).to.eql(Array(4).fill(HOSTILE));
      expect(texts('main > section > h2, section section section > h4')).to.eql([
        'Shop',
        'Display',
        'Yard',
      ]);
      expect(texts('label:has(:checked)')).to.eql([HOSTILE]);
      expect(texts('section section section label')).to.eql(['Cover the cakes']);
      expect(page.querySelector('textarea').value).to.equal(`\n${HOSTILE}`);
    });

    it('shows the page when the clipboard is refused', async () => {
      await visit(VERSION_1);
      useClipboard(() => Promise.reject(new DOMException('No', 'NotAllowedError')));
      await click(button('Copy as HTML'));
      await until(() => $('dialog').open);
      expect($('dialog cs-textarea').value).to.match(/^<!doctype html>[^]*Cover the cakes/);
    });
  });

  describe('when the store fails', () => {
    for (const [saved, cause] of [
      ['{"version":1,"data":{"id"', 'it is not valid JSON'],
      [VERSION_1.replace('"note"', '"poem"'), 'it is damaged'],
      ['{"version":2,"data":[]}', 'it is in format 2, and this app knows format 1'],
    ]) {
      it(`says that ${cause}, and replaces it only when told to`, async () => {
        await visit(saved);
        expect(problem()).to.include(cause);
        await click($('.paper cs-checkbox'));
        await expectSoon(() => words($('.preview .count')), '1 of 8 done');
        expect(localStorage.list).to.equal(saved);
        await click(button('Replace it'));
        await expectSoon(problem, undefined);
        expect(JSON.parse(localStorage.list)).to.eql({ version: 1, data: app.checklist });
      });
    }

    it('keeps the work on screen while it is full, and saves it once there is room', async () => {
      const compact = JSON.stringify(JSON.parse(VERSION_1));
      await visit(compact);
      fillStorage();
      await retitle('shop', 'The shop downstairs, too');
      await expectSoon(problem, 'Changes are not being saved. This browser’s storage is full.');
      expect(outline()).to.include('downstairs');
      expect(localStorage.list).to.equal(compact);
      localStorage.clear();
      await click(button('Try again'));
      expect(localStorage.list).to.include('downstairs');
    });

    it('works on, and says so, where storage is forbidden', async () => {
      const { getItem } = Storage.prototype;
      Storage.prototype.getItem = () => {
        throw new DOMException('Denied', 'SecurityError');
      };
      await visit().finally(() => (Storage.prototype.getItem = getItem));
      expect(problem()).to.include('This browser allows no storage (Denied).');
      expect(outline()).to.include('Front of house');
    });

    it('does not write over what another tab has saved', async () => {
      await visit(VERSION_1);
      localStorage.list = VERSION_1.replace('Yard', 'Roof');
      await mouse.click($('.paper cs-checkbox'));
      await expectSoon(
        problem,
        'Changes are not being saved. Another tab has changed the saved data.',
      );
      await click(button('Load that version'));
      await expectSoon(outline, START.replace('Yard', 'Roof'));
    });
  });
});

import { expect, fixture } from '@open-wc/testing';
import { deepFocus, entries, exposed, failures, listen, part } from '../forms/helpers.js';
import { devtools, itWith } from '../helpers/browser.js';
import { keyboard, mouse, touch } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';
import { editorOf, labelOf, mount, settled } from './helpers.js';

const COMMITTED = ['cs-commit', 'input', 'change'];
const atRest = (element) => deepFocus() === part(element, 'text');
const reason = (element) => part(element, 'error')?.textContent.trim() ?? '';

/** Mounts one with the value "Old" and the draft "Old!". */
async function drafted(attributes = '', around) {
  const page = await mount(`value="Old" ${attributes}`, around);
  page.element.edit();
  await keyboard.type('!');
  return page;
}

describe('<cs-editable>', () => {
  describe('opening', () => {
    for (const key of ['Enter', 'F2', 'Space']) {
      it(`opens on ${key}, takes that key, and loses none typed during the fade`, async () => {
        const { element, form } = await mount('value="Old" style="--cs-fade-duration: 60s"');
        const taken = [];
        for (const type of ['keydown', 'keyup']) {
          form.addEventListener(type, (event) => event.defaultPrevented && taken.push(type));
        }
        element.focus();
        await keyboard.press(key, 'a', 'b');
        expect([editorOf(element).value, taken]).to.eql(['Oldab', ['keydown']]);
        expect(+getComputedStyle(editorOf(element)).opacity).to.be.below(0.9);
        expect(+getComputedStyle(labelOf(element)).opacity).to.be.above(0.1);
      });
    }

    const focusesWithin = async (press) => {
      const { element } = await mount();
      let focused;
      element.addEventListener('click', () => (focused = deepFocus().localName));
      await press(element);
      expect(await until(() => focused)).to.equal('textarea');
    };
    it('moves the focus within the click', () => focusesWithin(mouse.click));
    itWith('touch', 'moves the focus within a tap, as a phone needs to show its keyboard', () =>
      focusesWithin(touch.tap),
    );

    it('stays shut when read-only or disabled', async () => {
      for (const attribute of ['readonly', 'disabled']) {
        const { element } = await mount(`value="Old" ${attribute}`);
        await mouse.click(element);
        await keyboard.press('Enter');
        element.edit();
        expect([element.editing, atRest(element)]).to.eql([false, attribute === 'readonly']);
      }
    });

    it('opens and shuts by its property with no event, and takes no focus', async () => {
      const { element, heard } = await mount('value="Old" editing');
      expect([editorOf(element).checkVisibility(), element.matches(':focus-within')]).to.eql([
        true,
        false,
      ]);
      element.focus();
      await keyboard.type('!');
      element.editing = false;
      expect([element.value, heard, atRest(element)]).to.eql(['Old', [], true]);
    });

    it('is one focus to the page, from rest through editing and back', async () => {
      const { element } = await mount();
      const heard = listen(element, 'focus', 'blur');
      element.focus();
      await keyboard.press('Enter', 'a', 'Enter', 'F2', 'Escape');
      await nextFrame();
      expect(heard).to.eql(['focus']);
    });
  });

  describe('closing', () => {
    it('keeps the draft from the value and the form until Enter', async () => {
      const { element, form, heard, submits } = await drafted();
      expect([element.value, entries(form), heard]).to.eql(['Old', [['a', 'Old']], []]);
      await keyboard.press('Enter');
      expect([element.value, labelOf(element).textContent, heard]).to.eql([
        'Old!',
        'Old!',
        COMMITTED,
      ]);
      expect([element.editing, atRest(element), submits]).to.eql([false, true, []]);
    });

    it('does not reopen while the Enter that committed is held', async () => {
      const { element } = await drafted();
      await keyboard.down('Enter');
      const held = new KeyboardEvent('keydown', { key: 'Enter', repeat: true });
      deepFocus().dispatchEvent(held);
      expect([element.editing, element.value]).to.eql([false, 'Old!']);
    });

    it('breaks the line on Enter when multiline, and commits on Ctrl+Enter or Cmd+Enter', async () => {
      const { element } = await drafted('multiline');
      await keyboard.press('Enter', 'a', 'Control+Enter', 'F2', 'b', 'Meta+Enter');
      expect([element.value, element.editing]).to.eql(['Old!\nab', false]);
    });

    it('fires nothing when the text is unchanged', async () => {
      const { element, heard } = await drafted();
      await keyboard.press('Backspace', 'Enter');
      expect([element.editing, heard]).to.eql([false, []]);
    });

    const LEAVES = {
      Tab: [() => keyboard.press('Tab'), 'after'],
      'Shift+Tab': [() => keyboard.press('Shift+Tab'), 'before'],
      'a click elsewhere': [(form) => mouse.click(form.lastChild), 'after'],
      'a click on nothing': [() => mouse.click({ x: 700, y: 500 }), ''],
    };
    for (const [how, [leave, id]] of Object.entries(LEAVES)) {
      it(`commits on ${how}, and lets the focus go there`, async () => {
        const { element, form, heard } = await drafted();
        await leave(form);
        expect([element.value, heard, document.activeElement.id]).to.eql(['Old!', COMMITTED, id]);
        expect(element.matches(':focus-within')).to.be.false;
      });
    }

    it('is committed by the time a click on Submit sends the form', async () => {
      const { form, submits } = await drafted('', (inner) => `${inner}<button>Send</button>`);
      await mouse.click(form.querySelector('button'));
      expect(submits).to.eql([[['a', 'Old!']]]);
    });

    it('only cancels on Escape, and leaves its dialog open', async () => {
      const { element, form, heard } = await mount('value="Old"', (x) => `<dialog>${x}</dialog>`);
      const dialog = form.querySelector('dialog');
      let dropped;
      form.addEventListener('cs-cancel', ({ value }) => (dropped = value));
      dialog.showModal();
      await keyboard.press('F2', '!', 'Escape');
      await nextFrame();
      expect([element.value, dropped, heard]).to.eql(['Old', 'Old!', ['cs-cancel']]);
      expect([atRest(element), dialog.open]).to.eql([true, true]);
      await keyboard.press('F2');
      expect(editorOf(element).value).to.equal('Old');
      dialog.close();
    });

    it('stays open when the window loses the focus', async () => {
      // A driver cannot switch windows. This is what a switch sends, with the active element kept.
      const { element, heard } = await drafted();
      deepFocus().dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true }));
      expect([element.editing, editorOf(element).value, heard]).to.eql([true, 'Old!', []]);
    });

    it('drops the draft on a reset', async () => {
      const { element, form, heard } = await drafted();
      form.reset();
      expect([element.editing, editorOf(element).value, heard]).to.eql([false, 'Old', []]);
    });

    it('loses no draft when it is moved or disabled', async () => {
      const { element, form } = await drafted();
      form.append(element);
      element.disabled = true;
      await nextFrame();
      expect(editorOf(element).value).to.equal('Old!');
    });
  });

  describe('an IME', () => {
    itWith('devtools', 'keeps Enter and Escape while it composes', async () => {
      const { element, heard } = await mount();
      element.edit();
      await devtools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
      for (const key of ['Enter', 'Escape'])
        await devtools('Input.dispatchKeyEvent', { type: 'rawKeyDown', key });
      await devtools('Input.insertText', { text: '日' });
      expect([element.editing, editorOf(element).value, heard]).to.eql([true, 'Old日', []]);
    });

    it('keeps the Enter that Safari sends after the composition', async () => {
      const { element, heard } = await drafted();
      const enter = { key: 'Enter', keyCode: 229, bubbles: true, composed: true };
      deepFocus().dispatchEvent(new KeyboardEvent('keydown', enter));
      expect([element.editing, heard]).to.eql([true, []]);
    });
  });

  describe('the draft', () => {
    it('survives a write of the value, and follows one until the user types', async () => {
      const { element } = await mount();
      element.edit();
      element.value = 'New';
      await keyboard.type('!');
      element.value = 'Newer';
      expect([editorOf(element).value, element.value]).to.eql(['New!', 'Newer']);
      element.cancel();
      expect(labelOf(element).textContent).to.equal('Newer');
    });

    it('turns pasted line breaks into spaces, unless multiline', async () => {
      for (const [attribute, expected] of [
        ['', 'a b!'],
        ['multiline', 'a\nb!'],
      ]) {
        const { element, form } = await mount(attribute, (x) => `<textarea>a\nb</textarea>${x}`);
        form.querySelector('textarea').focus();
        await keyboard.press('Control+a', 'Control+c');
        element.edit();
        await keyboard.press('Control+v', '!', 'Tab');
        expect(element.value).to.equal(expected);
      }
    });

    it('can be undone, and obeys maxlength', async () => {
      const { element } = await drafted('maxlength="5"');
      await keyboard.type('abc');
      expect(editorOf(element).value).to.equal('Old!a');
      document.execCommand('undo');
      expect(editorOf(element).value).to.be.oneOf(['Old', 'Old!']);
    });

    it('stays text', async () => {
      const { element } = await mount();
      element.value = '<img src="x">\r\n';
      expect([labelOf(element).textContent, labelOf(element).children.length]).to.eql([
        '<img src="x">\n',
        0,
      ]);
    });
  });

  describe('refusal', () => {
    it('holds a draft that is too short, with the browser’s message', async () => {
      const { element, form, heard } = await drafted('minlength="5"');
      await keyboard.press('Enter');
      expect([element.editing, heard, failures(element)]).to.eql([true, [], ['tooShort']]);
      expect([reason(element), form.checkValidity()]).to.eql([element.validationMessage, false]);
      await keyboard.type('!');
      expect(reason(element)).to.equal('');
      await keyboard.press('Enter');
      expect(element.value).to.equal('Old!!');
    });

    it('does not let an open draft pass for a required value', async () => {
      const { element, form } = await mount('required');
      element.edit();
      await keyboard.type('a');
      expect(form.checkValidity()).to.be.false;
      await element.commit();
      expect(form.checkValidity()).to.be.true;
    });

    it('holds a draft that the page refuses, with the reason, and traps no focus', async () => {
      const { element, form, heard } = await drafted();
      element.addEventListener('cs-commit', (event) => event.preventDefault());
      expect(await element.commit()).to.be.false;
      expect(reason(element)).to.equal('This change was not accepted.');
      element.addEventListener('cs-commit', (event) => (event.reason = `${event.value} is taken.`));
      await keyboard.press('Tab');
      expect([element.editing, element.value, reason(element)]).to.eql([
        true,
        'Old',
        'Old! is taken.',
      ]);
      expect([heard, document.activeElement.id]).to.eql([['cs-commit', 'cs-commit'], 'after']);
      expect(form.checkValidity()).to.be.false;
      await settled(element);
      await expect(element).to.be.accessible();
      element.cancel();
      expect([reason(element), form.checkValidity()]).to.eql(['', true]);
    });

    async function waiting() {
      const page = await drafted();
      const server = Promise.withResolvers();
      page.element.addEventListener('cs-commit', (event) => event.waitUntil(server.promise), {
        once: true,
      });
      await keyboard.press('Enter');
      return { ...page, server, outcome: page.element.commit() };
    }

    it('waits for a promise, and takes no typing or second commit meanwhile', async () => {
      const { element, heard, server, outcome } = await waiting();
      await keyboard.press('a', 'Enter');
      expect([element.matches(':state(pending)'), element.value, heard]).to.eql([
        true,
        'Old',
        ['cs-commit'],
      ]);
      server.resolve();
      expect([await outcome, element.value, heard, atRest(element)]).to.eql([
        true,
        'Old!',
        COMMITTED,
        true,
      ]);
      expect(element.matches(':state(pending)')).to.be.false;
    });

    it('does not take the focus back when the answer comes after the user has left', async () => {
      const { server, outcome } = await waiting();
      await keyboard.press('Tab');
      server.resolve();
      expect([await outcome, document.activeElement.id]).to.eql([true, 'after']);
    });

    it('shows a rejection, and can be tried again', async () => {
      const { element, server, outcome } = await waiting();
      server.reject(new Error('The server is away.'));
      expect([await outcome, reason(element)]).to.eql([false, 'The server is away.']);
      await keyboard.press('a', 'Enter');
      expect(element.value).to.equal('Old!a');
    });

    it('can be cancelled while it waits, and ignores the late answer', async () => {
      const { element, heard, server, outcome } = await waiting();
      await keyboard.press('Escape', 'F2', 'a');
      server.resolve();
      expect([await outcome, element.value, editorOf(element).value]).to.eql([
        false,
        'Old',
        'Olda',
      ]);
      expect(heard).to.eql(['cs-commit', 'cs-cancel']);
    });

    it('says so when waitUntil comes too late', async () => {
      const { element } = await drafted();
      let event;
      element.addEventListener('cs-commit', (commit) => (event = commit));
      await element.commit();
      expect(() => event.waitUntil(Promise.resolve())).to.throw(/before the listener returns/);
    });

    it('does not commit when a listener cancels the edit', async () => {
      const { element, heard } = await drafted();
      element.addEventListener('cs-commit', () => element.cancel());
      expect([await element.commit(), element.value]).to.eql([false, 'Old']);
      expect(heard).to.not.include('change');
    });
  });

  describe('to assistive technology', () => {
    itWith('devtools', 'is a button at rest and a text box while open, never both', async () => {
      const element = await fixture('<cs-editable label="Title" value="Old"></cs-editable>');
      expect([(await exposed('button')).name, await exposed('textbox')]).to.eql([
        'Title Old',
        undefined,
      ]);
      element.addEventListener('cs-commit', (event) => event.waitUntil(Promise.reject('Taken.')));
      element.edit();
      await keyboard.press('!', 'Enter');
      expect(await exposed('textbox')).to.include({ name: 'Title', invalid: 'true' });
      // While the text box has the focus, the live region says the reason, and the description does not.
      await until(() => element.shadowRoot.querySelector('[aria-live]')?.textContent === 'Taken.');
      expect(await exposed('button')).to.be.undefined;
    });

    itWith('devtools', 'is named by an outside label and its text', async () => {
      await fixture(
        '<p><label for="it">Title</label><cs-editable id="it" value="Old"></cs-editable></p>',
      );
      expect((await exposed('button')).name).to.equal('Title Old');
    });

    itWith('devtools', 'gives its words to a heading round it', async () => {
      await fixture('<h2><cs-editable value="Old"></cs-editable></h2>');
      expect((await exposed('heading')).name).to.equal('Old');
    });

    it('passes axe in a heading', async () => {
      await expect(
        await fixture('<h2><cs-editable value="Old"></cs-editable></h2>'),
      ).to.be.accessible();
    });

    for (const attributes of ['value="Old"', 'placeholder="Add a note"', 'label="Title"']) {
      it(`passes axe in both modes with only ${attributes}`, async () => {
        const heading = await fixture(`<div><cs-editable ${attributes}></cs-editable></div>`);
        await expect(heading).to.be.accessible();
        heading.firstChild.edit();
        await settled(heading.firstChild);
        await expect(heading).to.be.accessible();
      });
    }
  });

  it('opens on click()', async () => {
    const { element } = await mount('value="Old"');
    element.click();
    expect([element.editing, editorOf(element).value]).to.eql([true, 'Old']);
  });

  it('takes a space in the editor if it missed the release of the one that opened it', async () => {
    const { element, form } = await mount('value="Old"');
    form.addEventListener('keyup', (event) => event.stopPropagation(), true);
    element.focus();
    await keyboard.press('Space', 'Space', 'a');
    expect(element.draft).to.equal('Old a');
  });
});

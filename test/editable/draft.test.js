// What the page is told of the draft, and how the draft takes several lines.
import { expect } from '@open-wc/testing';
import { CsDraftEvent } from '../../src/editable/index.ts';
import { deepFocus } from '../forms/helpers.js';
import { devtools, itWith } from '../helpers/browser.js';
import { keyboard } from '../helpers/input.js';
import { mount } from './helpers.js';

describe('cs-draft', () => {
  async function watched(attributes = '') {
    const page = await mount(`value="Old" ${attributes}`);
    const drafts = [];
    page.form.addEventListener('cs-draft', (event) => {
      const agrees = event instanceof CsDraftEvent && event.value === page.element.draft;
      drafts.push(agrees && event.value);
    });
    page.element.edit();
    return { ...page, drafts };
  }

  it('fires for typing, deleting, cutting and pasting, and not for the commit', async () => {
    const { element, drafts } = await watched();
    await keyboard.press('a', 'Backspace', 'Control+a', 'Control+x', 'Control+v', 'b', 'Enter');
    expect([drafts, element.value]).to.eql([['Olda', 'Old', '', 'Old', 'Oldb'], 'Oldb']);
  });

  it('fires for an undo', async () => {
    const { drafts } = await watched();
    await keyboard.type('a');
    document.execCommand('undo');
    expect(drafts).to.eql(['Olda', 'Old']);
  });

  it('fires when a cancel puts the value back, and only if that is a change', async () => {
    const { drafts } = await watched();
    await keyboard.press('Escape', 'F2', 'a', 'Escape');
    expect(drafts).to.eql(['Olda', 'Old']);
  });

  it('does not fire for a key that changes nothing', async () => {
    const { drafts } = await watched('maxlength="3"');
    await keyboard.press('a', 'Shift+ArrowLeft', 'd');
    expect(drafts).to.eql([]);
  });

  it('does not fire when a property is set, or the form is reset', async () => {
    const { element, form, drafts } = await watched();
    element.value = 'New';
    await keyboard.type('a');
    element.editing = false;
    element.edit();
    await keyboard.type('b');
    form.reset();
    expect(drafts).to.eql(['Newa', 'Newb']);
  });

  it('lets a listener commit each change', async () => {
    const { element } = await watched();
    element.addEventListener('cs-draft', () => element.commit());
    await keyboard.type('a');
    expect([element.value, element.editing]).to.eql(['Olda', false]);
  });

  itWith('devtools', 'fires for each step of a composition', async () => {
    const { drafts } = await watched();
    await devtools('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
    await devtools('Input.insertText', { text: '日' });
    expect(drafts).to.eql(['Oldに', 'Old日']);
  });
});

describe('lines in an editable that is not multiline', () => {
  const paste = () => keyboard.press('Control+v');
  const undo = () => document.execCommand('undo');
  const redo = () => document.execCommand('redo');
  const keys = (key) => () => keyboard.press(key);

  /** Copies the text, and takes the steps in an editable and then in an input. */
  async function expectAsInput(text, steps, attributes = '') {
    const shared = `value="Order " ${attributes}`;
    const { element, form } = await mount(
      shared,
      (x) => `<textarea></textarea>${x}<input id="native" ${shared}>`,
    );
    const [source, native] = form.querySelectorAll('textarea, #native');
    source.value = text;
    source.focus();
    await keyboard.press('Control+a', 'Control+c');
    const take = async (read) => {
      const states = [];
      await keyboard.press('End');
      for (const step of steps) {
        await step();
        states.push([read(), deepFocus().selectionEnd]);
      }
      return states;
    };
    element.edit();
    const ours = await take(() => element.draft);
    native.focus();
    expect(ours).to.eql(await take(() => native.value));
    return ours;
  }

  for (const text of ['A-1042\n', 'a\nb', 'a\n\nb\n\n', '\na', ' a \n']) {
    it(`are pasted, undone and redone as in an input: ${JSON.stringify(text)}`, async () => {
      const [[pasted], [undone]] = await expectAsInput(text, [paste, undo, redo]);
      expect([pasted.includes('Order ') && pasted !== undone, undone]).to.eql([true, 'Order ']);
    });
  }

  it('are one step of undo, between the typing before and after', () =>
    expectAsInput('a\nb\n', [keys('x'), paste, keys('y'), undo, undo, undo]));

  it('replace a selection in the middle', () =>
    expectAsInput('a\nb\n', [keys('ArrowLeft'), keys('Shift+ArrowLeft'), paste, undo]));

  it('are cut short by maxlength', () => expectAsInput('a\nbcdef\n', [paste], 'maxlength="9"'));

  it('are not pasted if the page prevents beforeinput', async () => {
    const refuse = () =>
      document.addEventListener('beforeinput', (event) => event.preventDefault(), { once: true });
    await expectAsInput('a\nb', [refuse, paste]);
  });

  it('are pasted if the page only stops beforeinput', async () => {
    const stop = () =>
      document.activeElement.addEventListener('beforeinput', (event) => event.stopPropagation());
    await expectAsInput('a\nb\n', [stop, paste, undo]);
  });

  it('are joined when they come with no beforeinput', async () => {
    const { element } = await mount('value="Order 7"');
    element.edit();
    const control = deepFocus();
    control.setRangeText('a\nb\n', 6, 6, 'end');
    control.dispatchEvent(new InputEvent('input', { bubbles: true, composed: true }));
    expect([element.draft, control.selectionEnd]).to.eql(['Order a b7', 9]);
  });
});

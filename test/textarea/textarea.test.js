import { expect, fixture } from '@open-wc/testing';
import { html, render } from 'lit';
import '../../src/textarea/index.ts';
import { deepFocus, entries, exposed, failures, inForm, listen, part } from '../forms/helpers.js';
import { devtools, emulate, itWith } from '../helpers/browser.js';
import { keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const mount = (attributes = '', content = '') =>
  fixture(`<cs-textarea ${attributes}>${content}</cs-textarea>`);
const box = (element, name) => part(element, name).getBoundingClientRect();

describe('<cs-textarea>', () => {
  describe('default text', () => {
    it('is its own text, less a first line break and slotted children', async () => {
      const element = await mount('', '\none\n two<b slot="hint">Hint</b>');
      expect([element.value, element.defaultValue]).to.eql(['one\n two', 'one\n two']);
    });

    it('is empty when there is only indentation', async () => {
      expect((await mount('', '\n  <b slot="hint">Hint</b>\n')).value).to.equal('');
    });

    it('is the value attribute before its own text', async () => {
      const element = await mount('value="attribute"', 'own');
      expect(element.value).to.equal('attribute');
      element.removeAttribute('value');
      expect(element.value).to.equal('own');
    });

    it('follows text that a template changes', async () => {
      const { form } = await inForm('', 'cs-textarea');
      for (const text of ['one', 'two']) {
        render(html`<cs-textarea name="a">${text}</cs-textarea>`, form);
        await nextFrame();
        expect(entries(form)).to.eql([['a', text]]);
      }
    });
  });

  describe('label, hint and counter', () => {
    it('takes no space for those it lacks', async () => {
      const element = await mount();
      expect(element.getBoundingClientRect().height).to.equal(box(element, 'control').height);
    });

    it('shows markup in them, and in the value, as text', async () => {
      const element = await mount();
      const markup = '<img src="x">';
      Object.assign(element, { label: markup, hint: markup, value: markup });
      expect(element.shadowRoot.querySelector('img')).to.be.null;
      expect([part(element, 'label').textContent.trim(), element.value]).to.eql([markup, markup]);
    });

    it('puts slotted ones above and below, and focuses on a click of the label', async () => {
      const element = await mount('', '<b slot="label">Note</b><i slot="hint">Be brief</i>');
      const [label, hint] = [...element.children].map((child) => child.getBoundingClientRect());
      expect(label.bottom).to.be.below(box(element, 'control').top);
      expect(hint.top).to.be.above(box(element, 'control').bottom);
      await mouse.click(element.firstChild);
      expect(deepFocus() === part(element, 'control')).to.be.true;
    });

    itWith('devtools', 'is named by its label and described by its hint and counter', async () => {
      await mount('label="Note" hint="Be brief" counter maxlength="9" value="ab" required');
      expect(await exposed('textbox')).to.include({
        name: 'Note',
        description: 'Be brief 2/9',
        required: true,
        multiline: true,
      });
    });

    itWith('devtools', 'keeps its description until the typing is over', async () => {
      const element = await mount('hint="Be brief" counter maxlength="9"');
      element.focus();
      await keyboard.type('abc');
      expect((await exposed('textbox')).description).to.equal('Be brief 0/9');
      element.blur();
      expect((await exposed('textbox')).description).to.equal('Be brief 3/9');
    });

    it('counts as the user types, and as the limit changes', async () => {
      const element = await mount('counter maxlength="9"');
      element.focus();
      await keyboard.type('abc');
      expect(part(element, 'counter').textContent).to.equal('3/9');
      element.removeAttribute('maxlength');
      expect([part(element, 'counter').textContent, element.maxLength]).to.eql(['3', -1]);
    });

    it('floats its label clear of the text on focus, and while there is text', async () => {
      const element = await mount('label="Note" label-placement="floating"');
      const control = part(element, 'control');
      const textTop =
        box(element, 'control').top + parseFloat(getComputedStyle(control).paddingTop);
      const floats = () => box(element, 'label').bottom <= textTop + 6;
      expect(floats()).to.be.false;
      await mouse.click(part(element, 'label'));
      await until(floats);
      element.blur();
      await until(() => !floats());
      element.value = 'Text';
      await until(floats);
    });

    it('ends a floating label that is too long in dots', async () => {
      const element = await mount(`label="${'Note '.repeat(99)}" label-placement="floating"`);
      const text = part(element, 'label').querySelector('span');
      expect(text.scrollWidth).to.be.above(text.clientWidth);
      expect(getComputedStyle(text)).to.include({ textOverflow: 'ellipsis', overflow: 'hidden' });
    });

    it('masks the band behind a floating label where text can scroll there', async () => {
      const element = await mount('label="Note" label-placement="floating"');
      const style = getComputedStyle(part(element, 'control'));
      expect(style.maskImage).to.equal('none');
      element.maxRows = 2;
      expect(style.maskImage).to.include(style.paddingTop);
    });

    it("is not moved by a page's own private properties", async () => {
      const element = await mount('label="Note" hint="Hint" label-placement="floating" value="a"');
      const boxes = () => ['label', 'control', 'hint'].map((name) => box(element, name).toJSON());
      const before = boxes();
      for (const name of ['--_padding', '--_gaps', '--_inset', '--_font-size'])
        element.parentElement.style.setProperty(name, '40px');
      await Promise.all(element.shadowRoot.getAnimations().map(({ finished }) => finished));
      expect(boxes()).to.eql(before);
    });

    for (const scheme of ['light', 'dark']) {
      it(`passes axe in every form, in ${scheme}`, async () => {
        const page =
          await fixture(`<div style="color-scheme: ${scheme}; background: Canvas; color: CanvasText">
          <cs-textarea label="A" hint="Hint" counter value="Text" required></cs-textarea>
          <cs-textarea label="B" label-placement="floating" single-line></cs-textarea>
          <cs-textarea label="C" readonly value="Text"></cs-textarea>
          <cs-textarea label="D" disabled></cs-textarea>
          <cs-textarea placeholder="Search"></cs-textarea>
          <cs-textarea><b slot="label">E</b></cs-textarea>
        </div>`);
        await expect(page).to.be.accessible();
      });
    }
  });

  describe('start and end slots', () => {
    const SLOTTED = '<b slot="start">@</b><button slot="end">Send</button>';
    const edges = (element) => element.getBoundingClientRect();
    const borderOf = (element, name) => getComputedStyle(part(element, name)).borderTopWidth;

    it('are inside one border, on the sides that the direction gives', async () => {
      for (const dir of ['ltr', 'rtl']) {
        const element = await mount(`dir="${dir}" value="1&#10;2&#10;3"`, SLOTTED);
        const [start, end] = [...element.children].map(edges);
        const [left, right] = dir === 'ltr' ? [start, end] : [end, start];
        const [field, control] = [box(element, 'field'), box(element, 'control')];
        expect([borderOf(element, 'field'), borderOf(element, 'control')]).to.eql(['1px', '0px']);
        expect(left.left > field.left && right.right < field.right).to.be.true;
        expect(left.left < control.left && right.right > control.right).to.be.true;
        // The start is by the first line, and the end by the last.
        expect(start.top - field.top).to.be.below(12);
        expect(field.bottom - end.bottom).to.be.within(1, 12);
      }
    });

    it('come and go with no change to the height, the focus or the text', async () => {
      const element = await mount();
      const { offsetHeight } = element;
      expect(!!part(element, 'start')).to.be.false;
      element.focus();
      await keyboard.type('a');
      element.innerHTML = SLOTTED;
      await keyboard.type('b');
      expect([element.offsetHeight, element.children[1].offsetWidth > 0]).to.eql([
        offsetHeight,
        true,
      ]);
      element.replaceChildren();
      await keyboard.type('c');
      expect([element.value, borderOf(element, 'control')]).to.eql(['abc', '1px']);
    });

    it('pass a click on an icon to the text, and let a button submit the form', async () => {
      const { element, submits } = await inForm(
        `<cs-textarea name="a" single-line>${SLOTTED}</cs-textarea>`,
        'cs-textarea',
      );
      await mouse.click(element.firstChild);
      await keyboard.press('x', 'Tab', 'Enter');
      await mouse.click(element.lastChild);
      expect(submits).to.eql([[['a', 'x']], [['a', 'x']]]);
    });

    it("do not have a slotted control's events taken for the field's", async () => {
      const element = await mount('required', '<input slot="end" type="checkbox">');
      const heard = listen(element.parentNode, 'input', 'change');
      await mouse.click(element.firstChild);
      element.defaultValue = 'followed';
      expect([heard, element.value]).to.eql([['input', 'change'], 'followed']);
    });

    it('cannot be used while the field is disabled', async () => {
      const element = await mount('disabled', SLOTTED);
      const button = element.lastChild;
      button.focus();
      expect(button.matches(':focus')).to.be.false;
      element.disabled = false;
      button.focus();
      expect(button.matches(':focus')).to.be.true;
    });

    it('move a floating label aside', async () => {
      const element = await mount('label="Note" label-placement="floating"', SLOTTED);
      expect(box(element, 'label').left).to.be.above(edges(element.firstChild).right);
      expect(box(element, 'label').right).to.be.below(edges(element.lastChild).left);
      await expect(element).to.be.accessible();
    });
  });

  describe('attributes', () => {
    it('passes on those that steer the keyboard, and takes them back', async () => {
      const given = {
        inputmode: 'tel',
        enterkeyhint: 'send',
        spellcheck: 'false',
        autocomplete: 'street-address',
        autocapitalize: 'words',
        dir: 'auto',
      };
      const element = await mount();
      for (const [name, value] of Object.entries(given)) {
        element.setAttribute(name, value);
        expect(part(element, 'control').getAttribute(name)).to.equal(value);
        element.removeAttribute(name);
        expect(part(element, 'control').getAttribute(name)).to.be.null;
      }
    });

    it('has no limit after -1, null or undefined', async () => {
      const element = await mount();
      for (const none of [-1, null, undefined]) {
        element.maxLength = '10';
        expect(element.maxLength).to.equal(10);
        element.maxLength = none;
        expect([element.maxLength, element.hasAttribute('maxlength')]).to.eql([-1, false]);
      }
    });

    it('converts odd values of rows to a whole number of at least 1', async () => {
      const element = await mount();
      const read = ['3', 2.9, 0, -4, NaN, null].map(
        (rows) => ((element.rows = rows), element.rows),
      );
      expect(read).to.eql([3, 2, 1, 1, 1, 1]);
    });

    it('tells the text box of a list of suggestions, also one that is rendered later', async () => {
      const element = await mount(
        'aria-autocomplete="list" aria-haspopup="listbox" aria-controls="list" aria-activedescendant="one"',
      );
      const control = part(element, 'control');
      const list = await fixture('<ul id="list"><li id="one"></li><li id="two"></li></ul>');
      await until(() => control.ariaActiveDescendantElement === list.firstChild);
      expect([control.ariaAutoComplete, control.ariaHasPopup]).to.eql(['list', 'listbox']);
      expect(control.ariaControlsElements[0] === list).to.be.true;
      element.setAttribute('aria-activedescendant', 'two');
      expect(control.ariaActiveDescendantElement === list.lastChild).to.be.true;
      element.removeAttribute('aria-activedescendant');
      expect(!!control.ariaActiveDescendantElement).to.be.false;
    });

    itWith('devtools', 'is in no form of its own, to a screen reader', async () => {
      await mount('single-line label="Note"');
      expect(await exposed('form')).to.be.undefined;
    });

    it('sets no limit for a bad minlength or maxlength', async () => {
      for (const bad of ['abc', '-2', '']) {
        const element = await mount(`minlength="${bad}" maxlength="${bad}" counter`);
        element.focus();
        await keyboard.type('ab');
        expect([element.value, failures(element), part(element, 'counter').textContent]).to.eql([
          'ab',
          [],
          '2',
        ]);
        expect([element.minLength, element.maxLength]).to.eql([-1, -1]);
      }
    });

    it('keeps its text and errors when single-line changes', async () => {
      const { form, element } = await inForm('<cs-textarea name="a"></cs-textarea>', 'cs-textarea');
      element.value = 'a\nb';
      element.setCustomValidity('No.');
      element.singleLine = true;
      expect([entries(form), element.validationMessage]).to.eql([[['a', 'ab']], 'No.']);
      element.singleLine = false;
      expect(element.value).to.equal('a\nb');
    });
  });

  describe('under a framework that writes each value back', () => {
    const controlled = async (attributes) => {
      const element = await mount(attributes);
      element.addEventListener('input', () => (element.value = `${element.value}`));
      element.focus();
      return element;
    };

    it('keeps the caret, and still finds the text too short', async () => {
      const element = await controlled('value="ad" minlength="9"');
      element.setSelectionRange(1, 1);
      await keyboard.type('bc');
      expect([element.value, element.selectionStart, failures(element)]).to.eql([
        'abcd',
        3,
        ['tooShort'],
      ]);
    });

    itWith('devtools', 'leaves a composition alone', async () => {
      const element = await controlled('value="ab"');
      element.setSelectionRange(1, 1);
      const heard = listen(element, 'compositionstart', 'compositionend');
      for (const text of ['に', 'にほ']) {
        await devtools('Input.imeSetComposition', {
          text,
          selectionStart: text.length,
          selectionEnd: text.length,
        });
      }
      await devtools('Input.insertText', { text: '日本' });
      expect([element.value, element.selectionStart]).to.eql(['a日本b', 3]);
      expect(heard).to.eql(['compositionstart', 'compositionend']);
    });
  });

  describe('fading', () => {
    it('leaves the tab order when faded out, and keeps its space and value', async () => {
      const { form, element } = await inForm(
        '<input><cs-textarea name="a" value="x" duration="30"></cs-textarea><input id="z">',
        'cs-textarea',
      );
      const heard = listen(form, 'cs-fadeend');
      const { offsetHeight } = element;
      expect(await element.fadeOut()).to.be.true;
      form.firstChild.focus();
      await keyboard.press('Tab');
      expect([document.activeElement.id, element.offsetHeight, entries(form), heard]).to.eql([
        'z',
        offsetHeight,
        [['a', 'x']],
        ['cs-fadeend'],
      ]);
      element.collapse = true;
      expect(element.offsetHeight).to.equal(0);
    });

    it('takes the focus as soon as it starts to fade in', async () => {
      const element = await mount('faded duration="60000"');
      const fade = element.toggle();
      element.focus();
      await keyboard.type('a');
      expect([element.value, +getComputedStyle(element).opacity < 1]).to.eql(['a', true]);
      element.fadeOut();
      expect(await fade).to.be.false;
    });

    itWith('devtools', 'goes straight to the end with reduced motion', async () => {
      await emulate({ 'prefers-reduced-motion': 'reduce' });
      const element = await mount('duration="60000"');
      expect(await element.fadeOut()).to.be.true;
      expect(getComputedStyle(element).visibility).to.equal('hidden');
    });
  });

  it('comes back with fadeIn()', async () => {
    const element = await fixture('<cs-textarea faded duration="1"></cs-textarea>');
    expect(await element.fadeIn()).to.be.true;
    expect([element.faded, getComputedStyle(element).visibility]).to.eql([false, 'visible']);
  });
});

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
});

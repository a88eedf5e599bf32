// What every form control must do. A control's own tests call `formSuite` with a description of it.
import { expect, fixture } from '@open-wc/testing';
import { itWith } from '../helpers/browser.js';
import { keyboard, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';
import { errorSuite } from './error-suite.js';
import {
  deepFocus,
  entries,
  exposed,
  failures,
  inForm,
  itClonesAncestor,
  listen,
} from './helpers.js';

/**
 * @param control.tag - Its tag.
 * @param control.role - The role of what takes the focus.
 * @param control.property - The property that holds its state.
 * @param control.empty - That property at first.
 * @param control.filled - That property once filled in.
 * @param control.filledAttribute - The attribute that makes `filled` the default.
 * @param control.emptyData - What a form gets from an empty one named `a`.
 * @param control.submitted - The text that a form gets from a filled one.
 * @param control.fill - Fills in a focused, empty one by keyboard, up to its `change`.
 */
export function formSuite(control) {
  const { tag, role, property, empty, filled, filledAttribute, emptyData, fill } = control;
  const filledData = [['a', control.submitted]];
  const markup = (attributes = '') => `<${tag} name="a" ${attributes}></${tag}>`;
  const mount = (attributes, around = (inner) => inner) => inForm(around(markup(attributes)), tag);
  const fillIn = (element) => (element.focus(), fill());

  describe(`<${tag}> in a form`, () => {
    describe('data', () => {
      it('is one of the form’s elements', async () => {
        const { form, element } = await mount();
        expect(element.form === form && form.elements.a === element).to.be.true;
        expect(form.elements.length).to.equal(1);
        expect(entries(form)).to.eql(emptyData);
      });

      it('is in the form’s data as soon as it is parsed', async () => {
        const { form } = await inForm('', tag);
        form.innerHTML = markup(filledAttribute);
        expect(entries(form)).to.eql(filledData);
      });

      it('gives a written value to the form at once, with no event', async () => {
        const { form, element } = await mount();
        const heard = listen(form, 'input', 'change');
        element[property] = filled;
        expect([element[property], entries(form)]).to.eql([filled, filledData]);
        await nextFrame();
        expect(heard).to.eql([]);
      });

      it('is up to date in the listeners of input and change', async () => {
        const { form, element } = await mount();
        const seen = {};
        for (const type of ['input', 'change']) {
          form.addEventListener(type, ({ target, composed }) => {
            seen[type] = [target === element, composed, target[property], entries(form)];
          });
        }
        const heard = listen(form, 'change');
        await fillIn(element);
        expect(seen).to.eql({
          input: [true, true, filled, filledData],
          change: [true, false, filled, filledData],
        });
        expect(heard).to.eql(['change']);
      });

      it('lets an app that owns the value write the old one back', async () => {
        const { form, element } = await mount();
        const heard = listen(element, 'input');
        element.addEventListener('input', () => (element[property] = empty));
        await fillIn(element);
        expect(heard).to.not.be.empty;
        expect([element[property], entries(form)]).to.eql([empty, emptyData]);
      });

      it('loses no input when a capturing listener updates it', async () => {
        const { form, element } = await mount();
        for (const type of ['click', 'input']) {
          form.addEventListener(type, () => (element.required = !element.required), true);
        }
        await fillIn(element);
        expect(entries(form)).to.eql(filledData);
      });

      it('follows its name at once', async () => {
        const { form, element } = await mount(filledAttribute);
        element.name = 'b';
        expect(entries(form)).to.eql([['b', control.submitted]]);
        element.removeAttribute('name');
        expect([element.name, entries(form)]).to.eql(['', []]);
      });

      it('is up to date for the first listeners that a page can add, in any root', async () => {
        for (const mode of [undefined, 'open', 'closed']) {
          const page = await fixture('<div></div>');
          const root = mode ? page.attachShadow({ mode }) : page;
          root.innerHTML = `<form>${markup('required')}</form>`;
          const form = root.firstChild;
          const seen = [];
          const read = () => seen.push([form.matches(':valid'), entries(form)]);
          const top = mode === 'closed' ? form : window;
          top.addEventListener('input', read, true);
          await fillIn(form.firstChild);
          top.removeEventListener('input', read, true);
          expect(seen, mode).to.eql([[true, filledData]]);
        }
      });

      it('keeps what the user entered in a copy of itself', async () => {
        const { form, element } = await mount();
        await fillIn(element);
        element.replaceWith(element.cloneNode());
        expect(entries(form)).to.eql(filledData);
      });

      itClonesAncestor('keeps what the user entered in a copy of its form', async () => {
        const { form, element } = await mount();
        await fillIn(element);
        const copy = form.cloneNode(true);
        form.replaceWith(copy);
        expect(entries(copy)).to.eql(filledData);
        copy.reset();
        expect(entries(copy)).to.eql(emptyData);
        await fillIn(copy.firstChild);
        expect([entries(copy), copy.firstChild.offsetHeight > 0]).to.eql([filledData, true]);
        expect(copy.firstChild.shadowRoot.querySelectorAll('#control')).to.have.length(1);
      });

      it('reflects its properties before it is on the page, and clears them for null', () => {
        const element = Object.assign(document.createElement(tag), { name: 7, required: 'yes' });
        expect([element.name, element.required]).to.eql(['7', true]);
        expect(element.getAttributeNames()).to.eql(['name', 'required']);
        Object.assign(element, { name: null, required: undefined });
        expect([element.name, element.getAttributeNames()]).to.eql(['', []]);
      });

      it("works in a form whose controls' names hide the form's own properties", async () => {
        const others = ['elements', 'matches', 'id', 'localName'].map(
          (name) => `<output name="${name}"></output>`,
        );
        const { form, element } = await mount('required inline-errors', (x) => x + others.join(''));
        form.requestSubmit();
        expect(element.matches(':focus-within')).to.be.true;
        element.dispatchEvent(new MouseEvent('click', { bubbles: true }));
        await mouse.click({ x: 700, y: 500 });
        form.reset();
        await fillIn(element);
        expect(entries(form)).to.eql(filledData);
      });

      it('joins a form elsewhere by the form attribute', async () => {
        const page = await fixture(
          `<div><form id="far"></form>${markup(`form="far" ${filledAttribute}`)}</div>`,
        );
        expect(entries(page.firstChild)).to.eql(filledData);
      });
    });

    describe('default', () => {
      it('returns on reset, with no event', async () => {
        const { form, element } = await mount(filledAttribute);
        const heard = listen(form, 'input', 'change');
        element[property] = empty;
        form.reset();
        expect([element[property], entries(form), heard]).to.eql([filled, filledData, []]);
      });

      it('is followed until the user has been, and again after a reset', async () => {
        const { form, element } = await mount();
        const [, name, value = ''] = filledAttribute.match(/(\w+)(?:="(.*)")?/);
        element.setAttribute(name, value);
        expect(entries(form)).to.eql(filledData);
        element.removeAttribute(name);
        expect(entries(form)).to.eql(emptyData);
        await fillIn(element);
        element.setAttribute(name, value);
        element.removeAttribute(name);
        expect(entries(form)).to.eql(filledData);
        form.reset();
        expect(entries(form)).to.eql(emptyData);
        element.setAttribute(name, value);
        expect(entries(form)).to.eql(filledData);
      });
    });

    describe('disabled', () => {
      it('leaves the data, the validation and the tab order at once', async () => {
        const { form, element } = await mount(
          filledAttribute,
          (inner) => `<input id="before">${inner}<input id="after">`,
        );
        element.setCustomValidity('No.');
        element.disabled = true;
        expect([entries(form), element.willValidate, element.validationMessage]).to.eql([
          [],
          false,
          '',
        ]);
        expect(form.checkValidity()).to.be.true;
        form.firstChild.focus();
        await keyboard.press('Tab');
        expect(document.activeElement.id).to.equal('after');
        element.disabled = false;
        expect([entries(form), element.validationMessage]).to.eql([filledData, 'No.']);
      });

      it('follows a fieldset both ways, and keeps its own setting', async () => {
        const { form, element } = await mount('', (x) => `<fieldset disabled>${x}</fieldset>`);
        await mouse.click(element);
        await fillIn(element);
        expect([element[property], element.disabled, entries(form)]).to.eql([empty, false, []]);
        form.firstChild.disabled = false;
        await fillIn(element);
        expect(entries(form)).to.eql(filledData);

        element.blur();
        element.disabled = form.firstChild.disabled = true;
        form.firstChild.disabled = false;
        element.focus();
        expect([element.disabled, element.matches(':focus-within')]).to.eql([true, false]);
      });
    });

    describe('validation', () => {
      it('stops a submit while required and empty, and takes the focus', async () => {
        const { form, element, submits } = await mount('required');
        const heard = listen(element, 'invalid');
        expect(failures(element)).to.eql(['valueMissing']);
        expect(element.validationMessage).to.have.length.above(5);
        form.requestSubmit();
        expect([submits, heard]).to.eql([[], ['invalid']]);
        await until(() => element.matches(':focus-within:state(user-invalid)'));
        element[property] = filled;
        expect(element.matches(':valid:not(:state(user-invalid))')).to.be.true;
        form.requestSubmit();
        expect(submits).to.eql([filledData]);
      });

      it('follows `required` at once', async () => {
        const { form, element } = await mount();
        element.required = true;
        expect([form.checkValidity(), element.hasAttribute('required')]).to.eql([false, true]);
        element.removeAttribute('required');
        expect(form.checkValidity()).to.be.true;
      });

      it('keeps a custom error through edits, until it is cleared', async () => {
        const { element } = await mount();
        element.setCustomValidity('Taken.');
        await fillIn(element);
        expect([element[property], failures(element)]).to.eql([filled, ['customError']]);
        expect([element.validationMessage, element.checkValidity()]).to.eql(['Taken.', false]);
        expect(element.matches(':state(user-invalid)')).to.be.true;
        element.setCustomValidity('');
        expect([element.validationMessage, element.reportValidity()]).to.eql(['', true]);
      });

      it('does not look invalid after a silent check, or after a reset', async () => {
        const { form, element } = await mount('required');
        form.checkValidity();
        await new Promise((resolve) => setTimeout(resolve));
        expect(element.matches(':invalid:not(:state(user-invalid))')).to.be.true;
        await fillIn(element);
        form.reset();
        expect(element.matches(':invalid:not(:state(user-invalid))')).to.be.true;
      });
    });

    errorSuite(control, { markup, mount, fillIn });

    describe('naming', () => {
      const named = {
        'a label with for': (x) => `<label for="it">Parcel</label>${x('id="it"')}`,
        'a wrapping label': (x) => `<label><b>Parcel</b> ${x('')}</label>`,
        'aria-label': (x) => x('aria-label="Parcel"'),
        'aria-labelledby': (x) => `<p id="p">Parcel</p>${x('aria-labelledby="p"')}`,
      };
      for (const [how, around] of Object.entries(named)) {
        itWith('devtools', `is named by ${how}`, async () => {
          await inForm(around(markup), tag);
          expect((await exposed(role)).name).to.equal('Parcel');
        });

        it(`passes axe when named by ${how}`, async () => {
          const { form } = await inForm(around(markup), tag);
          await expect(form).to.be.accessible();
        });

        if (!how.startsWith('a ')) continue;
        it(`is focused by a click on ${how}`, async () => {
          const { form, element } = await inForm(around(markup), tag);
          const label = form.querySelector('label');
          const heard = listen(element, 'click');
          await mouse.click(label.firstElementChild ?? label);
          expect([...element.labels]).to.eql([label]);
          expect([document.activeElement === element, heard]).to.eql([true, ['click']]);
          expect(deepFocus().matches('input, textarea')).to.be.true;
        });
      }

      itWith(
        'references',
        'points what takes the focus at outside names and descriptions',
        async () => {
          const { form, element } = await mount(
            'aria-labelledby="name" aria-describedby="note"',
            (inner) => `<p id="name">Parcel</p><p id="note">Fragile</p>${inner}`,
          );
          element.focus();
          const [name, note] = form.children;
          expect(deepFocus().ariaLabelledByElements.includes(name)).to.be.true;
          expect(deepFocus().ariaDescribedByElements.includes(note)).to.be.true;
        },
      );

      itWith('devtools', 'follows changes of its name and description', async () => {
        const { form, element } = await mount(
          'id="it" aria-label="Old"',
          (inner) => `<p id="note">Fragile</p>${inner}`,
        );
        element.setAttribute('aria-label', 'New');
        element.setAttribute('aria-describedby', 'note');
        expect(await exposed(role)).to.include({ name: 'New', description: 'Fragile' });
        element.removeAttribute('aria-label');
        await nextFrame();
        form.insertAdjacentHTML('beforeend', '<label for="it">Late</label>');
        expect((await exposed(role)).name).to.equal('Late');
      });

      itWith('references', 'loses the name of a label that it is moved out of', async () => {
        const { form, element } = await mount('', (x) => `<label>Parcel ${x}</label>`);
        const inner = element.shadowRoot.querySelector('input, textarea, [role=button]');
        const isNamed = () => !!inner.ariaLabelledByElements?.includes(form.firstChild);
        await until(isNamed);
        form.append(element);
        expect(isNamed()).to.be.false;
      });

      itWith(
        'references',
        'follows labels and descriptions that come or change later, with no focus',
        async () => {
          const { form, element } = await mount('id="it" aria-describedby="note"');
          const inner = element.shadowRoot.querySelector('input, textarea, [role=button]');
          await nextFrame();
          form.insertAdjacentHTML('beforeend', '<p><label for="it">Late</label></p>');
          const label = form.querySelector('label');
          const isNamed = () => !!inner.ariaLabelledByElements?.includes(label);
          await until(isNamed);
          label.htmlFor = 'other';
          await until(() => !isNamed());
          element.id = 'other';
          await until(isNamed);
          form.insertAdjacentHTML('beforeend', '<p id="note">Fragile</p>');
          await until(() => inner.ariaDescribedByElements?.includes(form.lastChild));
        },
      );
    });

    describe('life', () => {
      it('is one tab stop, both ways', async () => {
        const { form, element } = await mount('', (x) => `<input id="a">${x}<input id="z">`);
        form.firstChild.focus();
        const stops = [];
        for (const key of ['Tab', 'Tab', 'Shift+Tab', 'Shift+Tab']) {
          await keyboard.press(key);
          stops.push(document.activeElement.id || document.activeElement.localName);
        }
        expect(stops).to.eql([tag, 'z', tag, 'a']);
        element.focus();
        element.blur();
        expect(element.matches(':focus-within')).to.be.false;
      });

      it('takes the focus of a dialog with autofocus', async () => {
        const dialog = await fixture(`<dialog><input>${markup('autofocus')}</dialog>`);
        dialog.showModal();
        expect(document.activeElement.localName).to.equal(tag);
        dialog.close();
      });

      it('works detached, and when moved, removed and put back', async () => {
        const element = Object.assign(document.createElement(tag), { name: 'a', required: true });
        expect(element.checkValidity()).to.be.false;
        element[property] = filled;
        const detached = document.createElement('form');
        detached.append(element);
        expect(entries(detached)).to.eql(filledData);
        const { form } = await inForm('', tag);
        form.append(element);
        expect([entries(detached), entries(form)]).to.eql([[], filledData]);
        element.remove();
        element[property] = empty;
        form.append(element);
        expect(form.checkValidity()).to.be.false;
        const heard = listen(form, 'change');
        await fillIn(element);
        expect([entries(form), heard]).to.eql([filledData, ['change']]);
      });

      it('takes properties that were set before it was defined', async () => {
        const { form } = await inForm('', tag);
        const element = document.implementation.createHTMLDocument().createElement(tag);
        Object.assign(element, { name: 'a', [property]: filled });
        form.append(element);
        expect(entries(form)).to.eql(filledData);
        element[property] = empty;
        expect(entries(form)).to.eql(emptyData);
      });

      it('keeps its form up to date after an update has thrown', async () => {
        const { form, element } = await mount();
        const faulty = {
          hostUpdate() {
            element.removeController(faulty);
            throw new Error('A faulty controller');
          },
        };
        element.addController(faulty);
        expect(() => element.requestUpdate()).to.throw('A faulty controller');
        element.required = true;
        element[property] = filled;
        expect(entries(form)).to.eql(filledData);
        element[property] = empty;
        expect([entries(form), failures(element)]).to.eql([emptyData, ['valueMissing']]);
      });

      it('adds no attribute of its own, which would upset hydration', async () => {
        const { element } = await mount();
        await fillIn(element);
        expect(element.getAttributeNames()).to.eql(['name']);
      });

      it('is hidden by the hidden attribute', async () => {
        const { element } = await mount('hidden');
        expect(element.getClientRects()).to.have.length(0);
      });
    });
  });
}

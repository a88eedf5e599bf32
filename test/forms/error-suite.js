// How every form control shows and speaks its errors. `formSuite` runs this.
import { expect, fixture } from '@open-wc/testing';
import { accessibilityTree, itWith } from '../helpers/browser.js';
import { mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';
import { deepFocus, exposed, inForm, listen, part } from './helpers.js';

/** The text that is on screen in the `error` part. */
function shown(element) {
  const error = part(element, 'error');
  if (!error?.offsetHeight) return '';
  const nodes = error.querySelector('slot')?.assignedNodes({ flatten: true }) ?? [error];
  return nodes.map((node) => node.textContent.trim()).join('');
}

const liveRegion = (element) => element.shadowRoot.querySelector('[aria-live]');

/** Resolves with the text that is next put into a live region that was there before it. */
async function spoken(element) {
  expect(liveRegion(element).textContent).to.equal('');
  return until(() => liveRegion(element).textContent.trim());
}

const isMarked = (element) => element.matches(':state(user-invalid)');
const looksInvalid = (element) => element.matches(':state(error)');

export function errorSuite({ tag, role, property, empty, filled }, { markup, mount, fillIn }) {
  describe('a failed submit', () => {
    const SUBMITS = {
      'a click': (form) => mouse.click(form.querySelector('button')),
      'requestSubmit()': (form) => form.requestSubmit(),
      'reportValidity()': (form) => form.reportValidity(),
    };
    for (const [how, submit] of Object.entries(SUBMITS)) {
      it(`by ${how} marks every invalid field, even if the page prevents the bubble`, async () => {
        const fields = markup('required') + markup() + markup('required');
        const { form } = await inForm(`${fields}<button>Send</button>`, tag);
        const marked = [];
        const note = (event) => (event.preventDefault(), marked.push(isMarked(event.target)));
        form.addEventListener('invalid', note, true);
        await submit(form);
        expect([...form.querySelectorAll(tag)].map(isMarked)).to.eql([true, false, true]);
        expect(marked).to.eql([true, true]);
      });
    }

    it('is not what a silent check is, though the field has the focus', async () => {
      const { form, element } = await mount('required inline-errors');
      const heard = listen(element, 'invalid');
      element.focus();
      expect([form.checkValidity(), element.checkValidity()]).to.eql([false, false]);
      await nextFrame();
      expect([heard.length, isMarked(element), shown(element)]).to.eql([2, false, '']);
    });

    it('marks the field in a form with novalidate too', async () => {
      const { form, element, submits } = await mount('required');
      form.noValidate = true;
      form.requestSubmit();
      expect([submits.length, isMarked(element)]).to.eql([1, true]);
    });

    itWith('devtools', 'is the first that a screen reader hears of "invalid"', async () => {
      const { form, element } = await mount('required aria-label="Parcel"');
      const invalidRoles = async () =>
        (await accessibilityTree())
          .filter((node) => node.invalid === 'true')
          .map((node) => node.role);
      expect(await invalidRoles()).to.eql([]);
      element.addEventListener('invalid', (event) => event.preventDefault());
      form.requestSubmit();
      expect(await invalidRoles()).to.eql([role]);
    });
  });

  describe('error', () => {
    it('is shown as text under the control, looks invalid, and blocks no submit', async () => {
      const { form, element, submits } = await mount('aria-label="Parcel"');
      const { offsetHeight } = element;
      element.error = '<b>Taken.</b>';
      element.focus();
      expect([shown(element), looksInvalid(element)]).to.eql(['<b>Taken.</b>', true]);
      expect([deepFocus().ariaInvalid, element.offsetHeight > offsetHeight]).to.eql(['true', true]);
      await expect(form).to.be.accessible();
      form.requestSubmit();
      expect([submits.length, isMarked(element)]).to.eql([1, false]);
      for (const none of ['', null, undefined]) {
        element.error = 'Taken.';
        element.error = none;
        expect([shown(element), looksInvalid(element)]).to.eql(['', false]);
        expect([deepFocus().ariaInvalid, element.offsetHeight]).to.eql([null, offsetHeight]);
      }
    });

    it('is spoken each time it is set, with the name of a field that lacks the focus', async () => {
      const { element } = await mount('aria-label="Parcel" error="From the server."');
      expect([shown(element), !!liveRegion(element)]).to.eql(['From the server.', false]);
      element.error = 'Taken.';
      expect(await spoken(element)).to.equal('Parcel: Taken.');
      element.focus();
      element.error = 'Taken.';
      expect(await spoken(element)).to.equal('Taken.');
      element.error = '';
      expect(!!liveRegion(element)).to.be.false;
    });

    itWith('devtools', 'describes the control', async () => {
      await mount('aria-label="Parcel" error="Taken."');
      expect(await exposed(role)).to.include({ name: 'Parcel', description: 'Taken.' });
    });

    itWith('devtools', 'is spoken or describes the focused control, and never both', async () => {
      const { element } = await mount('aria-label="Parcel"');
      element.error = 'Taken.';
      element.focus();
      expect([(await exposed(role)).description, liveRegion(element)]).to.eql(['Taken.', null]);
      element.error = 'Too long.';
      expect(await spoken(element)).to.equal('Too long.');
      expect((await exposed(role)).description).to.be.undefined;
      element.blur();
      expect((await exposed(role)).description).to.equal('Too long.');
    });

    it('can be slotted, and counts only while the slot has text', async () => {
      const element = await fixture(`<${tag}><b slot="error"> </b></${tag}>`);
      const { offsetHeight } = await fixture(markup());
      expect([looksInvalid(element), element.offsetHeight]).to.eql([false, offsetHeight]);
      element.firstChild.textContent = 'Taken.';
      await until(() => looksInvalid(element));
      expect([shown(element), await until(() => liveRegion(element).textContent.trim())]).to.eql([
        'Taken.',
        'Taken.',
      ]);
      element.firstChild.hidden = true;
      await until(() => !looksInvalid(element));
    });

    it("can come through a wrapper component's slot", async () => {
      const wrapper = await fixture('<div></div>');
      const root = wrapper.attachShadow({ mode: 'open' });
      root.innerHTML = `<${tag}><slot slot="error"></slot></${tag}>`;
      expect(looksInvalid(root.firstChild)).to.be.false;
      wrapper.append('Taken.');
      await until(() => shown(root.firstChild) === 'Taken.');
    });

    it('does not move a button away between the press and the click', async () => {
      const { form, element } = await mount(
        '',
        (x) => `<div>${x}</div><button type="button">Next</button>`,
      );
      const heard = listen(form.lastChild, 'click');
      element.addEventListener('blur', () => (element.error = 'Taken.\n'.repeat(99)));
      element.focus();
      await mouse.click(form.lastChild);
      expect([heard, shown(element).startsWith('Taken.')]).to.eql([['click'], true]);
    });

    it('has its look with aria-invalid alone', async () => {
      const { element } = await mount('aria-invalid="true"');
      element.setCustomValidity('No.');
      expect(looksInvalid(element)).to.be.true;
      element.ariaInvalid = 'false';
      expect(looksInvalid(element)).to.be.false;
    });
  });

  describe('inline-errors', () => {
    const fields = markup('required inline-errors').repeat(2);

    it("shows each message in place of the browser's bubble, until it is corrected", async () => {
      const { form, submits } = await inForm(`${fields}<button>Send</button>`, tag);
      const [first, second] = form.children;
      const prevented = [];
      first.addEventListener('invalid', (event) => prevented.push(event.defaultPrevented));
      expect(shown(first)).to.equal('');
      await mouse.click(form.lastChild);
      const message = first.validationMessage;
      expect([shown(first), shown(second), prevented, submits]).to.eql([
        message,
        message,
        [true],
        [],
      ]);
      expect(document.activeElement === first).to.be.true;
      await fillIn(first);
      expect([shown(first), looksInvalid(first), shown(second)]).to.eql(['', false, message]);
      form.reset();
      expect([shown(first), shown(second)]).to.eql(['', '']);
    });

    it('speaks again at each submit from inside the field, and for that field alone', async () => {
      const { form, element } = await inForm(fields, tag);
      element.focus();
      for (let round = 0; round < 2; round++) {
        form.requestSubmit();
        expect(await spoken(element)).to.equal(element.validationMessage);
        expect(!!liveRegion(form.lastChild)).to.be.false;
      }
    });

    it('gives the focus to the first invalid control, be it native or not', async () => {
      const native = '<input required>';
      for (const [order, first] of [
        [fields + native, tag],
        [native + fields, 'input'],
      ]) {
        const { form } = await inForm(order, tag);
        form.requestSubmit();
        await new Promise((resolve) => setTimeout(resolve));
        await until(() => document.activeElement === form.querySelector(first));
      }
    });

    it("shows a custom message on its own reportValidity(), before the page's error", async () => {
      const { form } = await inForm(fields, tag);
      const [first, second] = form.children;
      Object.assign(second, { [property]: filled, error: 'Taken.' });
      second.setCustomValidity('Too heavy.');
      expect(second.reportValidity()).to.be.false;
      expect([shown(first), shown(second)]).to.eql(['', 'Too heavy.']);
      expect(document.activeElement === second).to.be.true;
      second.setCustomValidity('');
      expect(shown(second)).to.equal('Taken.');
      second[property] = empty;
      expect(shown(second)).to.equal(second.validationMessage);
    });
  });
}

// An editable builds its editor when it first needs one. Nothing else may wait for that.
import { expect } from '@open-wc/testing';
import { deepFocus, entries, exposed, failures, itClonesAncestor, part } from '../forms/helpers.js';
import { itWith } from '../helpers/browser.js';
import { keyboard } from '../helpers/input.js';
import { nextFrame } from '../helpers/wait.js';
import { editorOf, labelOf, mount } from './helpers.js';

describe('a <cs-editable> that was never opened', () => {
  it('gives its form a value, resets it and takes the focus, all with no editor', async () => {
    const { element, form } = await mount('value="Old" required minlength="5"');
    expect([entries(form), failures(element), element.validity.valid]).to.eql([
      [['a', 'Old']],
      [],
      true,
    ]);
    element.value = 'New';
    expect([entries(form), form.checkValidity()]).to.eql([[['a', 'New']], true]);
    form.reset();
    expect([entries(form), labelOf(element).textContent]).to.eql([[['a', 'Old']], 'Old']);
    element.focus();
    expect(deepFocus() === part(element, 'text')).to.be.true;
    expect(await element.commit()).to.be.true;
    expect(!!editorOf(element)).to.be.false;
  });

  const EMPTYING = {
    'a write': (element) => (element.value = ''),
    'the loss of its default': (element) => element.replaceChildren(),
  };
  for (const [cause, empty] of Object.entries(EMPTYING)) {
    it(`has the browser’s message at once when ${cause} leaves it missing`, async () => {
      const { element, form } = await mount(
        'required',
        (x) => `<textarea required></textarea>${x.replace('><', '>Old<')}`,
      );
      expect(element.validity.valid).to.be.true;
      empty(element);
      expect([failures(element), element.validationMessage]).to.eql([
        ['valueMissing'],
        form.querySelector('textarea').validationMessage,
      ]);
      element.value = 'New';
      expect(element.matches(':valid')).to.be.true;
    });
  }

  it('takes a custom error, and is focused by the report', async () => {
    const { element, form } = await mount();
    element.setCustomValidity('Taken.');
    expect([form.reportValidity(), element.validationMessage]).to.eql([false, 'Taken.']);
    expect([deepFocus() === part(element, 'text'), element.editing]).to.eql([true, false]);
  });

  itWith('devtools', 'is named, and described by an error that comes later', async () => {
    const { element } = await mount();
    expect((await exposed('button')).name).to.equal('Title Old');
    element.error = 'Taken.';
    expect(await exposed('button')).to.include({ name: 'Title Old', description: 'Taken.' });
    expect([part(element, 'text').ariaInvalid, !!editorOf(element)]).to.eql(['true', false]);
  });

  itClonesAncestor('keeps a written value in a copy of its form', async () => {
    const { element, form } = await mount();
    element.value = 'New';
    const copy = form.cloneNode(true);
    form.replaceWith(copy);
    expect(entries(copy)).to.eql([['a', 'New']]);
  });

  it('gives the editor the attributes that were set meanwhile', async () => {
    const { element } = await mount('value="Old" inputmode="tel"');
    element.maxLength = 4;
    element.edit();
    await keyboard.type('12');
    expect([element.draft, deepFocus().inputMode]).to.eql(['Old1', 'tel']);
  });

  it('fades, and passes the focus on, when its property opens it', async () => {
    const { element } = await mount('value="Old" style="--cs-fade-duration: 60s"');
    element.focus();
    element.editing = true;
    await nextFrame();
    expect(deepFocus().localName).to.equal('textarea');
    expect(+getComputedStyle(editorOf(element)).opacity).to.be.below(0.5);
    expect(+getComputedStyle(labelOf(element)).opacity).to.be.above(0.5);
    expect(getComputedStyle(labelOf(element)).visibility).to.equal('visible');
  });

  it('hides at once with what is around it', async () => {
    const { element, form } = await mount('value="Old" style="--cs-fade-duration: 60s"');
    await nextFrame();
    form.style.visibility = 'hidden';
    expect(getComputedStyle(labelOf(element)).visibility).to.equal('hidden');
  });
});

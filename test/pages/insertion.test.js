// Libraries such as htmx give the focus back in the same task as they insert new content.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.ts';
import { settled } from '../helpers/wait.js';

const CONTAINERS = ['cs-card', 'cs-columns', 'cs-label', 'cs-checkbox'];

describe('focus straight after insertion', () => {
  let box;
  beforeEach(async () => (box = await fixture('<div></div>')));

  async function expectToTakeFocus(element) {
    element.focus();
    expect(document.activeElement === element, 'at once').to.equal(true);
    await settled(() => document.activeElement === element);
    expect(document.activeElement === element, 'after rendering').to.equal(true);
  }

  for (const tag of CONTAINERS) {
    it(`reaches the content of a new ${tag}`, async () => {
      box.innerHTML = `<${tag}><p><input></p></${tag}>`;
      await expectToTakeFocus(box.querySelector('input'));
    });

    it(`reaches what is added to an empty ${tag}`, async () => {
      box.innerHTML = `<${tag}></${tag}>`;
      await settled();
      box.firstChild.innerHTML = '<input>';
      await expectToTakeFocus(box.querySelector('input'));
    });
  }

  // React's wrappers set this attribute, and React focuses an `autoFocus` child before they render.
  for (const tag of ['cs-card', 'cs-columns', 'cs-label']) {
    it(`reaches the content of a ${tag} that has defer-hydration`, async () => {
      box.innerHTML = `<${tag} defer-hydration><input></${tag}>`;
      await expectToTakeFocus(box.querySelector('input'));
      expect(box.querySelector('input').assignedSlot).not.to.equal(null);
    });
  }

  for (const slot of ['header', 'actions', 'footer', 'media']) {
    it(`reaches the ${slot} of a new card, and of one that had none`, async () => {
      const button = `<button slot="${slot}">Edit</button>`;
      box.innerHTML = `<cs-card>${button}</cs-card><cs-card>Body</cs-card>`;
      await expectToTakeFocus(box.querySelector('button'));
      box.lastChild.insertAdjacentHTML('beforeend', button);
      await expectToTakeFocus(box.lastChild.lastChild);
    });
  }

  for (const tag of ['cs-textarea', 'cs-checkbox', 'cs-editable', 'cs-handle']) {
    it(`reaches a new ${tag} inside new containers`, async () => {
      box.innerHTML = `<cs-columns><cs-card><${tag}></${tag}></cs-card></cs-columns>`;
      await expectToTakeFocus(box.querySelector(tag));
    });
  }

  it('does not fade a label whose `faded` is bound just after it is inserted', async () => {
    const label = box.appendChild(document.createElement('cs-label'));
    label.faded = true;
    await label.updateComplete;
    expect(label.getAnimations()).to.have.length(0);
    expect(getComputedStyle(label).visibility).to.equal('hidden');
  });
});

// A morph removes every attribute that the server did not send.
import { fixture } from '@open-wc/testing';
import '../../src/index.ts';
import { until } from '../helpers/wait.js';

describe('attributes that a morph strips', () => {
  it('come back on a label and its control', async () => {
    const page = await fixture('<div><cs-label for="town">Town</cs-label><input id="town"></div>');
    const [label, input] = page.children;
    const isLinked = () => label.id && input.getAttribute('aria-labelledby') === label.id;
    await until(isLinked);
    input.removeAttribute('aria-labelledby');
    await until(isLinked);
    label.removeAttribute('id');
    await until(isLinked);
    label.id = 'town-label';
    await until(isLinked);
  });

  for (const tag of ['cs-handle', 'cs-textarea', 'cs-checkbox', 'cs-editable']) {
    it(`come back on a ${tag} in a dialog`, async () => {
      const { firstChild: element } = await fixture(`<div role="dialog"><${tag}></${tag}></div>`);
      await until(() => element.getAttribute('tabindex') === '0');
      element.removeAttribute('tabindex');
      await until(() => element.getAttribute('tabindex') === '0');
    });
  }
});

// In a dialog the hosts have `tabindex`, for the sake of focus traps. That must add no stop.
import { expect, fixture } from '@open-wc/testing';
import '../../src/index.ts';
import { keyboard } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const CONTENT = `
  <input id="first">
  <cs-textarea id="notes" label="Notes"></cs-textarea>
  <cs-textarea id="line" single-line><button id="end" slot="end">Go</button></cs-textarea>
  <cs-textarea disabled></cs-textarea>
  <cs-checkbox id="paid">Paid</cs-checkbox>
  <fieldset disabled><cs-checkbox>Sent</cs-checkbox><cs-editable value="a"></cs-editable></fieldset>
  <cs-checkbox tabindex="-1">Skipped</cs-checkbox>
  <cs-editable id="title" value="Title"></cs-editable>
  <cs-sortable>
    <p><cs-handle id="cut"></cs-handle> Cut</p>
    <p><cs-handle id="fold"></cs-handle> Fold</p>
  </cs-sortable>
  <cs-sortable disabled><p><cs-handle id="off"></cs-handle> Bind</p></cs-sortable>
  <input id="last">`;

const STOPS = ['first', 'notes', 'line', 'end', 'paid', 'title', 'cut', 'fold', 'last'];

async function walk(key) {
  const stops = [document.activeElement.id];
  while (stops.length < STOPS.length) {
    await keyboard.press(key);
    const { id, shadowRoot } = document.activeElement;
    stops.push(shadowRoot && !shadowRoot.activeElement ? `the host of ${id}` : id);
  }
  return stops;
}

for (const role of ['dialog', 'group']) {
  describe(`the tab order in a ${role}`, () => {
    let page;
    beforeEach(async () => {
      page = await fixture(`<div role="${role}">${CONTENT}</div>`);
      await until(() => page.querySelector('#off').shadowRoot.querySelector(':disabled'));
    });

    it('has each field and handle once, in both directions', async () => {
      page.querySelector('#first').focus();
      expect(await walk('Tab')).to.eql(STOPS);
      expect(await walk('Shift+Tab')).to.eql(STOPS.toReversed());
    });

    it('shows the stops in the light DOM only in a dialog', () => {
      const shown = [...page.querySelectorAll('[id][tabindex="0"]')].map(({ id }) => id);
      const hosts = ['notes', 'line', 'paid', 'title', 'cut', 'fold'];
      expect(shown).to.eql(role === 'dialog' ? hosts : []);
    });
  });
}

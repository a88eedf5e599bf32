import { html } from 'lit';
import './app-state/paper-basket.js';
import basketSource from './app-state/paper-basket.js?raw';
import './app-state/print-run.js';
import printRunSource from './app-state/print-run.js?raw';
import { card, showing } from './drag-samples.js';

export default {
  title: 'Drag and drop/With app state',
};

/** Give each list its array as `data`. A drop fires `cs-data-change` with the new array, and you render it. */
export const Controlled = {
  name: 'Bound to arrays',
  parameters: showing(basketSource),
  render: () => html`<paper-basket></paper-basket>`,
};

/** If you cancel `cs-drop`, the item goes back. Here, nothing may be put before the first job. */
export const RefuseADrop = {
  name: 'Refuse a drop',
  render: () => html`
    <cs-sortable id="press" label="Queue" style="display: grid; gap: 8px; max-width: 24rem">
      ${['Labels', 'Flyers', 'Coasters'].map(card)}
    </cs-sortable>
    <script>
      document.querySelector('#press').addEventListener('cs-drop', (event) => {
        if (event.to === 0) event.preventDefault();
      });
    </script>
  `,
};

/** `waitUntil` keeps the item where it was dropped until the server answers. This server is slow, and refuses a new first item. */
export const WaitForAServer = {
  name: 'Wait for a server',
  render: () => html`
    <cs-sortable id="jobs" label="Queue" style="display: grid; gap: 8px; max-width: 24rem">
      ${['Menus', 'Posters', 'Tickets'].map(card)}
    </cs-sortable>
    <script>
      async function saveMove({ to }) {
        await new Promise((resolve) => setTimeout(resolve, 1200));
        if (to === 0) throw new Error('The first job is already on the press.');
      }
      document.querySelector('#jobs').addEventListener('cs-drop', (event) => {
        event.waitUntil(saveMove(event));
      });
    </script>
  `,
};

/** With `virtualKeys`, the event's `from`, `to` and `before` refer to your data, not to the rendered rows. */
export const HundredThousandRows = {
  name: '100,000 rows',
  parameters: showing(printRunSource),
  render: () => html`<print-run></print-run>`,
};

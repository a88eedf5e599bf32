import { html } from 'lit';

export default {
  title: 'Elements/Columns',
  component: 'cs-columns',
};

const JOBS = {
  Ovens: ['Light them by five', 'Check the steam', 'Brush the stones'],
  Dough: ['Feed the starter', 'Mix the white', 'Mix the rye', 'Fold at six', 'Shape at seven'],
  Fridges: ['Write down each temperature'],
  Counter: ['Wipe the glass', 'Set out the trays', 'Write the price cards', 'Fill the bags'],
  Till: ['Count the float', 'Change the paper roll'],
  Coffee: ['Flush the machine', 'Grind a test shot', 'Fetch the milk'],
  Orders: ['Pack for the ferry café', 'Pack for the school'],
  Outside: ['Sweep the step', 'Put out the sign', 'Wind down the awning', 'Water the pots'],
  Closing: ['Bag what is left', 'Mop', 'Take out the bins'],
};

const cards = (prefix = '') =>
  Object.entries(JOBS).map(
    ([title, jobs], index) => html`
      <cs-card>
        <h2 slot="header">${prefix || `${index + 1}.`} ${title}</h2>
        ${jobs.map((job) => html`<div><cs-checkbox>${job}</cs-checkbox></div>`)}
      </cs-card>
    `,
  );

/** Resize the window to see the number of columns change. */
export const Columns = {
  args: { columnWidth: '14rem', flow: 'down' },
  argTypes: { columnWidth: { control: 'text' } },
  render: ({ columnWidth, flow }) => html`
    <cs-columns column-width=${columnWidth} flow=${flow}>${cards()}</cs-columns>
  `,
};

/** With `flow="across"`, the first cards form the top row. Each later card goes in the shortest column. */
export const Across = {
  render: () => html`<cs-columns column-width="14rem" flow="across">${cards()}</cs-columns>`,
};

/**
 * Type in a card or collapse one, and the columns balance again. The card that has the focus stays
 * in its column until you leave it. It moves sooner only if the cards are reordered, or if `flow` or
 * the number of columns changes.
 */
export const ChangingContent = {
  name: 'Changing content',
  render: () => html`
    <cs-columns column-width="14rem">
      ${['Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday'].map(
        (day) => html`
          <cs-card collapsible>
            <h2 slot="header">${day}</h2>
            <cs-textarea aria-label="Notes for ${day}" placeholder="Notes"></cs-textarea>
          </cs-card>
        `,
      )}
    </cs-columns>
  `,
};

/**
 * Some frameworks put a wrapper around each component. If the wrapper has `display: contents`, its
 * children are placed as cards. Do not give those children `!important` margins or widths, because
 * the element cannot override them inside a wrapper.
 */
export const InWrappers = {
  name: 'In wrappers',
  render: () => html`
    <cs-columns column-width="14rem">
      ${cards().map((card) => html`<div style="display: contents">${card}</div>`)}
    </cs-columns>
  `,
};

/**
 * Tick a few boxes and print. `fit="page"` shrinks these 18 cards to fit one page of the paper that
 * you choose. See [Printing](?path=/docs/guides-styling-printing--docs).
 */
export const FitToPage = {
  name: 'Fit to a page',
  render: () => html`
    <button onclick="this.nextElementSibling.print()">Print</button>
    <cs-columns fit="page" column-width="14rem" style="margin-top: 16px">
      ${cards('Saturday:')} ${cards('Sunday:')}
    </cs-columns>
  `,
};

import { html, nothing } from 'lit';
import { scoped, STACK } from './drag-samples.js';

export default {
  title: 'Drag and drop/Handle',
  component: 'cs-handle',
};

/** A handle can be anywhere in its item, even in the item's shadow root. */
export const Handle = {
  args: { label: '' },
  render: ({ label }) => html`
    <cs-sortable label="Sections" style="display: grid; gap: 8px; max-width: 24rem">
      <cs-card><cs-handle label=${label || nothing}></cs-handle> At the start of the text</cs-card>
      <cs-card>
        <span slot="header">Among the actions</span>
        <cs-handle slot="actions"></cs-handle>
        The rest of the card is free for selecting text.
      </cs-card>
    </cs-sortable>
  `,
};

export const OwnIcon = {
  name: 'Own icon',
  render: () => html`
    ${scoped(STACK)}
    <cs-sortable label="Inks">
      ${['Sepia', 'Indigo', 'Lamp black'].map(
        (name) => html`
          <cs-card>
            <cs-handle>
              <svg width="16" height="16" aria-hidden="true">
                <path d="M2 5.5h12M2 10.5h12" stroke="currentColor" stroke-width="2" />
              </svg>
            </cs-handle>
            ${name}
          </cs-card>
        `,
      )}
    </cs-sortable>
  `,
};

import { html } from 'lit';

export default {
  title: 'Drag and drop/Tree item',
  component: 'cs-tree-item',
};

/** An item is a row of a `<cs-tree>`. The list inside it holds its children. */
export const Basic = {
  args: { label: 'Drafts', expanded: true, loading: false, disabled: false },
  render: ({ label, expanded, loading, disabled }) => html`
    <cs-tree label="Files" style="max-width: 24rem">
      <cs-sortable>
        <cs-tree-item
          data-key="drafts"
          label=${label}
          ?expanded=${expanded}
          ?loading=${loading}
          ?disabled=${disabled}
        >
          <cs-sortable>
            <cs-tree-item data-key="menu" label="menu.pdf"></cs-tree-item>
          </cs-sortable>
        </cs-tree-item>
        <cs-tree-item data-key="prices" label="prices.csv"></cs-tree-item>
      </cs-sortable>
    </cs-tree>
  `,
};

/** Press F2 on the first row to rename it. Tab goes from a row to the controls on its line. */
export const Slots = {
  name: 'Markup on the line',
  render: () => html`
    <cs-tree label="Orders" style="max-width: 24rem">
      <cs-sortable>
        <cs-tree-item data-key="wedding" expanded>
          <cs-editable slot="label" label="Name" value="Wedding"></cs-editable>
          <small slot="end">2 jobs</small>
          <cs-sortable>
            <cs-tree-item data-key="invitations" label="Invitations">
              <cs-checkbox slot="start" aria-label="Invitations printed" checked></cs-checkbox>
            </cs-tree-item>
            <cs-tree-item data-key="places" label="Place cards">
              <cs-checkbox slot="start" aria-label="Place cards printed"></cs-checkbox>
            </cs-tree-item>
          </cs-sortable>
        </cs-tree-item>
      </cs-sortable>
    </cs-tree>
  `,
};

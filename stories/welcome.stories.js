import { html } from 'lit';

export default {
  title: 'Welcome',
  // The page is welcome.mdx.
  tags: ['!autodocs'],
};

export const Demo = {
  tags: ['!dev'],
  render: () => html`
    <cs-sortable
      label="Print jobs"
      style="display: grid; gap: 10px; max-width: 30rem; margin: auto"
    >
      <cs-card data-label="Wedding menus">
        <cs-handle slot="header"></cs-handle>
        <cs-editable slot="header" label="Title" value="Wedding menus"></cs-editable>
        <cs-textarea aria-label="Notes" placeholder="Type here, and the field grows"></cs-textarea>
      </cs-card>
      <cs-card
        ><cs-handle></cs-handle> <cs-checkbox checked>Order the card stock</cs-checkbox></cs-card
      >
      <cs-card><cs-handle></cs-handle> <cs-checkbox>Proof the place cards</cs-checkbox></cs-card>
      <cs-card
        ><cs-handle></cs-handle>
        <cs-label>Drag a grip, or focus it and press Space</cs-label></cs-card
      >
    </cs-sortable>
  `,
};

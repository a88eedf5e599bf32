import { html, nothing } from 'lit';

export default {
  title: 'Elements/Card',
  component: 'cs-card',
};

const landscape = html`
  <svg slot="media" viewBox="0 0 400 150" preserveAspectRatio="xMidYMid slice" aria-hidden="true">
    <path d="M0 0h400v150H0z" fill="#b9d1f7" />
    <circle cx="236" cy="52" r="22" fill="#fff3c4" />
    <path d="M0 104q90-60 200-8t200-18v72H0z" fill="#6f93dd" />
    <path d="M0 126q120-34 230-4t170-6v34H0z" fill="#3558d6" />
  </svg>
`;

export const Card = {
  args: {
    variant: 'elevated',
    elevation: undefined,
    orientation: 'vertical',
    collapsible: false,
    collapsed: false,
  },
  argTypes: { elevation: { control: { type: 'range', min: 0, max: 5 } } },
  render: ({ variant, elevation, orientation, collapsible, collapsed }) => html`
    <cs-card
      variant=${variant}
      elevation=${elevation ?? nothing}
      orientation=${orientation}
      ?collapsible=${collapsible}
      ?collapsed=${collapsed}
      style="max-width: 24rem"
    >
      ${landscape}
      <h2 slot="header">Harbour walk</h2>
      <button slot="actions">Save</button>
      <p>Two hours along the old sea wall, with a stop for tea at the lighthouse.</p>
      <button slot="footer">Book a place</button>
    </cs-card>
  `,
};

/** Every section is optional. A section takes no space if its content is missing, empty or hidden. */
export const Variants = {
  render: () => html`
    <div
      style="display: grid; gap: 16px; grid-template-columns: repeat(auto-fit, minmax(9rem, 1fr))"
    >
      <cs-card>Elevated</cs-card>
      <cs-card variant="outlined">Outlined</cs-card>
      <cs-card variant="filled">Filled</cs-card>
    </div>
  `,
};

export const Elevation = {
  render: () => html`
    <div
      style="display: grid; gap: 24px; grid-template-columns: repeat(auto-fit, minmax(6rem, 1fr))"
    >
      ${[0, 1, 2, 3, 4, 5].map((level) => html`<cs-card elevation=${level}>${level}</cs-card>`)}
    </div>
  `,
};

/** The media is 128 px wide. To change that, set a `width` on `::part(media)`. */
export const Horizontal = {
  render: () => html`
    <cs-card orientation="horizontal" style="max-width: 30rem">
      ${landscape}
      <h2 slot="header">Gull rock</h2>
      Seals in spring, puffins in June. Boats leave on the hour when the sea allows.
    </cs-card>
  `,
};

/** A card anywhere inside another card has a tint, less padding and no shadow. */
export const Nested = {
  render: () => html`
    <cs-card style="max-width: 28rem">
      <h2 slot="header">Opening the bakery</h2>
      <cs-card>
        <h3 slot="header">Kitchen</h3>
        Light the ovens by five.
        <cs-card>
          <h4 slot="header">Fridges</h4>
          Write down each temperature.
        </cs-card>
      </cs-card>
      <cs-card>
        <h3 slot="header">Shop</h3>
        Count the till and put the sign out.
      </cs-card>
    </cs-card>
  `,
};

/** The header's text names the toggle button. `cs-toggle` fires when the user presses it. */
export const Collapsible = {
  render: () => html`
    <div style="display: grid; gap: 12px; max-width: 28rem">
      <cs-card collapsible>
        <h2 slot="header">Can I bring a bicycle?</h2>
        Yes, on every crossing but the first of the day.
      </cs-card>
      <cs-card collapsible collapsed>
        <h2 slot="header">What if the sea is rough?</h2>
        Your ticket holds for any later boat.
      </cs-card>
    </div>
  `,
};

/**
 * Press Book with the field empty. A collapsed card opens when a form reports an invalid field in it.
 * It stays collapsed for a silent `checkValidity()`.
 *
 * It also opens when find-in-page or a link leads into it, in browsers that support
 * `hidden="until-found"`. In each case it fires `cs-toggle`.
 */
export const OpensWhenNeeded = {
  name: 'Opens when needed',
  render: () => html`
    <form onsubmit="return false" style="display: grid; gap: 12px; max-width: 28rem">
      <cs-card collapsible collapsed>
        <h2 slot="header">Passenger</h2>
        <cs-textarea label="Name" single-line required></cs-textarea>
      </cs-card>
      <button style="justify-self: start">Book</button>
    </form>
  `,
};

/**
 * The media and the sections' backgrounds follow the card's corners, so the card clips nothing. The
 * corners match exactly if each radius is a length (not a percentage) that fits within its section.
 */
export const Corners = {
  render: () => html`
    <style>
      .ticket {
        --cs-radius: 28px 6px;
        --cs-card-padding: 20px;
        max-width: 24rem;
      }
      .ticket::part(footer) {
        background: #3558d6;
        color: white;
      }
    </style>
    <cs-card class="ticket">
      ${landscape} Day return to Saltmarsh
      <strong slot="footer">Valid until the last boat</strong>
    </cs-card>
  `,
};

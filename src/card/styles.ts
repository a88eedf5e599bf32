import { css } from 'lit';

export const styles = css`
  :host {
    /* Each card hands the next depth to its content, so nesting needs no script. */
    --_depth: var(--_nest, 0);
    --_lift: max(0, 1 - var(--_depth));
    --_pad: max(6px, 12px - var(--_depth) * 3px);
    --_x: var(--cs-card-padding, calc(var(--_pad) + 4px));
    --_y: var(--cs-card-padding, var(--_pad));
    display: flex;
    flex-direction: column;
    border: 1px solid var(--_border);
    border-radius: var(--cs-radius, var(--_pad));
    /* A shadow is lost on a dark page, so a higher card is lighter too. */
    background: color-mix(
      in srgb,
      #fff calc(var(--_lift) * 3% - 3%),
      color-mix(in srgb, currentColor calc(var(--_depth) * 3%), var(--_surface))
    );
    box-shadow: 0 calc(var(--_lift) * 2px) calc(var(--_lift) * 5px) calc(var(--_lift) * -1px)
      light-dark(#0002, #0008);
    break-inside: avoid;
    overflow-wrap: break-word;
    min-width: 0;
  }

  :host([variant='filled']) {
    --_lift: 0;
    border-color: #0000;
    background: color-mix(in srgb, currentColor calc(var(--_depth) * 3% + 6%), var(--_surface));
  }

  :host([variant='outlined']),
  :host([elevation='0']) {
    --_lift: 0;
  }

  :host([elevation='1']) {
    --_lift: 1;
  }

  :host([elevation='2']) {
    --_lift: 2;
  }

  :host([elevation='3']) {
    --_lift: 3;
  }

  :host([elevation='4']) {
    --_lift: 4;
  }

  :host([elevation='5']) {
    --_lift: 5;
  }

  :host([orientation='horizontal']) {
    display: grid;
    grid-template: auto 1fr / auto 1fr;
  }

  :host > * {
    --_nest: calc(var(--_depth) + 1);
    display: flex;
    align-items: center;
    gap: 8px;
    grid-column: 2;
    min-width: 0;
    border-radius: inherit;
  }

  style,
  [class=''] {
    display: none !important;
  }

  /* The second and third are for server-rendered sections, which have no mark yet. */
  .on,
  #header:not([class]) ::slotted(*),
  #footer:not([class])::slotted(*) {
    padding: var(--_y) var(--_x);
  }

  /* The sections take the card's corners, since clipping would cut off focus rings and menus. */
  .on ~ .on {
    border-top: 1px solid var(--_border);
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }

  .on:has(~ .on:not([hidden])) {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  .side ~ .on {
    border-end-start-radius: 0;
    border-start-start-radius: 0;
  }

  .side {
    grid-area: 1 / 1 / 4;
    width: 128px;
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  #media {
    margin: -1px;
    padding: 0;
  }

  #media::slotted(*) {
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: cover;
    overflow: clip;
  }

  #title {
    display: block;
    flex: 1;
    min-width: 0;
    font-weight: 600;
  }

  #title::slotted(*) {
    margin: 0;
    font: inherit;
  }

  #body {
    display: block;
    flex: auto;
    grid-row: 2;
  }

  #footer {
    flex-wrap: wrap;
    grid-row: 3;
  }

  /* Fills the footer, so that its background does. With a two-value padding, both are void. */
  #footer.on::slotted(:is(div, footer)) {
    flex: 1;
    margin: calc(var(--_y) * -1) calc(var(--_x) * -1);
    padding: calc(var(--_y)) calc(var(--_x));
    border-radius: inherit;
  }

  ::slotted(cs-card) {
    margin-block: var(--_y);
  }

  :not([data-lead='#text'])::slotted(:nth-child(1 of :not([slot]))) {
    margin-top: 0;
  }

  ::slotted(:nth-last-child(1 of :not([slot]))) {
    margin-bottom: 0;
  }

  [data-lead='CS-HANDLE'] {
    padding-inline-start: calc(var(--_x) + 20px);
  }

  /* Important, or a page's reset would undo the margins. */
  [data-lead='CS-HANDLE']::slotted(cs-handle) {
    margin-inline-start: -28px !important;
  }

  :is([data-lead='CS-HANDLE'], #title)::slotted(cs-handle) {
    float: inline-start;
    margin-inline: -8px 4px;
    margin-block: calc(0.5lh - 12px) !important;
  }

  button {
    all: unset;
    margin: -4px;
    padding: 8px;
    border-radius: var(--_pad);
  }

  button::after {
    content: '';
    display: block;
    padding: 3px;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
  }

  [aria-expanded='true']::after {
    rotate: 225deg;
  }

  :focus-visible {
    outline: 2px solid var(--_accent);
  }

  @media print {
    :host {
      border-color: #999 !important;
      box-shadow: none;
    }
  }
`;

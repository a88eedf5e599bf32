import { css } from 'lit';

export const styles = css`
  :host {
    /* Each card passes its depth plus one to its content, so nesting needs no script. */
    --_depth: var(--_nest, 0);
    --_lift: max(0, 1 - var(--_depth));
    --_pad: max(6px, 12px - var(--_depth) * 3px);
    --_x: var(--cs-card-padding, calc(var(--_pad) + 4px));
    --_y: var(--cs-card-padding, var(--_pad));
    display: flex;
    flex-direction: column;
    border: 1px solid var(--_border);
    border-radius: var(--cs-radius, var(--_pad));
    /* A shadow is hard to see on a dark page, so a higher card is also lighter. */
    background: color-mix(
      in srgb,
      #fff calc(var(--_lift) * 3% - 3%),
      color-mix(in srgb, currentColor calc(var(--_depth) * 3%), var(--_surface))
    );
    box-shadow: 0 calc(var(--_lift) * 2px) calc(var(--_lift) * 5px) calc(var(--_lift) * -1px)
      color-mix(in srgb, var(--_shadow) 70%, transparent);
    break-inside: avoid;
    overflow-wrap: break-word;
    min-width: 0;
  }

  /* An older browser cannot tell light text from dark, so the page's background shows through. */
  @supports not (color: light-dark(red, rgb(from currentColor round(r, 1) g b))) {
    :host {
      --_share: max(0%, 20% - var(--_depth) * 20%);
      --_surface: var(--cs-surface, color-mix(in srgb, Canvas var(--_share), transparent));
    }
  }

  :host([variant='filled']) {
    --_lift: 0;
    border-color: transparent;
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
  .empty,
  .empty::before,
  .empty::after {
    display: none !important;
  }

  /* An empty section has no box but is still rendered, so new content can take the focus at once. */
  :host > .empty,
  #header.empty > slot {
    display: contents !important;
  }

  /* The last two selectors are for server-rendered sections, which have no class yet. */
  .shown,
  .blank:not(#media),
  #header:not([class]) ::slotted(*),
  #footer:not([class])::slotted(*) {
    padding: var(--_y) var(--_x);
  }

  /* The sections inherit the card's corners, because clipping would cut off focus rings and menus. */
  .shown:not(#media) ~ .shown,
  :host(:not([orientation='horizontal'])) > .shown ~ .shown {
    border-top: 1px solid var(--_border);
    border-start-start-radius: 0;
    border-start-end-radius: 0;
  }

  .shown:has(~ .shown:not([hidden])) {
    border-end-start-radius: 0;
    border-end-end-radius: 0;
  }

  /* These have no vertical padding or lines, even if the page has styled their parts. */
  :host > :is(.blank, [hidden]) {
    min-height: 0 !important;
    padding-block: 0 !important;
    border-block: 0 !important;
  }

  /* Find-in-page skips what has display: none. Older browsers fall back to that. */
  @supports (content-visibility: hidden) {
    :host > [hidden]:not(.empty) {
      display: block !important;
      height: 0 !important;
      margin: 0 !important;
      content-visibility: hidden;
    }
  }

  #media:not(.blank) {
    margin: -1px;
    padding: 0;
  }

  /* A server-rendered section may be empty, so there the content gets the width. */
  :host([orientation='horizontal']) > #media[class],
  :host([orientation='horizontal']) > #media:not([class])::slotted(*) {
    grid-row: 1;
    width: 128px;
  }

  :host([orientation='horizontal']) > #media:not(.blank) {
    grid-area: 1 / 1 / 4;
    border-radius: inherit;
    border-start-end-radius: 0;
    border-end-end-radius: 0;
  }

  :host([orientation='horizontal']) > #media.shown ~ * {
    border-end-start-radius: 0;
    border-start-start-radius: 0;
  }

  #media::slotted(*) {
    margin: 0;
    width: 100%;
    height: 100%;
    border-radius: inherit;
    object-fit: cover;
    overflow: clip;
  }

  /* This makes room for a caption. */
  #media::slotted(figure:not([hidden])) {
    display: flex;
    flex-direction: column;
  }

  #header {
    grid-row: 1;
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

  /* If a blank body stretched, its size would not change when its content returns. */
  #body.blank {
    flex: none;
    margin-bottom: auto;
  }

  #footer {
    flex-wrap: wrap;
    grid-row: 3;
  }

  /* This stretches the element and its background over the footer. If --cs-card-padding has two
     values, the margin and padding here are both invalid, so the element keeps its place. */
  #footer.shown::slotted(:is(div, footer)) {
    flex: 1;
    margin: calc(var(--_y) * -1) calc(var(--_x) * -1);
    padding: calc(var(--_y)) calc(var(--_x));
    border-radius: inherit;
  }

  /* Longhands, until WebKit can revert-layer to a shorthand with a var(). WebKitGTK 2.50 cannot. */
  ::slotted(cs-card) {
    margin-block-start: var(--_y);
    margin-block-end: var(--_y);
  }

  :not([data-lead='#text'])::slotted(
    :nth-child(1 of :not([slot], [hidden], template, script, style))
  ) {
    margin-top: 0;
  }

  ::slotted(:nth-last-child(1 of :not([slot], [hidden], template, script, style))) {
    margin-bottom: 0;
  }

  [data-lead='CS-HANDLE'] {
    padding-inline-start: calc(var(--_x) + 20px);
  }

  /* The margins are important so that a page's CSS reset does not remove them. */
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

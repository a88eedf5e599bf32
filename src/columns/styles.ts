import { css } from 'lit';

export const styles = css`
  :host {
    --_gap: var(--cs-columns-gap, 16px);
    display: block;
    min-width: 0;
    max-width: 100%;
  }

  :host([hidden]) {
    display: none !important;
  }

  /* The width on offer decides the columns, and never the other way round. */
  #frame {
    --_width: var(--cs-column-width, 16rem);
    contain: inline-size;
    contain-intrinsic-inline-size: 100vw;
  }

  /* The browser's own columns serve on paper, and on screen until the cards are measured. */
  #paper,
  #ruler {
    column-width: var(--_width);
    column-gap: var(--_gap);
  }

  slot {
    display: flow-root;
  }

  #ruler {
    width: min(100%, var(--_width));
  }

  ::slotted(*) {
    margin: 0 0 var(--_gap) !important;
    break-inside: avoid;
  }

  ::slotted(:last-child) {
    margin: 0 !important;
  }
`;

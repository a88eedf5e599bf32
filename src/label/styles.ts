import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    overflow-wrap: anywhere;
  }

  /* Under a reset such as MUI's, the page's content inherits its box-sizing from the slot. */
  slot {
    box-sizing: border-box;
  }

  :host([hidden]),
  :host([faded][collapse]:not(:state(fading))) {
    display: none !important;
  }

  @media screen and (prefers-reduced-motion: no-preference) {
    :host(:state(waiting)) {
      opacity: 0 !important;
    }
  }
`;

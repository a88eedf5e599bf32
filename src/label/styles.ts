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
  :host([faded][collapse]:not(:is(:state(fading), [data-cs-state~='fading']))) {
    display: none !important;
  }

  @media screen and (prefers-reduced-motion: no-preference) {
    :host(:is(:state(waiting), [data-cs-state~='waiting'])) {
      opacity: 0 !important;
    }
  }
`;

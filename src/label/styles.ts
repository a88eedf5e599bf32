import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    overflow-wrap: anywhere;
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

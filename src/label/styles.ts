import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    overflow-wrap: anywhere;
  }

  @media screen and (prefers-reduced-motion: no-preference) {
    :host(:is(:state(waiting), [data-cs-state~='waiting'])) {
      opacity: 0 !important;
    }
  }
`;

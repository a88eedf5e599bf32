import { css } from 'lit';

/** The part of `tokens` that a panel needs. */
export const surfaceTokens = css`
  :host {
    --_accent: var(--cs-accent, light-dark(#3558d6, #94acff));
    --_surface: var(--cs-surface, light-dark(#fff, #212328));
    --_border: var(--cs-border-color, color-mix(in srgb, currentColor 16%, transparent));
    box-sizing: border-box;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;

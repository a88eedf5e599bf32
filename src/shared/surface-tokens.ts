import { css } from 'lit';

/** As `tokens`, for a panel. Each stands alone, so that no element ships tokens it has no use for. */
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

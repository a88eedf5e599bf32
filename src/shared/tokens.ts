import { css } from 'lit';

/**
 * Resolves each public `--cs-*` token to a private one with its default, so that a page can set
 * tokens on any ancestor. Greys are mixed from the text colour, so they suit any page.
 */
export const tokens = css`
  :host {
    --_accent: var(--cs-accent, light-dark(#3558d6, #94acff));
    --_danger: var(--cs-danger, light-dark(#c2261d, #ff9a91));
    --_muted: var(--cs-muted, color-mix(in srgb, currentColor 68%, transparent));
    --_surface: var(--cs-surface, light-dark(#fff, #212328));
    --_border: var(--cs-border-color, color-mix(in srgb, currentColor 16%, transparent));
    box-sizing: border-box;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;

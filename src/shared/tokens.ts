import { css } from 'lit';

/**
 * Resolves each public `--cs-*` token to a private one with its default, so that a page can set
 * tokens on any ancestor. Greys are mixed from the text colour, and so suit any page.
 */
export const tokens = css`
  :host {
    --_accent: var(--cs-accent, light-dark(#3558d6, #94acff));
    --_danger: var(--cs-danger, light-dark(#c2261d, #ff9a91));
    --_muted: var(--cs-muted, color-mix(in srgb, currentColor 68%, #0000));
    box-sizing: border-box;
  }

  :host([hidden]),
  [hidden] {
    display: none !important;
  }
`;

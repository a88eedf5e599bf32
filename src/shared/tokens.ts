import { css } from 'lit';
import { surfaceTokens } from './surface-tokens.js';

/**
 * Resolves each public `--cs-*` token to a private one with its default, so that a page can set
 * tokens on any ancestor. Greys are mixed from the text colour, and so suit any page.
 */
export const tokens = [
  surfaceTokens,
  css`
    :host {
      --_danger: var(--cs-danger, light-dark(#c2261d, #ff9a91));
      --_muted: var(--cs-muted, color-mix(in srgb, currentColor 68%, transparent));
    }
  `,
];

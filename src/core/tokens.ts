import { css } from 'lit';

/**
 * Resolves each public `--cs-*` token to a private one with its default, so that a page can set
 * tokens on any ancestor. The defaults are derived from the text colour, so they suit any page.
 */
export const tokens = css`
  :host {
    --_accent: var(--cs-accent, color-mix(in srgb, #4770ff 76%, currentColor));
    --_accent-fill: var(--cs-accent, color-mix(in srgb, #4770ff 76%, CanvasText));
    --_danger: var(--cs-danger, color-mix(in srgb, #ff4538 72%, currentColor));
    --_muted: var(--cs-muted, color-mix(in srgb, currentColor 72%, transparent));
    --_surface: var(--cs-surface, Canvas);
    --_border: var(--cs-border-color, color-mix(in srgb, currentColor 16%, transparent));
    --_shadow: #0003;
    box-sizing: border-box;
  }

  @supports (color: light-dark(red, rgb(from currentColor round(r, 1) g b))) {
    :host {
      /*
       * White if the text is light, and black if it is dark. Between a lightness of 0.5 and 0.69
       * the text could be meant for either, so color-scheme decides.
       */
      --_tone: light-dark(
        oklab(from currentColor round(l - 0.19, 1) 0 0 / 1),
        oklab(from currentColor round(l, 1) 0 0 / 1)
      );
      /* Each channel is the value for a light page, plus its change on a dark one. */
      --_accent: var(
        --cs-accent,
        rgb(from var(--_tone) calc(53 + r * 0.373) calc(88 + r * 0.329) calc(214 + r * 0.161))
      );
      --_accent-fill: var(
        --cs-accent,
        rgb(from var(--_tone) calc(148 - r * 0.373) calc(172 - r * 0.329) calc(255 - r * 0.161))
      );
      --_danger: var(
        --cs-danger,
        rgb(from var(--_tone) calc(194 + r * 0.239) calc(38 + r * 0.455) calc(29 + r * 0.455))
      );
      --_surface: var(
        --cs-surface,
        rgb(from var(--_tone) calc(255 - r * 0.871) calc(255 - r * 0.863) calc(255 - r * 0.843))
      );
      --_shadow: rgb(from var(--_tone) 0 0 0 / calc(0.2 + r / 540));
    }
  }

  /* A token reads currentColor where it is used, and these have the surface as their text colour. */
  [part='count'],
  [part='save'] {
    --_accent: var(--_accent-fill);
  }
`;

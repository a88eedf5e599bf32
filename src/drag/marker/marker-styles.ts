import { css } from 'lit';

/** For the shadow root of each element that a `Marker` is drawn in. */
export const markerStyles = css`
  [part='line'],
  [part='over'] {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 1;
    box-sizing: border-box;
    width: 2px;
    height: 2px;
    padding: 0;
    border: none;
    overflow: visible;
    transform: translate(-50%, -50%);
    will-change: translate;
    color: inherit;
    pointer-events: none;
    /* Optional: Safari has no forced colours. */
    forced-color-adjust: none;
  }

  [part='line'] {
    border-radius: 1em;
    background: var(--_accent);
  }

  /* The dot shows where the line starts, which in a tree is its level. */
  [part='line']::before {
    content: '';
    position: absolute;
    inset-block-start: calc(50% - 4px);
    inset-inline-start: -2px;
    width: 8px;
    height: 8px;
    border-radius: 50%;
    background: inherit;
  }

  .upright[part]::before {
    inset-block-start: -2px;
    inset-inline-start: calc(50% - 4px);
  }

  [part='over'] {
    border: 2px solid var(--_accent);
    border-radius: var(--_row-radius, 6px);
    background: var(--cs-gap-color, color-mix(in srgb, var(--_accent) 10%, transparent));
  }

  .outline::before,
  .outline::after {
    content: '';
    position: absolute;
    inset-block-start: -12px;
    inset-inline-end: -8px;
    width: 22px;
    height: 22px;
    border-radius: 50%;
    background: var(--_accent);
  }

  /* Two arrows. A picture would need a content security policy that allows data URLs. */
  .outline::after {
    background: var(--_surface);
    clip-path: path('M5 7h8V4l5 4-5 4V9H5zM17 13H9v-3l-5 4 5 4v-3h8z');
  }

  @media (forced-colors: active) {
    [part='line'],
    [part='over'] {
      --_accent: Highlight;
      --_surface: HighlightText;
    }
  }
`;

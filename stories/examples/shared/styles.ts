import { css } from 'lit';

/** The colours and the frame of an app. Cardstock's elements read the `--cs-*` tokens. */
export const appStyles = css`
  :host {
    --cs-accent: #3558d6;
    --cs-surface: #fff;
    --cs-muted: #5a6070;
    --cs-danger: #b9231b;
    --line: #e0e3ea;
    --page: #f8f9fb;
    --well: #eef0f4;
    container-type: inline-size;
    position: relative;
    display: flex;
    flex-direction: column;
    height: 42rem;
    background: var(--page);
    color: #1c1e24;
    font-size: 0.875rem;
    line-height: 1.45;
  }

  @supports (color: light-dark(red, red)) {
    :host {
      --cs-accent: light-dark(#3558d6, #94acff);
      --cs-surface: light-dark(#fff, #25272e);
      --cs-muted: light-dark(#5a6070, #a6abb8);
      --cs-danger: light-dark(#b9231b, #ff9a91);
      --line: light-dark(#e0e3ea, #34373f);
      --page: light-dark(#f8f9fb, #131418);
      --well: light-dark(#eef0f4, #1b1d22);
      color: light-dark(#1c1e24, #e7e8ec);
    }
  }

  /* An older browser gets the light colours, so its own controls must be light too. */
  @supports not (color: light-dark(red, red)) {
    :host {
      color-scheme: light !important;
    }
  }

  /* iOS zooms in on a field whose text is smaller than this. */
  @media (pointer: coarse) {
    cs-editable,
    cs-textarea,
    input,
    select {
      font-size: max(1em, 16px);
    }
  }

  /* Text in a left-to-right script keeps its own order, and the page's side. */
  :host(:dir(rtl)) {
    text-align: right;
  }

  h1,
  h2,
  h3,
  p {
    margin: 0;
    font: inherit;
  }

  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 16px 20px;

    @container (width < 40rem) {
      padding: 12px;
    }
  }

  .heading {
    flex: 1 1 11rem;
    min-width: 0;

    & h1 {
      font-size: 1.25rem;
      font-weight: 650;
      letter-spacing: -0.015em;
    }
  }

  .muted {
    color: var(--cs-muted);
  }

  .count {
    padding: 1px 8px;
    border-radius: 1em;
    background: color-mix(in srgb, currentColor 11%, transparent);
    color: var(--cs-muted);
    font-size: 0.75rem;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }

  .unseen {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }

  .problem {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 8px;
    padding: 10px 20px;
    background: color-mix(in srgb, var(--cs-danger) 11%, var(--page));

    > .icon {
      color: var(--cs-danger);
    }

    & p {
      flex: 1 1 16rem;
    }
  }
`;

/** Buttons and icons. */
export const controlStyles = css`
  .icon {
    flex: none;
    width: 16px;
    height: 16px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.5;
    stroke-linecap: round;
    stroke-linejoin: round;
  }

  button,
  ::part(picker) {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 34px;
    padding: 0 12px;
    border: 1px solid color-mix(in srgb, currentColor 18%, transparent);
    border-radius: 8px;
    background: var(--cs-surface);
    color: inherit;
    font: inherit;
    font-weight: 550;
    cursor: pointer;

    @media (prefers-reduced-motion: no-preference) {
      transition: background-color 120ms;
    }
  }

  button:hover {
    background: color-mix(in srgb, currentColor 7%, var(--cs-surface));
  }

  :focus-visible {
    outline: 2px solid var(--cs-accent);
    outline-offset: 1px;
  }

  button:disabled {
    opacity: 0.5;
    pointer-events: none;
  }

  button.primary {
    border-color: transparent;
    background: var(--cs-accent);
    color: var(--cs-surface);

    &:hover {
      background: color-mix(in srgb, var(--cs-accent) 86%, CanvasText);
    }
  }

  button.quiet {
    min-height: 28px;
    padding: 0 5px;
    border-color: transparent;
    background: none;
    color: var(--cs-muted);

    &:hover {
      background: color-mix(in srgb, currentColor 12%, transparent);
    }
  }
`;

export const dialogStyles = css`
  dialog {
    box-sizing: border-box;
    width: min(28rem, 100vw - 24px);
    padding: 20px;
    border: 1px solid var(--line);
    border-radius: 16px;
    background: var(--cs-surface);
    color: inherit;
    box-shadow: 0 16px 48px #0004;

    &::backdrop {
      background: #0006;
    }

    & form {
      display: grid;
      gap: 12px;
    }

    & h2 {
      margin: 0;
      font-size: 1rem;
      font-weight: 650;
    }

    & form > button:last-child {
      justify-self: end;
    }
  }
`;

import { css } from 'lit';

export const styles = css`
  :host {
    --_size: max(24px, 1.5em);
    --_line: var(--_muted);
    --_fill: transparent;
    --_mark: var(--_surface);
    --_message-gap: 0.15em;
    display: inline-block;
  }

  :host(:is(:state(error), [data-cs-state~='error'])),
  :host([error]:not([error=''], :defined)) {
    --_accent: var(--_danger);
    --_line: var(--_danger);
  }

  #row {
    display: grid;
    grid-template-columns: auto 1fr;
    align-items: start;
    cursor: pointer;
    -webkit-tap-highlight-color: transparent;
  }

  :host(:disabled) #row {
    opacity: 0.62;
    cursor: default;
  }

  /* The input stays in the flow, so that focusing it scrolls nothing but its own scroller. */
  input,
  svg {
    grid-area: 1 / 1;
    width: var(--_size);
    height: var(--_size);
    margin: max(0px, (1lh - var(--_size)) / 2) 0 0;
    font: inherit;
  }

  input {
    appearance: none;
    border-radius: 28%;
    background: none;
    color: inherit;
    cursor: inherit;
  }

  input:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  @media (hover: hover) {
    input:enabled:hover {
      background: color-mix(in srgb, var(--_accent) 14%, transparent);
    }
  }

  /* Strokes and fills print where backgrounds do not. */
  svg {
    fill: none;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
    /* A clip would be one more thing for the browser to composite in every card. */
    overflow: visible;
    pointer-events: none;
    -webkit-print-color-adjust: exact;
    print-color-adjust: exact;
  }

  :is(:checked, :indeterminate) + svg {
    --_line: var(--_accent);
    --_fill: var(--_accent);
  }

  rect {
    fill: var(--_fill);
    stroke: var(--_line);
  }

  path {
    stroke: var(--_mark);
    stroke-dasharray: 14 16;
    stroke-dashoffset: 15;
  }

  :checked:not(:indeterminate) + svg #tick,
  :indeterminate + svg #dash {
    stroke-dashoffset: 0;
  }

  /* Centres the first line on the box, and lines it up with the text around. */
  #label {
    align-self: baseline;
    padding: max(0px, (var(--_size) - 1lh) / 2) 0.4em 0;
    overflow-wrap: anywhere;
  }

  :host(:empty) #label {
    padding-inline: 0;
  }

  /* This gives an empty label its line. A character would become part of the name. */
  :host(:empty) #label::before {
    content: '';
    display: inline-block;
  }

  #help {
    grid-column: 2;
    padding-inline: calc(0.4em / 0.875);
    color: var(--_muted);
    font-size: 0.875em;
    overflow-wrap: anywhere;
    cursor: auto;
  }

  @media screen and (prefers-reduced-motion: no-preference) {
    rect,
    path {
      transition:
        fill 0.12s,
        stroke 0.12s,
        stroke-dashoffset 0.22s ease-out;
    }
  }

  @media (forced-colors: active) {
    svg {
      --_line: CanvasText;
      --_accent: CanvasText;
      --_mark: Canvas;
    }

    :disabled + svg {
      --_line: GrayText;
      --_accent: GrayText;
    }
  }
`;

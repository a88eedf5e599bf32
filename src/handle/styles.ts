import { css } from 'lit';

export const styles = css`
  :host {
    display: inline-flex;
    flex: none;
    vertical-align: middle;
    /* A 24 px target that leaves the height of a line of text alone. */
    margin-block-start: var(--_handle-margin, -4px);
    /* Longhands, until WebKit can revert-layer to a shorthand with a var(). WebKitGTK 2.50 cannot. */
    margin-block-end: var(--_handle-margin, -4px);
  }

  button {
    all: unset;
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    min-width: 24px;
    min-height: 24px;
    border-radius: 6px;
    color: var(--_muted);
    cursor: grab;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;

    @media (pointer: coarse) {
      /* A finger gets more to hit than is drawn. */
      margin: -8px;
      border: 8px solid transparent;
      border-radius: 14px;
      background-clip: padding-box;
    }
  }

  /* A clip would be one more thing for the browser to composite in every row. */
  svg {
    overflow: visible;
  }

  @media (hover: hover) {
    button:enabled:hover {
      background-color: color-mix(in srgb, currentColor 12%, transparent);
    }
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  button[aria-pressed='true']:enabled {
    background-color: color-mix(in srgb, currentColor 18%, transparent);
    color: var(--_accent);

    @media (forced-colors: active) {
      outline: 2px solid;
    }
  }

  button:disabled {
    opacity: 0.35;
    cursor: default;
    touch-action: auto;
  }

  @media print {
    :host {
      display: none;
    }
  }
`;

import { css } from 'lit';

export const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 0.75em;
    min-height: 4.5em;
    padding: 1em;
    border: 1.5px dashed color-mix(in srgb, currentColor 30%, transparent);
    border-radius: var(--cs-radius, 12px);
    text-align: center;
    position: relative;

    @media (prefers-reduced-motion: no-preference) {
      transition:
        background-color 150ms,
        border-color 150ms;
    }
  }

  :host(:is(:state(accepting), [data-cs-state~='accepting'])) {
    border-color: var(--_accent);
  }

  :host(:is(:state(over), [data-cs-state~='over'])) {
    border-style: solid;
    border-color: var(--_accent);
    background-color: color-mix(in srgb, var(--_accent) 10%, transparent);
  }

  :host(:is(:state(refusing), [data-cs-state~='refusing'])) {
    border-style: dotted;
    border-color: var(--_danger);
  }

  :host([disabled]) {
    color: var(--_muted);
  }

  [part='picker'] {
    padding: 0.45em 0.9em;
    border: 1px solid var(--_border);
    border-radius: 8px;
    background: var(--_surface);
    color: inherit;
    font: inherit;
    font-size: 0.875em;
    font-weight: 500;

    /* An older browser cannot tell which surface suits the text. */
    @supports not (color: light-dark(red, rgb(from currentColor round(r, 1) g b))) {
      background: var(--cs-surface, none);
    }

    &:enabled {
      cursor: pointer;
    }

    &:enabled:hover {
      border-color: var(--_accent);
    }
  }

  :host(:focus-visible),
  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }
`;

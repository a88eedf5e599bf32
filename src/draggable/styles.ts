import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    border-radius: var(--cs-radius, 12px);
  }

  :host([tabindex]) {
    cursor: grab;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }

  :host(:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  :host([aria-pressed='true']:not([data-cs-lifted])) {
    outline: 1px dashed var(--_accent);
    outline-offset: 2px;
  }
`;

import { css } from 'lit';

export const styles = css`
  :host {
    /* A row of plain text needs the height for its top, middle and bottom to be told apart. */
    --_handle-margin: 4px;
    display: block;
  }

  :host(:is(:state(refusing), [data-cs-state~='refusing'])) {
    outline: 1px dashed var(--_danger);
  }
`;

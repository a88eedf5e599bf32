import { css } from 'lit';

const layout = css`
  .panes {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(0, 5fr) minmax(0, 6fr);
    gap: 16px;
    min-height: 0;
    padding: 0 20px 20px;

    @container (width < 44rem) {
      grid-template: 92% max-content / minmax(0, 1fr);
      gap: 12px;
      padding: 0 12px 12px;
      overflow-y: auto;
    }

    > section {
      display: flex;
      flex-direction: column;
      border: 1px solid transparent;
      border-radius: 14px;
      background: var(--well);
    }
  }

  .problem + .panes {
    padding-top: 16px;
  }

  .heading {
    flex-basis: 18rem;
  }

  .bar > button {
    @container (width < 36rem) {
      flex: 1;
    }
  }

  dialog cs-textarea {
    max-height: min(20rem, 60vh);
  }

  h1 cs-editable {
    width: fit-content;
    min-width: 8em;
  }
`;

const editor = css`
  .palette {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    padding: 12px;
    border-bottom: 1px solid var(--line);
  }

  cs-draggable {
    display: flex;
    flex: 1;
    flex-direction: column;
    align-items: center;
    gap: 3px;
    padding: 8px 4px 5px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--cs-surface);
    font-size: 0.75rem;
    font-weight: 550;
    white-space: nowrap;

    &:hover {
      border-color: var(--cs-accent);
    }

    .icon {
      color: var(--cs-accent);
    }
  }

  cs-sortable {
    display: flex;
    flex-direction: column;
    gap: 4px;
    border-radius: 8px;

    > * {
      flex: none;
    }
  }

  .cards {
    flex: 1;
    gap: 12px;
    min-height: 0;
    padding: 12px 12px 32px;
    overflow-y: auto;
    /* Optional: without it, the scrollbar is wider. */
    scrollbar-width: thin;
  }

  .editor cs-card {
    --cs-card-padding: 8px;
    --cs-border-color: var(--line);

    &::part(header) {
      padding-block: 4px;
    }
  }

  .parts > cs-card {
    margin-block: 2px;
  }

  .row,
  .editor [slot='header'] {
    display: flex;
    align-items: start;
    gap: 6px;
    border-radius: 6px;

    > * {
      margin-block: 4px;
    }

    > cs-handle,
    > cs-checkbox {
      margin-block: 2px;
      translate: none;
    }

    > .icon {
      margin: 6px 4px;
      color: var(--cs-muted);
    }

    > .delete,
    > cs-textarea {
      margin-block: 0;
    }

    > cs-editable,
    > cs-textarea {
      flex: 1;
    }
  }

  .row cs-textarea {
    &::part(field) {
      border-color: transparent;
      background: #fdf6df;
      background: light-dark(#fdf6df, #3a3522);
    }

    &::part(start) {
      min-height: calc(1lh + 8px);
      margin-inline: 0 -4px;
    }

    &::part(control) {
      padding: 4px 10px;
    }

    [slot='start'] {
      display: flex;
    }
  }

  @media (hover: hover) {
    .delete:not(:focus-visible, .row:hover > *, [slot='header']:hover + *, :hover) {
      opacity: 0;
    }
  }
`;

const preview = css`
  .preview > header {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 14px 12px;

    & b {
      font-weight: 600;
    }

    & button {
      margin-inline-start: auto;
      padding-inline: 8px;
    }
  }

  .paper {
    flex: auto;
    margin: 0 12px 12px;
    padding: clamp(12px, 2cqi, 24px);
    overflow-y: auto;
    border: 1px solid var(--line);
    border-radius: 6px;
    background: var(--cs-surface);
    box-shadow: 0 1px 3px #0001;
    /* Optional: without it, the scrollbar is wider. */
    scrollbar-width: thin;
  }

  cs-columns {
    & h2 {
      font-size: 1.25rem;
      font-weight: 650;
      letter-spacing: -0.015em;
      overflow-wrap: break-word;
    }

    & cs-card::part(body) {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 8px;
    }

    & cs-card cs-card {
      margin: 0;
    }

    & p {
      white-space: pre-wrap;
    }
  }
`;

export const styles = [layout, editor, preview];

import { css } from 'lit';

const layout = css`
  .desk {
    display: grid;
    flex: 1;
    grid-template: 'editor store' max-content 'bin store' 1fr / minmax(17rem, 22rem) minmax(0, 1fr);
    gap: 16px;
    min-height: 0;
    padding: 0 20px 20px;
    overflow-y: auto;

    @container (width < 40rem) {
      grid-template: 'editor' max-content 'store' 24rem 'bin' max-content / minmax(0, 1fr);
      gap: 12px;
      padding: 0 12px 12px;
    }
  }

  .problem + .desk {
    padding-top: 16px;
  }

  .editor {
    display: block;
    grid-area: editor;
    margin-top: 4px;
    padding: 0;
    border: 0;
    outline-offset: 2px;
    text-align: inherit;

    &:is(:state(accepting), [data-cs-state~='accepting']) {
      outline: 1.5px dashed var(--cs-accent);
    }

    &:is(:state(over), [data-cs-state~='over']) {
      outline: 2px solid var(--cs-accent);
    }

    & cs-card {
      --cs-card-padding: 12px;
    }

    /* The whole title is the form's handle. */
    & cs-handle {
      --cs-muted: currentColor;
      display: flex;
      width: fit-content;
      margin: -4px -6px;
      translate: none;

      &::part(button) {
        display: flex;
        gap: 6px;
        padding: 4px 8px;
      }
    }

    [slot='actions'] {
      margin-block: -4px;
      padding-inline: 8px;
    }

    [slot='footer'] {
      flex: 1;
    }
  }

  form {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 10px;
  }

  cs-textarea::part(control) {
    unicode-bidi: plaintext;
  }

  cs-textarea:is(.name, .street, .phone) {
    grid-column: span 2;
  }

  .store {
    display: grid;
    grid-area: store;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr) auto;
    gap: 0;
    margin-top: 4px;
    padding: 0;
    text-align: inherit;

    &:not(:is(:state(over), [data-cs-state~='over'])) {
      border-color: transparent;
      background: var(--well);
    }

    & h2 {
      display: flex;
      align-items: center;
      gap: 8px;
      padding-inline: 14px;
      font-weight: 600;
    }

    &::part(picker) {
      grid-area: 1 / 2;
      margin: 10px 10px 6px;
    }
  }

  cs-sortable {
    display: grid;
    grid-area: 2 / 1 / 3 / 3;
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    align-self: stretch;

    &::part(empty),
    .scroller {
      grid-area: 1 / 1;
    }

    &::part(empty) {
      padding: 24px;
      text-align: center;
    }
  }

  .scroller {
    /* Optional: without it, the scrollbar is wider. */
    scrollbar-width: thin;
  }

  .bin {
    flex-direction: row;
    grid-area: bin;
    align-self: start;
    gap: 8px;
    min-height: 4rem;
    padding-block: 0;

    > :not(button) {
      color: var(--cs-muted);
    }

    & span {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }

    & button {
      margin-inline-start: auto;
    }

    &:is(:state(accepting), [data-cs-state~='accepting']) {
      --cs-accent: var(--cs-danger);
      --cs-muted: var(--cs-danger);
    }
  }
`;

const cards = css`
  .entry {
    --cs-radius: 10px;
    --cs-card-padding: 10px;
    --cs-border-color: var(--line);
    width: calc(100% - 20px);
    margin: 8px 10px;

    &.editing {
      --cs-border-color: var(--cs-accent);
    }

    & cs-handle {
      margin-inline: -4px -6px;
    }

    & h3 {
      display: flex;
      align-items: baseline;
      gap: 6px;
      margin-bottom: 3px;
      font-weight: 600;
    }
  }

  .entry-row {
    display: grid;
    grid-template-columns: auto auto minmax(0, 1fr) fit-content(30%);
    align-items: center;
    gap: 0 12px;

    @container (width < 52rem) {
      grid-template-columns: auto auto minmax(0, 1fr);

      .number {
        grid-column: 3;
        padding: 0;
      }
    }
  }

  .lines {
    min-width: 0;

    & p {
      font-size: 0.8125rem;
      white-space: pre-line;
    }
  }

  .number {
    padding-inline: 6px;
    font-size: 0.8125rem;
    font-variant-numeric: tabular-nums;
  }

  .monogram {
    display: grid;
    flex: none;
    place-items: center;
    width: 40px;
    height: 40px;
    border-radius: 50%;
    background: oklch(94% 0.045 var(--hue));
    color: oklch(42% 0.1 var(--hue));
    font-weight: 600;
    text-transform: uppercase;

    @supports (color: light-dark(red, red)) {
      background: light-dark(oklch(94% 0.045 var(--hue)), oklch(36% 0.06 var(--hue)));
      color: light-dark(oklch(42% 0.1 var(--hue)), oklch(89% 0.07 var(--hue)));
    }
  }

  .chip {
    display: flex;
    align-items: center;
    gap: 6px;
    max-width: 18rem;
    padding: 8px 14px;
    border: 1px solid transparent;
    border-radius: 2em;
    background: var(--cs-accent);
    color: var(--cs-surface);
    white-space: nowrap;

    &.add,
    &.save {
      background: #17794a;
      background: light-dark(#17794a, #7ddba3);
    }

    &.delete {
      background: var(--cs-danger);
    }

    & span {
      overflow: hidden;
      text-overflow: ellipsis;
    }
  }
`;

export const styles = [layout, cards];

import { css } from 'lit';

export const styles = css`
  .frame {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    outline: none;
  }

  .bar,
  .scroller {
    padding-inline: max(12px, 50% - 22rem);
  }

  .bar {
    @container (width < 24rem) {
      column-gap: 4px;

      > .primary {
        flex-grow: 1;
        padding-inline: 8px;
      }
    }
  }

  .heading {
    flex-basis: 5rem;
    white-space: nowrap;
    min-width: auto;
  }

  :host(:dir(rtl)) .bar .icon {
    scale: -1 1;
  }

  .bar > [aria-label] {
    padding: 0 9px;
  }

  [aria-disabled='true'] {
    opacity: 0.5;
    cursor: default;
  }

  .scroller {
    flex: 1;
    padding-block: 8px 72px;
    overflow-y: auto;
  }

  cs-tree {
    --cs-tree-indent: 24px;
    --cs-border-color: var(--line);

    @container (width < 30rem) {
      --cs-tree-indent: 6px;
    }
  }

  cs-sortable {
    display: flex;
    flex-direction: column;
    gap: 4px;
  }

  cs-card > cs-sortable {
    padding: 0 4px 4px;
  }

  cs-tree > cs-sortable {
    gap: 12px;
  }

  cs-card {
    --cs-card-padding: 4px;
    --cs-radius: 8px;
    margin: 0;
    scroll-margin: 12px;

    &::part(header) {
      gap: 0;
    }

    &::part(body) {
      padding: 0;
      border: 0;
    }

    &::part(toggle) {
      margin: 0;
    }

    /* This is the width of the toggle, so that rows with and without one line up. */
    &:not([collapsible]) > [slot='header'] {
      margin-inline-start: 24px;
    }
  }

  cs-tree > cs-sortable > cs-card {
    --cs-radius: 12px;

    > [slot='header'] {
      font-weight: 600;
    }
  }

  [slot='header'],
  [slot='actions'] {
    display: flex;
    align-items: center;
  }

  [slot='header'] {
    gap: 4px;
    font-weight: 400;
  }

  cs-editable {
    flex: 1;
    min-width: 0;
    margin-inline: 4px;
  }

  .done > cs-editable {
    color: var(--cs-muted);

    &::part(text) {
      text-decoration: line-through;
    }
  }

  .count {
    margin-inline: 4px;
    background: none;

    @container (width < 30rem) {
      display: none;
    }
  }

  @media (hover: hover) {
    [slot='actions'] > button {
      opacity: 0;
    }

    [slot='header']:is(:hover, :focus-within) + * > button:enabled,
    [slot='actions']:is(:hover, :focus-within) > button:enabled {
      opacity: 1;
    }
  }
`;

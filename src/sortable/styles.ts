import { css } from 'lit';

export const styles = css`
  :host {
    --_empty-display: none;
    display: block;
  }

  /* During a drag the list gets its own paint layer, so rows that slide in another list do not repaint it.
     At rest it has none, as that would put it above a sticky bar. */
  :host(:is(:state(_isolated), [data-cs-state~='_isolated'])) {
    isolation: isolate;
  }

  :host(:is(:state(empty), [data-cs-state~='empty'])) {
    min-height: 3em;
    min-width: 3em;
    outline-offset: -1px;
  }

  /* The corners are for the dashed outline, so a list with a look of its own keeps its shape. */
  :host(:is(:state(_bare), [data-cs-state~='_bare'])) {
    border-radius: var(--cs-radius, 12px);
  }

  :host(
    :is(:state(empty), [data-cs-state~='empty']):is(
        :state(accepting),
        [data-cs-state~='accepting']
      ):not(:is(:state(over), [data-cs-state~='over']))
  ) {
    outline: 1px dashed var(--_accent);
  }

  :host(:is(:state(refusing), [data-cs-state~='refusing'])) {
    outline: 1px dashed var(--_danger);
  }

  :host(
    :is(:state(empty), [data-cs-state~='empty']):not(:is(:state(over), [data-cs-state~='over']))
  ) {
    --_empty-display: grid;
  }

  :host(:is(:state(_branch), [data-cs-state~='_branch'])) {
    margin-inline-start: var(--cs-tree-indent, 1.5em);
  }

  /* An empty branch takes no room, whatever display and spacing the page gives its lists. */
  :host(
    :is(:state(_branch), [data-cs-state~='_branch']):is(:state(empty), [data-cs-state~='empty'])
  ) {
    display: none !important;
  }

  [name='empty'] {
    display: var(--_empty-display);
    place-content: center;
    flex: 1;
    grid-column: 1 / -1;
    color: var(--_muted);
  }

  ::slotted([slot='empty']) {
    padding: 0.75em;
  }

  [part='count'] {
    inset: -10px auto auto -10px;
    min-width: 12px;
    padding: 0 6px;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--_accent);
    color: var(--_surface);
    font-size: 13px;
    font-weight: 600;
    line-height: 24px;
    text-align: center;
    pointer-events: none;
  }

  /* A long press on a row picks it up, and should not select its text. */
  @media (pointer: coarse) {
    ::slotted([tabindex]) {
      -webkit-user-select: none;
      user-select: none;
      -webkit-touch-callout: none;
    }
  }
`;

/** For the list's own root, as `::slotted()` does not reach the rows of a table or a `<ul>`. */
export const selectionStyles = css`
  :where([data-cs-selected]:not(cs-tree-item)) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }

  :where([data-cs-selected]:not(cs-tree-item):focus-visible) {
    outline-offset: 2px;
  }
`;

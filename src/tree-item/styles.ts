import { css } from 'lit';

export const styles = css`
  :host {
    /* How far the lists around it have indented it. Each item passes on a little more. */
    --_indent: var(--_child-indent, 0px);
    display: block;
  }

  /* It would go around the children too. The row has the ring. A preview has no children. */
  :host(:not([data-cs-temporary])) {
    outline: none !important;
  }

  slot:not([name]) {
    --_child-indent: calc(var(--_indent) + var(--cs-tree-indent, 1.5em));
    display: none;
  }

  :host([expanded]) slot:not([name]) {
    display: block;
    /* The branch gets its own paint layer. Without one, Chromium visits every row when the focus moves. */
    position: relative;
  }

  [part='row'] {
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-height: 2em;
    margin-inline-start: calc(-1 * var(--_indent));
    padding-inline-start: var(--_indent);
    border-radius: 6px;
    cursor: default;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;

    @media (pointer: coarse) {
      min-height: 2.75em;
    }
  }

  /* The line of a preview must not reach back under an indent that is not there. */
  :host([data-cs-lifted]) {
    --_indent: 0px;
  }

  /* A preview that lacked this box would be given a copy of the grip's dots. */
  :host([data-cs-temporary]) [part='grip']::before {
    content: '';
  }

  [part='label'] {
    display: block;
    flex: 1;
    min-width: 0;
    /* It leaves room for the focus ring of an editable or a link. */
    margin-block: -0.125em;
    padding: 0.375em;
    /* With hidden, each label would be a scroller, and Chromium visits all of those in each frame that scrolls. */
    overflow: clip;
    text-overflow: ellipsis;
    white-space: nowrap;
  }

  /* A click selects the row. F2 or edit() opens the editor. */
  [part='label']::slotted(cs-editable:not([editing])) {
    pointer-events: none;
  }

  [part='label']::slotted(cs-editable[editing]) {
    -webkit-user-select: text;
    user-select: text;
  }

  ::slotted([slot='start']),
  ::slotted([slot='end']) {
    flex: none;
    margin-inline-start: 0.375em;
  }

  [part='toggle'],
  [part='grip'] {
    display: flex;
    flex: none;
    align-items: center;
    align-self: stretch;
    justify-content: center;
    width: max(1.5em, 24px);
    color: var(--cs-muted, var(--_muted));
    visibility: hidden;

    @media (pointer: coarse) {
      width: 2em;
    }
  }

  [data-branch] > [part='toggle'],
  :host([loading]) [part='toggle'] {
    visibility: inherit;
  }

  [data-branch] > [part='toggle']::before {
    --_turn: -45deg;
    --_stroke: max(2px, 0.125em);
    content: '';
    width: 0.3em;
    height: 0.3em;
    border: solid;
    border-width: 0 var(--_stroke) var(--_stroke) 0;
    border-radius: 1px;
    transform: rotate(var(--_turn)) translate(-15%, -15%);

    @media (prefers-reduced-motion: no-preference) {
      transition: transform 120ms;
    }
  }

  :host(:dir(rtl)) [part='toggle']::before {
    --_turn: 135deg;
  }

  :host([expanded]) [part='toggle']::before {
    --_turn: 45deg;
  }

  :host([loading]) [part='toggle']::before {
    content: '';
    width: 0.6em;
    height: 0.6em;
    border: 0.125em solid;
    border-top-color: transparent;
    border-radius: 50%;
    transform: none;
    transition: none;

    @media (prefers-reduced-motion: no-preference) {
      animation: spin 0.9s linear infinite;
    }
  }

  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }

  /* Only a row that shows its grip draws it. */
  :host(:focus) :not([data-fixed]) > [part='grip'],
  :not([data-fixed]):is(:hover, :focus-within) > [part='grip'] {
    visibility: inherit;
    cursor: grab;

    &::before {
      content: '';
      width: 10px;
      height: 15px;
      background: radial-gradient(circle, currentColor 1.1px, transparent 1.5px) 0 0 / 5px 5px;
    }
  }

  @media (hover: hover) {
    :host(:not([disabled])) [part='row']:hover {
      background-color: color-mix(in srgb, currentColor 7%, transparent);
    }
  }

  :host([data-cs-selected]) [part='row'][part] {
    background-color: color-mix(in srgb, var(--cs-accent, var(--_accent)) 18%, transparent);
  }

  :host(:focus-visible) [part='row'] {
    outline: 2px solid var(--cs-accent, var(--_accent));
    outline-offset: -2px;
  }

  :host([disabled]) [part='row'] {
    color: color-mix(in srgb, currentColor 50%, transparent);
  }

  @media (forced-colors: active) {
    [part='toggle'],
    [part='grip'] {
      color: CanvasText;
      /* Optional: Safari has no forced colours. */
      forced-color-adjust: none;
    }

    :host([disabled]) [part='row'] {
      color: GrayText;
    }

    :host([data-cs-selected]) [part='row'][part] {
      --cs-accent: HighlightText;
      --cs-muted: HighlightText;
      background-color: Highlight;
      color: HighlightText;
      outline-offset: -4px;
      /* Optional: Safari has no forced colours. */
      forced-color-adjust: none;

      & :is([part='toggle'], [part='grip']) {
        color: inherit;
      }
    }
  }

  @media print {
    [part='grip'] {
      display: none;
    }
  }
`;

/** For the item's own root, as `::slotted()` does not reach a part. */
export const editableLabelStyles = css`
  :where(cs-tree-item > cs-editable[slot='label'])::part(text) {
    overflow: hidden;
    text-overflow: ellipsis;
  }
`;

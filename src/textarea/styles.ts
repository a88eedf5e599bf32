import { css } from 'lit';

export const styles = css`
  :host {
    --_padding: 0.55em 0.75em;
    --_block-padding: 1.1em;
    --_message-gap: 0.4em;
    --_edge: var(--cs-border-color, color-mix(in srgb, currentColor 46%, transparent));
    display: flex;
    flex-direction: column;
    position: relative;
    min-width: 0;
    overflow-wrap: anywhere;
    /* Keeps the text from widening a flex or grid parent. */
    contain: inline-size;
    contain-intrinsic-width: 12em;
  }

  :host(:is(:state(may-shrink), [data-cs-state~='may-shrink'])) {
    min-height: 1lh;
  }

  :host(:is(:state(error), [data-cs-state~='error'])),
  :host([error]:not([error=''], :defined)) {
    --_accent: var(--_danger);
    --_edge: var(--_danger);
  }

  /* Only the text has a direction of its own. What is around it follows the page. */
  :host([dir='auto' i]) {
    direction: inherit;
  }

  :host(:disabled) {
    opacity: 0.55;
  }

  label,
  #help {
    font-size: 0.875em;
  }

  label {
    display: block;
    margin-bottom: 0.4em;
    font-weight: 500;
  }

  label span,
  label ::slotted(*) {
    display: block;
    margin-block: 0;
  }

  /* A server cannot tell whether the slot is in use, so there the gap belongs to its content. */
  label[data-unsure] {
    margin: 0;
  }

  label[data-unsure] ::slotted(*) {
    margin-bottom: 0.4em;
  }

  #help {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
  }

  #help,
  ::placeholder {
    color: var(--_muted);
  }

  #help > div {
    grid-column: 1;
  }

  #counter {
    grid-area: 1 / 2;
    margin-block: 0.4em 0;
    margin-inline: 1em 0;
  }

  /* This is the count for screen readers. As generated content, it is not found or copied twice. */
  #count {
    grid-area: 1 / 2;
    contain: strict;
    clip-path: inset(50%);

    &::before {
      content: attr(data-text);
    }
  }

  /* It takes the height that the label and help leave, and the control fills it. */
  #field {
    display: grid;
    flex: auto;
    grid-template: minmax(0, 1fr) / auto minmax(0, 1fr) auto;
    position: relative;
    min-height: 0;
  }

  form {
    display: contents;
  }

  #field,
  textarea {
    resize: inherit;
  }

  [part='control'] {
    display: block;
    grid-area: 1 / 2;
    place-self: stretch;
    /* Rows count lines of text, whatever padding the page adds. */
    box-sizing: content-box !important;
    min-width: 0;
    /* A size of 100% from the page must not push the padding out of the field. */
    max-width: -moz-available;
    max-width: -webkit-fill-available;
    max-width: stretch;
    /* Optional: without it, a height of 100% from the page overflows by the padding. */
    max-height: stretch;
    margin: 0;
    padding: var(--_padding);
    background: none;
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
    word-spacing: inherit;
    text-align: inherit;
    text-transform: inherit;
    /* The mirror must break its lines as the control does. */
    text-indent: 0;
    text-rendering: auto;
    /* Optional: without it, the mirror gives the height. */
    field-sizing: content;
  }

  [part='control'],
  [data-framed] {
    border: 1px solid var(--_edge);
    border-radius: var(--cs-field-radius, 0.5em);
  }

  #control:focus,
  [data-framed]:has(#control:focus) {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  #field[data-framed] [part='control'] {
    border: 0;
    outline: 0;
  }

  #start,
  #end {
    display: flex;
    grid-area: 1 / 1;
    align-items: center;
    align-self: start;
    gap: 0.25em;
  }

  /* As in a chat composer, the end stays by the last line. */
  #end {
    grid-column: 3;
    align-self: end;
  }

  :host([single-line]) :is(#start, #end) {
    align-self: stretch;
  }

  /* Each is as tall as the control is with one line. */
  [data-framed] :is(#start, #end) {
    min-height: calc(1lh + var(--_block-padding));
  }

  /* A button has padding of its own, so it goes closer to the border than an icon does. */
  :is(#start, #end)::slotted(:not(button)) {
    margin-inline: 0.3em;
    color: var(--_muted);
  }

  [data-framed] #start {
    margin-inline: 0.35em -0.5em;
  }

  [data-framed] #end {
    margin-inline-end: 0.35em;
  }

  /* The mirror shares the control's grid cell, and so stretches it. */
  #mirror {
    overflow: hidden;
    white-space: pre-wrap;
  }

  #mirror > div {
    display: -webkit-box;
    -webkit-box-orient: vertical;

    &::before {
      content: attr(data-text);
    }
  }

  :host([wrap='off' i]) #mirror {
    overflow-x: auto;
    white-space: pre;
  }

  /* The resize grip gives the control a height of its own. */
  :is([style^='height'], [style*=' height']) + #mirror {
    display: none;
  }

  /* A server cannot put text in a textarea, so the mirror stands in until the script arrives. */
  :host(:defined) #mirror,
  :host(:not(:defined)) textarea {
    visibility: hidden;
    /* Optional: it only undoes the rule above. */
    field-sizing: fixed;
  }

  :host([label-placement='floating']) {
    --_padding: 1.4em 0.75em 0.4em;
    --_block-padding: 1.8em;
    --_label-inset: 0.5em 1.08em auto;
    --_label-size: 0.75em;
    --_label-weight: 500;
  }

  :host(:is(:state(blank), [data-cs-state~='blank']):not(:focus-within, [placeholder])) {
    --_label-inset: 0.95em 0.81em auto;
    --_label-size: 1em;
    --_label-weight: 400;
  }

  #field > label {
    position: absolute;
    grid-area: 1 / 2 / 2 / 3;
    inset: var(--_label-inset);
    overflow: hidden;
    color: var(--_muted);
    font-size: var(--_label-size);
    font-weight: var(--_label-weight);
    white-space: nowrap;
    transition: 0.15s;
  }

  #field > label span {
    overflow: hidden;
    text-overflow: ellipsis;
  }

  /* Hides the lines that scroll up behind the label, and spares the border around them. */
  :host([label-placement='floating'][max-rows]) textarea,
  label ~ textarea.scrolled {
    /* Optional: without it, those lines show behind the label. */
    mask:
      linear-gradient(#000 1.4em, transparent 0) padding-box exclude,
      linear-gradient(#000 0 0) no-clip;
  }

  @media (prefers-reduced-motion) {
    label {
      transition: none !important;
    }
  }

  /* Paper cannot scroll, so it gets all the text. */
  @media print {
    :host,
    [part='control'] {
      max-height: none !important;
    }

    :host {
      min-height: fit-content !important;
    }

    #mirror > div {
      display: block;
    }
  }
`;

import { css } from 'lit';

export const styles = css`
  :host {
    --_gaps: 0 0.4em;
    --_padding: 0.55em 0.75em;
    display: block;
    position: relative;
    min-width: 0;
    overflow-wrap: anywhere;
    /* Keeps the text from widening a flex or grid parent. */
    contain: inline-size;
    contain-intrinsic-width: 12em;
  }

  :host([faded][collapse]:not(:state(fading))) {
    display: none !important;
  }

  :host(:state(user-invalid)) {
    --_accent: var(--_danger);
    --cs-border-color: var(--_danger);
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
    font-weight: 500;
  }

  /* The gaps belong to the content, so that an empty label or hint takes no space. */
  ::slotted(*),
  span:not(:empty) {
    display: block;
    margin-block: var(--_gaps);
  }

  /* For a floating label, which does not wrap. */
  span {
    text-overflow: ellipsis;
    overflow: hidden;
  }

  #help {
    --_gaps: 0.4em 0;
    display: flex;
    gap: 1em;
  }

  #help,
  ::placeholder {
    color: var(--_muted);
  }

  #help div {
    flex: 1;
  }

  /* A page with no doctype gives forms a margin. */
  form {
    margin: 0;
  }

  form:has(#mirror:not(:empty)) {
    display: grid;
    grid-template-columns: 100%;
  }

  [part='control'] {
    display: block;
    grid-area: 1 / 1;
    /* Rows count lines of text, whatever padding the page adds. */
    box-sizing: content-box !important;
    width: -webkit-fill-available;
    margin: 0;
    padding: var(--_padding);
    border: 1px solid var(--cs-border-color, color-mix(in srgb, currentColor 46%, #0000));
    border-radius: var(--cs-field-radius, 0.5em);
    background: none;
    color: inherit;
    font: inherit;
    letter-spacing: inherit;
    word-spacing: inherit;
    text-align: inherit;
    text-transform: inherit;
    resize: none;
    field-sizing: content;
  }

  #control:focus {
    outline: 2px solid var(--_accent);
    outline-offset: -1px;
  }

  /* Without field-sizing, an unseen copy of the text in the same grid cell stretches the control. */
  #mirror {
    overflow: hidden;
    white-space: pre-wrap;
  }

  #mirror:empty {
    display: none;
  }

  /* A server cannot put text in a textarea, so the copy stands in until the script arrives. */
  :host(:defined) #mirror,
  :host(:not(:defined)) textarea {
    visibility: hidden;
    field-sizing: fixed;
  }

  :host([label-placement='floating']) {
    --_padding: 1.4em 0.75em 0.4em;
    --_inset: 0.5em 1.08em auto;
    --_font-size: 0.75em;
  }

  :host([label-placement='floating']) label {
    position: absolute;
    inset: var(--_inset);
    overflow: hidden;
    color: var(--_muted);
    font-size: var(--_font-size);
    white-space: nowrap;
    transition: 0.15s;
  }

  /* Hides the lines that scroll up behind the label, and spares the border around them. */
  :host([label-placement='floating'][max-rows]) textarea {
    mask:
      linear-gradient(#000 1.4em, #0000 0) padding-box exclude,
      linear-gradient(#000 0 0) no-clip;
  }

  :host(:state(blank):not(:focus-within, [placeholder])) {
    --_inset: 0.95em 0.81em auto;
    --_font-size: 1em;
  }

  @media (prefers-reduced-motion) {
    label {
      transition: none !important;
    }
  }

  @media print {
    [part='control'] {
      max-height: none !important;
    }
  }
`;

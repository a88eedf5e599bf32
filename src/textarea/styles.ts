import { css } from 'lit';

export const styles = css`
  :host {
    display: block;
    position: relative;
    min-width: 0;
  }

  :host([faded][collapse]:not(:state(fading))) {
    display: none !important;
  }

  :host(:state(user-invalid)) {
    --_accent: var(--_danger);
    --_edge: var(--_danger);
  }

  :host(:disabled) {
    opacity: 0.55;
  }

  label,
  #help {
    font-size: 0.875em;
    overflow-wrap: anywhere;
  }

  label {
    display: block;
    font-weight: 500;
  }

  /* The gaps belong to the content, so that an empty label or hint takes no space. */
  ::slotted(*),
  span:not(:empty) {
    display: block;
    margin-block: var(--_gaps, 0 0.4em);
  }

  #help {
    --_gaps: 0.4em 0;
    display: flex;
    justify-content: space-between;
    color: var(--_muted);
  }

  #counter {
    flex: none;
    margin-inline-start: 1em;
    font-variant-numeric: tabular-nums;
    unicode-bidi: plaintext;
  }

  /* Containment keeps the text from widening a flex or grid parent. */
  #field {
    display: grid;
    margin: 0;
    grid-template-columns: 100%;
    contain: inline-size;
    contain-intrinsic-width: var(--_width, 12em);
  }

  #control,
  #mirror {
    grid-area: 1 / 1;
    /* Rows count lines of text, whatever padding the page adds. */
    box-sizing: content-box !important;
    width: auto;
    min-width: 0;
    min-height: calc(var(--_rows, 1) * 1lh);
    max-height: calc(var(--_max-rows) * 1lh);
    margin: 0;
    padding: var(--_padding, 0.55em 0.75em);
    border: 1px solid
      var(--_edge, var(--cs-border-color, color-mix(in srgb, currentColor 46%, #0000)));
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

  #control[readonly] {
    background: color-mix(in srgb, currentColor 5%, #0000);
  }

  ::placeholder {
    color: var(--_muted);
    opacity: 1;
  }

  #mirror {
    display: none;
    visibility: hidden;
    overflow: hidden;
    white-space: pre-wrap;
    overflow-wrap: break-word;
  }

  /* The extra break gives a trailing one its line. */
  #mirror::before {
    content: attr(data-text) '\\a';
  }

  textarea + #mirror[part] {
    display: block;
  }

  /* A server cannot put text in the control, so the mirror stands in until the script arrives. */
  :host(:not(:defined)) #mirror {
    display: block;
    visibility: inherit;
  }

  :host(:not(:defined)) #control {
    visibility: hidden;
    field-sizing: fixed;
  }

  :host([single-line]) #field {
    --_rows: 1 !important;
    --_max-rows: 1 !important;
  }

  :host([label-placement='floating']) {
    --_padding: 1.4em 0.75em 0.4em;
  }

  :host([label-placement='floating']) label {
    position: absolute;
    inset: 0.5em 0 auto;
    margin-inline: calc(1em + 1px);
    overflow: hidden;
    color: var(--_muted);
    font-size: 0.75em;
    white-space: nowrap;
    pointer-events: none;
    transition: 0.15s;
  }

  :host([label-placement='floating']:state(blank):not(:focus-within, [placeholder])) label {
    top: 0.95em;
    margin-inline: calc(0.75em + 1px);
    font-size: 1em;
    font-weight: inherit;
  }

  @media (prefers-reduced-motion) {
    label {
      transition: none !important;
    }
  }

  @media print {
    #field {
      --_max-rows: none !important;
    }
  }
`;

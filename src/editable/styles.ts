import { css } from 'lit';

export const styles = css`
  :host {
    --_tint: color-mix(in srgb, currentColor 7%, transparent);
    --_duration: var(--cs-fade-duration, 150ms);
    --_ink: initial;
    --_error-ring: initial;
    --_focus-ring: 2px solid var(--_accent);
    --_message-gap: 0.6em;
    display: block;
    min-width: 1em;
  }

  /* The highlight and ring are drawn outside, so that the text lines up with its neighbours. */
  #frame {
    --cs-fade-duration: var(--_duration);
    display: flow-root;
    border-radius: var(--cs-field-radius, 0.15em);
    outline: var(--_error-ring, none);
    outline-offset: 3px;
    /* A textarea does none of these, and both modes must break their lines alike. */
    text-indent: 0;
    hyphens: manual;
    /* Optional: without it, white-space below resets the style too. */
    text-wrap-style: auto;
  }

  /* The editor lies over the text. A grid is slow to lay out, so the text alone does without. */
  #frame[data-layered] {
    display: grid;
    grid-template-columns: 100%;
  }

  #frame > * {
    grid-area: 1 / 1;
    outline: 0;
  }

  :host(:not(:disabled, [readonly], [editing])) #frame:hover {
    background: var(--_tint);
    box-shadow: 0 0 0 3px var(--_tint);
    cursor: text;
  }

  :host([editing]) #frame {
    outline: var(--_error-ring, 1px solid var(--_muted));
  }

  /* With :host in front, Firefox 153 does not notice when this starts to match. */
  #frame:has(:focus-visible),
  :host([editing]) #frame:focus-within {
    outline: var(--_focus-ring);
  }

  :host(:is(:state(error), [data-cs-state~='error'])),
  :host([error]:not([error=''], :defined)) {
    --_error-ring: 1px solid var(--_danger);
    --_focus-ring: 2px solid var(--_danger);
  }

  :host(:disabled),
  :host(:is(:state(pending), [data-cs-state~='pending'])) {
    opacity: 0.6;
  }

  :host(:is(:state(blank), [data-cs-state~='blank'])) {
    --_ink: var(--_muted);
  }

  #label {
    color: var(--_ink, inherit);
    white-space: pre-wrap;
    overflow-wrap: anywhere;
  }

  /* It fades out as the editor fades in. */
  [inert] > #label {
    visibility: hidden;
    opacity: 0;
  }

  @media screen and (prefers-reduced-motion: no-preference) {
    #label {
      transition-property: opacity;
      transition-duration: var(--_duration);
      transition-timing-function: var(--cs-fade-easing);
    }

    /* At rest, the text must hide at once with whatever is around it. */
    [inert] > #label {
      transition-property: opacity, visibility;
    }
  }

  /* At rest it follows the page's nowrap and ellipsis, as any text does. */
  :host(:not([editing])) #label {
    overflow: inherit;
    text-overflow: inherit;
    /* Optional: without it, the text wraps. */
    text-wrap-mode: inherit;
  }

  /* Gives a line to a trailing break, and to no text at all. */
  #label span::after,
  [data-empty-line]::after {
    content: '\\a';
  }

  /* Only the text has a direction of its own. What is around it follows the page. */
  :host([dir='auto' i]) {
    direction: inherit;
  }

  :host([dir='auto' i]) #label {
    unicode-bidi: plaintext;
  }

  cs-textarea {
    contain-intrinsic-width: none;
    opacity: 1;
  }

  cs-textarea::part(control) {
    /* Room for accents and descenders where the lines are tight. */
    margin: -2px 0;
    padding: 2px 0;
    overflow: hidden;
    border: 0;
    border-radius: 0;
    outline: 0;
    background: none;
    text-rendering: inherit;
    text-shadow: inherit;
  }

  /* These do not take the size of a heading around them. */
  #error,
  #actions {
    font-size: 0.875rem;
    font-weight: 400;
    letter-spacing: normal;
    text-transform: none;
  }

  #actions {
    display: flex;
    flex-wrap: wrap;
    gap: 0.5em;
    margin-top: 0.8em;
  }

  #actions[inert] {
    visibility: hidden;
  }

  button {
    min-height: 24px;
    padding: 0.3em 0.85em;
    border: 1px solid color-mix(in srgb, currentColor 30%, transparent);
    border-radius: 0.5em;
    background: none;
    color: inherit;
    font: inherit;
    font-weight: 500;
    cursor: pointer;
  }

  #save {
    border-color: transparent;
    background: var(--_accent);
    color: var(--_surface);
  }

  button:hover {
    background: var(--_tint);
  }

  #save:hover {
    background: color-mix(in srgb, var(--_accent) 86%, CanvasText);
  }

  button:focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 2px;
  }

  @media print {
    #frame {
      outline: 0 !important;
    }

    #actions {
      display: none;
    }
  }
`;

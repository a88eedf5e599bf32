// The events of Turbo 8 and htmx 2 and 4, and what a field must do because they know native controls
// by their tags. This can go if they come to handle form-associated custom elements.

const BEFORE_CACHE = 'turbo:before-cache';

/** The copy that htmx 2 makes after this event has only the markup. */
export const BEFORE_MARKUP_COPY = 'htmx:beforeHistorySave';

/** Turbo and htmx 2 fire these before they copy the page for their history. */
export const SNAPSHOT_EVENTS = [BEFORE_CACHE, BEFORE_MARKUP_COPY];

/** The copies that follow these events keep what the user entered. */
export const CACHE_EVENTS = [BEFORE_CACHE, 'htmx:history:cache:before:save'];

/** Turbo fires these on each element that it makes like the server's. */
export const BEFORE_ATTRIBUTE_MORPH = 'turbo:before-morph-attribute';
export const AFTER_MORPH = 'turbo:morph-element';

/** htmx 4 fires these before a swap, after each change of the page, and however the swap ends. */
export const BEFORE_SWAP = 'htmx:before:swap';
export const AFTER_SWAP = 'htmx:before:settle';
export const END_OF_SWAP = 'htmx:finally:swap';

/** The events that concern the field that they are fired on. */
export const MORPH_EVENTS = [BEFORE_ATTRIBUTE_MORPH, AFTER_MORPH];

/** The events that concern every field on the page. */
export const PAGE_EVENTS = [
  ...CACHE_EVENTS,
  BEFORE_MARKUP_COPY,
  BEFORE_SWAP,
  AFTER_SWAP,
  END_OF_SWAP,
];

/** Asks the page, as Turbo does before it replaces the state of a native control. */
export const allowsMorphOf = (field: Element, attributeName: string): boolean =>
  field.dispatchEvent(
    new CustomEvent(BEFORE_ATTRIBUTE_MORPH, {
      bubbles: true,
      cancelable: true,
      composed: true,
      detail: { attributeName, mutationType: 'update' },
    }),
  );

const ATTRIBUTE = 'data-cs-entered';

const originals = new WeakSet<Element>();

/** Passes on what the user entered in an attribute, which the field has only until the copy is made. */
export function saveForClone(field: Element, state: string | undefined): void {
  if (state === undefined) return;
  originals.add(field);
  field.setAttribute(ATTRIBUTE, state);
  const forget = (): void => {
    originals.delete(field);
    field.removeAttribute(ATTRIBUTE);
  };
  // Turbo clones the page in a timer that it sets straight after the event.
  setTimeout(() => setTimeout(forget));
}

/** Returns what the field's original had saved, and removes it. */
export function takeSavedState(field: Element): string | null {
  const state = originals.has(field) ? null : field.getAttribute(ATTRIBUTE);
  if (state !== null) field.removeAttribute(ATTRIBUTE);
  return state;
}

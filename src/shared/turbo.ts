// Turbo keeps a page for the Back button by cloning it. A field whose shadow root is not clonable
// passes on what the user entered in an attribute, which it has only until the clone is made.

export const BEFORE_CACHE = 'turbo:before-cache';

/** Turbo and htmx fire these before they copy the page for their history. */
export const SNAPSHOT_EVENTS = [BEFORE_CACHE, 'htmx:beforeHistorySave'];

/** Turbo fires this on each element that it has made like the server's. */
export const AFTER_MORPH = 'turbo:morph-element';

const ATTRIBUTE = 'data-cs-entered';

const originals = new WeakSet<Element>();

export function saveForClone(field: Element, state: string | undefined): void {
  if (state === undefined || field.shadowRoot?.clonable) return;
  originals.add(field);
  field.setAttribute(ATTRIBUTE, state);
  // Turbo clones the page in a timer that it sets straight after the event.
  setTimeout(() => setTimeout(() => field.removeAttribute(ATTRIBUTE)));
}

/** Returns what the field's original had saved, and removes it. */
export function takeSavedState(field: Element): string | null {
  const state = originals.has(field) ? null : field.getAttribute(ATTRIBUTE);
  if (state !== null) field.removeAttribute(ATTRIBUTE);
  return state;
}

// Svelte sets the state of a native control to its default when the form is reset. This does the
// same for a field, with one listener for all of them.
import { afterDispatch } from '../dom/after-dispatch.js';
import { matches } from '../dom/node-types.js';
import { controlsOf } from '../field/forms.js';

const listeners = new WeakMap<Element, () => void>();

function onReset(event: Event): void {
  const form = event.target as HTMLFormElement;
  if (!matches(form, 'form')) return;
  afterDispatch(event, () => {
    if (event.defaultPrevented) return;
    for (const control of controlsOf(form)) listeners.get(control)?.();
  });
}

/** Calls `listener` just before a reset that nothing has cancelled. */
export function listenForReset(field: Element, listener: () => void, signal: AbortSignal): void {
  listeners.set(field, listener);
  signal.addEventListener('abort', () => listeners.delete(field));
  // The event does not leave a shadow root. A field that is not on the page yet will be in its document.
  const root = field.isConnected ? field.getRootNode() : field.ownerDocument;
  root.addEventListener('reset', onReset, true);
}

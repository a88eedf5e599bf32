// What happens when the focus leaves an open editable, and how a page's Cancel button still works.
import { afterDispatch } from '../dom/after-dispatch.js';
import { isElement, passes } from '../dom/node-types.js';
import { isComposing } from './input.js';

const BUTTON = 'button,[role=button],input[type=button]';

/** Whether an element is one of the page's own buttons for the editable. */
const controls = (element: Element, host: Element): boolean =>
  element.getRootNode() === host.getRootNode() &&
  !!host.id &&
  (element.getAttribute('aria-controls') ?? '').split(/\s+/).includes(host.id);

/** Calls `onLeave` when the focus leaves both the editable and its buttons, until `signal` aborts. */
export function watchLeaving(host: HTMLElement, signal: AbortSignal, onLeave: () => void): void {
  const root = host.getRootNode() as Document | ShadowRoot;
  const options = { capture: true, signal };
  const belongs = (element: Element): boolean => element === host || controls(element, host);

  const onFocusOut = (event: Event): void => {
    const { target, relatedTarget } = event as FocusEvent;
    // When the window loses the focus, the active element stays the same.
    if (!belongs(target as Element) || root.activeElement === target) return;
    if (!relatedTarget || !belongs(relatedTarget as Element)) onLeave();
  };
  root.addEventListener('focusout', onFocusOut, options);

  // By design, Safari does not focus a button that is clicked, so the focus is kept where it is.
  const keepFocus = (event: Event): void => {
    const isButton = (element: Element): boolean =>
      controls(element, host) ||
      (element.localName === 'button' && element.getRootNode() === host.shadowRoot);
    if (event.composedPath().filter(isElement).some(isButton))
      afterDispatch(event, () => event.preventDefault());
  };
  root.addEventListener('mousedown', keepFocus, options);

  // Some dialogs hear Escape on its way down, and stay open only if it has been prevented.
  const claimEscape = (event: KeyboardEvent): void => {
    const isOurs = event.key === 'Escape' && event.composedPath().includes(host);
    if (isOurs && !isComposing(event)) event.preventDefault();
  };
  host.ownerDocument.defaultView?.addEventListener('keydown', claimEscape, options);
}

/**
 * The focus leaves for a button, and so commits, before that button is clicked. This calls
 * `setClicking(true)` for the length of that click, during which `cancel()` takes the commit back.
 * It gives up when the user does anything else, or when `waiting` is aborted.
 */
export function watchForButtonClick(
  host: HTMLElement,
  waiting: AbortController,
  setClicking: (isClicking: boolean) => void,
): void {
  const view = host.ownerDocument.defaultView;
  const options = { capture: true, signal: waiting.signal };
  const onFocusIn = (event: Event): void => {
    if (!passes(event, BUTTON)) waiting.abort();
  };
  const onClick = (event: Event): void => {
    waiting.abort();
    if (!passes(event, BUTTON)) return;
    setClicking(true);
    afterDispatch(event, () => setClicking(false));
  };
  view?.addEventListener('focusin', onFocusIn, options);
  view?.addEventListener('click', onClick, options);
}

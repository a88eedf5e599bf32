// The browser changes the control inside a field before it fires `click` or `input`, and the page's
// capturing listeners run before any listener on the field. So that they find the form up to date,
// all fields share one set of capturing listeners on the window, added as the library loads.
import { MORPH_EVENTS, PAGE_EVENTS } from '../compat/morphing/restoring.js';
import { noteMouseButton } from '../dom/mouse-press.js';
import { matches } from '../dom/node-types.js';
import { controlsOf } from './forms.js';

const FORM_EVENTS = ['formdata', 'submit'];
const EVENTS = ['click', 'input', 'invalid', ...FORM_EVENTS];

const listeners = new WeakMap<EventTarget, (event: Event) => void>();
const watched = new WeakSet<EventTarget>();

/**
 * Calls `listener`, ahead of the page, for the field's own events and for those of its form.
 * An event that crosses shadow roots is reported once for each.
 */
export function listenEarly(field: Element, listener: (event: Event) => void): void {
  listeners.set(field, listener);
}

/** Listens at the top of a field's window and of its tree, which some events never leave. */
export function watchTreeOf(field: Element): void {
  const root = field.getRootNode();
  watchWindow(field.ownerDocument.defaultView);
  if (root !== field.ownerDocument && !watched.has(root)) listenOn(root);
}

function watchWindow(view: Window | null): void {
  // A window loses its listeners when it loads another page, and at `document.open()`. Either way
  // it is the same object, but its root element is new. Adding a listener twice does nothing.
  const page = view?.document.documentElement;
  if (!view || watched.has(page!)) return;
  if (page) watched.add(page);
  listenOn(view);
  view.addEventListener('mousedown', noteMouseButton, true);
  view.addEventListener('mouseup', noteMouseButton, true);
  for (const type of MORPH_EVENTS) view.addEventListener(type, notifyFields, true);
  for (const type of PAGE_EVENTS) view.addEventListener(type, notifyAllFields);
}

function listenOn(target: EventTarget): void {
  watched.add(target);
  for (const type of EVENTS) target.addEventListener(type, notifyFields, true);
}

function notifyAllFields(event: Event): void {
  const { document } = event.currentTarget as Window;
  for (const element of document.querySelectorAll('*')) listeners.get(element)?.(event);
}

function notifyFields(event: Event): void {
  const { type, target } = event;
  const isFromForm = FORM_EVENTS.includes(type) && matches(target!, 'form');
  const nodes = isFromForm ? controlsOf(target as HTMLFormElement) : event.composedPath();
  for (const node of nodes) listeners.get(node)?.(event);
}

if (typeof window !== 'undefined') watchWindow(window);

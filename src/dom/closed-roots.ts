// A closed shadow root hides the focus, hit tests and event paths. We remember those that lists and
// zones are in, and look into them.
import { sharedByCopies } from '../runtime/shared-state.js';
import { isShadowRoot } from './node-types.js';

const closedRoots = sharedByCopies('closedRoots', new WeakMap<EventTarget, ShadowRoot>());

export function noteRootsAround(element: Element): void {
  for (let root = element.getRootNode(); isShadowRoot(root); root = root.host.getRootNode()) {
    if (root.mode === 'closed') closedRoots.set(root.host, root);
  }
}

export const shadowRootOf = (element: Element): ShadowRoot | undefined =>
  element.shadowRoot ?? closedRoots.get(element);

/** For a capturing listener on the window. It calls back once the event's path can be seen in full. */
export function withWholePath(event: Event, callback: () => void): void {
  const root = closedRoots.get(event.composedPath()[0]!);
  if (!root) return callback();
  const waiting = new AbortController();
  const waitFor = (target: EventTarget, capture: boolean, next: () => void): void => {
    const listener = (heard: Event): void => {
      waiting.abort();
      if (heard === event) next();
    };
    target.addEventListener(event.type, listener, { capture, signal: waiting.signal });
  };
  waitFor(root, true, () => withWholePath(event, callback));
  // The event may be on the host itself.
  waitFor(root.host, false, callback);
}

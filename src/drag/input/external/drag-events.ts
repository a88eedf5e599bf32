// The browser's drag events, as one page needs them. They go to a node even after a render has removed
// it, and then do not reach the window. So each is also heard on its node.
import { shadowRootOf, withWholePath } from '../../../dom/closed-roots.js';
import { isElement } from '../../../dom/node-types.js';
import { windowOf } from '../../../dom/windows.js';
import { listenAround, pathOf } from '../../dom/listen.js';

/** How long `dragend` may come after the pointer's events have begun again. */
const END_WAIT = 500;

interface PositionListeners {
  over(event: DragEvent): void;
  /** The drag has left the document, for a frame or for another window. */
  leave(): void;
  drop(event: DragEvent): void;
}

/** Whether a `dragleave` names another element of the document. WebKit never does. */
const goesToElement = ({ relatedTarget: next }: DragEvent, page: Document): boolean =>
  isElement(next) && next.ownerDocument === page && !next.matches('iframe,object,embed');

export function watchDragPosition(
  near: Element,
  signal: AbortSignal,
  { over, leave, drop }: PositionListeners,
): void {
  const heard = new WeakSet<Event>();
  let current: HTMLElement | undefined;
  let hasJustEntered = false;

  const onOver = (event: DragEvent): void => {
    const path = pathOf(event);
    [current] = path;
    hasJustEntered = event.type === 'dragenter';
    // A move between two elements of one shadow tree is not heard outside it.
    for (const node of [current, ...path.map(shadowRootOf)]) if (node) listenOn(node);
    over(event);
  };
  const onLeave = (event: DragEvent): void => {
    // Within a document, the next element is entered before the last is left.
    const hasNext = hasJustEntered && pathOf(event)[0] !== current;
    hasJustEntered = false;
    if (!hasNext && !goesToElement(event, near.ownerDocument)) leave();
  };
  const listeners = { dragenter: onOver, dragover: onOver, dragleave: onLeave, drop };
  const hear = (event: Event): void => {
    if (heard.has(event)) return;
    heard.add(event);
    withWholePath(event, () => listeners[event.type as keyof typeof listeners](event as DragEvent));
  };
  function listenOn(target: EventTarget): void {
    for (const type of Object.keys(listeners))
      target.addEventListener(type, hear, { signal, capture: true });
  }
  listenOn(windowOf(near));
}

/** Calls `end` with whether the browser says that something took the drag. `end` must abort the signal. */
export function watchDragEnd(
  near: Element,
  start: DragEvent,
  signal: AbortSignal,
  end: (isTaken: boolean) => void,
): void {
  const listen = listenAround(near, signal);
  const onEnd = ({ dataTransfer }: DragEvent): void => end(dataTransfer?.dropEffect !== 'none');
  listen('dragend', onEnd);
  pathOf(start)[0]?.addEventListener('dragend', onEnd, { signal });
  // Some browsers send no `dragend` at all for a node that is gone. A drag has no pointer events.
  const giveUp = (): void => void (signal.aborted || end(false));
  listen('pointerdown', giveUp);
  for (const type of ['pointermove', 'pointerup'] as const)
    listen(type, ({ buttons }) => buttons || setTimeout(giveUp, END_WAIT));
}

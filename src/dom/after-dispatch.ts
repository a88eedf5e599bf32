const unfinished = new WeakMap<Event, () => void>();

/** Call this when `dispatchEvent()` has returned, in case a listener cut the dispatch short. */
export function finishDispatch(event: Event): void {
  unfinished.get(event)?.();
}

/**
 * Calls `callback` once, when the last listener has heard an event that is being dispatched. That
 * is when a native control runs its default action, which the DOM offers no hook for.
 */
export function afterDispatch(event: Event, callback: () => void): void {
  const listening = new AbortController();
  const { signal } = listening;
  const finish = (): void => {
    if (signal.aborted) return;
    listening.abort();
    Reflect.deleteProperty(event, 'stopImmediatePropagation');
    callback();
  };

  unfinished.set(event, finish);

  // A listener that is added now runs after those that its node has already.
  const path = event.composedPath();
  const last = event.bubbles ? path.at(-1) : event.target;
  for (const node of path) {
    for (const capture of [true, false]) {
      const isLast = node === last && !capture;
      const finishIfOver = (heard: Event): void => {
        if (heard === event && (isLast || event.cancelBubble)) finish();
      };
      node.addEventListener(event.type, finishIfOver, { capture, signal });
    }
  }

  // This method would skip those listeners. Its caller may still go on to prevent the event.
  const { stopImmediatePropagation } = event;
  event.stopImmediatePropagation = () => {
    stopImmediatePropagation.call(event);
    queueMicrotask(finish);
  };
  // They are also skipped if the event is stopped on the node where it is now.
  setTimeout(finish);
}

/** An event's `waitUntil()`. Its promises are read when the dispatch ends, so a later one is an error. */
export function addWait(event: Event, waits: unknown[], promise: PromiseLike<unknown>): void {
  if (!event.eventPhase) throw new Error('Call waitUntil() before the listener returns or awaits.');
  waits.push(promise);
}

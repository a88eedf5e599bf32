import * as React from 'react';
import type { Props } from '../wrappers/description.js';

/** The events that an editable may stop inside a dialog, by the prop that listens for each. */
const EVENTS = { onKeyDown: 'keydown', onKeyUp: 'keyup' };

/**
 * React listens at its root, so it misses an event that an element has stopped. This passes such an
 * event to the component's own handler, as a listener on the element would get it.
 */
export function useStoppedEvents(host: React.RefObject<Element | null>, props: Props): void {
  // The element's own listener can cause a render, so these listeners must outlast one.
  const latest = React.useRef(props);
  React.useLayoutEffect(() => void (latest.current = props));
  React.useLayoutEffect(() => {
    const listening = new AbortController();
    for (const [prop, type] of Object.entries(EVENTS)) {
      const listener = (event: Event): void => {
        const handler = latest.current[prop];
        if (event.cancelBubble && typeof handler === 'function') handler(withReactMembers(event));
      };
      host.current!.addEventListener(type, listener, { signal: listening.signal });
    }
    return () => listening.abort();
  }, []);
}

/** Adds the members that React's events have and native ones lack. */
function withReactMembers(event: Event): Event {
  return Object.assign(event, {
    nativeEvent: event,
    isDefaultPrevented: () => event.defaultPrevented,
    isPropagationStopped: () => true,
    persist: () => {},
  });
}

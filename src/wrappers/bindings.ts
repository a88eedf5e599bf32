// The way back of a two-way binding: from the user's change to the app's state.
import type { CsDataChangeEvent } from '../drag/options/data/events.js';
import type { Host } from './properties.js';

/** Calls `write` for each change that the user makes to a property, before the app's own listeners. */
export function listenForChanges(
  element: Host,
  bindings: Record<string, string>,
  write: (name: string, value: unknown) => void,
  signal?: AbortSignal,
): void {
  for (const [name, type] of Object.entries(bindings)) {
    const listener = (event: Event): void => {
      // The event may have bubbled from an element of the same kind inside this one.
      if (event.target !== element) return;
      // A list never changes its own `data`.
      write(name, name === 'data' ? (event as CsDataChangeEvent).data : element[name]);
    };
    // A field has not finished with an `input` event while that is on its way down.
    element.addEventListener(type, listener, { capture: type !== 'input', signal });
  }
}

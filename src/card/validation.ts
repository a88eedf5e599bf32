import { windowOf } from '../dom/windows.js';

/**
 * Calls back in a microtask with whether an `invalid` event is part of a report to the user.
 * `checkValidity()` fires the same event, and many forms call it at every keystroke.
 */
export function whenReported(invalid: Event, callback: (isReported: boolean) => void): void {
  const root = (invalid.target as Node).getRootNode() as Document | ShadowRoot;
  const focusedBefore = root.activeElement;
  queueMicrotask(() => {
    // A microtask runs during the event only if no script caused it, so the user is submitting.
    // A `novalidate` form calls checkValidity() in its `submit` listener instead.
    const isSubmit =
      invalid.eventPhase !== Event.NONE ||
      [window, windowOf(invalid.target as Node)].some((view) => view.event?.type === 'submit');
    // A report that a script asks for moves the focus to the first invalid field.
    const focused = root.activeElement;
    callback(isSubmit || (focused !== focusedBefore && !!focused?.matches(':invalid')));
  });
}

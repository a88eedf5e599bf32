// Events, frames and the page's callbacks.
import { isElement } from '../../dom/node-types.js';
import { windowOf } from '../../dom/windows.js';
import { rootOf } from './elements.js';

/** The elements that an event passes through. SVG elements are among them, as they can be items. */
export const pathOf = (event: Event): HTMLElement[] =>
  event.composedPath().filter(isElement) as HTMLElement[];

/** Hides an event from the browser and from the page. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopImmediatePropagation();
}

/** A tree and its lists may come from different copies of the library. */
const OWN_CLICK = Symbol.for('cardstock.ownClick');

/** Works a control of the page's on the user's behalf. A drag does not take that for a click on a place. */
export function clickForUser(control: Element): void {
  const click = new MouseEvent('click', { bubbles: true, cancelable: true, composed: true });
  control.dispatchEvent(Object.assign(click, { [OWN_CLICK]: true }));
}

export const isOwnClick = (event: Event): boolean => OWN_CLICK in event;

export type Listen = <Type extends keyof WindowEventMap>(
  type: Type,
  listener: (event: WindowEventMap[Type]) => void,
) => void;

/** Returns a function that listens on an element's window, before the page does, until `signal` aborts. */
export function listenAround(element: Element, signal: AbortSignal): Listen {
  const view = windowOf(element);
  return (type, listener) => view.addEventListener(type, listener, { signal, capture: true });
}

/** Keeps from the page the events that our own changes to an element cause. Abort the result to stop. */
export function mute<Type extends Event>(
  element: Element,
  types: string[],
  isOurs: (event: Type) => boolean = () => true,
): AbortController {
  const root = rootOf(element);
  const muting = new AbortController();
  const stop = (event: Event): void => {
    if (event.target === element && isOurs(event as Type)) event.stopImmediatePropagation();
  };
  // The element may be in another tree, or in none, by the time that the event comes.
  for (const target of [root === element.ownerDocument ? windowOf(element) : root, element]) {
    for (const type of types)
      target.addEventListener(type, stop, { capture: true, signal: muting.signal });
  }
  return muting;
}

export const nextFrame = (element: Element): Promise<number> =>
  new Promise((resolve) => windowOf(element).requestAnimationFrame(resolve));

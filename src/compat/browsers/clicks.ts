// Clicks that a browser leaves out, or adds.
import { windowOf } from '../../dom/windows.js';

/**
 * iOS sends no click for a tap on a node that has no listener for one, so each touched node gets
 * one. It is reported for every version, and we only imitate it. It can go when iOS sends those clicks.
 */
export function inviteClicks(element: Element, signal: AbortSignal): void {
  const ignore = (): void => {};
  const invite = (event: Event): void => {
    for (const node of event.composedPath()) node.addEventListener('click', ignore, { signal });
  };
  windowOf(element).addEventListener('pointerdown', invite, { signal, capture: true });
}

/**
 * Firefox clicks a button when Space is released, even if the key press was prevented (Bugzilla
 * 1552419, reported from version 60 on). It can go once that is seen not to happen in our oldest Firefox.
 */
export function preventClickBySpace(host: HTMLElement, isOurs: (event: Event) => boolean): void {
  host.addEventListener('keyup', (event) => {
    if (event.key === ' ' && isOurs(event)) event.preventDefault();
  });
}

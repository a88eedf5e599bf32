import { composedAncestors } from '../../dom/flat-tree.js';
import { focusedElement } from '../../dom/focus.js';
import { windowOf } from '../../dom/windows.js';
import { isField } from '../dom/elements.js';
import { consume, listenAround } from '../dom/listen.js';
import type { Ending } from './send-home.js';

/** If nothing else uses it, Escape stops a drop's wait for an answer that never comes. */
export function listenForGivingUp({ dragged, view, signal }: Ending, giveUp: () => void): void {
  const { host } = dragged.source;
  const isEscape = ({ key, defaultPrevented }: KeyboardEvent): boolean =>
    key === 'Escape' && !defaultPrevented && !isField(focusedElement(host));
  windowOf(host).addEventListener('keydown', (event) => isEscape(event) && giveUp(), { signal });
  // On the waiting item the key is plainly ours, so it must not also close a dialog around the list.
  listenAround(host, signal)('keydown', (event) => {
    if (!isEscape(event) || !view.effect) return;
    if (!composedAncestors(focusedElement(host)).includes(dragged.item!)) return;
    consume(event);
    giveUp();
  });
}

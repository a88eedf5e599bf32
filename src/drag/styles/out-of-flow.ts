// The page's elements that a drag has taken out of their layout.
import { composedAncestors } from '../../dom/flat-tree.js';
import { sharedByCopies } from '../../runtime/shared-state.js';
import { elementAt } from '../dom/elements.js';
import type { Point } from '../geometry/rects.js';
import type { Undo } from './hold-styles.js';

const outOfFlow = sharedByCopies('outOfFlow', new WeakMap<Element, number>());

/** Notes that an element takes no room for now. There may be several reasons at once. */
export function markOutOfFlow(element: Element): Undo {
  const count = (change: number): void =>
    void outOfFlow.set(element, (outOfFlow.get(element) ?? 0) + change);
  count(1);
  return () => count(-1);
}

export const isOutOfFlow = (element: Element): boolean => !!outOfFlow.get(element);

/** The element at a point, looking past a preview. */
export function pageElementAt(point: Point, near: Element): Element | undefined {
  const top = elementAt(point, near);
  const preview = composedAncestors(top).find(isOutOfFlow);
  return preview ? elementAt(point, near, preview) : top;
}

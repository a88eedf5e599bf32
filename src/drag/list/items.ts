// What the engine knows of a single item.
import { sharedByCopies } from '../../runtime/shared-state.js';

/** The attribute of a selected item. */
export const SELECTED = 'data-cs-selected';

/** For each row of a list that has `data`: its entry, and that entry's key. */
export const boundRows = sharedByCopies(
  'boundRows',
  new WeakMap<Element, { entry: unknown; key: string }>(),
);

export const keyOf = (item: Element): string =>
  item.getAttribute('data-key') ?? (boundRows.get(item)?.key || item.id);

/** A framework may write `false` where it means that there is no attribute. */
export const hasFlag = (element: Element, name: string): boolean =>
  (element.getAttribute(name) ?? 'false') !== 'false';

/** An item with one of these cannot be picked up. */
export const LOCKS = ['data-locked', 'data-pinned'];

export const isLocked = (item: Element): boolean => LOCKS.some((name) => hasFlag(item, name));

const draggedItems = sharedByCopies('draggedItems', new WeakSet<Element>());

/** Whether the item is part of a drag that has not ended. */
export const isDragged = (item: Element): boolean => draggedItems.has(item);

export function setDragged(item: Element, isOn: boolean): void {
  if (isOn) draggedItems.add(item);
  else draggedItems.delete(item);
}

// What the engine knows of a single item.
import { sharedByCopies } from '../../shared/shared-state.js';

/** The attribute of a selected item. */
export const SELECTED = 'data-cs-selected';

export const keyOf = (item: Element): string => item.getAttribute('data-key') ?? item.id;

export const isLocked = (item: Element): boolean =>
  (item.getAttribute('data-locked') ?? 'false') !== 'false';

const draggedItems = sharedByCopies('draggedItems', new WeakSet<Element>());

/** Whether the item is part of a drag that has not ended. */
export const isDragged = (item: Element): boolean => draggedItems.has(item);

export function setDragged(item: Element, isOn: boolean): void {
  if (isOn) draggedItems.add(item);
  else draggedItems.delete(item);
}

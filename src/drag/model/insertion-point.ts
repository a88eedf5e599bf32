import type { ItemList } from './item-list.js';
import { keyOf } from './items.js';

/** Finds the item before which a drop goes, or `null` for the end. */
export type InsertionPoint = () => Element | null;

/** Marks a slot so that it outlasts changes to the list: by its item, else its key, else its index. */
export function trackInsertionPoint(
  list: ItemList,
  slot: number,
  leaving: HTMLElement[],
): InsertionPoint {
  const stayingFromSlot = (): HTMLElement | null =>
    list.items.find((item, index) => index >= slot && !leaving.includes(item)) ?? null;
  const next = stayingFromSlot();
  const key = next ? keyOf(next) : '';
  return () =>
    !next || next.parentNode === list.container ? next : (list.find(key) ?? stayingFromSlot());
}

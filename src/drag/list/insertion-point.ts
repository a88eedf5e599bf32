import type { ItemList } from './item-list.js';
import { keyOf } from './items.js';

/** Finds the item before which a drop goes, or `null` for the end. */
export type InsertionPoint = () => Element | null;

/** Follows a point in a list while the list changes: by the next item, else its key, else its index. */
export function trackInsertionPoint(
  list: ItemList,
  insertIndex: number,
  leaving: HTMLElement[],
): InsertionPoint {
  const findByIndex = (): HTMLElement | null =>
    list.items.find((item, index) => index >= insertIndex && !leaving.includes(item)) ?? null;
  const next = findByIndex();
  const key = next ? keyOf(next) : '';
  // An app that renders by index gives an element another key.
  const isSame = (item: HTMLElement): boolean => list.items.includes(item) && keyOf(item) === key;
  return () => (!next || isSame(next) ? next : (list.find(key) ?? findByIndex()));
}

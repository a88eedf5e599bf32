// The items of a list that have `data-pinned`.
import { warnOnce } from '../../../runtime/warn.js';
import type { ItemList } from '../../list/item-list.js';
import { hasFlag, keyOf } from '../../list/items.js';
import type { PinnedItem } from '../../model/events.js';
import { mergePinned } from './indices.js';

const PINNED_ATTRIBUTE = 'data-pinned';

export const isPinned = (item: Element): boolean => hasFlag(item, PINNED_ATTRIBUTE);

const found = new WeakMap<ItemList, { version: number; pinned: PinnedItem[] }>();

function findPinned(list: ItemList): PinnedItem[] {
  const { items, parent, virtualKeys } = list;
  if (!parent.querySelector(`[${PINNED_ATTRIBUTE}]`)) return [];
  // A virtual list does not render all its rows, so we could not know them all.
  if (virtualKeys) {
    warnOnce(list.host, 'in a virtual list, data-pinned only locks a row. Put the row outside.');
    return [];
  }
  const saysSo = (item: Element, side: string): boolean =>
    item.getAttribute(PINNED_ATTRIBUTE) === side;
  let end = items.findLastIndex((item) => !isPinned(item) || saysSo(item, 'start')) + 1;
  // With nothing between them, we take the last of several for a footer.
  if (!end) end = items.findIndex((item) => saysSo(item, 'end'));
  if (end < 0) end = Math.max(items.length - 1, 1);
  return items.flatMap((item, index) =>
    isPinned(item) ? { key: keyOf(item), index, isAtEnd: index >= end } : [],
  );
}

export function pinnedIn(list: ItemList | undefined): PinnedItem[] {
  if (!list) return [];
  const version = list.rowChangeCount;
  if (found.get(list)?.version !== version) found.set(list, { version, pinned: findPinned(list) });
  return found.get(list)!.pinned;
}

/** Call it before items come or go. The result then puts the pinned items back at their indices. */
export function holdPinned(list: ItemList, moving: HTMLElement[]): () => void {
  const pinned = pinnedIn(list)
    .map((pin) => ({ ...pin, item: list.items[pin.index]! }))
    .filter(({ item }) => !moving.includes(item));
  return () => {
    if (!pinned.length) return;
    const held = new Set(pinned.map(({ item }) => item));
    const others = list.items.filter((item) => !held.has(item));
    const order = mergePinned(others, pinned);
    // From the end, so that what follows each one is in its place already.
    for (const item of [...held].reverse()) {
      const next = order[order.indexOf(item) + 1];
      if (list.items[list.indexOf(item) + 1] !== next) list.insert(item, next ?? null);
    }
  };
}

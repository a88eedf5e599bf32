// Pinned items keep their index while the others pass.
import type { PinnedItem } from '../../model/events.js';

/** Puts pinned items among the others. Give them in their order. */
export function mergePinned<Item>(
  others: readonly Item[],
  pinned: readonly (PinnedItem & { item: Item })[],
): Item[] {
  const merged = [...others];
  for (const { item, index, isAtEnd } of pinned) merged.splice(isAtEnd ? Infinity : index, 0, item);
  return merged;
}

/** How many items that are not pinned come before `index`, once the drop is done. */
export const unpinnedBefore = (index: number, pinned: readonly PinnedItem[]): number =>
  index - pinned.filter((each) => !each.isAtEnd && each.index < index).length;

/** The index that an item gets when `count` items that are not pinned come before it. */
export function indexAfterUnpinned(count: number, pinned: readonly PinnedItem[]): number {
  let index = count;
  for (const each of pinned) if (!each.isAtEnd && each.index <= index) index++;
  return index;
}

/** Whether a drop before `insertIndex` takes no pinned item's place. `from` is for a move within the list. */
export function avoidsPinned(
  pinned: readonly PinnedItem[],
  insertIndex: number,
  from?: number,
): boolean {
  if (from === undefined)
    return !pinned.some(({ index, isAtEnd }) =>
      isAtEnd ? index < insertIndex : index === insertIndex,
    );
  return !pinned.some(({ index }) => index === insertIndex - Number(insertIndex > from));
}

/** The indices of the pinned items that others can pass. A header or a footer is not among them. */
export const passedIndices = (pinned: readonly PinnedItem[]): number[] =>
  pinned.flatMap(({ index, isAtEnd }, order) => (isAtEnd || index === order ? [] : index));

// A drop as data: the fields of `cs-drop` and `cs-dragover`.
import { indexAfterUnpinned, unpinnedBefore, type PinnedItem } from '../math/pinned.js';
import type { DraggedItems } from './dragged-items.js';
import type { DropDescription } from './events.js';
import type { ItemList } from './item-list.js';
import { keyOf } from './items.js';
import type { DragDetails, DragEffect } from './participants.js';
import { pinnedIn } from './pinned-items.js';
import type { Place } from './place.js';

function keyAt(list: ItemList, index: number): string | null {
  const item = list.items[index];
  return (list.virtualKeys ? list.virtualKeys[index] : item && keyOf(item)) ?? null;
}

/** A script may move a pinned item, which then does not keep its index. */
const pinnedExcept = (list: ItemList | undefined, moving: number[]): PinnedItem[] =>
  pinnedIn(list).filter(({ index }) => !moving.includes(index));

/** `to` and `before` for `count` items that go before `insertIndex`. `leaving` are their indices, if they are this list's. */
function locateInsertion(
  list: ItemList,
  insertIndex: number,
  count: number,
  leaving: number[],
): Pick<DropDescription, 'to' | 'before'> {
  const pinned = pinnedExcept(list, leaving);
  const stay = [...leaving, ...pinned.map(({ index }) => index)];
  const passed = insertIndex - stay.filter((index) => index < insertIndex).length;
  const last = indexAfterUnpinned(passed + count - 1, pinned);
  let next = insertIndex;
  while (stay.includes(next)) next++;
  const pinnedNext = pinned.find(({ index, isAtEnd }) =>
    isAtEnd ? next >= list.count : index === last + 1,
  );
  return { to: indexAfterUnpinned(passed, pinned), before: keyAt(list, pinnedNext?.index ?? next) };
}

/** Describes a drop of something that is in no list, such as files. */
export function describeArrival(
  details: DragDetails,
  { target, insertIndex }: Place,
  count = 1,
  leaving: number[] = [],
): DropDescription {
  const { host, list, tree } = target;
  const parent = tree?.outline!.rowAround(target);
  return {
    ...details,
    ...(list ? locateInsertion(list, insertIndex, count, leaving) : { to: -1, before: null }),
    destination: host,
    from: [],
    swapKey: null,
    parentKey: parent ? keyOf(parent) : null,
    pinned: { source: [], destination: pinnedExcept(list, leaving) },
    files: [],
  };
}

export function describeDrop(
  dragged: DraggedItems,
  place: Place,
  effect: DragEffect,
): DropDescription {
  const { from, source, keys } = dragged;
  const { target, insertIndex, isSwap } = place;
  const leaving = target === source && effect === 'move' ? from : [];
  const drop = describeArrival(dragged.details(effect), place, keys.length, leaving);
  const pinned = { ...drop.pinned, source: pinnedExcept(source.list, from) };
  if (!isSwap) return { ...drop, from, pinned };
  const swapKey = keyAt(target.list!, insertIndex);
  const before = leaving[0] === insertIndex + 1 ? swapKey : keyAt(target.list!, insertIndex + 1);
  return { ...drop, from, pinned, swapKey, to: insertIndex, before };
}

export function changesNothing(drop: DropDescription): boolean {
  const { source, destination, effect, from, to } = drop;
  const rankOf = (index: number): number => unpinnedBefore(index, drop.pinned.destination);
  const isOwn = source === destination && effect === 'move';
  return isOwn && from.every((index, order) => rankOf(index) === rankOf(to) + order);
}

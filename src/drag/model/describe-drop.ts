// A drop as data: the fields of `cs-drop` and `cs-dragover`.
import type { ItemList } from '../list/item-list.js';
import { keyOf } from '../list/items.js';
import type { DraggedItems } from './dragged-items.js';
import type { DropDescription } from './events.js';
import { optionsBetween } from './hooks.js';
import type { DragDetails, DragEffect } from './host.js';
import type { Source } from './participants.js';
import type { Place } from './place.js';

export function keyAt(list: ItemList, index: number): string | null {
  const item = list.items[index];
  return (list.virtualKeys ? list.virtualKeys[index] : item && keyOf(item)) ?? null;
}

type Carried = DragDetails &
  Pick<DropDescription, 'from' | 'files' | 'entries'> &
  Partial<Pick<DropDescription, 'sources'>>;

/** The indices of the dragged items that come from one list. */
export const indicesFrom = (
  { from, sources }: Carried,
  list: Element | null | undefined,
): number[] => from.filter((_, order) => sources?.[order] === list);

/** The indices of the destination's own items that the drop takes from where they are. */
export const leavingIn = (drop: Carried): number[] =>
  drop.effect === 'move' ? indicesFrom(drop, drop.destination) : [];

/** Describes a drop of anything. Files have no `source`. */
export function describeArrival(carried: Carried, place: Place, source?: Source): DropDescription {
  const { target, insertIndex } = place;
  const leaving = leavingIn(carried);
  let next = insertIndex;
  while (leaving.includes(next)) next++;
  const drop: DropDescription = {
    sources: [],
    ...carried,
    destination: target.host,
    to: insertIndex - leaving.filter((index) => index < insertIndex).length,
    before: target.list ? keyAt(target.list, next) : null,
    swapKey: null,
    parentKey: null,
    pinned: { source: [], destination: [] },
  };
  for (const option of optionsBetween(target, source))
    Object.assign(drop, option.describe?.(drop, place, source));
  return drop;
}

export function describeDrop(
  dragged: DraggedItems,
  place: Place,
  effect: DragEffect,
): DropDescription {
  const { from, lists } = dragged;
  const sources = lists.map(({ host }) => host);
  const carried = { ...dragged.details(effect, place.target), from, sources, files: [] };
  return describeArrival(carried, place, dragged.source);
}

/** The place of a drop, after the page may have changed the list. `next` is the element that follows it now. */
export function placeAgain(place: Place, drop: DropDescription, next: Element | null): Place {
  const { list } = place.target;
  if (!list) return place;
  if (!list.virtualKeys) return { ...place, insertIndex: list.indexFrom(next) };
  const key = drop.swapKey ?? drop.before;
  const index = key === null ? list.count : list.virtualKeys.indexOf(key);
  return { ...place, insertIndex: index < 0 ? Math.min(place.insertIndex, list.count) : index };
}

export function changesNothing(drop: DropDescription, { target, isPutBack }: Place): boolean {
  if (isPutBack) return true;
  if (drop.source !== drop.destination || drop.effect !== 'move') return false;
  if (drop.sources.some((list) => list !== drop.destination)) return false;
  const isInPlace = drop.from.every((index, order) => index === drop.to + order);
  return isInPlace || target.options.some((option) => option.changesNothing?.(drop));
}

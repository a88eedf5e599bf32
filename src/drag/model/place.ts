import { indicesAround } from '../math/gap-index.js';
import { clamp } from '../math/geometry.js';
import { avoidsPinned } from '../math/pinned.js';
import type { DraggedItems } from './dragged-items.js';
import type { ItemList, Position } from './item-list.js';
import { isDragged, isLocked } from './items.js';
import type { Participant } from './participants.js';
import { pinnedIn } from './pinned-items.js';

/** Where a drop would go. */
export interface Place {
  /** A list or a zone. */
  target: Participant;
  /** The index of the item before which the drop goes, among the list's items as they are now. It is -1 on a zone. */
  insertIndex: number;
  /** Whether the dragged item trades places with that item instead. */
  isSwap?: boolean;
  /** The place as it is announced, if it has been counted. */
  position?: Position;
}

/** Asks whether a drop may go to a place. */
export type Allows = (place: Place) => boolean;

/** Whether the list's pinned and locked items leave the place free. `moving` is for a move within it. */
export function isFree({ target, insertIndex, isSwap }: Place, moving?: DraggedItems): boolean {
  const list = target.list!;
  if (!isSwap) return avoidsPinned(pinnedIn(list), insertIndex, moving?.from[moving.grabbedIndex]);
  const other = list.at(insertIndex);
  return other ? !isLocked(other) && !isDragged(other) : !!list.virtualKeys;
}

/** The index at which an item is added to the end of a list. That is before a pinned footer. */
export const endIndexOf = (list: ItemList): number =>
  list.count - pinnedIn(list).filter(({ isAtEnd }) => isAtEnd).length;

/** The place for a new item that is nearest to an index, and is not a pinned item's. */
export function freePlaceNear(target: Participant, index: number): Place {
  const end = endIndexOf(target.list!);
  const indices = [...indicesAround(clamp(index, 0, end), end + 1, end)];
  const insertIndex = indices.find((each) => isFree({ target, insertIndex: each })) ?? end;
  return { target, insertIndex };
}

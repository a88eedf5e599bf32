import type { Position } from '../list/item-list.js';
import type { ListParticipant, Participant } from './participants.js';

/** Where a drop would go. */
export interface Place {
  /** A list or a zone. */
  target: Participant;
  /** The index of the item before which the drop goes, among the list's items as they are now. It is -1 on a zone. */
  insertIndex: number;
  /** Whether the place is on that item instead. */
  isOnItem?: boolean;
  /** Whether the items were let go on one of themselves, which moves none of them. */
  isPutBack?: boolean;
  /** The place as it is announced, if it has been counted. */
  position?: Position;
}

export interface ListPlace extends Place {
  target: ListParticipant;
}

/** Asks whether a drop may go to a place. */
export type Allows = (place: Place) => boolean;

/** The items of a move within one list: their indices, and which of those the user holds. */
export interface Moving {
  from: number[];
  grabbedIndex: number;
}

export const isFree = (place: ListPlace, moving?: Moving): boolean =>
  place.target.options.every((option) => option.isFree?.(place, moving) ?? true);

/** The last index at which an item can be added to a list. */
export function endIndexOf(target: ListParticipant): number {
  let insertIndex = target.list.count;
  while (insertIndex && !isFree({ target, insertIndex })) insertIndex--;
  return insertIndex;
}

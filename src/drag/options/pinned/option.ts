// `data-pinned`: a drop is applied to the other items, and the pinned ones then go back to their indices.
import { sizeOn, vector } from '../../geometry/directions.js';
import { minus, ORIGIN, type Point, type Rect } from '../../geometry/rects.js';
import type { ItemList } from '../../list/item-list.js';
import { indicesFrom, keyAt, leavingIn } from '../../model/describe-drop.js';
import type { DropDescription, PinnedItem } from '../../model/events.js';
import type { DragOption } from '../../model/participants.js';
import { offsetAt, shiftOf, type Layout } from '../../placement/gap-index.js';
import { avoidsPinned, indexAfterUnpinned, passedIndices, unpinnedBefore } from './indices.js';
import { holdPinned, pinnedIn } from './items.js';

/** A script may move a pinned item, which then does not keep its index. */
const pinnedExcept = (list: ItemList | undefined, moving: number[]): PinnedItem[] =>
  pinnedIn(list).filter(({ index }) => !moving.includes(index));

/** `to` and `before` for `count` items that go before `insertIndex`. `leaving` are their indices, if they are this list's. */
function locateInsertion(
  list: ItemList,
  insertIndex: number,
  count: number,
  leaving: number[],
  pinned: PinnedItem[],
): Pick<DropDescription, 'to' | 'before'> {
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

/** How far a box slides when the boxes at the `fixed` indices keep those. */
function offsetAround(fixed: number[], layout: Layout, index: number, gapIndex: number): Point {
  const { flow, homeIndex, homeRect, spacing, rectAt } = layout;
  const shift = shiftOf(index, homeIndex, gapIndex);
  if (!shift) return offsetAt(layout, index, gapIndex);
  const lengthOf = (rect: Rect): number => sizeOn(rect, flow.axis) + spacing;
  let length = lengthOf(homeRect);
  let other = index;
  if (fixed.includes(index)) {
    // The item passes a pinned box one way, and the next box that is not pinned passes it the other way.
    while (fixed.includes(other)) other -= shift;
    return flow.wraps ? ORIGIN : vector(shift * (length - lengthOf(rectAt(other))), flow);
  }
  for (other += shift; fixed.includes(other); other += shift) length += lengthOf(rectAt(other));
  return flow.wraps ? minus(rectAt(other), rectAt(index)) : vector(shift * length, flow);
}

export const PINNED: DragOption = {
  aroundEdit: holdPinned,
  isFree: ({ target, insertIndex, isOnItem }, moving) =>
    isOnItem || avoidsPinned(pinnedIn(target.list), insertIndex, moving?.from[moving.grabbedIndex]),
  describe(drop, { target: { list }, insertIndex }, source) {
    const leaving = leavingIn(drop);
    const destination = pinnedExcept(list, leaving);
    const pinned = {
      source: pinnedExcept(source?.list, indicesFrom(drop, source?.host)),
      destination,
    };
    const count = drop.keys.length || drop.files.length || 1;
    return { pinned, ...(list && locateInsertion(list, insertIndex, count, leaving, destination)) };
  },
  changesNothing({ from, to, pinned }) {
    const rankOf = (index: number): number => unpinnedBefore(index, pinned.destination);
    return from.every((index, order) => rankOf(index) === rankOf(to) + order);
  },
  // Only sliding boxes can pass a pinned one, so a list that would reflow shows a line instead.
  slideRule(list) {
    const fixed = passedIndices(pinnedIn(list));
    return fixed.length ? (...rest) => offsetAround(fixed, ...rest) : undefined;
  },
};

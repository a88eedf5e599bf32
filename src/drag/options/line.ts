// `indicator="line"`: nothing moves, and a line marks the place. It is also what a list falls back on.
import { endOf, orderOn, otherAxis, outside, startOf } from '../geometry/directions.js';
import { movedBy, ORIGIN, type Point, type Rect } from '../geometry/rects.js';
import { openMarkedList } from '../marker/list-marks.js';
import type { DragOption } from '../model/participants.js';
import { gapIndexAt, type Layout } from '../placement/gap-index.js';
import type { PlaceRule } from '../placement/list-chooser.js';

/** A line at either end of a list keeps at most this far from its box. */
const LINE_OFFSET = 4;

/** The line that marks a place, as a rectangle with no thickness. */
function lineRect(layout: Layout, gapIndex: number, pointer?: Point): Rect {
  const { flow, count, homeIndex, spacing, rectAt } = layout;
  const index = gapIndex + Number(gapIndex > homeIndex);
  const across = otherAxis(flow.axis);
  const [before, after] = [rectAt(index - 1), rectAt(index)];
  const isBetween = index > 0 && index < count;
  // Where a list wraps, the end of one line and the start of the next are the same place.
  const wrapsHere = isBetween && flow.wraps && !!orderOn(before, after, across);
  const isBeforeNearer = pointer
    ? outside(before, pointer, across) < outside(after, pointer, across)
    : gapIndex > homeIndex;
  const followsBefore = wrapsHere ? isBeforeNearer : index >= count;
  const box = followsBefore ? before : after;
  const offset =
    isBetween && !wrapsHere
      ? (startOf(after, flow) - endOf(before, flow)) / 2
      : Math.min(spacing / 2, LINE_OFFSET);
  const position = followsBefore ? endOf(box, flow) + offset : startOf(box, flow) - offset;
  const size = flow.axis === 'x' ? 'width' : 'height';
  return { ...movedBy(box, ORIGIN), [flow.axis]: position * flow.sign, [size]: 0 };
}

/** A line is always next to the pointer, wherever the item is. */
const BY_POINTER: PlaceRule = {
  indexAt: (layout, aim) => gapIndexAt(layout, { ...aim, item: undefined }),
};

export const LINE: DragOption = {
  style: { liftsItem: false, makesRoom: false },
  openPlacement: (options) =>
    openMarkedList(options, BY_POINTER, ({ layout, boxIndex, pointer }) => ({
      shape: 'line',
      rect: lineRect(layout, boxIndex, pointer),
    })),
};

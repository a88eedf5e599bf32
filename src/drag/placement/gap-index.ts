// Where the gap goes in a list, and how far that moves the other boxes.
//
// One box is the placeholder, which keeps room for the dragged item. It rests at `homeIndex`: where
// the item was, or at the end for an item from elsewhere. `gapIndex` is where it is shown.
import {
  along,
  endOf,
  orderOn,
  otherAxis,
  sizeOn,
  startOf,
  vector,
  type Direction,
  type Flow,
} from '../geometry/directions.js';
import { centreOf, minus, movedBy, ORIGIN, type Point, type Rect } from '../geometry/rects.js';
import { bisect, nearest, nextTowards } from '../geometry/search.js';

/** A list at rest. Where its boxes have slid to does not count, so a point always gives one index. */
export interface Layout {
  flow: Flow;
  count: number;
  /** In a virtual list it may lie outside the boxes that are rendered. */
  homeIndex: number;
  homeRect: Rect;
  /** The room between two boxes. */
  spacing: number;
  rectAt(index: number): Rect;
}

export interface Aim {
  pointer: Point;
  /** Where the item is, when it comes from this list. */
  item?: Rect;
  /** The gap's index a moment ago, where the search starts. */
  lastIndex?: number;
  /** The centre of a target inside a box. The box holds still until the pointer is past it, or it could never be reached. */
  pivotOf?(index: number): Point | undefined;
  /** A hit test. It gives the index of a box, -1 for the list behind the boxes, or nothing if that is covered. */
  findHit?(): number | undefined;
}

export const rectsOf = ({ count, rectAt }: Layout): Rect[] =>
  Array.from({ length: count }, (_, index) => rectAt(index));

/** The empty space after the lines of a list that wraps means its end, not the box that is nearest. */
function isPastLastLine(rects: Rect[], pointer: Point, flow: Flow): boolean {
  const axis = otherAxis(flow.axis);
  const last = rects.at(-1)!;
  const lines = { axis, sign: orderOn(rects[0]!, last, axis) };
  const position = along(pointer, lines) - sizeOn(last, axis) / 2;
  return !!lines.sign && rects.every((rect) => position > endOf(rect, lines));
}

export function gapIndexAt(layout: Layout, { pointer, item, lastIndex = 0, pivotOf }: Aim): number {
  const { flow, homeIndex, rectAt } = layout;
  const hasPassed = (index: number): boolean => {
    const pivot = pivotOf?.(index);
    // The item's leading edge counts, so that tall and short items both swap halfway.
    const edge = index > homeIndex ? endOf : startOf;
    const position = item && !pivot && !flow.wraps ? edge(item, flow) : along(pointer, flow);
    return position > along(pivot ?? centreOf(rectAt(index)), flow);
  };
  const closeUp = (insertIndex: number): number =>
    insertIndex > homeIndex ? insertIndex - 1 : insertIndex;

  if (flow.wraps) {
    const rects = rectsOf(layout);
    if (isPastLastLine(rects, pointer, flow)) return closeUp(layout.count);
    const index = nearest(rects, pointer, flow.axis);
    if (item && !pivotOf?.(index)) return index;
    return closeUp(index + Number(hasPassed(index)));
  }
  // The placeholder gives the same answer as the box before it, which keeps the search in order.
  const isBehind = (index: number): boolean =>
    index === homeIndex ? !index || hasPassed(index - 1) : hasPassed(index);
  return closeUp(bisect(layout.count, isBehind, lastIndex + Number(lastIndex >= homeIndex)));
}

/** Every index below `count`, from `wanted` outwards. Of two as near, the one towards `last` comes first. */
export function* indicesAround(wanted: number, count: number, last: number): Generator<number> {
  const sign = last < wanted ? -1 : 1;
  for (let distance = 0; distance < count; distance++) {
    for (const index of new Set([wanted + sign * distance, wanted - sign * distance]))
      if (index >= 0 && index < count) yield index;
  }
}

/** The index that an arrow key leads to, or `undefined` if the arrow points across the list. */
export function gapIndexTowards(
  layout: Layout,
  gapIndex: number,
  arrow: Direction,
): number | undefined {
  const { flow } = layout;
  if (arrow.axis === flow.axis) return gapIndex + arrow.sign * flow.sign;
  const next = flow.wraps ? nextTowards(rectsOf(layout), layout.rectAt(gapIndex), arrow) : -1;
  return next < 0 ? undefined : next;
}

/** Where the item would land. */
export function gapRect({ flow, homeIndex, homeRect, rectAt }: Layout, gapIndex: number): Rect {
  if (flow.wraps) return rectAt(gapIndex);
  const edge = gapIndex > homeIndex ? endOf : startOf;
  return movedBy(homeRect, vector(edge(rectAt(gapIndex), flow) - edge(homeRect, flow), flow));
}

/** How many places (-1, 0 or 1) the box at `index` moves to make way. */
export function shiftOf(index: number, homeIndex: number, gapIndex: number): number {
  if (index > homeIndex && index <= gapIndex) return -1;
  return index < homeIndex && index >= gapIndex ? 1 : 0;
}

/** How far the box at `index` is from where it rests, while the gap is at `gapIndex`. */
export function offsetAt(layout: Layout, index: number, gapIndex: number): Point {
  const { flow, homeIndex, homeRect, spacing, rectAt } = layout;
  if (index === homeIndex) return minus(gapRect(layout, gapIndex), homeRect);
  const shift = shiftOf(index, homeIndex, gapIndex);
  if (!shift) return ORIGIN;
  if (flow.wraps) return minus(rectAt(index + shift), rectAt(index));
  return vector(shift * (sizeOn(homeRect, flow.axis) + spacing), flow);
}

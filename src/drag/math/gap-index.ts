// Where a gap goes in a list and what that does to the other boxes. Nothing here touches the DOM.
//
// The dragged item leaves a hole among the boxes; one from elsewhere gets a hole after the last.
// A place is the index that the hole would have once the boxes between had made way.
import {
  along,
  bisect,
  centreOf,
  endOf,
  minus,
  movedBy,
  nearest,
  nextTowards,
  shiftOf,
  sizeOn,
  startOf,
  vector,
  type Direction,
  type Flow,
  type Point,
  type Rect,
} from './geometry.js';

/** A list at rest, so that no answer depends on where its boxes have slid to. */
export interface Layout {
  flow: Flow;
  count: number;
  /** In a virtual list it may lie outside the boxes that are rendered. */
  hole: number;
  holeRect: Rect;
  /** The room between two boxes. */
  spacing: number;
  rectAt(index: number): Rect;
}

export interface Aim {
  pointer: Point;
  /** Where the item is, when it comes from this list. */
  item?: Rect;
  /** The place that it had a moment ago. */
  last?: number;
  /** The centre of a target inside a box. The box holds still until the pointer is past it. */
  pivotOf?(index: number): Point | undefined;
}

const rectsOf = ({ count, rectAt }: Layout): Rect[] =>
  Array.from({ length: count }, (_, index) => rectAt(index));

export function gapIndexAt(layout: Layout, { pointer, item, last = 0, pivotOf }: Aim): number {
  const { flow, hole, rectAt } = layout;
  const hasPassed = (index: number): boolean => {
    const pivot = pivotOf?.(index);
    // The item's leading edge, so that a tall one and a short one both swap halfway.
    const edge = index > hole ? endOf : startOf;
    const position = item && !pivot && !flow.wraps ? edge(item, flow) : along(pointer, flow);
    return position > along(pivot ?? centreOf(rectAt(index)), flow);
  };
  const closeUp = (slot: number): number => (slot > hole ? slot - 1 : slot);

  if (flow.wraps) {
    const index = nearest(rectsOf(layout), pointer, flow.axis);
    if (item && !pivotOf?.(index)) return index;
    return closeUp(index + Number(hasPassed(index)));
  }
  // The hole goes with the box before it, which keeps the test in order.
  const isBehind = (index: number): boolean =>
    index === hole ? !index || hasPassed(index - 1) : hasPassed(index);
  return closeUp(bisect(layout.count, isBehind, last + Number(last >= hole)));
}

/** The place that an arrow key leads to. It is `undefined` across the list, where there is none. */
export function gapIndexTowards(
  layout: Layout,
  place: number,
  arrow: Direction,
): number | undefined {
  const { flow } = layout;
  if (arrow.axis === flow.axis) return place + arrow.sign * flow.sign;
  const next = flow.wraps ? nextTowards(rectsOf(layout), layout.rectAt(place), arrow) : -1;
  return next < 0 ? undefined : next;
}

/** Where the item would land. */
export function gapRect({ flow, hole, holeRect, rectAt }: Layout, place: number): Rect {
  if (flow.wraps) return rectAt(place);
  const edge = place > hole ? endOf : startOf;
  return movedBy(holeRect, vector(edge(rectAt(place), flow) - edge(holeRect, flow), flow));
}

/** How far the box at `index` is from its resting place while the gap is at `place`. */
export function offsetAt(layout: Layout, index: number, place: number): Point {
  const { flow, hole, holeRect, rectAt } = layout;
  if (index === hole) return minus(gapRect(layout, place), holeRect);
  const shift = shiftOf(index, hole, place);
  if (flow.wraps) return minus(rectAt(index + shift), rectAt(index));
  return vector(shift * (sizeOn(holeRect, flow.axis) + layout.spacing), flow);
}

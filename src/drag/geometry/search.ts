// Finding one box among many.
import {
  endOf,
  orderOn,
  otherAxis,
  outside,
  startOf,
  type Axis,
  type Direction,
} from './directions.js';
import { centreOf, distance, nearestIn, type Point, type Rect } from './rects.js';

/**
 * A binary search: how many indices pass a test that is true up to some index and false after it.
 * A `guess` that is right, or off by one, makes it much shorter.
 */
export function bisect(count: number, passes: (index: number) => boolean, guess = -9): number {
  const probes = [guess + 1, guess - 2, guess, guess - 1];
  let low = 0;
  while (low < count) {
    const probe = probes.pop() ?? (low + count) >> 1;
    if (probe < low || probe >= count) continue;
    if (passes(probe)) low = probe + 1;
    else count = probe;
  }
  return low;
}

/** The index of the rectangle with the lowest score, or -1 when no score is finite. */
function lowest(rects: Rect[], scoreOf: (rect: Rect) => number): number {
  let best = -1;
  let bestScore = Infinity;
  rects.forEach((rect, index) => {
    const score = scoreOf(rect);
    if (score < bestScore) [best, bestScore] = [index, score];
  });
  return best;
}

/** The rectangle nearest a point. The point's own line comes first, however short that line is. */
export function nearest(rects: Rect[], point: Point, lineAxis: Axis): number {
  const across = otherAxis(lineAxis);
  return lowest(
    rects,
    (rect) => outside(rect, point, lineAxis) + outside(rect, point, across) * 1e3,
  );
}

/** The indices of the rectangles that an arrow key points at, the nearest first. */
export function allTowards(rects: Rect[], from: Rect, { axis, sign }: Direction): number[] {
  const centre = centreOf(from);
  const distances = rects.map((rect) => distance(nearestIn(rect, centre), centre));
  return rects
    .flatMap((rect, index) => (orderOn(from, rect, axis) === sign ? index : []))
    .sort((a, b) => distances[a]! - distances[b]!);
}

/** The rectangle that an arrow key leads to, or -1. */
export const nextTowards = (rects: Rect[], from: Rect, arrow: Direction): number =>
  allTowards(rects, from, arrow)[0] ?? -1;

/**
 * The start and end indices of the boxes in a view, found without measuring the other boxes.
 * `margin` widens the view. `axis` is the one along which the boxes, or their lines, follow each other.
 */
export function rangeInView(
  count: number,
  rectAt: (index: number) => Rect,
  view: Rect,
  margin: number,
  { guess, axis }: { guess?: [number, number]; axis?: Axis } = {},
): [number, number] {
  if (!count) return [0, 0];
  const [first, last] = [rectAt(0), rectAt(count - 1)];
  axis ??= orderOn(first, last, 'y') ? 'y' : 'x';
  const direction: Direction = { axis, sign: orderOn(first, last, axis) || 1 };
  return [
    bisect(
      count,
      (index) => endOf(rectAt(index), direction) < startOf(view, direction) - margin,
      guess?.[0],
    ),
    bisect(
      count,
      (index) => startOf(rectAt(index), direction) < endOf(view, direction) + margin,
      guess?.[1],
    ),
  ];
}

// Rectangles and layouts as plain numbers. Nothing here touches the DOM.

export type Axis = 'x' | 'y';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

export interface Direction {
  axis: Axis;
  /** 1 is rightwards or downwards. */
  sign: number;
}

/** The way a list runs. One that `wraps` has several lines, as a grid has. */
export interface Flow extends Direction {
  wraps: boolean;
}

export const AXES: Axis[] = ['x', 'y'];

export const ORIGIN: Point = { x: 0, y: 0 };

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max));

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

export const sizeOn = (size: Size, axis: Axis): number => (axis === 'x' ? size.width : size.height);

export const centreOf = ({ x, y, width, height }: Rect): Point => ({
  x: x + width / 2,
  y: y + height / 2,
});

export const movedBy = ({ x, y, width, height }: Rect, by: Point): Rect => ({
  x: x + by.x,
  y: y + by.y,
  width,
  height,
});

export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.min(a.x + a.width, b.x + b.width) - x;
  return { x, y, width, height: Math.min(a.y + a.height, b.y + b.height) - y };
}

/** A pixel smaller on each side, as a hit test at the very edge of a box may miss it. */
export const inset = ({ x, y, width, height }: Rect): Rect => ({
  x: x + 1,
  y: y + 1,
  width: width - 2,
  height: height - 2,
});

export const isEmpty = ({ width, height }: Size): boolean => width <= 0 || height <= 0;

/** The point of a rectangle that is nearest to `point`. */
export const nearestIn = ({ x, y, width, height }: Rect, point: Point): Point => ({
  x: clamp(point.x, x, x + width),
  y: clamp(point.y, y, y + height),
});

// The next four measure along a direction, so that reversed and RTL lists need no code of their own.

export const along = (point: Point, { axis, sign }: Direction): number => point[axis] * sign;

export const startOf = (rect: Rect, direction: Direction): number =>
  along(rect, direction) - (direction.sign < 0 ? sizeOn(rect, direction.axis) : 0);

export const endOf = (rect: Rect, direction: Direction): number =>
  startOf(rect, direction) + sizeOn(rect, direction.axis);

export const vector = (length: number, { axis, sign }: Direction): Point => ({
  x: 0,
  y: 0,
  [axis]: length * sign,
});

/** 1 when `b` lies after `a` on the axis, -1 when before, and 0 when they mostly overlap. */
export function orderOn(a: Rect, b: Rect, axis: Axis): number {
  const apart = centreOf(b)[axis] - centreOf(a)[axis];
  return Math.abs(apart) > Math.max(sizeOn(a, axis), sizeOn(b, axis)) / 2 ? Math.sign(apart) : 0;
}

/** Works out which way a list runs from the positions of its boxes, given in their order. */
export function readFlow(rects: Rect[]): Flow {
  const steps = rects.slice(1).map((rect, index) => ({
    x: orderOn(rects[index]!, rect, 'x'),
    y: orderOn(rects[index]!, rect, 'y'),
  }));
  for (const axis of ['y', 'x'] as const) {
    const sign = steps[0]?.[axis] ?? 1;
    if (sign && steps.every((step) => step[axis] === sign)) return { axis, sign, wraps: false };
  }
  const sideways = steps.filter((step) => !step.y);
  const upright = steps.filter((step) => !step.x);
  return sideways.length < upright.length
    ? { axis: 'y', sign: upright[0]!.y || 1, wraps: true }
    : { axis: 'x', sign: sideways[0]?.x || 1, wraps: true };
}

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

/** How far a point is outside a rectangle, on one axis. */
export const outside = (rect: Rect, point: Point, axis: Axis): number =>
  Math.abs(point[axis] - clamp(point[axis], rect[axis], rect[axis] + sizeOn(rect, axis)));

export const contains = (rect: Rect, point: Point): boolean =>
  AXES.every((axis) => !outside(rect, point, axis));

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

/** Layout rounds to fractions of a pixel, so a difference this small is none. */
const TOLERANCE = 0.5;

export const isSameSize = (a: Size, b: Size, tolerance = TOLERANCE): boolean =>
  AXES.every((axis) => Math.abs(sizeOn(a, axis) - sizeOn(b, axis)) <= tolerance);

export const isSameRect = (a: Rect, b: Rect): boolean =>
  distance(a, b) <= TOLERANCE && isSameSize(a, b);

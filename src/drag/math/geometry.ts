// Rectangles and layouts as plain numbers. Nothing here touches the DOM.

export type Axis = 'x' | 'y';

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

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

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max));

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

export const sizeOn = (rect: Rect, axis: Axis): number => (axis === 'x' ? rect.width : rect.height);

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

/** 1 or -1 when `b` lies after or before `a` on the axis, though they may overlap a little; else 0. */
export function orderOn(a: Rect, b: Rect, axis: Axis): number {
  const apart = centreOf(b)[axis] - centreOf(a)[axis];
  return Math.abs(apart) > Math.max(sizeOn(a, axis), sizeOn(b, axis)) / 2 ? Math.sign(apart) : 0;
}

/** Reads the layout from where some boxes, in their order, are. */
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
 * How many of `count` pass a test that holds up to some index and never after. A `guess` that is
 * right, or out by one, saves the search.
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

const outside = (rect: Rect, point: Point, axis: Axis): number =>
  Math.abs(point[axis] - clamp(point[axis], rect[axis], rect[axis] + sizeOn(rect, axis)));

export const contains = (rect: Rect, point: Point): boolean =>
  AXES.every((axis) => !outside(rect, point, axis));

/** The rectangle nearest a point. The point's own line comes first, however short that line is. */
export function nearest(rects: Rect[], point: Point, lineAxis: Axis): number {
  const across = lineAxis === 'x' ? 'y' : 'x';
  return lowest(
    rects,
    (rect) => outside(rect, point, lineAxis) + outside(rect, point, across) * 1e3,
  );
}

/** The rectangle that an arrow key leads to, or -1. */
export function nextTowards(rects: Rect[], from: Rect, { axis, sign }: Direction): number {
  const centre = centreOf(from);
  return lowest(rects, (rect) =>
    orderOn(from, rect, axis) === sign
      ? Math.hypot(outside(rect, centre, 'x'), outside(rect, centre, 'y'))
      : Infinity,
  );
}

/** Which way the box at `index` moves (-1, 0 or 1 places) when the one at `hole` goes to `place`. */
export function shiftOf(index: number, hole: number, place: number): number {
  if (index > hole && index <= place) return -1;
  return index < hole && index >= place ? 1 : 0;
}

/**
 * The range of boxes that a view shows, as start and end indices, found without measuring the rest.
 * `margin` widens the view.
 */
export function rangeInView(
  count: number,
  rectAt: (index: number) => Rect,
  view: Rect,
  margin: number,
  guess?: [number, number],
): [number, number] {
  if (!count) return [0, 0];
  const [first, last] = [rectAt(0), rectAt(count - 1)];
  const axis = orderOn(first, last, 'y') ? 'y' : 'x';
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

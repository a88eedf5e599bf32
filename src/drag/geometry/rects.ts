// Points and rectangles as plain numbers. Nothing here touches the DOM.

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

export const ORIGIN: Point = { x: 0, y: 0 };

export const clamp = (value: number, min: number, max: number): number =>
  Math.max(min, Math.min(value, max));

export const plus = (a: Point, b: Point): Point => ({ x: a.x + b.x, y: a.y + b.y });

export const minus = (a: Point, b: Point): Point => ({ x: a.x - b.x, y: a.y - b.y });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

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

/** Layout rounds to fractions of a pixel, so a difference this small is none. */
const TOLERANCE = 0.5;

export const isSameSize = (a: Size, b: Size, tolerance = TOLERANCE): boolean =>
  Math.max(Math.abs(a.width - b.width), Math.abs(a.height - b.height)) <= tolerance;

export const isSameRect = (a: Rect, b: Rect): boolean =>
  distance(a, b) <= TOLERANCE && isSameSize(a, b);

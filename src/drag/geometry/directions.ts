// Measuring along a direction, so that reversed and RTL lists need no code of their own.
import { centreOf, clamp, type Point, type Rect, type Size } from './rects.js';

export type Axis = 'x' | 'y';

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

export const otherAxis = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

export const sizeOn = (size: Size, axis: Axis): number => (axis === 'x' ? size.width : size.height);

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

/** How far a point is outside a rectangle, on one axis. */
export const outside = (rect: Rect, point: Point, axis: Axis): number =>
  Math.abs(point[axis] - clamp(point[axis], rect[axis], rect[axis] + sizeOn(rect, axis)));

export const contains = (rect: Rect, point: Point): boolean =>
  AXES.every((axis) => !outside(rect, point, axis));

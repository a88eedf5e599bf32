// Where a compact preview goes, as plain numbers.
import { clamp, distance, intersect, type Point, type Rect, type Size } from '../geometry/rects.js';

/** The distance from a mouse pointer's tip, which clears its arrow, and from the middle of a finger. */
const FROM_MOUSE = { x: 14, y: 20 };
const FROM_FINGER = 40;
const FROM_MARK = 6;
const FROM_EDGE = 4;
/** To clear a larger frame, it would lose its pointer. Such a frame can be read anyway. */
const LONGEST_DETOUR = 96;

export interface Surroundings {
  pointer: Point;
  isTouch: boolean;
  isRtl: boolean;
  /** The part of the window that can be seen. */
  view: Rect;
  mark?: Rect;
}

/** The corner for a box beside the pointer, or above a finger, that is in view and off the mark. */
export function cornerBeside(
  size: Size,
  { pointer, isTouch, isRtl, view, mark }: Surroundings,
): Point {
  const { width, height } = size;
  const inView = ({ x, y }: Point): Point => ({
    x: clamp(x, view.x + FROM_EDGE, view.x + view.width - width - FROM_EDGE),
    y: clamp(y, view.y + FROM_EDGE, view.y + view.height - height - FROM_EDGE),
  });
  const aside = isRtl ? -FROM_MOUSE.x - width : FROM_MOUSE.x;
  const x = pointer.x + (isTouch ? -width / 2 : aside);
  const gap = isTouch ? FROM_FINGER : FROM_MOUSE.y;
  const above = { x, y: pointer.y - gap - height, sign: -1 };
  const below = { x, y: pointer.y + gap, sign: 1 };
  const sides = isTouch ? [above, below] : [below, above];

  const withDetours = (start: typeof above): Point[] => {
    if (!mark) return [start];
    const y = start.sign > 0 ? mark.y + mark.height + FROM_MARK : mark.y - FROM_MARK - height;
    const detours = [
      { x, y },
      { x: isRtl ? mark.x - FROM_MARK - width : mark.x + mark.width + FROM_MARK, y: start.y },
    ];
    return [start, ...detours]
      .filter((each) => distance(each, start) <= LONGEST_DETOUR)
      .sort((a, b) => distance(a, start) - distance(b, start));
  };
  const fits = (corner: Point): boolean => inView(corner).y === corner.y;
  const isClear = (corner: Point): boolean => {
    const overlap = mark && intersect({ ...inView(corner), width, height }, mark);
    return !overlap || Math.min(overlap.width, overlap.height) < 1 - FROM_MARK;
  };
  const best = sides.flatMap(withDetours).find((each) => fits(each) && isClear(each));
  return inView(best ?? sides.find(fits) ?? sides[0]!);
}

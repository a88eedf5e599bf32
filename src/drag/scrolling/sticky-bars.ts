// Sticky and fixed bars, such as a table's head, hide the rows that scroll under them.
import { composedAncestors } from '../../dom/flat-tree.js';
import { rectOf, styleOf } from '../dom/measure.js';
import { endOf, sizeOn, startOf, type Axis, type Direction } from '../geometry/directions.js';
import {
  centreOf,
  distance,
  inset,
  intersect,
  isEmpty,
  nearestIn,
  type Point,
  type Rect,
} from '../geometry/rects.js';
import { pageElementAt } from '../styles/out-of-flow.js';

/** A bar takes up less than this share of a view. Anything larger is a panel, which no scroll clears. */
const THICKEST = 1 / 3;

export const barAround = (element: Element | undefined): Element | undefined =>
  composedAncestors(element).find((each) => /sticky|fixed/.test(styleOf(each).position));

/** Whether the element is a bar that stays put while a view scrolls along the axis. */
function isBarOn(bar: Element, axis: Axis, view: Rect): boolean {
  const { position, top, bottom, left, right } = styleOf(bar);
  const insets = axis === 'y' ? [top, bottom] : [left, right];
  const stays = position === 'fixed' || insets.some((each) => each !== 'auto');
  return stays && sizeOn(rectOf(bar), axis) <= sizeOn(view, axis) * THICKEST;
}

/** The end of the view that a box is nearer to. */
const sideOf = (rect: Rect, axis: Axis, view: Rect): Direction => ({
  axis,
  sign: centreOf(rect)[axis] < centreOf(view)[axis] ? -1 : 1,
});

/** The view without the strips that these bars take up along its edges. */
export function viewBetween(bars: Element[], view: Rect): Rect {
  for (const bar of bars) {
    const rect = rectOf(bar);
    for (const axis of isEmpty(intersect(rect, view)) ? [] : (['x', 'y'] as const)) {
      const side = sideOf(rect, axis, view);
      if (!isBarOn(bar, axis, view) || endOf(rect, side) < endOf(view, side) - 1) continue;
      const covered = endOf(view, side) - startOf(rect, side);
      const { x, y, width, height } = view;
      view = intersect(view, { x, y, width, height, [axis]: view[axis] - side.sign * covered });
    }
  }
  return view;
}

/** Finds the bars that cover a place, by hit tests. */
export class BarFinder {
  /** While a key scrolls a list, the place stays at one point, and a hit test walks the whole list. */
  readonly #lastClear = new Map<string, Point>();

  /** How far the view must scroll for the bar over `rect`, if any, to uncover it. `rect` lies in `content`. */
  scrollToUncover(rect: Rect, content: Element, axis: Axis, view: Rect): number {
    const side = sideOf(rect, axis, view);
    const edge = endOf(rect, side);
    if (endOf(view, side) - edge > sizeOn(view, axis) * THICKEST) return 0;
    const point = nearestIn(inset(view), { ...centreOf(rect), [axis]: (edge - 1) * side.sign });
    // Each scroller, and each of its axes, has a point of its own.
    const key = [axis, view.x, view.y, view.width, view.height].join();
    const last = this.#lastClear.get(key);
    if (last && distance(point, last) < 1) return 0;
    const bar = barAround(pageElementAt(point, content));
    if (bar && !composedAncestors(content).includes(bar) && isBarOn(bar, axis, view))
      return (edge - startOf(rectOf(bar), side)) * side.sign;
    this.#lastClear.set(key, point);
    return 0;
  }
}

// `constrain` on a list: where its preview may go, and where the pointer then counts as being.
import { warnOnce } from '../../shared/warn.js';
import type { Drag } from '../drag.js';
import {
  inset,
  intersect,
  minus,
  nearestIn,
  otherAxis,
  plus,
  type Axis,
  type Point,
  type Rect,
} from '../math/geometry.js';
import { constraintOf } from '../model/list-options.js';
import { extentOf } from './scroll-areas.js';

export interface Constraint {
  /** The point of the list that a pointer anywhere else means. */
  aimFor(pointer: Point): Point;
  /** Where the pointer has to be for the preview to be in bounds. `grab` is the pressed point of the item. */
  holdFor(pointer: Point, grab: Point): Point;
}

/** Call it once the drag is over its own list. `start` is where the item was pressed. */
export function constrain(
  { dragged: { source }, view }: Drag,
  start: Point,
): Constraint | undefined {
  const kind = constraintOf(source);
  if (!kind) return undefined;
  const { host, list } = source;
  const flow = view.chooser?.flow;
  if (kind === 'axis' && flow?.wraps)
    warnOnce(host, 'a list that wraps has no axis, so constrain="axis" acts as "list".');
  const across: Axis | undefined =
    kind === 'axis' && flow && !flow.wraps ? otherAxis(flow.axis) : undefined;
  const findFrame = (): Rect => extentOf(source);
  // The page may scroll across the list, which takes the line along.
  const fromFrame = minus(start, findFrame());
  const findBounds = (): Rect => intersect(findFrame(), view.scrollers.viewOf(list!.container));
  const onAxis = (point: Point): Point =>
    across ? { ...point, [across]: plus(findFrame(), fromFrame)[across] } : point;

  return {
    aimFor: (pointer) => nearestIn(inset(findBounds()), onAxis(pointer)),
    holdFor(pointer, grab) {
      if (across) return onAxis(pointer);
      const bounds = findBounds();
      const { width, height } = view.itemRect;
      const room = { width: bounds.width - width, height: bounds.height - height };
      return nearestIn({ ...plus(bounds, grab), ...room }, pointer);
    },
  };
}

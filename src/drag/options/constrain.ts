// `constrain` on a list: where its preview may go, and where the pointer then counts as being.
import { warnOnce } from '../../runtime/warn.js';
import { otherAxis, type Axis } from '../geometry/directions.js';
import {
  inset,
  intersect,
  minus,
  nearestIn,
  plus,
  type Point,
  type Rect,
} from '../geometry/rects.js';
import type { Constraint } from '../input/hooks.js';
import { extentOf } from '../input/scrolling/scroll-areas.js';
import type { DragOption } from '../model/participants.js';
import type { Drag } from '../session/drag.js';

function constrain(
  kind: 'axis' | 'list',
  { dragged: { source }, view }: Drag,
  start: Point,
): Constraint | undefined {
  const { host, list } = source;
  if (!list) return undefined;
  const flow = view.chooser?.flow;
  if (kind === 'axis' && flow?.wraps)
    warnOnce(host, 'a list that wraps has no axis, so constrain="axis" acts as "list".');
  const across: Axis | undefined =
    kind === 'axis' && flow && !flow.wraps ? otherAxis(flow.axis) : undefined;
  const findFrame = (): Rect => extentOf(source);
  // The page may scroll across the list, which takes the line along.
  const fromFrame = minus(start, findFrame());
  const findBounds = (): Rect => intersect(findFrame(), view.scrollers.viewOf(list.container));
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

export const CONSTRAIN_TO_AXIS: DragOption = {
  constrain: (drag, start) => constrain('axis', drag, start),
};

export const CONSTRAIN_TO_LIST: DragOption = {
  constrain: (drag, start) => constrain('list', drag, start),
  judge: (verdict, { source }, target) =>
    target !== source && source.options.includes(CONSTRAIN_TO_LIST) ? 'ignores' : verdict,
};

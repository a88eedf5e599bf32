// What a pointer does to a drag in each frame: scroll, choose a target, and choose the place.
import { windowOf } from '../../../dom/windows.js';
import { rectOf } from '../../dom/measure.js';
import { AXES, contains } from '../../geometry/directions.js';
import {
  intersect,
  minus,
  movedBy,
  nearestIn,
  ORIGIN,
  type Point,
  type Rect,
} from '../../geometry/rects.js';
import { isTooLongTo } from '../../list/list-length.js';
import { askOptions, targetAround, type Participant } from '../../model/participants.js';
import type { Drag, Steer } from '../../session/drag.js';
import type { Constraint, NativeDrag } from '../hooks.js';
import { Autoscroll, type ScrollArea } from '../scrolling/autoscroll.js';
import { ScrollAreas } from '../scrolling/scroll-areas.js';
import { DEFAULT_SCROLL_SPEED } from '../scrolling/scroll-speed.js';
import { findTarget } from './find-target.js';
import { PreviewFollower } from './preview-follower.js';
import { StagedEntry } from './staged-entry.js';

/** A hit test walks a whole list. After a scroll, or a move within a long list, it can wait. */
const HIT_TEST_INTERVAL = 120;

/** Makes a drag follow the pointer that `getPointer` reports. */
export function followPointer(
  drag: Drag,
  start: Point,
  getPointer: () => Point,
  isTouch: boolean,
  native?: NativeDrag,
): Steer {
  const { dragged, view, targets } = drag;
  const { source } = dragged;
  const pressed = minus(start, view.itemRect);
  const autoscrolls = AXES.map((axis) => new Autoscroll(axis, start));
  const scrollAreas = new ScrollAreas(drag, () => aimFor(getPointer()));
  const entry = new StagedEntry(drag);
  const nestedIn = (box: Element): Element | undefined => targets.nestedIn(box);
  let areas: ScrollArea[] = [];
  /** The visible part of the target, if that is a long list. */
  let longList: Rect | undefined;
  let constraint: Constraint | undefined;
  /** A constraint lets go of the item while the pointer is on another target. */
  let isReleased = false;
  let aimed: Point | undefined;
  let lastHitTest = 0;
  let owesHitTest = false;

  /** The pressed point of the item, from its corner. The page may have made the item smaller since. */
  const findGrab = (): Point => {
    const { width, height } = view.itemRect;
    return nearestIn({ ...ORIGIN, width, height }, pressed);
  };
  const itemAt = (pointer: Point): Rect =>
    movedBy(view.itemRect, minus(minus(pointer, findGrab()), view.itemRect));
  const aimFor = (pointer: Point): Point =>
    isReleased ? pointer : (constraint?.aimFor(pointer) ?? pointer);
  const follower = new PreviewFollower(drag, isTouch, native);
  const follow = (pointer: Point): void =>
    follower.moveTo(pointer, findGrab(), isReleased ? undefined : constraint);

  const enter = (target: Participant | undefined, pointer: Point): void => {
    const isFirst = !view.effect;
    drag.aimAt(target, pointer);
    if (isFirst) constraint = askOptions(source, (option) => option.constrain?.(drag, start));
  };

  const chooseTarget = (pointer: Point, time?: number): void => {
    // The item is lifted first, so that the hit test sees the page as it is during the drag.
    if (!view.effect) {
      if (time && entry.begin(source)) return;
      enter(targetAround(source), pointer);
    }
    let found = findTarget(drag, pointer, itemAt(pointer));
    isReleased =
      !!found.pointedAt && found.pointedAt !== source && targets.accepts(found.pointedAt);
    if (constraint && !isReleased)
      found = { hit: source.list?.container, pointedAt: source, target: source };
    const { hit, pointedAt, target } = found;
    if (time && entry.begin(target)) return;
    enter(target, pointer);
    scrollAreas.choose(hit, pointedAt);
    areas = scrollAreas.measure();
    const isLong = pointedAt && isTooLongTo('visitEveryRowEachFrame', view.chooser?.count ?? 0);
    longList = isLong
      ? areas.map((area) => area.view).reduce(intersect, rectOf(pointedAt.host))
      : undefined;
    follow(pointer);
    lastHitTest = windowOf(source.host).performance.now();
    owesHitTest = false;
  };

  return (isStale, time) => {
    const pointer = getPointer();
    if (native?.isAway()) {
      entry.finish(true);
      aimed = longList = undefined;
      for (const autoscroll of autoscrolls) autoscroll.aim(pointer, []);
      return drag.putBack();
    }
    // With no `time`, this is not a frame but the drop, which cannot wait.
    if (entry.isUnderWay) {
      aimed = longList = undefined;
      const target = entry.finish(!time);
      if (target) enter(target, pointer);
      if (time) return follow(pointer);
    }
    const hasMoved = pointer !== aimed;
    // This comes before the reads, so that they and the frame share one style pass.
    if (hasMoved) follow(pointer);
    const asked = drag.target?.host.scrollSpeed ?? source.host.scrollSpeed ?? NaN;
    const speed = asked >= 0 && asked < Infinity ? asked : DEFAULT_SCROLL_SPEED;
    if (time) for (const autoscroll of autoscrolls) autoscroll.step(time, speed);

    // Only a move or a scroll chooses a new target. A list that grows for the gap must not.
    const hasScrolled = view.scrollers.takeScroll();
    owesHitTest ||= hasMoved || hasScrolled;
    const isDue = owesHitTest && (!time || time - lastHitTest > HIT_TEST_INTERVAL);
    const mayHaveLeft = hasMoved && !(longList && contains(longList, pointer));
    const needsHitTest = isStale || isDue || mayHaveLeft;
    if (needsHitTest) chooseTarget(pointer, time);
    else if (hasScrolled) areas = scrollAreas.measure();
    else if (!hasMoved) return;
    if (entry.isUnderWay) return follow(pointer);
    aimed = pointer;

    const meant = aimFor(pointer);
    const point = { x: meant.x, y: meant.y - view.targetRise };
    const aim = { pointer: point, item: itemAt(point), nestedIn };
    // Most moves within a long list change nothing but the preview, and need not measure.
    if (needsHitTest || hasScrolled || !view.chooser?.isSameAim?.(aim)) {
      view.chooser?.aimAt(aim);
      drag.showPlace(hasScrolled);
      if (drag.isHeld && (follower.isStale || (constraint && hasScrolled))) follow(pointer);
    }
    const { scrollZone, restingRect } = view.chooser ?? {};
    for (const autoscroll of autoscrolls) autoscroll.aim(meant, areas, { scrollZone, restingRect });
  };
}

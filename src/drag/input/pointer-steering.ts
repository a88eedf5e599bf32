// What a pointer does to a drag in each frame: scroll, pick a target, and place the gap.
import { Autoscroll, type ScrollArea } from './autoscroll.js';
import { elementAt, composedAncestors, rectOf, rootOf, styleOf, viewport } from '../dom/tree.js';
import {
  AXES,
  clamp,
  contains,
  distance,
  intersect,
  minus,
  movedBy,
  type Point,
  type Rect,
} from '../math/geometry.js';
import { DEFAULT_SCROLL_SPEED } from '../math/scroll-speed.js';
import type { Scroller } from '../view/scrollers.js';
import type { Drag, Steer } from '../drag.js';

/** A hit test walks a whole list. After a scroll, or a move within a long list, it can wait. */
const HIT_TEST_INTERVAL = 120;
const LONG_LIST = 200;

const areaOf = (scroller: Scroller): ScrollArea => ({
  scroller,
  view: intersect(scroller.paddedFrame, viewport()),
});

/** Makes a drag follow the pointer that `getPointer` reports. */
export function steerByPointer(drag: Drag, start: Point, getPointer: () => Point): Steer {
  const { dragged, stage, targets } = drag;
  const { host } = dragged.source;
  const { rect } = dragged;
  const grab = {
    x: clamp(start.x - rect.x, 0, rect.width),
    y: clamp(start.y - rect.y, 0, rect.height),
  };
  const autoscrolls = AXES.map((axis) => new Autoscroll(axis, start));
  let areas: ScrollArea[] = [];
  /** What can be seen of the target, if that is a long list. */
  let longList: Rect | undefined;
  let aimed: Point | undefined;
  let lastHitTest = 0;
  let owesHitTest = false;

  const follow = (pointer: Point): void =>
    stage.badge.moveTo(stage.preview.follow(pointer, grab, !drag.target));

  const pickTarget = (pointer: Point): void => {
    // Before the first hit test, so that it sees past the preview.
    if (!stage.effect) drag.aimAt(dragged.source, true);
    const inWindow = {
      x: clamp(pointer.x, 0, innerWidth - 1),
      y: clamp(pointer.y, 0, innerHeight - 1),
    };
    const hit = elementAt(inWindow, rootOf(host));
    drag.aimAt(
      distance(inWindow, pointer) < 1 ? targets.among(composedAncestors(hit)) : undefined,
      true,
    );
    // A zone in a sticky bar, such as a bin, lies at a scroller's edge but is no wish to scroll.
    const zone = drag.over?.list ? undefined : drag.over?.host;
    const bar = composedAncestors(zone).find((element) => styleOf(element).position === 'sticky');
    areas = stage.scrollers.around(hit ?? document.documentElement, bar).map(areaOf);
    longList =
      stage.gap && stage.gap.count > LONG_LIST
        ? areas.map(({ view }) => view).reduce(intersect, rectOf(drag.over!.host))
        : undefined;
    follow(pointer);
    lastHitTest = performance.now();
    owesHitTest = false;
  };

  return (isStale, time) => {
    const pointer = getPointer();
    const hasMoved = pointer !== aimed;
    // Ahead of the reads, so that they and the frame share one style pass.
    if (hasMoved) follow(pointer);
    const asked = drag.target?.host.scrollSpeed ?? host.scrollSpeed ?? NaN;
    const speed = asked >= 0 && asked < Infinity ? asked : DEFAULT_SCROLL_SPEED;
    if (time) for (const autoscroll of autoscrolls) autoscroll.step(time, speed);

    // Only a move or a scroll picks a new target. A list that grows for the gap must not.
    const hasScrolled = stage.scrollers.takeScroll();
    owesHitTest ||= hasMoved || hasScrolled;
    // With no `time` this is not a frame but the drop, which cannot wait.
    const isDue = owesHitTest && (!time || time - lastHitTest > HIT_TEST_INTERVAL);
    const mayHaveLeft = hasMoved && !(longList && contains(longList, pointer));
    if (isStale || isDue || mayHaveLeft) pickTarget(pointer);
    else if (hasScrolled) areas = areas.map(({ scroller }) => areaOf(scroller));
    else if (!hasMoved) return;
    aimed = pointer;

    for (const autoscroll of autoscrolls) autoscroll.aim(pointer, areas);
    stage.gap?.aimAt(pointer, movedBy(rect, minus(minus(pointer, grab), rect)), targets.nested);
    stage.gap?.draw(hasScrolled);
  };
}

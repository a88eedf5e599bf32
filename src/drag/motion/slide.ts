// Moves boxes without changing the layout, and without touching the page's own `transform`.
import { isRendered } from '../dom/elements.js';
import { isInlineRun, px, rectOf, scaleOf, styleOf, viewportOf } from '../dom/measure.js';
import {
  distance,
  intersect,
  isEmpty,
  minus,
  movedBy,
  ORIGIN,
  type Point,
  type Rect,
} from '../geometry/rects.js';
import { rangeInView } from '../geometry/search.js';
import type { ItemList } from '../list/item-list.js';
import { isTooLongTo } from '../list/list-length.js';
import { persistAnimations } from '../styles/hold-styles.js';
import { isOutOfFlow } from '../styles/out-of-flow.js';
import { timingOf } from './timing.js';

/** A tiny depth gives the box a layer of its own, so that moving it paints nothing. */
export const translation = ({ x, y }: Point, scale: number): string =>
  `${x / scale}px ${y / scale}px 0.01px`;

/**
 * How a box is moved. `add` is for one that the page translates too, and `offset` for a run of
 * text, to which transforms do not apply.
 */
type Method = 'translate' | 'add' | 'offset';

/** A slide's ends are offsets from where the box rests, in screen pixels. */
interface Slide {
  from: Point;
  to: Point;
  method: Method;
  animation: Animation;
}

const slides = new WeakMap<Element, Slide>();

function methodFor(box: Element): Method {
  if (isInlineRun(box)) return 'offset';
  return styleOf(box).translate === 'none' ? 'translate' : 'add';
}

function keyframeFor(method: Method, offset: Point, scale: number): Keyframe {
  if (method === 'offset')
    return { position: 'relative', left: px(offset.x / scale), top: px(offset.y / scale) };
  return { translate: translation(offset, scale), composite: method === 'add' ? 'add' : 'auto' };
}

/** How far the box has slid at this moment. */
function offsetOf(box: Element): Point {
  const { from, to, animation } = slides.get(box) ?? {};
  const progress = animation?.effect!.getComputedTiming().progress;
  if (!from || !to || typeof progress !== 'number') return ORIGIN;
  return { x: from.x + (to.x - from.x) * progress, y: from.y + (to.y - from.y) * progress };
}

/** Where layout puts the box, wherever it has slid to. */
export const restingRectOf = (box: Element): Rect =>
  movedBy(rectOf(box), minus(ORIGIN, offsetOf(box)));

export function stopSlide(box: Element): void {
  slides.get(box)?.animation.cancel();
  slides.delete(box);
}

/** A slide to be started. Without `from`, it starts where the box is now. */
export interface Move {
  box: Element;
  from?: Point;
  to: Point;
}

/** Starts slides. With `stay`, the boxes remain at the end until they are stopped. */
export function slide(moves: Move[], scale: number, stay?: boolean): Animation[] {
  if (!moves.length) return [];
  const options = timingOf(moves[0]!.box);
  // Every read comes before the first write.
  const planned = moves.map(({ box, from = offsetOf(box), to }) => {
    const method = slides.get(box)?.method ?? methodFor(box);
    if (method === 'add') persistAnimations(box);
    return { box, from, to, method };
  });
  return planned.flatMap(({ box, from, to, method }) => {
    const isThere = distance(from, to) < 0.5;
    stopSlide(box);
    if (isThere && !stay) return [];
    const animation = box.animate(
      [from, to].map((offset) => keyframeFor(method, offset, scale)),
      { ...options, ...(isThere && { duration: 0 }), fill: stay ? 'forwards' : 'none' },
    );
    slides.set(box, { from, to, method, animation });
    if (!stay)
      animation.onfinish = () => slides.get(box)?.animation === animation && stopSlide(box);
    return animation;
  });
}

export const isRunning = ({ playState }: Animation): boolean => playState === 'running';

export function isHeadingFor(box: Element, to: Point): boolean {
  const current = slides.get(box);
  return !!current && distance(current.to, to) < 0.5;
}

/** Where the container's content starts on screen. It moves with every scroll. */
export function contentOriginOf(container: HTMLElement, scale: number): Point {
  return minus(rectOf(container), {
    x: container.scrollLeft * scale,
    y: container.scrollTop * scale,
  });
}

/** A change may bring rows into view from this far out of it. */
const VIEW_MARGIN = 200;

/** Slides a list's boxes from where they were to where the layout has them now. */
export type Replay = () => Animation[];

export interface RememberOptions {
  /** The list's boxes, if the caller has them already. */
  boxes?: HTMLElement[];
  /** Also slides the boxes when the whole list has moved. Replay before anything can scroll. */
  isOnScreen?: boolean;
}

/** Notes where the list's visible boxes are, before a change to the DOM. */
export function rememberLayout(
  list: ItemList,
  { boxes = list.boxes, isOnScreen }: RememberOptions = {},
): Replay {
  const { container } = list;
  const scale = scaleOf(container);
  const findOrigin = (): Point => (isOnScreen ? ORIGIN : contentOriginOf(container, scale));
  const rectAt = (index: number): Rect => restingRectOf(boxes[index]!);
  const seen = isTooLongTo('measureEveryRow', boxes.length)
    ? boxes.slice(...rangeInView(boxes.length, rectAt, viewportOf(container), VIEW_MARGIN))
    : boxes;
  const oldOrigin = findOrigin();
  const starts = seen.map((box) => minus(rectOf(box), oldOrigin));
  return () => {
    const origin = findOrigin();
    const view = viewportOf(container);
    const moves = seen.flatMap((box, index) => {
      if (!list.holds(box) || isOutOfFlow(box) || !isRendered(box)) return [];
      const end = restingRectOf(box);
      const from = minus(starts[index]!, minus(end, origin));
      // Each slide costs a layer, so a box that stays out of sight just jumps.
      const isSeen = [end, movedBy(end, from)].some((rect) => !isEmpty(intersect(rect, view)));
      return isSeen || slides.has(box) ? { box, from, to: ORIGIN } : [];
    });
    return slide(moves, scale);
  };
}

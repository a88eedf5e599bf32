// Moves boxes with the `translate` property, which leaves layout and the page's `transform` alone.
import { skipsMotion } from '../../shared/motion.js';
import { rectOf, scaleOf, styleOf, viewport } from '../dom/tree.js';
import { distance, minus, movedBy, rangeInView, type Point, type Rect } from '../math/geometry.js';
import type { ItemList } from '../model/item-list.js';

export const ORIGIN: Point = { x: 0, y: 0 };

export const timing = (): KeyframeAnimationOptions => ({
  duration: skipsMotion() ? 0 : 200,
  easing: 'cubic-bezier(0.2, 0, 0, 1)',
});

/** The trace of depth gives a box a layer of its own, so that moving it paints nothing. */
export const pixels = ({ x, y }: Point, scale: number): string =>
  `${x / scale}px ${y / scale}px 0.01px`;

interface Slide {
  to: Point;
  animation: Animation;
}

const slides = new WeakMap<Element, Slide>();

/** How far we have displaced the box at this moment, in screen pixels. */
function offsetOf(box: Element, scale: number): Point {
  if (!slides.has(box)) return ORIGIN;
  const [x = 0, y = 0] = styleOf(box).translate.split(' ').map(parseFloat);
  return { x: (x || 0) * scale, y: y * scale };
}

/** Where layout puts the box, wherever it has slid to. */
export const restingRectOf = (box: Element, scale: number): Rect =>
  movedBy(rectOf(box), minus(ORIGIN, offsetOf(box, scale)));

export function stopSlide(box: Element): void {
  slides.get(box)?.animation.cancel();
  slides.delete(box);
}

/** One box's way, as offsets from its resting place. It starts where it is, unless `from` says. */
export interface Journey {
  box: Element;
  from?: Point;
  to: Point;
}

/** Starts the journeys. With `stay`, the boxes remain at the end until they are stopped. */
export function slide(journeys: Journey[], scale: number, stay?: boolean): Animation[] {
  if (!journeys.length) return [];
  const options = timing();
  // Every read comes before the first write.
  const starts = journeys.map(({ box, from }) => from ?? offsetOf(box, scale));
  return journeys.flatMap(({ box, to }, index) => {
    const from = starts[index]!;
    const isThere = distance(from, to) < 0.5;
    stopSlide(box);
    if (isThere && !stay) return [];
    const animation = box.animate(
      { translate: [pixels(from, scale), pixels(to, scale)] },
      { ...options, ...(isThere && { duration: 0 }), fill: stay ? 'forwards' : 'none' },
    );
    slides.set(box, { to, animation });
    if (!stay)
      animation.onfinish = () => slides.get(box)?.animation === animation && stopSlide(box);
    return animation;
  });
}

export const isRunning = ({ playState }: Animation): boolean => playState === 'running';

export const isHeadingFor = (box: Element, to: Point): boolean =>
  distance(slides.get(box)?.to ?? { x: Infinity, y: 0 }, to) < 0.5;

/** Where the container's content starts on screen. It moves with every scroll. */
export function contentOriginOf(container: HTMLElement, scale: number): Point {
  return minus(rectOf(container), {
    x: container.scrollLeft * scale,
    y: container.scrollTop * scale,
  });
}

/** Rows this far out of sight may be brought into it by a change. */
const VIEW_MARGIN = 200;

/**
 * Notes where the list's visible boxes are. After the DOM has changed, the returned function slides
 * them from there to their new places.
 */
export function rememberLayout(list: ItemList, boxes = list.boxes): () => Animation[] {
  const { container } = list;
  const scale = scaleOf(container);
  const placeOf = (rect: Rect): Point => minus(rect, contentOriginOf(container, scale));
  const rectAt = (index: number): Rect => restingRectOf(boxes[index]!, scale);
  const seen = boxes.slice(...rangeInView(boxes.length, rectAt, viewport(), VIEW_MARGIN));
  const places = seen.map((box) => placeOf(rectOf(box)));
  return () =>
    slide(
      seen.flatMap((box, index) =>
        box.parentNode === container && !box.popover
          ? { box, from: minus(places[index]!, placeOf(restingRectOf(box, scale))), to: ORIGIN }
          : [],
      ),
      scale,
    );
}

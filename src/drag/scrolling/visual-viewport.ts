// The part of the window that the user can see. A pinch or an on-screen keyboard makes it smaller.
import { windowOf } from '../../dom/windows.js';
import { px, viewportOf } from '../dom/measure.js';
import { AXES, type Axis } from '../geometry/directions.js';
import type { Rect } from '../geometry/rects.js';

/**
 * It is in the coordinates of `getBoundingClientRect()` and of pointer events. In Safari, those start
 * at the visible corner. `offsetLeft` and `offsetTop` would do if every version began at the window's.
 */
export function visibleAreaOf(element: Element): Rect {
  const { visualViewport: visual, scrollX, scrollY } = windowOf(element);
  if (!visual) return viewportOf(element);
  const { pageLeft, pageTop, width, height } = visual;
  return { x: pageLeft - scrollX, y: pageTop - scrollY, width, height };
}

export const pinchZoomOf = (element: Element): number =>
  windowOf(element).visualViewport?.scale ?? 1;

/** Moves the visible part of a zoomed window, which `scrollBy()` leaves where it is. */
export class Pan {
  readonly axes = AXES;
  readonly #host: Element;

  /** A node is added to the shadow root of `host` for a moment. */
  constructor(host: Element) {
    this.#host = host;
  }

  /** Returns how far it got. */
  scroll(axis: Axis, pixels: number): number {
    const visual = windowOf(this.#host).visualViewport!;
    const position = (): number => (axis === 'x' ? visual.pageLeft : visual.pageTop);
    const before = position();
    const wanted = { x: visual.offsetLeft, y: visual.offsetTop };
    wanted[axis] += pixels;
    // Only showing an element moves it. In the top layer, no scroller or transform affects that one.
    const marker = this.#host.shadowRoot!.appendChild(document.createElement('div'));
    marker.popover = 'manual';
    Object.assign(marker.style, {
      inset: `${px(wanted.y)} auto auto ${px(wanted.x)}`,
      width: px(visual.width),
      height: px(visual.height),
      margin: 0,
      padding: 0,
      border: 0,
    });
    marker.showPopover();
    marker.scrollIntoView({ block: 'start', inline: 'center', behavior: 'instant' });
    marker.remove();
    return position() - before;
  }
}

import { styleOf } from '../../dom/measure.js';
import { isSameRect, type Point, type Rect } from '../../geometry/rects.js';
import { cornerBeside } from '../../preview/beside.js';
import { visibleAreaOf } from '../../scrolling/visual-viewport.js';
import type { Drag } from '../../session/drag.js';
import type { Constraint, NativeDrag } from '../hooks.js';

/** A preview fades to this where it cannot be dropped. */
const WITHOUT_PLACE = 0.7;
/** The count lies across the end of a compact preview, and sticks out by about this much. */
const COUNT_ROOM = 16;

/**
 * Moves the preview with a pointer. Over rows that make room for it, it stays under the pointer. Over
 * rows that have to be read, it is compact and travels beside the pointer.
 */
export class PreviewFollower {
  readonly #drag: Drag;
  readonly #isTouch: boolean;
  readonly #native?: NativeDrag;
  readonly #isRtl: boolean;
  /** Between targets it stays as it was, so that it does not flicker on the way. */
  #keepsClear = false;
  #last: { hasPlace?: boolean; opacity?: number; mark?: Rect } = {};

  constructor(drag: Drag, isTouch: boolean, native?: NativeDrag) {
    this.#native = native;
    this.#drag = drag;
    this.#isTouch = isTouch;
    this.#isRtl = styleOf(drag.dragged.source.host).direction === 'rtl';
  }

  /** Whether the place has changed in a way that the preview has to follow. */
  get isStale(): boolean {
    const { hasPlace, view } = this.#drag;
    const [mark, last] = [view.indicator?.markRect, this.#last];
    const isSameMark = mark && last.mark ? isSameRect(mark, last.mark) : mark === last.mark;
    return (
      !isSameMark || hasPlace !== last.hasPlace || view.indicator?.previewOpacity !== last.opacity
    );
  }

  /** `grab` is the point of the item that was pressed. */
  moveTo(pointer: Point, grab: Point, constraint?: Constraint): void {
    const { view, hasPlace, dragged } = this.#drag;
    const { preview, badge, indicator } = view;
    const { previewOpacity: opacity, markRect: mark } = indicator ?? {};
    this.#last = { hasPlace, opacity, mark };
    if (this.#native?.hasPicture()) return badge.moveTo(preview.follow(pointer, grab, 0));
    if (indicator) this.#keepsClear = opacity !== undefined;
    // The page has said where its own preview goes, and where a constrained one does.
    const isCompact = this.#keepsClear && !preview.isCustom && !constraint;
    const faded = hasPlace ? undefined : WITHOUT_PLACE;
    if (!isCompact) view.setCompact(false);
    if (!preview.compactSize) {
      const held = constraint?.holdFor(pointer, grab) ?? pointer;
      badge.moveTo(preview.follow(held, grab, opacity ?? faded));
      view.setCompact(isCompact);
    }

    if (!preview.compactSize) return;
    const { width, height } = preview.compactSize;
    const isRtl = this.#isRtl;
    const room = badge.hasCount ? COUNT_ROOM : 0;
    const { x, y } = cornerBeside(
      { width: width + room, height },
      { pointer, mark, isRtl, isTouch: this.#isTouch, view: visibleAreaOf(dragged.source.host) },
    );
    preview.followAt({ x: isRtl ? x + room : x, y }, indicator ? undefined : faded);
    badge.moveToEdge({ x: isRtl ? x : x + width + room, y: y + height / 2 }, isRtl);
  }
}

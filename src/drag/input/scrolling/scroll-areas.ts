// Which scrollers a pointer means, and how far it makes sense to scroll them.
import { composedAncestors } from '../../../dom/flat-tree.js';
import { boxOf, rectOf, scaleOf, styleOf } from '../../dom/measure.js';
import {
  along,
  AXES,
  endOf,
  outside,
  sizeOn,
  startOf,
  type Direction,
} from '../../geometry/directions.js';
import { intersect, isEmpty, type Point, type Rect } from '../../geometry/rects.js';
import { hasRows, type Participant } from '../../model/participants.js';
import type { Scroller } from '../../scrolling/scrollers.js';
import { barAround } from '../../scrolling/sticky-bars.js';
import { Pan, pinchZoomOf, visibleAreaOf } from '../../scrolling/visual-viewport.js';
import type { Drag } from '../../session/drag.js';
import type { ScrollArea } from './autoscroll.js';

/** How far past a scroller's edge the pointer may go and still scroll it. */
const OVERSHOOT = 100;
/** Keeps the pointer on a target whose end has been scrolled up to it. */
const POINTER_MARGIN = 4;
/** Stopping this near the end would only cut off the padding around the last target. */
const LAST_STRETCH = 64;

const contentOf = ({ list, host }: Participant): HTMLElement => list?.container ?? host;

/** A target's box, with the rows that overflow it. */
export function extentOf(target: Participant): Rect {
  const box = boxOf(contentOf(target));
  const rect = rectOf(box);
  const scale = scaleOf(box);
  const width = Math.max(rect.width, box.scrollWidth * scale);
  const height = Math.max(rect.height, box.scrollHeight * scale);
  const x = styleOf(box).direction === 'rtl' ? rect.x + rect.width - width : rect.x;
  return { x, y: rect.y, width, height };
}

/** The scrollers that one drag's pointer may move. */
export class ScrollAreas {
  readonly #drag: Drag;
  readonly #getPointer: () => Point;
  readonly #pan: Pan;
  #lastTarget: Participant;
  #scrollers: Scroller[] = [];
  /** The fixed or sticky element that the pointer is on, such as a header. */
  #bar?: Element;

  constructor(drag: Drag, getPointer: () => Point) {
    this.#drag = drag;
    this.#getPointer = getPointer;
    this.#lastTarget = drag.dragged.source;
    this.#pan = new Pan(this.#lastTarget.host);
  }

  /** Chooses the scrollers. `hit` is the element at the pointer, and `pointedAt` its target. */
  choose(hit: Element | undefined, pointedAt: Participant | undefined): void {
    const { scrollers } = this.#drag.view;
    const pointer = this.#getPointer();
    this.#lastTarget = this.#drag.over ?? this.#lastTarget;
    // A zone in a sticky bar, such as a bin, lies at a scroller's edge, but the user means the zone.
    const zoneBar = pointedAt?.kind === 'zone' ? barAround(pointedAt.host) : undefined;
    const underPointer = scrollers.watchAround(
      hit ?? this.#lastTarget.host.ownerDocument.documentElement,
      zoneBar,
    );
    this.#bar = pointedAt ? undefined : barAround(hit);
    // Over no target, the pointer may have overshot the last one's scroller, or be on a header.
    const isNear = ({ isWindow, frame }: Scroller): boolean =>
      isWindow || AXES.every((axis) => outside(frame, pointer, axis) <= OVERSHOOT);
    const leftBehind = pointedAt ? [] : scrollers.watchAround(contentOf(this.#lastTarget));
    this.#scrollers = [
      ...leftBehind.filter((scroller) => !underPointer.includes(scroller) && isNear(scroller)),
      ...underPointer,
    ];
  }

  /** The chosen scrollers as they are now, from the innermost outwards. */
  measure(): ScrollArea[] {
    const { host } = this.#lastTarget;
    const visible = visibleAreaOf(host);
    const zoom = pinchZoomOf(host);
    const areaOf = (scroller: Scroller | undefined): ScrollArea => {
      const view = scroller ? intersect(scroller.paddedFrame, visible) : visible;
      return {
        scroller: scroller ?? this.#pan,
        view,
        zoom,
        usefulDistance: (direction, wanted, isUnderWay) => {
          if (isUnderWay && scroller && scroller.remaining(direction) < LAST_STRETCH) return wanted;
          const edge = this.#edgeOf(view, direction);
          // Once it has started, it brings the target's end to just past the pointer.
          const pastPointer = along(this.#getPointer(), direction) + POINTER_MARGIN;
          const limit = isUnderWay ? Math.min(edge, pastPointer) : edge;
          return this.#hiddenLength(scroller, direction, limit, wanted);
        },
      };
    };
    const areas = this.#scrollers.map(areaOf);
    // A zoomed window pans when nothing in it can scroll any further.
    return zoom > 1 ? [...areas, areaOf(undefined)] : areas;
  }

  /** Where the view ends in a direction. What lies under a bar at that end cannot be seen. */
  #edgeOf(view: Rect, direction: Direction): number {
    const bar = this.#bar && rectOf(this.#bar);
    const isBar = bar && sizeOn(bar, direction.axis) < sizeOn(view, direction.axis) / 2;
    return Math.min(endOf(view, direction), isBar ? startOf(bar, direction) : Infinity);
  }

  /**
   * How far the targets that a scroller moves reach past `limit`. It stops looking at `enough`.
   * With no scroller it is about panning, which moves them all.
   */
  #hiddenLength(
    scroller: Scroller | undefined,
    direction: Direction,
    limit: number,
    enough: number,
  ): number {
    const { view, targets } = this.#drag;
    let longest = 0;
    for (const target of new Set([this.#lastTarget, ...targets.accepting])) {
      if (!targets.accepts(target)) continue;
      const around = view.scrollers.watchAround(contentOf(target));
      const isMoved = !scroller || around.includes(scroller);
      const path = composedAncestors(scroller?.element);
      const mayMoveRows = isMoved || (hasRows(target) && !target.list?.itemAmong(path));
      // A scroller inside the target has nothing else to show.
      if (mayMoveRows && path.includes(target.host)) return enough;
      const extent = isMoved && extentOf(target);
      if (!extent || isEmpty(extent)) continue;
      const inside = scroller ? around.slice(0, around.indexOf(scroller)) : around;
      const clips = inside.filter(({ isWindow }) => !isWindow).map(({ frame }) => frame);
      const end = Math.min(...[extent, ...clips].map((rect) => endOf(rect, direction)));
      longest = Math.max(longest, end - limit);
      if (longest >= enough) return enough;
    }
    return longest;
  }
}

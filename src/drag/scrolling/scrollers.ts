import { composedAncestors } from '../../dom/flat-tree.js';
import { windowOf } from '../../dom/windows.js';
import { rectOf, scaleOf, styleOf, viewportOf } from '../dom/measure.js';
import { AXES, sizeOn, type Axis, type Direction } from '../geometry/directions.js';
import { intersect, movedBy, type Rect } from '../geometry/rects.js';
import { holdStyles } from '../styles/hold-styles.js';
import { BarFinder, viewBetween } from './sticky-bars.js';
import { visibleAreaOf } from './visual-viewport.js';

const SIDES = ['Left', 'Top', 'Right', 'Bottom'] as const;

/** Room for a focus ring and a shadow. */
const REVEAL_MARGIN = 4;
/** A table's head may stick below the page's header, and a group's heading below that. */
const MOST_BARS = 3;

/** An element that may scroll. The root element stands for the window. */
export class Scroller {
  readonly element: HTMLElement;
  /** The axes on which the user could scroll it. Most elements have none. */
  readonly axes: readonly Axis[];
  readonly isFixed: boolean;
  readonly isSticky: boolean;
  readonly isWindow: boolean;
  readonly #style: CSSStyleDeclaration;
  #padding?: string[];
  #hasMoved = false;
  /** A position that was lost because the content got shorter, and the one that took its place. */
  readonly #lost: Partial<Record<Axis, { wanted: number; actual: number }>> = {};

  constructor(element: HTMLElement, signal: AbortSignal) {
    this.element = element;
    this.#style = styleOf(element);
    this.isWindow = element === element.ownerDocument.documentElement;
    this.axes = AXES.filter((axis) => this.#allows(axis));
    this.isFixed = this.#style.position === 'fixed';
    this.isSticky = this.#style.position === 'sticky';
    // It listens on the element itself, as a scroll in a shadow root is not heard outside it.
    this.#target.addEventListener('scroll', () => (this.#hasMoved = true), {
      signal,
    });
    // Snapping would pull every small step back, and jump when the row that it holds to is lifted.
    if (this.#style.scrollSnapType === 'none') return;
    const unsnapped = holdStyles(element, { scrollSnapType: 'none' });
    signal.addEventListener('abort', () => unsnapped.cancel());
  }

  get frame(): Rect {
    return this.isWindow ? visibleAreaOf(this.element) : rectOf(this.element);
  }

  /** The frame without the scroll padding, which keeps clear of sticky bars. */
  get paddedFrame(): Rect {
    const { frame } = this;
    this.#padding ??= SIDES.map((side) => this.#style[`scrollPadding${side}`]);
    const [left, top, right, bottom] = this.#padding.map((value, index) => {
      const size = index % 2 ? frame.height : frame.width;
      return (parseFloat(value) || 0) * (value.endsWith('%') ? size / 100 : 1);
    });
    return intersect(
      movedBy(frame, { x: left!, y: top! }),
      movedBy(frame, { x: -right!, y: -bottom! }),
    );
  }

  get #target(): Element | Window {
    return this.isWindow ? windowOf(this.element) : this.element;
  }

  /** Whether it has scrolled since the last call. */
  takeScroll(): boolean {
    const hasMoved = this.#hasMoved;
    this.#hasMoved = false;
    return hasMoved;
  }

  /** Scrolls by screen pixels, and returns how far it got. */
  scroll(axis: Axis, pixels: number): number {
    const scale = this.isWindow ? 1 : scaleOf(this.element);
    return this.#scrollBy(axis, Math.sign(pixels) * Math.ceil(Math.abs(pixels) / scale)) * scale;
  }

  /** How much further it can scroll in a direction, in its own pixels. */
  remaining({ axis, sign }: Direction): number {
    const { scrollWidth, scrollHeight, clientWidth, clientHeight } =
      (this.isWindow && this.element.ownerDocument.scrollingElement) || this.element;
    const range = axis === 'x' ? scrollWidth - clientWidth : scrollHeight - clientHeight;
    const position = this.#position(axis);
    // A scroller that runs right to left, or upwards, has negative positions.
    const fromStart = position < 0 ? range + position : position;
    return sign < 0 ? fromStart : range - fromStart;
  }

  /** Notes the position, and returns a function that goes back to it as far as the content allows. */
  keepPosition(axis: Axis): () => void {
    const lost = this.#lost[axis];
    const position = this.#position(axis);
    const wanted = lost?.actual === position ? lost.wanted : position;
    return () => {
      // At the start there is nothing to lose, and reading the position would force a layout.
      if (!wanted) return;
      const missing = wanted - this.#position(axis);
      if (missing) this.#scrollBy(axis, missing);
      this.#lost[axis] = { wanted, actual: this.#position(axis) };
    };
  }

  #scrollBy(axis: Axis, length: number): number {
    const before = this.#position(axis);
    this.#target.scrollBy({
      [axis === 'x' ? 'left' : 'top']: length,
      behavior: 'instant',
    });
    const moved = this.#position(axis) - before;
    this.#hasMoved ||= !!moved;
    return moved;
  }

  #allows(axis: Axis): boolean {
    const name = axis === 'x' ? 'overflowX' : 'overflowY';
    const overflow = this.#style[name];
    const { body, documentElement } = this.element.ownerDocument;
    // The window takes the body's overflow when the root has none of its own.
    if (this.element === body && styleOf(documentElement).overflow === 'visible') return false;
    if (!this.isWindow) return /auto|scroll/.test(overflow);
    return !/hidden|clip/.test(overflow === 'visible' ? styleOf(body)[name] : overflow);
  }

  #position(axis: Axis): number {
    if (this.isWindow) return windowOf(this.element)[axis === 'x' ? 'scrollX' : 'scrollY'];
    return axis === 'x' ? this.element.scrollLeft : this.element.scrollTop;
  }
}

/** The scrollers that one drag has met. */
export class Scrollers {
  readonly #known = new Map<Element, Scroller>();
  readonly #watching = new AbortController();
  readonly #barFinder = new BarFinder();

  /** Whether any has scrolled since the last call. */
  takeScroll(): boolean {
    return [...this.#known.values()].filter((scroller) => scroller.takeScroll()).length > 0;
  }

  /**
   * Starts to watch the scrollers around an element, and returns them from the innermost outwards,
   * as far as `outermost`. Those outside a fixed element do not move it, so they are left out.
   */
  watchAround(element: Element | null | undefined, outermost?: Element): Scroller[] {
    const scrollers: Scroller[] = [];
    for (const ancestor of composedAncestors(element)) {
      const scroller =
        this.#known.get(ancestor) ?? new Scroller(ancestor as HTMLElement, this.#watching.signal);
      this.#known.set(ancestor, scroller);
      if (scroller.axes.length) scrollers.push(scroller);
      if (scroller.isFixed || ancestor === outermost) break;
    }
    return scrollers;
  }

  /** The part of the screen in which the element's content can be seen. */
  viewOf(element: Element): Rect {
    const view = this.watchAround(element).reduce(
      (view, { frame }) => intersect(view, frame),
      viewportOf(element),
    );
    // These are the ones that the pointer has been on.
    const bars = [...this.#known.values()].flatMap((each) => (each.isSticky ? each.element : []));
    const around = bars.length ? composedAncestors(element) : [];
    return viewBetween(
      bars.filter((bar) => !around.includes(bar)),
      view,
    );
  }

  /** Runs a change that may shorten the content for a moment, and keeps the scroll positions. */
  keepPositions(change: () => void): void {
    const restorers = [...this.#known.values()].flatMap((scroller) =>
      scroller.axes.map((axis) => scroller.keepPosition(axis)),
    );
    change();
    for (const restore of restorers) restore();
  }

  /** Scrolls as little as it takes to show a rectangle that lies in `element`. */
  reveal(element: Element | null, rect: Rect, axes: readonly Axis[] = AXES): void {
    for (const scroller of this.watchAround(element)) {
      for (const axis of scroller.axes.filter((each) => axes.includes(each))) {
        const { paddedFrame: view } = scroller;
        const pastStart = rect[axis] - view[axis];
        const pastEnd = pastStart + sizeOn(rect, axis) - sizeOn(view, axis);
        const needed = Math.min(pastStart - REVEAL_MARGIN, Math.max(pastEnd + REVEAL_MARGIN, 0));
        const scrollBy = (pixels: number): number => {
          const moved = pixels && scroller.scroll(axis, pixels);
          rect = movedBy(rect, { x: 0, y: 0, [axis]: -moved });
          return moved;
        };
        scrollBy(needed);
        for (let bars = 0; bars < MOST_BARS; bars++) {
          const covered = this.#barFinder.scrollToUncover(rect, element!, axis, view);
          if (!scrollBy(covered + Math.sign(covered) * REVEAL_MARGIN)) break;
        }
      }
    }
  }

  release(): void {
    this.#watching.abort();
  }
}

import { composedAncestors, pin, rectOf, scaleOf, styleOf, viewport } from '../dom/tree.js';
import { AXES, intersect, movedBy, sizeOn, type Axis, type Rect } from '../math/geometry.js';

const SIDES = ['Left', 'Top', 'Right', 'Bottom'] as const;

/** Room for a focus ring and a shadow. */
const REVEAL_MARGIN = 4;

/** An element that may scroll. The root element stands for the window. */
export class Scroller {
  /** The axes on which the user could scroll it: none, for most elements. */
  readonly axes: Axis[];
  readonly isFixed: boolean;
  readonly #element: HTMLElement;
  readonly #style: CSSStyleDeclaration;
  readonly #isWindow: boolean;

  #padding?: string[];
  /** Whether it has moved since this was last cleared. */
  hasMoved = false;

  constructor(element: HTMLElement, signal: AbortSignal) {
    this.#element = element;
    this.#style = styleOf(element);
    this.#isWindow = element === document.documentElement;
    this.axes = AXES.filter((axis) => this.#allows(axis));
    this.isFixed = this.#style.position === 'fixed';
    // On the element itself, as a scroll in a shadow root is not heard outside it.
    (this.#isWindow ? window : element).addEventListener('scroll', () => (this.hasMoved = true), {
      signal,
    });
    // Snapping would pull every small step back, and leap when the row it holds to is lifted.
    if (this.#style.scrollSnapType === 'none') return;
    const unsnapped = pin(element, { scrollSnapType: 'none' });
    signal.addEventListener('abort', () => unsnapped.cancel());
  }

  #allows(axis: Axis): boolean {
    const name = axis === 'x' ? 'overflowX' : 'overflowY';
    const overflow = this.#style[name];
    // The window takes the body's overflow when the root has none of its own.
    if (this.#element === document.body && styleOf(document.documentElement).overflow === 'visible')
      return false;
    if (!this.#isWindow) return /auto|scroll/.test(overflow);
    return !/hidden|clip/.test(overflow === 'visible' ? styleOf(document.body)[name] : overflow);
  }

  #position(axis: Axis): number {
    if (this.#isWindow) return axis === 'x' ? scrollX : scrollY;
    return axis === 'x' ? this.#element.scrollLeft : this.#element.scrollTop;
  }

  get frame(): Rect {
    return this.#isWindow ? viewport() : rectOf(this.#element);
  }

  /** The frame less the scroll padding, which keeps clear of sticky bars. */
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

  /** Scrolls by screen pixels, and says how far it got. */
  scroll(axis: Axis, pixels: number): number {
    const scale = this.#isWindow ? 1 : scaleOf(this.#element);
    const before = this.#position(axis);
    const length = Math.sign(pixels) * Math.ceil(Math.abs(pixels) / scale);
    (this.#isWindow ? window : this.#element).scrollBy({
      [axis === 'x' ? 'left' : 'top']: length,
      behavior: 'instant',
    });
    const moved = (this.#position(axis) - before) * scale;
    this.hasMoved ||= !!moved;
    return moved;
  }
}

/** The scrollers that one drag has met. */
export class Scrollers {
  readonly #known = new Map<Element, Scroller>();
  readonly #watching = new AbortController();

  /** Whether any has moved since the last call. */
  takeScroll(): boolean {
    const moved = [...this.#known.values()].filter(({ hasMoved }) => hasMoved);
    for (const scroller of moved) scroller.hasMoved = false;
    return moved.length > 0;
  }

  /** From the innermost outwards, as far as `outermost`. What is fixed moves with none further out. */
  around(element: Element | null | undefined, outermost?: Element): Scroller[] {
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
    return this.around(element).reduce((view, { frame }) => intersect(view, frame), viewport());
  }

  /** Scrolls as little as it takes to show a rectangle that lies in `element`. */
  reveal(element: Element | null, rect: Rect): void {
    for (const scroller of this.around(element)) {
      for (const axis of scroller.axes) {
        const { paddedFrame: view } = scroller;
        const pastStart = rect[axis] - view[axis];
        const pastEnd = pastStart + sizeOn(rect, axis) - sizeOn(view, axis);
        const needed = Math.min(pastStart - REVEAL_MARGIN, Math.max(pastEnd + REVEAL_MARGIN, 0));
        if (needed) rect = movedBy(rect, { x: 0, y: 0, [axis]: -scroller.scroll(axis, needed) });
      }
    }
  }

  release(): void {
    this.#watching.abort();
  }
}

import { boxSizeOf, composedAncestors, pin, px, rectOf, scaleOf, styleOf } from '../dom/tree.js';
import { distance, minus, type Point, type Rect } from '../math/geometry.js';
import { ORIGIN, pixels, timing } from './slide.js';

/** The page's hook for styling what travels. */
export const LIFTED = 'data-cs-lifted';

/** What the browser's rule for popovers would change. */
const LOOK = ['color', 'padding', 'borderWidth', 'borderStyle', 'borderColor', 'overflow'] as const;

const hasBackground = (element: Element): boolean =>
  !/^rgba\(.*, 0\)$/.test(styleOf(element).backgroundColor);

/** A see-through item takes along the colour behind it, unless it starts with something solid. */
function backgroundOf(model: HTMLElement): string {
  const child = model.firstElementChild;
  const wrapsCard =
    child && hasBackground(child) && rectOf(child).width > rectOf(model).width * 0.8;
  const painter = wrapsCard ? model : composedAncestors(model).find(hasBackground);
  return painter ? styleOf(painter).backgroundColor : 'Canvas';
}

/** Holds a size against whatever the page's rules make of the element's new surroundings. */
function fixedSizeOf(element: HTMLElement): Keyframe {
  const { width, height } = boxSizeOf(element);
  return {
    boxSizing: 'border-box',
    width,
    minWidth: width,
    maxWidth: width,
    height,
    maxHeight: height,
  };
}

export interface LiftOptions {
  /** The item whose look and size the element keeps. Without one, it has its own. */
  model?: HTMLElement;
  /** Called between measuring and lifting, to change the DOM at the cost of one layout for both. */
  prepare?: () => void;
}

/** An element in the top layer, where nothing clips or covers it, looking as it did in the page. */
export class FloatingElement {
  readonly element: HTMLElement;
  readonly #pins: Animation[];
  readonly #position: Animation;
  /** Where the element is on screen with no translation. Asked late, to share the caller's layout. */
  readonly #findOrigin: () => Point;
  #origin?: Point;
  readonly #zoom: number;
  readonly #scale: number;
  #glide?: Animation;
  #shown = '';

  constructor(element: HTMLElement, { model, prepare }: LiftOptions = {}) {
    this.element = element;
    const style = styleOf(model ?? element);
    this.#zoom = (model ?? element).currentCSSZoom ?? 1;
    this.#scale = model ? scaleOf(model) : this.#zoom;
    const look: Keyframe = {
      ...Object.fromEntries(LOOK.map((name) => [name, style[name]])),
      ...(model && fixedSizeOf(model)),
      backgroundColor: model ? backgroundOf(model) : style.backgroundColor,
      position: 'fixed',
      inset: '0 auto auto 0',
      margin: 0,
      transform: 'none',
      transformOrigin: '0 0',
      scale: this.#scale / this.#zoom,
      filter: 'drop-shadow(var(--cs-drag-shadow, 0 6px 10px light-dark(#0003, #000a)))',
    };
    if (style.gridTemplateColumns.startsWith('subgrid')) {
      look.gridTemplateColumns = styleOf(model!.parentElement!).gridTemplateColumns;
    }
    const cells = [...((model as HTMLTableRowElement)?.cells ?? [])].map(fixedSizeOf);
    // Cell spacing and collapsed margins move the content within the box; the content is what counts.
    const content = element === model ? element.firstElementChild : null;
    const anchor = content?.checkVisibility() ? content : element;
    const inset = minus(rectOf(anchor), rectOf(element));

    prepare?.();
    element.popover = 'manual';
    element.showPopover();
    this.#pins = [
      pin(element, look),
      ...cells.map((size, index) => pin(element.children[index]!, size)),
    ];
    this.#position = pin(element, { translate: '0px', pointerEvents: 'none' });
    this.#skipTransitions();
    this.#findOrigin = () => minus(rectOf(anchor), inset);
  }

  /** False once the page has moved or removed the element, which closes a popover. */
  get isUp(): boolean {
    return this.element.matches(':popover-open');
  }

  get isPlaced(): boolean {
    return !!this.#origin && this.isUp;
  }

  /** Puts the top left corner at a point on screen, with `styles` on top of its look. */
  moveTo(point: Point, styles?: Keyframe): void {
    if (!this.#origin) {
      this.#origin = this.#findOrigin();
      // Only now, as the page may tilt or grow what has it.
      this.element.setAttribute(LIFTED, '');
    }
    const frame = { ...styles, translate: pixels(minus(point, this.#origin), this.#zoom) };
    const shown = JSON.stringify(frame);
    if (shown === this.#shown) return;
    this.#shown = shown;
    (this.#position.effect as KeyframeEffect).setKeyframes([frame, frame]);
  }

  /** Eases the last move, as if the element had come from `start`. */
  glideFrom(start: Point): Animation | undefined {
    this.#glide?.cancel();
    const way = minus(start, rectOf(this.element));
    if (distance(way, ORIGIN) < 1) return undefined;
    const from = `translate3d(${pixels(way, this.#scale).replaceAll(' ', ',')})`;
    return (this.#glide = this.element.animate({ transform: [from, 'none'] }, timing()));
  }

  /** A `clip-path` that hides what would lie outside `view` if the element were at `point`. */
  clipTo(view: Rect, point: Point): string {
    const corner = minus(view, point);
    const lengths = [corner.x, corner.y, Math.max(view.width, 0), Math.max(view.height, 0)];
    return `xywh(${lengths.map((length) => px(length / this.#scale)).join(' ')})`;
  }

  putDown(): void {
    for (const animation of [...this.#pins, this.#position, this.#glide]) animation?.cancel();
    this.element.removeAttribute(LIFTED);
    this.element.popover = null;
    this.#skipTransitions();
  }

  /** With `transition: all`, the page would ease to and from the browser's popover styles. */
  #skipTransitions(): void {
    for (const animation of this.element.getAnimations()) {
      if (animation instanceof CSSTransition) animation.cancel();
    }
  }
}

import { firstBoxIn, px, rectOf, scaleOf, styleOf } from '../dom/measure.js';
import { centreOf, intersect, minus, ORIGIN, type Point, type Rect } from '../geometry/rects.js';
import { isInTopLayer } from '../styles/top-layer.js';

/** The page's hook for styling the row that a drop would go into, or swap with. */
const OVER = 'data-cs-over';

/** A line just outside a scroller's first or last row is still shown. */
const VIEW_MARGIN = 1;

/** What a marker shows. */
export interface Mark {
  /** A line has no width or no height. The others are frames. */
  shape: 'line' | 'frame' | 'outline';
  rect: Rect;
  /** The row that a frame is around. */
  row?: Element;
  /** What it lies in, if that may scroll by itself inside the target. */
  container?: Element;
}

/** The corners of a row, or of the card that fills it. It is `''` if they are square. */
function radiusOf(row: Element | undefined): string {
  const child = row && firstBoxIn(row);
  const isFilled = child && rectOf(child).width >= rectOf(row).width - 1;
  const radii = [row, isFilled && child].map((box) => box && styleOf(box).borderRadius);
  return radii.find((radius) => radius && radius !== '0px') || '';
}

/** A line or a frame in the top layer. It takes no room, and lies above the preview. */
export class Marker {
  readonly #element = document.createElement('div');
  readonly #host: HTMLElement;
  readonly #onShown?: () => void;
  #row?: Element;
  #shown = '';

  constructor(host: HTMLElement, onShown?: () => void) {
    this.#onShown = onShown;
    this.#host = host;
    this.#element.ariaHidden = 'true';
    this.#element.popover = 'manual';
  }

  /** Shows as much of the mark as lies in `view`. */
  show({ shape, rect, row }: Mark, view: Rect): void {
    const element = this.#element;
    const seen = intersect(rect, view);
    if (Math.min(seen.width, seen.height) < -VIEW_MARGIN) return this.hide();
    const isLowered = !element.popover;
    const zoom = isLowered ? scaleOf(this.#host) : (this.#host.currentCSSZoom ?? 1);
    const { x, y } = minus(centreOf(seen), isLowered ? this.#measureOrigin() : ORIGIN);
    const styles = {
      translate: `${px(x / zoom)} ${px(y / zoom)}`,
      width: rect.width ? px(Math.max(seen.width, 0) / zoom) : '',
      height: rect.height ? px(Math.max(seen.height, 0) / zoom) : '',
    };
    this.#markRow(row);
    const text = shape + Object.values(styles).join();
    if (text === this.#shown) return;
    this.#shown = text;
    element.part = shape === 'line' ? 'line' : 'over';
    element.className = shape === 'line' && rect.height ? 'upright' : shape;
    Object.assign(element.style, styles);
    if (isLowered || !this.#host.isConnected || isInTopLayer(element)) return;
    this.#host.shadowRoot!.append(element);
    element.showPopover();
    this.#onShown?.();
  }

  /** From now on it lies on the rows, below the page's dialogs and menus. */
  lower(): void {
    this.hide();
    this.#element.popover = null;
  }

  /** When it is shown again, it is above a preview that was lifted meanwhile. */
  hide(): void {
    this.#markRow(undefined);
    this.#element.remove();
    this.#shown = '';
  }

  /** Outside the top layer, an ancestor with a transform decides where a fixed box starts. */
  #measureOrigin(): Point {
    const element = this.#element;
    if (!element.parentNode) this.#host.shadowRoot!.append(element);
    element.style.translate = this.#shown = '';
    return centreOf(rectOf(element));
  }

  #markRow(row: Element | undefined): void {
    if (row === this.#row) return;
    this.#row?.removeAttribute(OVER);
    row?.setAttribute(OVER, '');
    this.#element.style.setProperty('--_row-radius', radiusOf(row));
    this.#row = row;
  }
}

import { styleOf } from '../dom/measure.js';
import { endOf, otherAxis, sizeOn, vector } from '../geometry/directions.js';
import { centreOf, minus, movedBy, plus, type Point, type Rect } from '../geometry/rects.js';
import type { Chooser, Indicator, PlacementOptions } from '../placement/placement.js';
import { Marker, type Mark } from './marker.js';

/** What a list or a tree supplies to have its place marked. */
export interface MarkSource {
  /** Measures, at the start and after the page has changed. */
  measure(): void;
  /** Where the place is now. There is no mark while the item would stay where it is. */
  findMark(): Mark | undefined;
  /** The box of the item's own place. */
  findHomeRect(): Rect;
}

/** A preview that keys hold is moved aside by this share of its size, so that the rows under it can be read. */
const PREVIEW_SHIFT = { x: 0.4, y: 0.8 };

/** Shows the place with a line or a frame. Nothing slides, and the layout does not change. */
export class MarkedPlace implements Indicator {
  readonly #options: PlacementOptions;
  readonly #chooser: Chooser;
  readonly #source: MarkSource;
  readonly #marker: Marker;
  #isHighlighted = true;
  #mark?: Mark;

  constructor(options: PlacementOptions, chooser: Chooser, source: MarkSource) {
    this.#options = options;
    this.#chooser = chooser;
    this.#source = source;
    this.#marker = new Marker(options.target.host, options.markerShown);
    source.measure();
  }

  get rect(): Rect {
    return this.#rectAt(this.#source.findMark());
  }

  get previewCorner(): Point {
    const mark = this.#source.findMark();
    const rect = this.#rectAt(mark);
    if (!mark) return rect;
    const { flow } = this.#chooser;
    const axis = otherAxis(flow.axis);
    const isRtl = styleOf(this.#options.target.host).direction === 'rtl';
    const aside = vector(sizeOn(rect, axis) * PREVIEW_SHIFT[axis], {
      axis,
      sign: axis === 'x' && isRtl ? -1 : 1,
    });
    if (mark.shape !== 'line') return plus(rect, aside);
    // A line through the preview would strike out its text. At the end of the view, it goes before the line.
    const half = sizeOn(rect, flow.axis) / 2;
    const fitsAfter = endOf(rect, flow) + half <= endOf(this.#viewOf(mark), flow);
    return plus(rect, plus(aside, vector(fitsAfter ? half : -half, flow)));
  }

  get previewOpacity(): number {
    return this.#mark?.row ? 0.3 : 0.6;
  }

  get markRect(): Rect | undefined {
    return this.#mark?.rect;
  }

  protected get isHighlighted(): boolean {
    return this.#isHighlighted;
  }

  draw(): void {
    const isShown = this.#isHighlighted && !this.#chooser.isRefused;
    const mark = (this.#mark = isShown ? this.#source.findMark() : undefined);
    if (mark) this.#marker.show(mark, this.#viewOf(mark));
    else this.#marker.hide();
  }

  highlight(isOn: boolean): void {
    this.#isHighlighted = isOn;
    if (!isOn) this.#marker.hide();
  }

  refresh(): void {
    this.#marker.hide();
    this.#source.measure();
  }

  settle(): void {
    this.#marker.lower();
  }

  close(): void {
    this.#marker.hide();
  }

  #rectAt(mark: Mark | undefined): Rect {
    if (!mark) return this.#source.findHomeRect();
    const { width, height } = this.#options.findItemRect();
    const { rect } = mark;
    // Around a line, it is as thick as the item.
    const box = { x: 0, y: 0, width: rect.width || width, height: rect.height || height };
    return movedBy(box, minus(centreOf(rect), centreOf(box)));
  }

  #viewOf({ container }: Mark): Rect {
    const { target, scrollers } = this.#options;
    return scrollers.viewOf(container ?? target.list?.container ?? target.host);
  }
}

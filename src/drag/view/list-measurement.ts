import { scaleOf } from '../dom/tree.js';
import {
  clamp,
  endOf,
  minus,
  movedBy,
  readFlow,
  startOf,
  vector,
  type Flow,
  type Rect,
} from '../math/geometry.js';
import type { Layout } from '../math/gap-index.js';
import { contentOriginOf, ORIGIN, restingRectOf } from './slide.js';

/** Enough boxes to see a line wrap. */
const SAMPLE = 32;

/** Measures a list's boxes at rest. A single line is measured box by box, only when asked. */
export class ListMeasurement {
  readonly scale: number;
  /** Whether boxes of unlike sizes wrap, so that only the browser can tell where a change puts them. */
  readonly isRagged: boolean = false;
  readonly #container: HTMLElement;
  readonly #boxes: HTMLElement[];
  readonly #flow: Flow;
  readonly #spacing: number;
  /** For a list that wraps: every box, from the content's origin. */
  readonly #cells?: Rect[];

  constructor(container: HTMLElement, boxes: HTMLElement[]) {
    this.#container = container;
    this.#boxes = boxes;
    const scale = (this.scale = scaleOf(container));
    const measure = (box: Element): Rect => restingRectOf(box, scale);
    const sample = [...boxes.slice(0, SAMPLE), ...boxes.slice(SAMPLE).slice(-1)].map(measure);
    const flow = (this.#flow = readFlow(sample));
    const [first, second] = sample;
    this.#spacing = second ? startOf(second, flow) - endOf(first!, flow) : 0;
    if (!flow.wraps) return;
    const toContent = minus(ORIGIN, contentOriginOf(container, scale));
    this.#cells = boxes.map((box) => movedBy(measure(box), toContent));
    this.isRagged =
      flow.axis === 'y' ||
      this.#cells.some(
        ({ width, height }) => Math.hypot(width - first!.width, height - first!.height) > 1,
      );
  }

  /** The layout as it is on screen now. Where no box is the hole, `item` sizes it if it `isRow`. */
  layout(hole: number, item: Rect, isRow?: boolean): Layout {
    const flow = this.#flow;
    const spacing = this.#spacing;
    const count = this.#boxes.length;
    const cells = this.#cells;
    const origin = cells || !count ? contentOriginOf(this.#container, this.scale) : ORIGIN;
    const measure = (index: number): Rect =>
      cells ? movedBy(cells[index]!, origin) : restingRectOf(this.#boxes[index]!, this.scale);
    // Rows that a virtual list has not rendered are taken to be like those it has.
    const rectAt = (index: number): Rect => {
      if (!count) return movedBy(item, minus(origin, item));
      const known = clamp(index, 0, count - 1);
      if (known === index) return measure(index);
      const span = endOf(measure(count - 1), flow) - startOf(measure(0), flow) + spacing;
      return movedBy(measure(known), vector(((index - known) * span) / count, flow));
    };
    const size = flow.axis === 'x' ? 'width' : 'height';
    const takesSize = isRow && !(hole in this.#boxes);
    let holeRect: Rect | undefined;
    return {
      flow,
      count,
      hole,
      spacing,
      rectAt,
      // Most moves leave the gap where it is, and never ask.
      get holeRect(): Rect {
        return (holeRect ??= takesSize ? { ...rectAt(hole), [size]: item[size] } : rectAt(hole));
      },
    };
  }
}

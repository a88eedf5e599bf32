import { scaleOf } from '../dom/measure.js';
import { endOf, readFlow, startOf, vector, type Flow } from '../geometry/directions.js';
import { clamp, minus, movedBy, ORIGIN, type Rect } from '../geometry/rects.js';
import { contentOriginOf, restingRectOf } from '../motion/slide.js';
import type { Layout } from './gap-index.js';

/** Enough boxes to see a line wrap. */
const SAMPLE = 32;

/** Measures a list's boxes at rest. A list on one line is measured box by box, and only when asked. */
export class ListMeasurement {
  readonly scale: number;
  readonly flow: Flow;
  readonly #container: HTMLElement;
  readonly #boxes: HTMLElement[];
  readonly #spacing: number;
  /** Every box, from the content's origin. It is kept for a list that wraps or that will reflow. */
  readonly #cells?: Rect[];

  constructor(container: HTMLElement, boxes: HTMLElement[], willReflow?: boolean) {
    this.#container = container;
    this.#boxes = boxes;
    const scale = (this.scale = scaleOf(container));
    const sample = [...boxes.slice(0, SAMPLE), ...boxes.slice(SAMPLE).slice(-1)].map(restingRectOf);
    const flow = (this.flow = readFlow(sample));
    const [first, second] = sample;
    this.#spacing = second ? startOf(second, flow) - endOf(first!, flow) : 0;
    if (!flow.wraps && !willReflow) return;
    const toContent = minus(ORIGIN, contentOriginOf(container, scale));
    this.#cells = boxes.map((box) => movedBy(restingRectOf(box), toContent));
  }

  /**
   * The layout as it is on screen now. If no box is at `homeIndex`, the room there is as long as
   * `item` when that `isRow`, and otherwise as long as the list's own rows.
   */
  layout(homeIndex: number, item: Rect, isRow?: boolean): Layout {
    const { flow } = this;
    const spacing = this.#spacing;
    const count = this.#boxes.length;
    const cells = this.#cells;
    const origin = cells || !count ? contentOriginOf(this.#container, this.scale) : ORIGIN;
    const measure = (index: number): Rect =>
      cells ? movedBy(cells[index]!, origin) : restingRectOf(this.#boxes[index]!);
    // We assume that the rows which a virtual list has not rendered are like those which it has.
    const rectAt = (index: number): Rect => {
      if (!count) return movedBy(item, minus(origin, item));
      const known = clamp(index, 0, count - 1);
      if (known === index) return measure(index);
      const span = endOf(measure(count - 1), flow) - startOf(measure(0), flow) + spacing;
      return movedBy(measure(known), vector(((index - known) * span) / count, flow));
    };
    const size = flow.axis === 'x' ? 'width' : 'height';
    const takesSize = isRow && !(homeIndex in this.#boxes);
    let homeRect: Rect | undefined;
    return {
      flow,
      count,
      homeIndex,
      spacing,
      rectAt,
      // Most moves leave the gap where it is, and never need this.
      get homeRect(): Rect {
        return (homeRect ??= takesSize
          ? { ...rectAt(homeIndex), [size]: item[size] }
          : rectAt(homeIndex));
      },
    };
  }
}

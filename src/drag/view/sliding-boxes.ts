import { viewportOf } from '../dom/measure.js';
import { undoAll } from '../dom/pin.js';
import { offsetAt, type Layout } from '../math/gap-index.js';
import { otherAxis, rangeInView, sizeOn } from '../math/geometry.js';
import { isHeadingFor, slide, stopSlide } from './slide.js';
import { carryBorders, hasCollapsedBorders } from './table-borders.js';

/** A box that starts or stops sliding has its whole list laid out, so a long list's do that in batches. */
const BATCH = 8;
const LONG_LIST = 200;

/** Opens a gap by sliding the boxes that are in view. The list's layout does not change. */
export class SlidingBoxes {
  /** The boxes that are displaced, each with what else was pinned for it. */
  #sliding = new Map<HTMLElement, Animation[]>();
  #inView?: [number, number];

  get isEmpty(): boolean {
    return !this.#sliding.size;
  }

  /** `isNewIndex` is false when only the view has changed, which may have brought in more boxes. */
  draw(
    boxes: HTMLElement[],
    layout: Layout,
    gapIndex: number,
    scale: number,
    isNewIndex: boolean,
  ): void {
    const { flow, count, rectAt, homeIndex } = layout;
    const axis = flow.wraps ? otherAxis(flow.axis) : flow.axis;
    const margin = sizeOn(layout.homeRect, axis) + layout.spacing;
    const options = { guess: this.#inView, axis };
    const [start, end] = (this.#inView = count
      ? rangeInView(count, rectAt, viewportOf(boxes[0]!), margin, options)
      : [0, 0]);
    const batch = count > LONG_LIST ? BATCH : 1;
    const first = start - (start % batch);
    const batched = boxes.slice(first, Math.ceil(end / batch) * batch);
    const before = this.#sliding;
    if (!isNewIndex && batched.every((box) => before.has(box))) return;
    const indices = new Set(batched.map((_, index) => first + index));
    if (homeIndex in boxes) indices.add(homeIndex);

    const moves = [...indices].map((index) => {
      const box = boxes[index]!;
      const to = offsetAt(layout, index, gapIndex);
      // A box that has just scrolled into view was never seen at rest, so it starts at its end.
      return { box, to, from: before.size && !before.has(box) ? to : undefined };
    });
    const pinsFor = (box: HTMLElement): Animation[] =>
      before.get(box) ?? (hasCollapsedBorders(box) ? carryBorders(box) : []);
    this.#sliding = new Map(moves.map(({ box }) => [box, pinsFor(box)]));
    slide(
      moves.filter(({ box, to }) => !before.has(box) || !isHeadingFor(box, to)),
      scale,
      true,
    );
    for (const [box, pins] of before) if (!this.#sliding.has(box)) release(box, pins);
  }

  stop(): void {
    for (const [box, pins] of this.#sliding) release(box, pins);
    this.#sliding.clear();
  }
}

function release(box: HTMLElement, pins: Animation[]): void {
  stopSlide(box);
  undoAll(pins);
}

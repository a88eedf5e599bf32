import { viewportOf } from '../dom/measure.js';
import { otherAxis, sizeOn } from '../geometry/directions.js';
import { rangeInView } from '../geometry/search.js';
import { isTooLongTo } from '../list/list-length.js';
import type { ListParticipant } from '../model/participants.js';
import { isHeadingFor, slide, stopSlide } from '../motion/slide.js';
import { offsetAt, type Layout } from '../placement/gap-index.js';
import { slideRuleOf } from '../placement/hooks.js';
import { boxRulesOf } from '../room/box-rules.js';
import { undoAll } from '../styles/hold-styles.js';

/** A box that starts or stops sliding has its whole list laid out, so a long list's do that in batches. */
const BATCH = 8;

/**
 * Opens a gap by sliding boxes, so the list's layout does not change. Only those in view slide, as
 * each slide costs a layer and a style pass over the box's content.
 */
export class SlidingBoxes {
  /** The boxes that are displaced, each with the other styles that are held for it. */
  #sliding = new Map<HTMLElement, Animation[]>();
  #inView?: [number, number];
  readonly #target: ListParticipant;

  constructor(target: ListParticipant) {
    this.#target = target;
  }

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
    const batch = isTooLongTo('visitEveryRowEachFrame', count) ? BATCH : 1;
    const first = start - (start % batch);
    const batched = boxes.slice(first, Math.ceil(end / batch) * batch);
    const before = this.#sliding;
    if (!isNewIndex && batched.every((box) => before.has(box))) return;
    const indices = new Set(batched.map((_, index) => first + index));
    if (homeIndex in boxes) indices.add(homeIndex);

    const findOffset = slideRuleOf(this.#target) ?? offsetAt;
    const moves = [...indices].map((index) => {
      const box = boxes[index]!;
      const to = findOffset(layout, index, gapIndex);
      // A box that has just scrolled into view was never seen at rest, so it starts at its end.
      return { box, to, from: before.size && !before.has(box) ? to : undefined };
    });
    const stylesHeldFor = (box: HTMLElement): Animation[] =>
      before.get(box) ?? boxRulesOf(this.#target, box)?.whileSliding(box) ?? [];
    this.#sliding = new Map(moves.map(({ box }) => [box, stylesHeldFor(box)]));
    slide(
      moves.filter(({ box, to }) => !before.has(box) || !isHeadingFor(box, to)),
      scale,
      true,
    );
    for (const [box, held] of before) if (!this.#sliding.has(box)) release(box, held);
  }

  stop(): void {
    for (const [box, held] of this.#sliding) release(box, held);
    this.#sliding.clear();
  }
}

function release(box: HTMLElement, held: Animation[]): void {
  stopSlide(box);
  undoAll(held);
}

import { skipsMotion } from '../../core/motion.js';
import { isRendered } from '../dom/elements.js';
import { nextFrame } from '../dom/listen.js';
import { outerScaleOf, rectOf } from '../dom/measure.js';
import { distance, minus, ORIGIN, type Rect } from '../geometry/rects.js';
import type { DraggedItems } from '../model/dragged-items.js';
import { dropStyleOf, targetAround, type Participant } from '../model/participants.js';
import { isRunning, slide, stopSlide, type Replay } from '../motion/slide.js';
import { timingOf } from '../motion/timing.js';
import { Preview } from '../preview/preview.js';
import { DIMMED } from '../preview/source-view.js';
import { isSpacerSlow } from '../room/placeholder.js';
import type { DragView } from './drag-view.js';

const glides = new Set<() => void>();

/** Ends every glide at once, so that the next drag starts on a page at rest. */
export function finishGlides(): void {
  for (const finish of glides) finish();
}

/** Where an item ends up. */
export interface Arrival {
  participant: Participant;
  item?: HTMLElement;
  /** Whether the item itself is coming. If not, it is there already and a stand-in glides onto it. */
  isMoving: boolean;
}

/** Animates the page from how it looks during a drag to how it is after it. */
export class Landing {
  readonly #dragged: DraggedItems;
  readonly #view: DragView;
  readonly #participants: Participant[];
  #replays: Replay[] = [];
  #slideOthers?: Replay;
  #start?: Rect;

  /** `slideOthers` is played once, with the first glide. */
  constructor(dragged: DraggedItems, view: DragView, slideOthers?: Replay) {
    this.#slideOthers = slideOthers;
    this.#dragged = dragged;
    this.#view = view;
    this.#participants = [...new Set(view.participants.map(targetAround))];
    this.remember();
  }

  /** Notes the look, before changes to the DOM. If the preview is gone, `item` is the start. */
  remember(item = this.#dragged.item): void {
    this.#start =
      this.#view.preview.rect ?? (item && isRendered(item) ? rectOf(item) : this.#start);
    this.#replays = this.#participants.flatMap((each) => this.#view.remember(each) ?? []);
  }

  /** Slides the rows that have moved since `remember`. */
  slideRows(): Animation[] {
    return this.#replays.flatMap((replay) => replay());
  }

  /** Starts the glide in the next frame, which keeps the drop's task short. Do not call it in a frame. */
  glideSoon(arrival: Arrival, done: () => void): void {
    if (skipsMotion()) return this.glide(arrival, done);
    const skip = (): void => {
      glides.delete(skip);
      for (const animation of this.#view.slides) animation.cancel();
      done();
    };
    glides.add(skip);
    void nextFrame(arrival.participant.host).then(() => {
      if (glides.delete(skip)) this.glide(arrival, done);
    });
  }

  /** Glides the item from where the preview was, and calls `done` when everything is still. */
  glide({ participant, item, isMoving }: Arrival, done: () => void): void {
    const start = this.#start;
    // A glide would need a spacer, which a list that lifts no item never gets.
    const fadesIn = !dropStyleOf(participant).liftsItem;
    const end = item && !fadesIn && isRendered(item) ? rectOf(item) : undefined;
    const animations = [
      ...this.slideRows(),
      ...this.#view.slides,
      ...(this.#slideOthers?.() ?? []),
    ];
    this.#slideOthers = undefined;
    // The list is laid out again at the start of a fade, and at its end.
    if (item && fadesIn && !participant.list?.isSlowToLayOut)
      animations.push(item.animate({ opacity: DIMMED, offset: 0 }, timingOf(item)));
    const preview = new Preview(participant);
    this.#dragged.keepFocusOn(item);
    // An item that was its own placeholder must not slide from there, as it has been seen elsewhere.
    if (item && start) stopSlide(item);
    const hasWayToGo = start && end && distance(start, end) >= 1 && !skipsMotion();
    if (hasWayToGo && isMoving && isSpacerSlow(participant.list)) {
      animations.push(
        ...slide([{ box: item!, from: minus(start, end), to: ORIGIN }], outerScaleOf(item!)),
      );
    } else if (hasWayToGo) {
      // It goes into the top layer again, as a scroller would clip it on the way.
      const rest = rectOf(item!);
      this.#view.scrollers.keepPositions(() => preview.show(item, isMoving));
      preview.land(rest);
      const glide = preview.glideFrom(start);
      if (glide) animations.push(glide);
    }

    const finish = (): void => {
      if (!glides.delete(finish)) return;
      for (const animation of animations) animation.cancel();
      preview.remove();
      done();
    };
    glides.add(finish);
    const running = animations.filter(isRunning);
    if (running.length)
      void Promise.allSettled(running.map(({ finished }) => finished)).then(finish);
    else finish();
  }
}

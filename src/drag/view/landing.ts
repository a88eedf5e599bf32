import { skipsMotion } from '../../shared/motion.js';
import type { DraggedItems } from '../model/dragged-items.js';
import { rectOf } from '../dom/tree.js';
import { distance, type Rect } from '../math/geometry.js';
import { LIFTED } from './floating-element.js';
import type { Participant } from '../model/participants.js';
import { Preview } from './preview.js';
import { isRunning } from './slide.js';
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
  /** Whether the item itself glides there. If not, it is there already and its double does. */
  isMoving: boolean;
}

/** Takes the page from how it looks now to how it is once the drag's scaffolding is gone. */
export class Landing {
  readonly #dragged: DraggedItems;
  readonly #stage: DragView;
  readonly #participants: Participant[];
  #replays: (() => Animation[])[] = [];
  #start?: Rect;

  constructor(dragged: DraggedItems, stage: DragView) {
    this.#dragged = dragged;
    this.#stage = stage;
    this.#participants = stage.participants;
    this.remember();
  }

  /** Notes the look, ahead of changes to the DOM. `item` stands in for a preview that is gone. */
  remember(item?: HTMLElement): void {
    const isFirst = !this.#replays.length && !this.#stage.isStale;
    this.#start = this.#stage.preview.rect ?? (item?.isConnected ? rectOf(item) : this.#start);
    this.#replays = this.#participants.flatMap(
      (participant) => this.#stage.remember(participant, isFirst) ?? [],
    );
  }

  /** Slides the rows that have moved since `remember`. */
  slideRows(): Animation[] {
    return this.#replays.flatMap((replay) => replay());
  }

  /** Glides the item from where the preview was, and calls `done` when all is still. */
  glide({ participant, item, isMoving }: Arrival, done: () => void): void {
    const start = this.#start;
    const end = item?.checkVisibility() ? rectOf(item) : undefined;
    const animations = [...this.slideRows(), ...this.#stage.retreats];
    const preview = new Preview(participant);
    this.#dragged.keepFocusOn(item);
    if (start && end && distance(start, end) >= 1 && !skipsMotion()) {
      for (const animation of animations) {
        if ((animation.effect as KeyframeEffect).target === item) animation.cancel();
      }
      // In the top layer again, as a scroller would clip the way there.
      const rest = rectOf(item!);
      preview.show(item, isMoving);
      const glide = preview.park(rest, undefined, start);
      item!.removeAttribute(LIFTED);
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

import { skipsMotion } from '../shared/motion.js';
import type { Cargo } from './cargo.js';
import { rectOf } from './dom.js';
import { distance, type Rect } from './geometry.js';
import { LIFTED } from './lift.js';
import type { Party } from './parties.js';
import { Preview } from './preview.js';
import { isRunning } from './slide.js';
import type { Stage } from './stage.js';

const glides = new Set<() => void>();

/** Ends every glide at once, so that the next drag starts on a page at rest. */
export function finishGlides(): void {
  for (const finish of glides) finish();
}

/** Where an item ends up. */
export interface Arrival {
  party: Party;
  item?: HTMLElement;
  /** Whether the item itself glides there. If not, it is there already and its double does. */
  isMoving: boolean;
}

/** Takes the page from how it looks now to how it is once the drag's scaffolding is gone. */
export class Landing {
  readonly #cargo: Cargo;
  readonly #stage: Stage;
  readonly #parties: Party[];
  #replays: (() => Animation[])[] = [];
  #start?: Rect;

  constructor(cargo: Cargo, stage: Stage) {
    this.#cargo = cargo;
    this.#stage = stage;
    this.#parties = stage.parties;
    this.remember();
  }

  /** Notes the look, ahead of changes to the DOM. `item` stands in for a preview that is gone. */
  remember(item?: HTMLElement): void {
    const isFirst = !this.#replays.length && !this.#stage.isStale;
    this.#start = this.#stage.preview.rect ?? (item?.isConnected ? rectOf(item) : this.#start);
    this.#replays = this.#parties.flatMap((party) => this.#stage.remember(party, isFirst) ?? []);
  }

  /** Slides the rows that have moved since `remember`. */
  slideRows(): Animation[] {
    return this.#replays.flatMap((replay) => replay());
  }

  /** Glides the item from where the preview was, and calls `done` when all is still. */
  glide({ party, item, isMoving }: Arrival, done: () => void): void {
    const start = this.#start;
    const end = item?.checkVisibility() ? rectOf(item) : undefined;
    const animations = [...this.slideRows(), ...this.#stage.retreats];
    const preview = new Preview(party);
    this.#cargo.keepFocusOn(item);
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

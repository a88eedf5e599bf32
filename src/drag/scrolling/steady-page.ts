import type { Participant } from '../model/participants.js';
import { holdStyles, undoAll, type Undo } from '../styles/hold-styles.js';
import { keepRendered } from '../styles/keep-rendered.js';
import { Scrollers } from './scrollers.js';

/** Keeps the browser from scrolling or skipping, by itself, the lists that a drag changes. */
export class SteadyPage {
  readonly scrollers = new Scrollers();
  readonly #held = new Set<Participant>();
  readonly #changes: (Undo | Animation)[] = [];

  /** As rows change places, the browser would scroll to an anchor or a snap point. */
  hold(participant: Participant): void {
    if (this.#held.has(participant)) return;
    this.#held.add(participant);
    const element = participant.list?.container ?? participant.host;
    this.#changes.push(keepRendered(element), holdStyles(element, { overflowAnchor: 'none' }));
    this.scrollers.watchAround(element);
  }

  release(): void {
    this.scrollers.release();
    undoAll(this.#changes);
  }
}

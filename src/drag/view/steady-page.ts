import { keepRendered } from '../dom/keep-rendered.js';
import { pin, undoAll, type Undo } from '../dom/pin.js';
import type { Participant } from '../model/participants.js';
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
    this.#changes.push(keepRendered(element), pin(element, { overflowAnchor: 'none' }));
    this.scrollers.watchAround(element);
  }

  release(): void {
    this.scrollers.release();
    undoAll(this.#changes);
  }
}

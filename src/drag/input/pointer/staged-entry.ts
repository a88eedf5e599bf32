// Entering a long list all at once would stall a frame. So the list is measured between two frames,
// the next frame enters it, and the one after that opens the gap. A drop never waits for these steps,
// and keys and clicks do not use them.
import { windowOf } from '../../../dom/windows.js';
import type { Participant } from '../../model/participants.js';
import type { Drag } from '../../session/drag.js';

/** A pointer's way into one list at a time. */
export class StagedEntry {
  readonly #drag: Drag;
  #entry?: { target: Participant; isMeasured: boolean };

  constructor(drag: Drag) {
    this.#drag = drag;
  }

  get isUnderWay(): boolean {
    return !!this.#entry;
  }

  /** Returns false if the target can be entered at once. */
  begin(target: Participant | undefined): boolean {
    if (!target?.list) return false;
    const drag = this.#drag;
    const { view, targets } = drag;
    const canPrepare = (): boolean =>
      drag.isHeld && targets.accepts(target) && view.canPrepare(target, targets.effectOn(target));
    if (!canPrepare()) return false;
    const entry = { target, isMeasured: false };
    this.#entry = entry;
    windowOf(target.host).setTimeout(() => {
      entry.isMeasured = true;
      if (entry === this.#entry && drag.usesPointer && canPrepare()) view.prepare(target);
    });
    return true;
  }

  /** Returns the list to enter, once it has been measured or when that `cannotWait`. */
  finish(cannotWait: boolean): Participant | undefined {
    const { target, isMeasured } = this.#entry ?? {};
    if (!isMeasured && !cannotWait) return undefined;
    this.#entry = undefined;
    return target;
  }
}

import { changesNothing } from './describe-drop.js';
import { CsDragLeaveEvent, CsDragOverEvent, type DropDescription } from './events.js';
import type { Participant } from './participants.js';
import type { Place } from './place.js';

/** Tells the page where one drag is, with `cs-dragover` and `cs-dragleave`. */
export class DragOver {
  readonly #describe: (place: Place) => DropDescription;
  #last?: { target: Participant; drop: DropDescription; isAllowed: boolean };

  constructor(describe: (place: Place) => DropDescription) {
    this.#describe = describe;
  }

  /** The list or zone that heard `cs-dragover` last, until it hears that the drag has left. */
  get entered(): Participant | undefined {
    return this.#last?.target;
  }

  /** Asks the page about a place, unless that is the one that it was last asked about. */
  allows(place: Place): boolean {
    const { target } = place;
    const drop = this.#describe(place);
    if (target !== this.entered) this.leave();
    const known = this.#last;
    const fields = ['to', 'before', 'swapKey', 'effect'] as const;
    if (known && fields.every((name) => known.drop[name] === drop[name])) return known.isAllowed;
    // It is noted first, because a listener may end the drag.
    const asked = { target, drop, isAllowed: false };
    this.#last = asked;
    // An item may always stay where it is.
    asked.isAllowed =
      target.host.dispatchEvent(new CsDragOverEvent(drop)) || changesNothing(drop, place);
    return asked.isAllowed;
  }

  /** After a drop, there is no `cs-dragleave`. */
  forget(): void {
    this.#last = undefined;
  }

  /** Fires `cs-dragleave`, if the drag is in a list or zone. */
  leave(): void {
    const last = this.#last;
    this.forget();
    last?.target.host.dispatchEvent(new CsDragLeaveEvent(last.drop));
  }
}

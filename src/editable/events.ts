/** The user is about to commit a changed draft. Cancel the event to refuse it. */
export class CsCommitEvent extends Event {
  /** The draft, which becomes the element's value unless it is refused. */
  declare readonly value: string;

  /** Set this, with `preventDefault()`, to tell the user why the draft is refused. */
  reason = '';

  readonly #waits: unknown[];

  constructor(value: string, waits: unknown[] = []) {
    super('cs-commit', { bubbles: true, cancelable: true });
    this.value = value;
    this.#waits = waits;
  }

  /** Holds the commit until the promise settles. A rejection refuses it, and its message is shown. */
  waitUntil(promise: PromiseLike<unknown>): void {
    if (!this.eventPhase)
      throw new Error('Call waitUntil() before the listener returns or awaits.');
    this.#waits.push(promise);
  }
}

/** An edit was cancelled, and its draft dropped. */
export class CsCancelEvent extends Event {
  /** The draft that was dropped. */
  declare readonly value: string;

  constructor(value: string) {
    super('cs-cancel', { bubbles: true });
    this.value = value;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cs-commit': CsCommitEvent;
    'cs-cancel': CsCancelEvent;
  }
}

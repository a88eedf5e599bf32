import { addWait } from '../dom/after-dispatch.js';

/** The editor is about to open. Cancel the event to keep it closed. */
export class CsEditEvent extends Event {
  /** The text that is about to be edited. */
  declare readonly value: string;

  constructor(value: string) {
    super('cs-edit', { bubbles: true, cancelable: true });
    this.value = value;
  }
}

/** The draft has changed: the user has edited it, or a cancel has put the value back. */
export class CsDraftEvent extends Event {
  /** The draft as it is now. */
  declare readonly value: string;

  constructor(value: string) {
    super('cs-draft', { bubbles: true });
    this.value = value;
  }
}

/** A changed draft is about to be committed. Cancel the event to refuse it. */
export class CsCommitEvent extends Event {
  /** The draft. It becomes the element's value unless it is refused. */
  declare readonly value: string;

  /** Set this, and call `preventDefault()`, to tell the user why the draft is refused. */
  reason: string = '';

  readonly #waits: unknown[];

  constructor(value: string, waits: unknown[] = []) {
    super('cs-commit', { bubbles: true, cancelable: true });
    this.value = value;
    this.#waits = waits;
  }

  /**
   * Delays the commit until the promise settles. If it rejects, the draft is refused and the user
   * sees the error's message.
   */
  waitUntil(promise: PromiseLike<unknown>): void {
    addWait(this, this.#waits, promise);
  }
}

/** An edit was cancelled, and its draft was dropped. */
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
    'cs-edit': CsEditEvent;
    'cs-draft': CsDraftEvent;
    'cs-commit': CsCommitEvent;
    'cs-cancel': CsCancelEvent;
  }
}

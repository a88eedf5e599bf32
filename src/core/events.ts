/** Fired when a fade finishes. A fade that is reversed before it finishes does not fire it. */
export class CsFadeEndEvent extends Event {
  /** True if the element has faded out, and false if it has faded in. */
  declare readonly faded: boolean;

  constructor(faded: boolean) {
    super('cs-fadeend', { bubbles: true });
    this.faded = faded;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cs-fadeend': CsFadeEndEvent;
  }
}

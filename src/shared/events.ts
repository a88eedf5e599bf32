/** A fade has reached its end. One that is turned round on the way has no end of its own. */
export class CsFadeEndEvent extends Event {
  /** Whether the element is now faded out. */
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

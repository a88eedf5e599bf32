/** Fired when a card collapses or expands, except when a script sets `collapsed`. */
export class CsToggleEvent extends Event {
  /** True if the card is now collapsed, and false if it is now expanded. */
  declare readonly collapsed: boolean;

  constructor(collapsed: boolean) {
    super('cs-toggle', { bubbles: true });
    this.collapsed = collapsed;
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cs-toggle': CsToggleEvent;
  }
}

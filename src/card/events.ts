/** The user has collapsed or expanded a card. */
export class CsToggleEvent extends Event {
  /** Whether the card is now collapsed. */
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

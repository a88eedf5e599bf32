/** Fires on a tree item for Enter or a double click. Unless you cancel it, an item with children then opens or closes. */
export class CsActivateEvent extends Event {
  /** The item. Unlike `target`, it is the same across shadow roots. */
  declare readonly item: HTMLElement;
  /** Its key; `''` for an item without one. */
  declare readonly key: string;

  constructor(fields: Pick<CsActivateEvent, 'item' | 'key'>) {
    super('cs-activate', { bubbles: true, composed: true, cancelable: true });
    Object.assign(this, fields);
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cs-activate': CsActivateEvent;
  }
}

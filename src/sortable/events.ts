/** Fires on a `multiple` list when the user has changed its selection. */
export class CsSelectEvent extends Event {
  /** The keys of the selected items, in their order. */
  declare readonly keys: string[];

  constructor(keys: string[]) {
    super('cs-select', { bubbles: true, composed: true });
    Object.assign(this, { keys });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cs-select': CsSelectEvent;
  }
}

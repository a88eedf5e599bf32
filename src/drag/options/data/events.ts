/* eslint-disable @typescript-eslint/no-explicit-any -- A template assigns the array to its own, of any type. */

/** Fires on a list or a tree whose `data` a drop changes. Set `data` to the new array to make the change. */
export class CsDataChangeEvent<Entry = any> extends Event {
  /** The new array. It shares the entries that did not change with the old one. */
  declare readonly data: Entry[];

  constructor(data: Entry[]) {
    // It does not bubble, or a list of columns would hear of its cards.
    super('cs-data-change');
    Object.assign(this, { data });
  }
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cs-data-change': CsDataChangeEvent;
  }
}

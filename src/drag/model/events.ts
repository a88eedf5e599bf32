import { addWait } from '../../dom/after-dispatch.js';
import type { DragDetails, DragEffect, DragInput } from './host.js';

const BUBBLES = { bubbles: true, composed: true };

/** An item with `data-pinned`, as it is before a drop. */
export interface PinnedItem {
  key: string;
  index: number;
  /** Whether it stays at the end of the list when items come or go, as a footer does. */
  isAtEnd: boolean;
}

/** Fires on the source as a drag is about to begin. Cancel it to keep the items where they are. */
export class CsDragStartEvent extends Event {
  /** The dragged elements, in their order. */
  declare readonly items: HTMLElement[];
  /** Their keys; `''` for an item without one. */
  declare readonly keys: string[];
  /** What started the drag: `mouse`, `touch`, `pen`, `keyboard` or `click`. */
  declare readonly input: DragInput;
  /** With `external`, what a mouse drag or a copy carries out of the page. You can add to it. Otherwise `null`. */
  readonly dataTransfer: DataTransfer | null = null;

  constructor(
    fields: Pick<CsDragStartEvent, 'items' | 'keys' | 'input'> &
      Partial<Pick<CsDragStartEvent, 'dataTransfer'>>,
  ) {
    super('cs-dragstart', { ...BUBBLES, cancelable: true });
    Object.assign(this, fields);
  }
}

export type DropDescription = Omit<PlaceEvent, keyof Event | 'entries'> & { entries?: unknown[] };

/** The fields that came later are optional, for pages that make their own `CsDropEvent`. */
export type DropFields = DragDetails &
  Pick<CsDropEvent, 'destination' | 'from' | 'to' | 'before' | 'files' | 'waitUntil'> &
  Partial<DropDescription>;

/** An event about what would be dropped, and where. */
class PlaceEvent extends Event {
  /** The dragged elements, in their order. */
  declare readonly items: HTMLElement[];
  /** Their keys; `''` for an item without one. */
  declare readonly keys: string[];
  /** The list or draggable they come from; `null` for what comes from outside the page. */
  declare readonly source: HTMLElement | null;
  /** The list or zone they were dropped on. Unlike `target`, it is the same across shadow roots. */
  declare readonly destination: HTMLElement;
  /** Each item's index in the list that it comes from; empty when the source is not a list. */
  declare readonly from: number[];
  /** For each of those indices, the list. It is `source`, unless rows are selected across the lists of a tree. */
  declare readonly sources: HTMLElement[];
  /** The index of the first item once dropped; -1 on a zone. */
  declare readonly to: number;
  /** The key of the item that will follow them, or `null` when none will. */
  declare readonly before: string | null;
  /** In a `swap` list, the key of the item that trades places with the dragged one; otherwise `null`. */
  declare readonly swapKey: string | null;
  /** In a tree, the key of the row that the destination list is in; otherwise `null`. */
  declare readonly parentKey: string | null;
  /** The items with `data-pinned` in the two lists, for `applyDrop`. */
  declare readonly pinned: { source: PinnedItem[]; destination: PinnedItem[] };
  /** What the drop does: `move`, `copy` or `link`. */
  declare readonly effect: DragEffect;
  /** The source's `type`; `files` or `text` from outside the page. */
  declare readonly dragType: string;
  /** A draggable's `data`, the grabbed row's entry in a list that has `data`, or the text from outside the page. */
  declare readonly data: unknown;
  /** For items from another document, once they are dropped: the data of each. `data` is the first. Otherwise empty. */
  readonly entries: unknown[] = [];
  /** The files from outside the page, once they are dropped; otherwise empty. */
  declare readonly files: File[];

  constructor(type: string, fields: Partial<DropDescription>, cancelable: boolean) {
    super(type, { ...BUBBLES, cancelable });
    Object.assign(this, fields);
  }
}

/** Fires on a target when a drag enters it, and whenever the place would change. Cancel it to forbid that place. */
export class CsDragOverEvent extends PlaceEvent {
  constructor(fields: DropDescription) {
    super('cs-dragover', fields, true);
  }
}

/** Fires on a target that a drag has left without a drop. It has the fields of the last `cs-dragover`. */
export class CsDragLeaveEvent extends PlaceEvent {
  constructor(fields: DropDescription) {
    super('cs-dragleave', fields, false);
  }
}

/** Fires on the target, once for each drop that changes something. Cancel it to refuse the drop. */
export class CsDropEvent extends PlaceEvent {
  /**
   * Keeps the items where they were dropped until the promise settles. If it rejects, they go back.
   * Call it before the listener returns.
   */
  declare readonly waitUntil: (promise: PromiseLike<unknown>) => void;

  constructor(fields: DropFields) {
    super('cs-drop', fields, true);
  }
}

/** Fires on the source when a drag is over and the page is at rest, however the drag ended. */
export class CsDragEndEvent extends Event {
  /** The dragged elements, in their order. */
  declare readonly items: HTMLElement[];
  /** Their keys; `''` for an item without one. */
  declare readonly keys: string[];
  /** What the drop did, or `none` if the drag was cancelled, was refused or changed nothing. Outside the page, it is a `copy`. */
  declare readonly effect: DragEffect | 'none';

  constructor(fields: Pick<CsDragEndEvent, 'items' | 'keys' | 'effect'>) {
    super('cs-dragend', BUBBLES);
    Object.assign(this, fields);
  }
}

/** Whether the page agrees to a drop, now or later. The promise never rejects. */
export type Answer = boolean | Promise<boolean>;

/** Fires `cs-drop` on the destination. */
export function askToDrop(fields: DropDescription): Answer {
  const promises: PromiseLike<unknown>[] = [];
  const event: CsDropEvent = new CsDropEvent({
    ...fields,
    waitUntil: (promise) => addWait(event, promises, promise),
  });
  const allowed = fields.destination.dispatchEvent(event);
  const answer = Promise.all(promises).then(
    () => true,
    () => false,
  );
  return allowed && (promises.length ? answer : true);
}

declare global {
  interface GlobalEventHandlersEventMap {
    'cs-dragstart': CsDragStartEvent;
    'cs-dragover': CsDragOverEvent;
    'cs-dragleave': CsDragLeaveEvent;
    'cs-drop': CsDropEvent;
    'cs-dragend': CsDragEndEvent;
  }
}

import { html, LitElement, type PropertyValues, type TemplateResult } from 'lit';
import { listenForDrags } from '../drag/input/listeners.js';
import { ItemList } from '../drag/model/item-list.js';
import { say, type DragMessages } from '../drag/model/messages.js';
import { moveItem } from '../drag/move-item.js';
import {
  participants,
  type CanDrop,
  type MakePreview,
  type Participant,
} from '../drag/model/participants.js';
import { cancelDragsOf } from '../drag/drag.js';
import { setState } from '../shared/states.js';
import { tokens } from '../shared/tokens.js';
import { listenForBrowsing } from './browsing.js';
import { FormOrder } from './form-order.js';
import { Selection } from './selection.js';
import { describeItem, describeList, warnOfDuplicateKeys } from './semantics.js';
import { styles } from './styles.js';

/**
 * A list whose items are reordered, and exchanged with other lists, by mouse, touch, keyboard or
 * clicks. Its items are its element children, and the page lays them out as it likes.
 *
 * @tag cs-sortable
 *
 * @slot - The items. `data-key` (else `id`) identifies one, `data-label` names it, and `data-locked` keeps it from being picked up.
 * @slot empty - Shown while there are no items.
 *
 * @csspart empty - The box around the `empty` slot.
 * @csspart count - The number on the preview of several items.
 *
 * @cssprop [--cs-accent] - The colour of the gap, the selection and the count.
 * @cssprop [--cs-gap-color] - The fill of the gap where the item would land.
 * @cssprop [--cs-drag-shadow] - The preview's shadow, as for `drop-shadow()`.
 *
 * @cssstate empty - The list has no items.
 * @cssstate accepting - A drag is under way that the list would take.
 * @cssstate over - That drag is over the list.
 * @cssstate refusing - A drag that `canDrop` refuses is over the list.
 *
 * @fires {CsDragStartEvent} cs-dragstart - An item of this list is about to be picked up. Cancelable.
 * @fires {CsDropEvent} cs-drop - Items were dropped on this list, and that changes something. Cancelable.
 * @fires {CsDragEndEvent} cs-dragend - A drag from this list is over, however it ended.
 * @fires {CsSelectEvent} cs-select - The user changed the selection.
 * @fires {Event} change - The library added, moved or removed items of this list.
 */
export class CsSortable extends LitElement {
  static override styles = [tokens, styles];

  static override properties = {
    type: {},
    accept: {},
    effect: {},
    label: {},
    container: {},
    controlled: { type: Boolean },
    disabled: { type: Boolean, reflect: true },
    multiple: { type: Boolean },
    name: {},
    scrollSpeed: { type: Number, attribute: 'scroll-speed' },
    canDrop: { attribute: false },
    preview: { attribute: false },
    messages: { attribute: false },
    virtualKeys: { attribute: false },
    selectedKeys: { attribute: false },
  };

  /** What kind of items these are. Lists of one type exchange them; a list without one is private. */
  type?: string;

  /** The types that the list takes from elsewhere, separated by spaces. By default, its own `type`. */
  accept?: string;

  /** `move`, `copy`, `link` or several: what the list offers (by default `move`), and what a drop on it does. */
  effect?: string;

  /** The list's name, for screen readers and announcements. */
  label?: string;

  /** A selector for the descendant whose children are the items, such as `tbody`. */
  container?: string;

  /** Leaves every change of the items to the app, which applies `cs-drop` to its data. */
  controlled = false;

  /** Neither gives nor takes items. */
  disabled = false;

  /** Lets the user select several items and drag them together. */
  multiple = false;

  /** Submits the keys, in order, under this name with the form around the list. */
  name?: string;

  /** Autoscroll's speed at the edge, in pixels a second. 0 turns it off; the default is 900. */
  scrollSpeed?: number;

  /** Decides whether the list takes a drag. It is asked as the drag starts, and again at the drop. */
  canDrop?: CanDrop;

  /** Supplies what follows the pointer in place of the item. It is asked again when the effect or the target changes. */
  preview?: MakePreview;

  /** Replaces any of the strings that the list and its handles speak. */
  messages?: Partial<DragMessages>;

  /** For a virtualiser: the keys of all the rows, rendered or not, in order. Implies `controlled`. */
  virtualKeys?: readonly string[];

  readonly #list: ItemList = new ItemList(this, {
    mutated: (records) => this.#describe(records),
    willEdit: (removed) => this.#formOrder.willEdit(removed),
  });
  readonly #selection = new Selection(this, this.#list);
  readonly #formOrder = new FormOrder(this, this.#list);
  readonly #participant: Participant = {
    host: this,
    internals: this.attachInternals(),
    takesDrops: true,
    list: this.#list,
    companionsOf: (item) => (this.multiple ? this.#selection.companionsOf(item) : undefined),
  };
  /** The items as they were last described, their parent, and whether that made a list. */
  #described?: { items: HTMLElement[]; container: HTMLElement; isList: boolean };

  constructor() {
    super();
    listenForBrowsing(this.#participant, () => (this.multiple ? this.#selection : undefined));
    listenForDrags(this.#participant);
  }

  /** The items' keys in their order; `''` for an item without one. */
  get keys(): string[] {
    return [...this.#list.keys];
  }

  /** The keys of the selected items, in their order. */
  get selectedKeys(): string[] {
    return this.#selection.keys;
  }

  set selectedKeys(keys: readonly string[] | null | undefined) {
    this.#selection.keys = keys ?? [];
  }

  /**
   * Moves an item, or the item with a key, to an index, as a drop there would: with `cs-drop`,
   * `change` and a slide.
   */
  move(item: HTMLElement | string, index: number): void {
    const list = this.#list;
    const element = typeof item === 'string' ? list.find(item) : item;
    if (!element || !list.items.includes(element))
      throw new RangeError(`move(): the list has no such item: ${item}`);
    if (Number.isNaN(Math.trunc(index)))
      throw new TypeError(`move(): the index is not a number: ${index}`);
    moveItem(this.#participant, element, Math.trunc(index));
  }

  /** Cancels a drag from or onto this list, also one that waits for `waitUntil`. */
  cancel(): void {
    cancelDragsOf(this.#participant);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    participants.set(this, this.#participant);
    this.#formOrder.connect();
    if (this.hasUpdated) this.#describe([]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    participants.delete(this);
    this.#formOrder.connect();
  }

  protected override render(): TemplateResult {
    return html`<slot></slot><slot name="empty" part="empty"></slot>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    const { internals } = this.#participant;
    internals.ariaLabel = this.label ?? null;
    internals.ariaDescription = this.disabled ? null : say(this, 'instructions');
    if (changed.has('disabled') || changed.has('messages')) this.#described = undefined;
    this.#describe([]);
  }

  /** Keeps roles, tab stops and the selection right for the items that `records` touch, or for all. */
  #describe(records: MutationRecord[]): void {
    const list = this.#list;
    const { container } = list;
    // Until a framework has hydrated the rows, it would take new attributes for a mismatch.
    if (!this.isConnected || this.hasAttribute('defer-hydration')) return;
    const { items } = list;
    if (items !== this.#described?.items) warnOfDuplicateKeys(this, items);
    const isList = describeList(this, list);
    const isAll = this.#described?.container !== container || this.#described.isList !== isList;
    this.#described = { items, container, isList };
    setState(this.#participant.internals, 'empty', !list.count);

    const touched = new Set<HTMLElement>();
    for (const { target, addedNodes, removedNodes } of records) {
      for (const node of isAll ? [] : [target, ...addedNodes]) {
        const item = list.itemAround(node);
        if (item) touched.add(item);
      }
      if (target === container) this.#selection.release(removedNodes);
    }
    const isOn = !this.disabled;
    for (const item of isAll ? items : touched) {
      describeItem(item, isList, isOn);
      this.#selection.mark(item);
    }
  }
}

import { html, type PropertyValues, type TemplateResult } from 'lit';
import { undoResets } from '../compat/css/resets.js';
import { keepFocusThroughMorphs } from '../compat/morphing/morph-focus.js';
import { CardstockElement } from '../core/base-element.js';
import { attachInternals } from '../core/internals.js';
import { setState } from '../core/states.js';
import { tokens } from '../core/tokens.js';
import { composedAncestors } from '../dom/flat-tree.js';
import { batchWhileParsing } from '../dom/parser-batches.js';
import { ItemList } from '../drag/list/item-list.js';
import { listenForDrags } from '../drag/listeners.js';
import { markerStyles } from '../drag/marker/marker-styles.js';
import { warnOfBadValues } from '../drag/model/bad-values.js';
import type { CanDrop, MakePreview } from '../drag/model/host.js';
import type { DragMessages } from '../drag/model/messages.js';
import { participants, type ListParticipant } from '../drag/model/participants.js';
import { bindRows, ownerOf } from '../drag/options/data/binding.js';
import { updateExternal } from '../drag/options/external.js';
import { ListFiles } from '../drag/options/files/list-files.js';
import { cancelDragsOf } from '../drag/session/drag.js';
import { moveItem } from '../drag/session/move-item.js';
import { warnOnce } from '../runtime/warn.js';
import { listenForBrowsing } from './browsing.js';
import { FormOrder } from './form-order.js';
import type {} from './group.js';
import { ListSelection } from './list-selection.js';
import { optionsOf, warnOfConflicts } from './options.js';
import type { Selection } from './selection.js';
import { describeList, warnOfDuplicateKeys } from './semantics.js';
import { styles } from './styles.js';
import { preventTextSelection } from './touch-rows.js';

/**
 * A list that the user can reorder by mouse, touch, keyboard or clicks. It can also exchange items
 * with other lists. Its child elements are the items, and you can lay them out with any CSS.
 *
 * @tag cs-sortable
 *
 * @slot - The items. On an item, `data-key` (or `id`) identifies it, `data-label` names it, `data-locked` stops it from being picked up, and `data-pinned` also keeps it at its index.
 * @slot empty - Shown while there are no items.
 *
 * @csspart empty - The box around the `empty` slot.
 * @csspart line - The line that marks the place, with `indicator="line"` or for files.
 * @csspart over - The frame around the item that a drop would swap with, or around an empty list that shows a line.
 * @csspart count - The number shown on the preview when several items are dragged.
 *
 * @cssprop [--cs-accent] - The colour of the gap, the line, the selection and the count.
 * @cssprop [--cs-gap-color] - The fill of the gap where the item would land.
 * @cssprop [--cs-drag-shadow] - The preview's shadow, as for `drop-shadow()`.
 * @cssprop [--cs-slide-duration=200ms] - How long rows take to slide, and the preview to land.
 * @cssprop [--cs-slide-easing=cubic-bezier(0.2, 0, 0, 1)] - The easing of those moves.
 *
 * @cssstate empty - The list has no items.
 * @cssstate accepting - A drag has started that the list would accept.
 * @cssstate over - That drag is over the list.
 * @cssstate refusing - A drag is over the list, but `canDrop` refuses it or no place there is allowed.
 *
 * @fires {CsDragStartEvent} cs-dragstart - An item of this list is about to be picked up. Cancel it to prevent the drag.
 * @fires {CsDragOverEvent} cs-dragover - A drag has entered this list, or its place would change. Cancel it to forbid that place.
 * @fires {CsDragLeaveEvent} cs-dragleave - The drag has left this list without a drop.
 * @fires {CsDropEvent} cs-drop - Items were dropped on this list. It does not fire if the order stays the same. Cancel it to refuse the drop.
 * @fires {CsDataChangeEvent} cs-data-change - A drop changes `data`. The event has the new array, and does not bubble.
 * @fires {CsDragEndEvent} cs-dragend - A drag from this list has ended, with or without a drop.
 * @fires {CsSelectEvent} cs-select - The user changed the selection.
 * @fires {Event} change - The library added, moved or removed items of this list.
 */
export class CsSortable extends CardstockElement {
  static override styles = [tokens, markerStyles, styles];

  static override properties = {
    type: {},
    accept: {},
    effect: {},
    label: {},
    container: {},
    controlled: { type: Boolean },
    disabled: { type: Boolean, reflect: true },
    external: { type: Boolean },
    multiple: { type: Boolean },
    swap: { type: Boolean },
    indicator: {},
    constrain: {},
    name: {},
    pickerAccept: { attribute: 'picker-accept' },
    holdTime: { type: Number, attribute: 'hold-time' },
    scrollSpeed: { type: Number, attribute: 'scroll-speed' },
    data: { attribute: false },
    itemKey: { attribute: 'item-key' },
    copyItem: { attribute: false },
    fromFile: { attribute: false },
    canDrop: { attribute: false },
    preview: { attribute: false },
    messages: { attribute: false },
    virtualKeys: { attribute: false },
    selectedKeys: { attribute: false },
  };

  /** The kind of items in the list. Lists with the same type exchange items. A list without a type keeps its items to itself. */
  type?: string;

  /** The types that the list accepts from elsewhere, separated by spaces. The default is its own `type`. `files` means files from outside the page. */
  accept?: string;

  /** `move`, `copy`, `link`, or several of these. It says how the list's items may be dragged (the default is `move`), and what a drop on the list does. */
  effect?: string;

  /** The list's name, for screen readers and announcements. */
  label?: string;

  /** A selector for the descendant whose children are the items, such as `tbody`. */
  container?: string;

  /** Your app's array, with one entry for each row. The list never changes it or the rows: a drop fires `cs-data-change` with a new array. */
  data?: readonly unknown[];

  /** The property that has the key of an entry of `data`. The default is `id`, or else `key`. */
  itemKey?: string;

  /** Makes the entry that a `copy` onto this list adds to `data`. The default is a shallow copy with an unused key. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It takes a function of any one type of entry.
  copyItem?: (entry: any) => unknown;

  /** Makes the entry that a dropped file adds to `data`. Without it, files add nothing. */
  fromFile?: (file: File) => unknown;

  /** Stops the list from adding, moving or removing items. Your app applies `cs-drop` to its data and renders the result. */
  controlled = false;

  /** Turns off dragging from the list and dropping on it. */
  disabled = false;

  /** Lets items be dragged or copied to text fields, frames, windows and other apps, and has the list take its types from other documents. It needs `cardstock-elements/external`. */
  external = false;

  /** Lets the user select several items and drag them together. */
  multiple = false;

  /** Has a dropped item trade places with the item that it is dropped on. */
  swap = false;

  /** How the place of a drop is shown. With `gap`, the default, the items slide apart. With `line`, nothing moves and a line is drawn. */
  indicator?: 'gap' | 'line';

  /** Keeps the preview on the list's `axis`, or inside the `list`. The drop lands in the list even if the pointer has wandered off. */
  constrain?: 'axis' | 'list';

  /** The files that `showPicker()` offers, as in a file input's `accept`. Dropped files are not filtered. */
  pickerAccept?: string;

  /** How long a finger must rest on an item to pick it up, in milliseconds. The default is 250. A handle needs no rest. */
  holdTime?: number;

  /** The form around the list submits the items' keys, in order, under this name. */
  name?: string;

  /** The speed of autoscroll at the very edge, in pixels per second. The default is 900, and 0 turns it off. */
  scrollSpeed?: number;

  /** Return `false` to refuse a drag. It is called when the drag starts, and again at the drop. */
  canDrop?: CanDrop;

  /** Returns an element to show under the pointer instead of the item. It is called again when the effect or the target changes. */
  preview?: MakePreview;

  /** Replaces any of the texts that the list and its handles give to screen readers. */
  messages?: Partial<DragMessages>;

  /** For a virtual list: the keys of all the rows in order, including those that are not rendered. It implies `controlled`. */
  virtualKeys?: readonly string[];

  readonly #describeInBatches = batchWhileParsing<MutationRecord>((records) =>
    this.#describe(records),
  );
  readonly #list: ItemList = new ItemList(this, {
    mutated: (records) => this.#describeInBatches(this.ownerDocument, records),
    willEdit: (removed) => this.#formOrder.willEdit(removed),
    willInsert: () => setState(this.#participant.internals, 'empty', false),
    willRead: (items) => bindRows(this.#participant, items),
    isControlled: () =>
      this.controlled || !!ownerOf(this.#participant) || !!this.#participant.group?.host.controlled,
  });
  readonly #selection = new ListSelection(this, this.#list);
  readonly #formOrder = new FormOrder(this, this.#list);
  readonly #participant: ListParticipant = {
    kind: 'list',
    host: this,
    internals: attachInternals(this),
    get options() {
      return optionsOf(this.host as CsSortable, this.group);
    },
    list: this.#list,
    companionsOf: (item) => {
      const list = this.#participant;
      if (!this.multiple && this.#activeSelection === this.#selection) return undefined;
      if (list.group) return list.group.companionsOf(item);
      const ids = this.swap ? undefined : this.#selection.companionsOf(item);
      return ids?.map((each) => ({ item: each, list }));
    },
    describeAgain: () => {
      if (this.hasUpdated) this.#describe([]);
    },
    findGroup: () => {
      this.#findTree();
      if (this.#participant.group) this.#participant.describeAgain();
    },
  };
  readonly #files = new ListFiles(this.#participant, () => !this.swap);
  /** The items when they last got their roles and states, and what else those depended on. */
  #described?: { items: HTMLElement[]; inputs: unknown[] };

  constructor() {
    super();
    listenForBrowsing(this.#participant, () => this.#activeSelection);
    listenForDrags(this.#participant);
    keepFocusThroughMorphs(this);
  }

  /** The items' keys in their order; `''` for an item without one. */
  get keys(): string[] {
    return [...this.#list.keys];
  }

  /**
   * The keys that a form would submit. It is for libraries that read a named element's `value`, such as htmx.
   *
   * @readonly
   */
  get value(): string[] {
    return this.keys.filter(Boolean);
  }

  // Vue's `v-model` on the plain tag assigns this, and would stop the app if that threw.
  set value(_: string[]) {
    warnOnce(
      this,
      'value is read-only. To bind an array, set data and listen for cs-data-change. In Vue, use Sortable from cardstock-elements/vue.',
    );
  }

  /** The keys of the selected items, in their order. */
  get selectedKeys(): string[] {
    return this.#selection.keys;
  }

  set selectedKeys(keys: readonly string[] | null | undefined) {
    this.#selection.keys = keys ?? [];
  }

  /**
   * Moves an item to an index. Give the element or its key. It works like a drop: `cs-drop` and
   * `change` fire, and the rows slide.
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

  /** Cancels a drag from or onto this list, even one that is waiting for `waitUntil`. */
  cancel(): void {
    cancelDragsOf(this.#participant);
  }

  /**
   * Opens the file picker of a list that has `accept="files"`. The files arrive in `cs-drop`, at `index`
   * or at the end. Call it during a click or a key press.
   */
  showPicker(index?: number): void {
    const at = Number.isInteger(index) ? index : undefined;
    this.#files.pick(this.#participant, this.pickerAccept ?? '', at);
  }

  override connectedCallback(): void {
    undoResets(this);
    const wasRendered = this.hasUpdated;
    participants.add(this.#participant);
    super.connectedCallback();
    this.#formOrder.connect();
    this.#findTree();
    if (wasRendered) this.#describe([]);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    participants.remove(this.#participant);
    this.#files.disconnect();
    this.#formOrder.connect();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    // The user could no longer clear the selection. One that the page has just set is the page's.
    if (changed.get('multiple') && !this.multiple && !changed.has('selectedKeys'))
      this.#selection.keys = [];
  }

  protected override render(): TemplateResult {
    return html`<slot></slot><slot name="empty" part="empty"></slot>`;
  }

  protected override firstUpdated(): void {
    // A list that is parsed with its items is upgraded first, and would not know their handles.
    if (this.isConnected) customElements.upgrade(this);
  }

  protected override updated(changed: PropertyValues<this>): void {
    this.#participant.internals.ariaLabel = this.label ?? null;
    // An app that renders by index leaves the rows in place, and they get other keys.
    const hasNewKeys = changed.has('data') && !this.#activeSelection.isEmpty;
    if (changed.has('messages') || hasNewKeys) this.#described = undefined;
    this.#findTree();
    this.#describe([]);
    this.#files.update();
  }

  /** The selection that its rows are part of: its tree's, or else its own. */
  get #activeSelection(): Selection {
    return this.#participant.group?.selectionFor(this.#participant) ?? this.#selection;
  }

  /** Notes the tree that the list is part of. A list inside one of its rows is a branch. */
  #findTree(): void {
    const participant = this.#participant;
    const around = composedAncestors(this).flatMap((element) => participants.of(element) ?? []);
    participant.group = around.find((each) => each.kind === 'tree');
    const treeIndex = around.indexOf(participant.group!);
    if (!this.hasUpdated || !this.isConnected) return;
    const isBranch = treeIndex > 0 && around.slice(1, treeIndex).some(({ list }) => list);
    setState(participant.internals, '_branch', isBranch);
    warnOfConflicts(this, participant);
    warnOfBadValues(this);
  }

  /** Updates the roles, tab stops and selection of the items that `records` touch, or of all items. */
  #describe(records: MutationRecord[]): void {
    const list = this.#list;
    const { parent } = list;
    // A framework that has not hydrated the rows yet would report new attributes as a mismatch.
    if (!this.isConnected || this.hasAttribute('defer-hydration')) return;
    const { items } = list;
    if (items !== this.#described?.items) warnOfDuplicateKeys(this, items);
    const participant = this.#participant;
    const { internals, group } = participant;
    const { kind, describe } = group?.describeList(participant) ?? describeList(participant);
    const selection = this.#activeSelection;
    const inputs = [parent, kind, selection];
    const isAll = inputs.some((input, index) => input !== this.#described?.inputs[index]);
    this.#described = { items, inputs };
    setState(internals, 'empty', !list.count);
    updateExternal(this.#participant);
    if (this.container) preventTextSelection(parent);

    const touched = new Set<HTMLElement>();
    for (const { target, addedNodes, removedNodes } of records) {
      for (const node of isAll ? [] : [target, ...addedNodes]) {
        const item = list.itemAround(node);
        if (item) touched.add(item);
      }
      if (target === parent) selection.release(removedNodes);
    }
    list.editQuietly(() => {
      for (const item of isAll ? items : touched) {
        describe(item);
        selection.mark(item);
      }
    });
  }
}

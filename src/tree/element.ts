import { html, type PropertyValues, type TemplateResult } from 'lit';
import { CardstockElement } from '../core/base-element.js';
import { attachInternals } from '../core/internals.js';
import { tokens } from '../core/tokens.js';
import { markerStyles } from '../drag/marker/marker-styles.js';
import { warnOfBadValues } from '../drag/model/bad-values.js';
import { focusItem } from '../drag/model/handles.js';
import {
  participants,
  type ListParticipant,
  type TreeParticipant,
} from '../drag/model/participants.js';
import { EXTERNAL, updateExternal } from '../drag/options/external.js';
import { ListFiles } from '../drag/options/files/list-files.js';
import { cancelDragsOf } from '../drag/session/drag.js';
import { warnOnce } from '../runtime/warn.js';
import { FormLink } from '../sortable/form-link.js';
import type { ItemSemantics } from '../sortable/semantics.js';
import { listenForBrowsing } from './browsing.js';
import { listenToItems } from './items/actions.js';
import { describeItemList, hasTreeItems, undescribeItemList } from './items/semantics.js';
import { TabStop } from './items/tab-stop.js';
import { outlineOf } from './outline.js';
import { ROW_RULES } from './rules.js';
import { companionsIn, TreeSelection } from './selection.js';
import type { TreeMessages } from './model/messages.js';
import { TREE } from './drag/option.js';
import { visibleRows } from './model/rows.js';
import { branchOf, fingerprintOf, follow, parentOf, rootsOf } from './model/structure.js';
import { styles } from './styles.js';

/**
 * Makes an outline of the nested `<cs-sortable>` lists inside it. A row can be dropped before, after
 * or inside another. The list inside a row holds its children, and a row without one is a leaf.
 * A row is a `<cs-tree-item>`, or any element of your own.
 *
 * @tag cs-tree
 *
 * @slot - The `<cs-sortable>` that holds the top level.
 *
 * @csspart line - The line that marks a place between two rows.
 * @csspart over - The frame around a row that the drop would go into. That row also has `data-cs-over`.
 *
 * @cssprop [--cs-tree-indent=1.5em] - How far each level is indented.
 * @cssprop [--cs-accent] - The colour of the line and the frame.
 *
 * @cssstate accepting - A drag has started that the tree would accept.
 * @cssstate over - That drag is over the tree.
 * @cssstate refusing - That drag is over a place that is not allowed.
 *
 * @fires {CsDragStartEvent} cs-dragstart - A row is about to be picked up. It bubbles from the row's list.
 * @fires {CsDragOverEvent} cs-dragover - The place would change. It bubbles from the list that would get the rows. Cancel it to forbid that place.
 * @fires {CsDragLeaveEvent} cs-dragleave - The drag has left one of the lists without a drop.
 * @fires {CsDropEvent} cs-drop - Rows were dropped. It bubbles from the list that gets them, and `parentKey` names that list's row.
 * @fires {CsDataChangeEvent} cs-data-change - A drop changes `data`. The event has the new array, and does not bubble.
 * @fires {CsDragEndEvent} cs-dragend - A drag from one of the lists has ended.
 * @fires {CsSelectEvent} cs-select - The user changed the selection.
 * @fires {CsActivateEvent} cs-activate - The user pressed Enter on a `<cs-tree-item>`, or double-clicked it. It bubbles from the item.
 * @fires {CsToggleEvent} cs-toggle - The user opened or closed a `<cs-tree-item>` or a card. It bubbles from that.
 * @fires {Event} change - The library added, moved or removed rows. It bubbles from each list that changed.
 */
export class CsTree extends CardstockElement {
  static override styles = [tokens, markerStyles, styles];

  static override properties = {
    label: {},
    maxDepth: { type: Number, attribute: 'max-depth' },
    type: {},
    accept: {},
    controlled: { type: Boolean },
    disabled: { type: Boolean, reflect: true },
    multiple: { type: Boolean },
    name: {},
    external: { type: Boolean },
    holdTime: { type: Number, attribute: 'hold-time' },
    data: { attribute: false },
    itemKey: { attribute: 'item-key' },
    copyItem: { attribute: false },
    fromFile: { attribute: false },
    childrenKey: { attribute: 'children-key' },
    messages: { attribute: false },
    selectedKeys: { attribute: false },
  };

  /** The tree's name, for screen readers and announcements. */
  label?: string;

  /** How many levels the tree may have. The rows inside a dragged one count too. */
  maxDepth?: number;

  /** The kind of its rows, for lists and zones outside it. Its own lists exchange rows without one. */
  type?: string;

  /** The types that it accepts from outside, separated by spaces. The default is its own `type`. `files` means files from outside the page. */
  accept?: string;

  /** Your app's nested array, with one node for each row. The tree never changes it or the rows: a drop fires `cs-data-change` with a new array. */
  data?: readonly unknown[];

  /** The property that has the key of an entry of `data`. The default is `id`, or else `key`. */
  itemKey?: string;

  /** The property that has the children of a node of `data`. The default is `children`. */
  childrenKey?: string;

  /** Makes the entry that a `copy` onto this tree adds to `data`. The default is a copy of the node and its children, with unused keys. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- It takes a function of any one type of entry.
  copyItem?: (entry: any) => unknown;

  /** Makes the entry that a dropped file adds to `data`. Without it, files add nothing. */
  fromFile?: (file: File) => unknown;

  /** Makes all its lists `controlled`. Your app applies `cs-drop` to its data, with `applyTreeDrop`, and renders the result. */
  controlled = false;

  /** Turns off dragging, dropping and selecting in all its lists. Tree items can still be read and opened. */
  disabled = false;

  /** Lets the user select rows on any levels, and drag them together. Without it, a tree of items selects one row. */
  multiple = false;

  /** The form around the tree submits its `value` under this name. */
  name?: string;

  /** Lets rows be dragged or copied to text fields, frames, windows and other apps, and has the tree take its types from other documents. It needs `cardstock-elements/external`. */
  external = false;

  /** How long a finger must rest on a row to pick it up, in milliseconds. The default is 250. A handle needs no rest. */
  holdTime?: number;

  /** Replaces any of the texts that the tree adds to those of its lists. */
  messages?: Partial<TreeMessages>;

  readonly #participant: TreeParticipant = {
    kind: 'tree',
    host: this,
    internals: attachInternals(this),
    options: [TREE, ROW_RULES, EXTERNAL],
    branchOf,
    parentOf,
    follow,
    visibleRows: () => visibleRows(this.#participant),
    fingerprint: () => fingerprintOf(this.#participant),
    selectionFor: (list) => (this.#selection.covers(list) ? this.#selection : undefined),
    companionsOf: (item) => {
      const isAlone = this.#selection.size === 1 && this.#selection.has(item);
      return isAlone ? undefined : companionsIn(this.#participant, item);
    },
    describeList: (list) => this.#describeList(list),
  };
  readonly #selection: TreeSelection = new TreeSelection(this.#participant);
  readonly #tabStop = new TabStop(this.#participant);
  readonly #formLink = new FormLink(this, () => [this.value]);
  readonly #files = new ListFiles(this.#participant);

  constructor() {
    super();
    listenForBrowsing(this.#participant, this.#selection);
    listenToItems(this.#participant);
  }

  /**
   * The rows' keys as JSON, such as `[{ "key": "drafts", "children": [{ "key": "menu" }] }]`. It is what a form submits.
   *
   * @readonly
   */
  get value(): string {
    return JSON.stringify(rootsOf(this.#participant).flatMap(outlineOf));
  }

  // Vue's `v-model` on the plain tag assigns this, and would stop the app if that threw.
  set value(_: string) {
    warnOnce(this, 'value is read-only. To bind an array, set data and listen for cs-data-change.');
  }

  /** The keys of the selected rows on all levels, from top to bottom. */
  get selectedKeys(): string[] {
    return this.#selection.keys;
  }

  set selectedKeys(keys: readonly string[] | null | undefined) {
    this.#selection.keys = keys ?? [];
  }

  /** Focuses a selected row, or else the one that last had the focus, or the first. */
  override focus(options?: FocusOptions): void {
    const item = this.hasAttribute('tabindex') ? undefined : this.#tabStop.rowIn(this);
    if (item) focusItem(item, options?.preventScroll);
    else super.focus(options);
  }

  /** Cancels a drag from or onto this tree, even one that is waiting for `waitUntil`. */
  cancel(): void {
    cancelDragsOf(this.#participant);
  }

  override connectedCallback(): void {
    participants.add(this.#participant);
    super.connectedCallback();
    this.#formLink.connect();
    // Its lists may have been defined first.
    for (const each of participants.all()) if (each.list && !each.group) each.findGroup();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    participants.remove(this.#participant);
    this.#files.disconnect();
    this.#formLink.connect();
  }

  protected override willUpdate(changed: PropertyValues<this>): void {
    // The user could no longer change such a selection. One that the page has just set is the page's.
    if (changed.get('multiple') && !this.multiple && !changed.has('selectedKeys'))
      this.#selection.keys = [];
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }

  protected override updated(changed: PropertyValues<this>): void {
    this.#participant.internals.role = 'group';
    this.#describe();
    if (changed.has('label') || changed.has('multiple') || changed.has('disabled')) {
      for (const each of participants.all())
        if (each.group === this.#participant) each.describeAgain();
    }
    // An app that renders by index leaves the rows in place, and they get other keys.
    if (changed.has('data')) this.#selection.refresh();
    this.#files.update();
    warnOfBadValues(this);
    updateExternal(this.#participant);
  }

  /** A list of items takes the tree's name, which would otherwise be read twice. */
  #describe(): void {
    const isOfItems = rootsOf(this.#participant).some(hasTreeItems);
    this.#participant.internals.ariaLabel = isOfItems ? null : (this.label ?? null);
  }

  #describeList(list: ListParticipant): ItemSemantics | undefined {
    if (!parentOf(list)) this.#describe();
    if (!hasTreeItems(list)) return void undescribeItemList(list);
    this.#tabStop.follow(list);
    return describeItemList(list, this.#tabStop);
  }
}

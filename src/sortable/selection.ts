import { addDefaultRule } from '../compat/css/resets.js';
import { isTemporary } from '../compat/morphing/temporary-nodes.js';
import { isHtml } from '../dom/node-types.js';
import { announce } from '../drag/dom/announcer.js';
import { isRendered } from '../drag/dom/elements.js';
import { setManagedAttribute } from '../drag/dom/managed-attributes.js';
import type { Grip } from '../drag/input/grip.js';
import { isDragged, isLocked, keyOf, SELECTED } from '../drag/list/items.js';
import { handleOf } from '../drag/model/handles.js';
import type { Host } from '../drag/model/host.js';
import { messageText } from '../drag/model/messages.js';
import { nameOf } from '../drag/model/names.js';
import { CsSelectEvent } from './events.js';
import { selectionStyles } from './styles.js';

/** A key still finds an item after it is rendered again. An item without one is its own id. */
export type Id = string | HTMLElement;

export const idOf = (item: HTMLElement): Id => keyOf(item) || item;

/** Some rows, in order. `ids` also has those that a virtual list has not rendered. */
export interface Rows {
  ids: readonly Id[];
  items: readonly HTMLElement[];
}

export const rowsOf = (items: readonly HTMLElement[]): Rows => ({ ids: items.map(idOf), items });

export interface SelectionHost extends Host {
  multiple: boolean;
}

/** The selected rows of a list or a tree. A subclass says which rows there are. */
export abstract class Selection {
  protected readonly host: SelectionHost;
  #ids = new Set<Id>();
  /** The rows that look selected, so that a change need not visit the others. */
  readonly #marked = new Set<HTMLElement>();
  /** Where a range starts. */
  #anchor?: Id;

  constructor(host: SelectionHost) {
    this.host = host;
  }

  protected abstract get all(): Rows;

  /** The rows from `anchor` to `item`, or the other way. There are none if the anchor has gone. */
  protected abstract range(anchor: Id, item: HTMLElement): Rows | undefined;

  get keys(): string[] {
    return this.inOrder.filter((id) => typeof id === 'string');
  }

  set keys(keys: readonly string[]) {
    const ids = new Set(keys.map(String));
    // An app gives back what it has just heard in `cs-select`.
    if (this.#isExactly(ids)) return;
    this.#show(ids, this.host.isConnected ? this.all.items : []);
  }

  get isEmpty(): boolean {
    return !this.#ids.size;
  }

  get size(): number {
    return this.#ids.size;
  }

  /** Whether the user can select several rows. */
  get isMultiple(): boolean {
    return this.host.multiple;
  }

  has(item: HTMLElement): boolean {
    return !this.isEmpty && this.#ids.has(idOf(item));
  }

  /** It says nothing, as a screen reader reads the row that gets the focus. */
  selectOnly(item: HTMLElement): void {
    const id = (this.#anchor = idOf(item));
    const isSame = this.#isExactly(new Set(this.canSelect(item) ? [id] : []));
    if (!isSame) this.#choose(rowsOf([item]));
  }

  toggle(item: HTMLElement): void {
    const toggled = (this.#anchor = idOf(item));
    const { ids, items } = this.all;
    const chosen = ids.filter((id) => this.#ids.has(id) !== (id === toggled));
    this.#chooseAloud({ ids: chosen, items }, item);
  }

  /** Selects from the item last toggled, else from `start`, up to `item`. */
  extendTo(item: HTMLElement, start = item): void {
    const rows =
      (this.#anchor && this.range(this.#anchor, item)) ||
      this.range((this.#anchor = idOf(start)), item);
    this.#chooseAloud(rows ?? rowsOf([item]), item);
  }

  selectAll(item: HTMLElement): void {
    this.#chooseAloud(this.all, item);
  }

  clear(): void {
    this.#anchor = undefined;
    this.#chooseAloud(rowsOf([]));
  }

  click(event: MouseEvent, { item, on, inside }: Grip): void {
    if (!this.isMultiple || isLocked(item)) return;
    const hasModifier = event.shiftKey || event.ctrlKey || event.metaKey;
    const isOnWidget = inside.some((element) => element.tabIndex >= 0);
    // A plain click toggles too, as a finger or a voice has no Ctrl key.
    if (on === 'handle' ? !hasModifier : on !== 'body' || isOnWidget) return;
    if (on === 'handle') event.preventDefault();
    if (event.shiftKey) this.extendTo(item);
    else this.toggle(item);
  }

  /** Deselects the rows that have gone with the removed nodes, and have not come back. */
  release(nodes: Iterable<Node>): void {
    if (this.isEmpty) return;
    const removed = [...nodes].filter(isHtml).filter((node) => !isTemporary(node));
    if (!removed.length) return;
    const { ids, items } = this.all;
    const [presentIds, presentItems] = [new Set(ids), new Set(items)];
    for (const item of [...removed, ...this.#marked]) {
      if (!presentIds.has(idOf(item))) this.#ids.delete(idOf(item));
      if (!presentItems.has(item)) this.#marked.delete(item);
    }
  }

  /** Call it when rows may have other keys than before. */
  refresh(): void {
    if (!this.isEmpty && this.host.isConnected) this.#show(this.#ids, this.all.items);
  }

  /** Updates an item's look and description. */
  mark(item: HTMLElement): void {
    const isSelected = this.has(item);
    if (isSelected) this.#marked.add(item);
    else this.#marked.delete(item);
    this.paint(item, isSelected);
  }

  protected get inOrder(): Id[] {
    if (this.isEmpty || !this.host.isConnected) return [...this.#ids];
    return this.all.ids.filter((id) => this.#ids.has(id));
  }

  protected canSelect(item: HTMLElement): boolean {
    return !isLocked(item) && !isDragged(item) && isRendered(item);
  }

  protected onlySelectable({ ids, items }: Rows): Id[] {
    const wanted = new Set(ids);
    const isExcluded = (item: HTMLElement): boolean =>
      wanted.has(idOf(item)) && !this.canSelect(item);
    const excluded = new Set(items.filter(isExcluded).map(idOf));
    return ids.filter((id) => !excluded.has(id));
  }

  protected paint(item: HTMLElement, isSelected: boolean): void {
    const wasSelected = item.hasAttribute(SELECTED);
    if (!isSelected && !wasSelected) return;
    // `aria-selected` is not allowed on a list item.
    const description = isSelected ? messageText(this.host, 'selection') : null;
    setManagedAttribute(item, 'aria-description', description);
    if (isSelected === wasSelected) return;
    item.toggleAttribute(SELECTED, isSelected);
    handleOf(item)?.requestUpdate();
    addDefaultRule(item, selectionStyles.cssText);
  }

  protected markAll(items: readonly HTMLElement[]): void {
    for (const item of items) this.mark(item);
  }

  #isExactly(ids: Set<Id>): boolean {
    return ids.size === this.#ids.size && [...ids].every((id) => this.#ids.has(id));
  }

  /** `items` has the elements of the `ids`, and perhaps others. */
  #show(ids: Set<Id>, items: readonly HTMLElement[]): void {
    this.#ids = ids;
    const changing = new Set([...this.#marked, ...items.filter((item) => this.has(item))]);
    if (changing.size) this.markAll([...changing]);
  }

  /** A change by the user. `beforeEvent` is called once it shows. */
  #choose(rows: Rows, beforeEvent?: () => void): void {
    const ids = this.onlySelectable(rows);
    this.#show(new Set(ids), rows.items);
    beforeEvent?.();
    this.host.dispatchEvent(new CsSelectEvent(ids.filter((id) => typeof id === 'string')));
  }

  #chooseAloud(rows: Rows, item?: HTMLElement): void {
    const { host } = this;
    this.#choose(rows, () => {
      const message = item ? (this.has(item) ? 'selected' : 'deselected') : 'cleared';
      const values = { item: item && nameOf(item), count: this.#ids.size };
      announce(host, messageText(host, message, values));
    });
  }
}

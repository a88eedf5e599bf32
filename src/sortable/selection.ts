import { addDefaultRule } from '../compat/css/resets.js';
import { isHtml } from '../dom/node-types.js';
import { announce } from '../drag/dom/announcer.js';
import { isRendered } from '../drag/dom/elements.js';
import { setManagedAttribute } from '../drag/dom/managed-attributes.js';
import type { ItemList } from '../drag/list/item-list.js';
import { isDragged, isLocked, keyOf, SELECTED } from '../drag/list/items.js';
import { handleOf } from '../drag/model/handles.js';
import type { Host } from '../drag/model/host.js';
import { messageText } from '../drag/model/messages.js';
import { nameOf } from '../drag/model/names.js';
import { CsSelectEvent } from './events.js';
import { selectionStyles } from './styles.js';

/** A key still finds an item after it is rendered again. An item without one is its own id. */
type Id = string | HTMLElement;

const idOf = (item: HTMLElement): Id => keyOf(item) || item;

/** The selected items of a `multiple` list. */
export class Selection {
  readonly #host: Host;
  readonly #list: ItemList;
  #ids = new Set<Id>();
  /** Where a range starts. */
  #anchor?: Id;

  constructor(host: Host, list: ItemList) {
    this.#host = host;
    this.#list = list;
  }

  get keys(): string[] {
    return this.#inOrder.filter((id) => typeof id === 'string');
  }

  set keys(keys: readonly string[]) {
    this.#show(keys.map(String));
  }

  get isEmpty(): boolean {
    return !this.#ids.size;
  }

  get #all(): readonly Id[] {
    return this.#list.virtualKeys ?? this.#list.items.map(idOf);
  }

  get #inOrder(): Id[] {
    if (this.isEmpty || !this.#host.isConnected) return [...this.#ids];
    return this.#all.filter((id) => this.#ids.has(id));
  }

  /** What a drag of `item` takes: the selection, if the item is part of it. */
  companionsOf(item: HTMLElement): Id[] | undefined {
    return this.#ids.has(idOf(item)) ? this.#onlyDraggable(this.#inOrder) : undefined;
  }

  toggle(item: HTMLElement): void {
    const id = (this.#anchor = idOf(item));
    const ids = new Set(this.#inOrder);
    if (!ids.delete(id)) ids.add(id);
    this.#choose([...ids], item);
  }

  /** Selects from the item last toggled, else from `start`, up to `item`. */
  extendTo(item: HTMLElement, start = item): void {
    const all = this.#all;
    if (!all.includes(this.#anchor!)) this.#anchor = idOf(start);
    const ends = [all.indexOf(this.#anchor!), all.indexOf(idOf(item))];
    this.#choose(all.slice(Math.min(...ends), Math.max(...ends) + 1), item);
  }

  selectAll(item: HTMLElement): void {
    this.#choose(this.#all, item);
  }

  clear(): void {
    this.#anchor = undefined;
    this.#choose([]);
  }

  /** Deselects the removed nodes that have not come back to the list. */
  release(nodes: NodeList): void {
    if (this.isEmpty) return;
    const present = new Set(this.#all);
    for (const node of nodes) {
      if (isHtml(node) && !present.has(idOf(node))) this.#ids.delete(idOf(node));
    }
  }

  /** Updates an item's look and description. */
  mark(item: HTMLElement): void {
    const isSelected = !this.isEmpty && this.#ids.has(idOf(item));
    const wasSelected = item.hasAttribute(SELECTED);
    if (!isSelected && !wasSelected) return;
    // `aria-selected` is not allowed on a list item.
    setManagedAttribute(
      item,
      'aria-description',
      isSelected ? messageText(this.#host, 'selection') : null,
    );
    if (isSelected === wasSelected) return;
    item.toggleAttribute(SELECTED, isSelected);
    handleOf(item)?.requestUpdate();
    addDefaultRule(item, selectionStyles.cssText);
  }

  #onlyDraggable(ids: readonly Id[]): Id[] {
    const isExcluded = (item: HTMLElement): boolean =>
      isLocked(item) || isDragged(item) || !isRendered(item);
    const excluded = new Set(this.#list.items.filter(isExcluded).map(idOf));
    return ids.filter((id) => !excluded.has(id));
  }

  #show(ids: Id[]): void {
    this.#ids = new Set(ids);
    if (!this.#host.isConnected) return;
    const { items } = this.#list;
    this.#list.editQuietly(() => items.forEach((item) => this.mark(item)));
  }

  /** A change by the user. */
  #choose(ids: readonly Id[], item?: HTMLElement): void {
    const host = this.#host;
    this.#show(this.#onlyDraggable(ids));
    const message = item ? (this.#ids.has(idOf(item)) ? 'selected' : 'deselected') : 'cleared';
    announce(
      host,
      messageText(host, message, { item: item && nameOf(item), count: this.#ids.size }),
    );
    host.dispatchEvent(new CsSelectEvent(this.keys));
  }
}

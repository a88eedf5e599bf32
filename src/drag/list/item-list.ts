import { isTemporary } from '../../compat/morphing/temporary-nodes.js';
import { isElement, isHtml } from '../../dom/node-types.js';
import { warnOnce } from '../../runtime/warn.js';
import { childrenOf, isRendered, moveNode } from '../dom/elements.js';
import { separate, separatorOf } from '../dom/inline-spaces.js';
import { isOutOfFlow } from '../styles/out-of-flow.js';
import { locateItems, NOT_ITEMS, type ItemsLocation } from './items-location.js';
import { keyOf } from './items.js';
import { ListChanges, WATCHED } from './list-changes.js';
import { isTooLongTo } from './list-length.js';

export interface ListHost extends HTMLElement {
  container?: string;
  virtualKeys?: readonly string[];
}

export interface ListHooks {
  /** The list's DOM has changed, whoever changed it. */
  mutated(records: MutationRecord[]): void;
  /** The library is about to add or move items, or to take `removed` off the page. */
  willEdit(removed: HTMLElement[]): void;
  /** The library is about to add an item, which must not arrive in a list that is hidden for being empty. */
  willInsert(): void;
  /** The items are about to be used, so what is known of each must be brought up to date. */
  willRead(items: HTMLElement[]): void;
  /** Whether the app changes the items, and the library does not. */
  isControlled(): boolean;
}

/** A place in a list as it is announced: counted from 1, and without hidden items. */
export interface Position {
  position: number;
  count: number;
}

/** A list's items. They are read from the DOM, and cached until it changes. */
export class ItemList {
  readonly #host: ListHost;
  readonly #hooks: ListHooks;
  readonly #changes = new ListChanges();
  #observer?: MutationObserver;
  #location?: ItemsLocation;
  #items?: HTMLElement[];
  /** The values of the properties that the cache depends on. */
  #readWith: unknown[] = [];

  constructor(host: ListHost, hooks: ListHooks) {
    this.#host = host;
    this.#hooks = hooks;
  }

  get host(): HTMLElement {
    return this.#host;
  }

  /** Goes up with every change, also inside an item. */
  get anyChangeCount(): number {
    this.#catchUp();
    return this.#changes.anyChangeCount;
  }

  /** Goes up when items or placeholders come, go, move, are hidden or get other keys. */
  get rowChangeCount(): number {
    this.#catchUp();
    return this.#changes.rowChangeCount;
  }

  /** Goes up with every change to nodes or text, except those to a drag's temporary nodes. */
  get pageEditCount(): number {
    this.#catchUp();
    return this.#changes.pageEditCount;
  }

  /** The element that lays the items out. */
  get container(): HTMLElement {
    return this.#locate().container;
  }

  /** The items' parent node. */
  get parent(): HTMLElement {
    return this.#locate().parent;
  }

  /** Whether a script gives each item its position, so that moving a node would not move its box. */
  get isPlacedByScript(): boolean {
    const { parent } = this;
    return !!this.virtualKeys || parent.localName === 'cs-columns' || !isHtml(parent as unknown);
  }

  /** Whether other code watches the items' parent, and would take a temporary node for an item. */
  get forbidsTemporaryChildren(): boolean {
    return this.isPlacedByScript || !!this.#locate().slot;
  }

  /** Whether there are so many rows that each layout takes a good part of a frame. */
  get isSlowToLayOut(): boolean {
    return isTooLongTo('layOutForLooks', this.items.length);
  }

  /** The items that are in the DOM. It is a new array after every change to them. */
  get items(): HTMLElement[] {
    const { parent, virtualKeys } = this;
    if (!this.#items) {
      const others = new Set(parent.querySelectorAll(NOT_ITEMS));
      // A virtualiser keeps sizing elements among its rows. They have no key.
      this.#items = this.#children.filter(
        (child) => !others.has(child) && !isTemporary(child) && (!virtualKeys || keyOf(child)),
      );
    }
    const items = this.#items;
    this.#hooks.willRead(items);
    return items;
  }

  /** What takes room in the list: the visible items that are not lifted, and placeholders. */
  get boxes(): HTMLElement[] {
    return (this.virtualKeys ? this.items : this.#children).filter(
      (child) => !isOutOfFlow(child) && child.slot !== 'empty' && isRendered(child),
    );
  }

  get virtualKeys(): readonly string[] | undefined {
    return this.#host.virtualKeys ?? undefined;
  }

  get keys(): readonly string[] {
    return this.virtualKeys ?? this.items.map(keyOf);
  }

  get count(): number {
    return (this.virtualKeys ?? this.items).length;
  }

  /** Whether the app adds, moves and removes the items, and the library does not. */
  get controlled(): boolean {
    return this.#hooks.isControlled() || !!this.virtualKeys;
  }

  /** Whether the node is one of the items or placeholders. */
  holds(node: Element | null | undefined): boolean {
    const { parent, slot } = this.#locate();
    return node?.parentNode === parent && (!slot || node.slot === slot.name);
  }

  /** The item's index in the data. */
  indexOf(item: HTMLElement): number {
    return this.virtualKeys?.indexOf(keyOf(item)) ?? this.items.indexOf(item);
  }

  find(key: string): HTMLElement | undefined {
    return key ? this.items.find((item) => keyOf(item) === key) : undefined;
  }

  at(index: number): HTMLElement | undefined {
    return this.virtualKeys ? this.find(this.virtualKeys[index] ?? '') : this.items[index];
  }

  /** The first of these elements that is an item. */
  itemAmong(elements: Element[]): HTMLElement | undefined {
    return elements.find(
      (element): element is HTMLElement =>
        this.holds(element) && !isTemporary(element) && !element.matches(NOT_ITEMS),
    );
  }

  /** The item that a node is, or is inside of, without crossing a shadow root. */
  itemAround(node: Node | null): HTMLElement | undefined {
    const { parent } = this;
    while (node && node.parentNode !== parent) node = node.parentNode;
    return isElement(node) ? this.itemAmong([node]) : undefined;
  }

  /** The index of the first item from `box` onwards. */
  indexFrom(box: Element | null | undefined): number {
    const { items } = this;
    for (; box; box = box.nextElementSibling) {
      const index = items.indexOf(box as HTMLElement);
      if (index >= 0) return index;
    }
    return items.length;
  }

  positionOf(index: number): Position {
    if (this.virtualKeys) return { position: index + 1, count: this.count };
    const shown = this.items.filter((item) => isRendered(item));
    return { position: shown.indexOf(this.items[index]!) + 1, count: shown.length };
  }

  /** Adds or moves an item. */
  insert(item: HTMLElement, before: Element | null): void {
    this.willEdit();
    this.#hooks.willInsert();
    const [first] = this.items;
    const ownSpace = item.isConnected ? separatorOf(item) : undefined;
    const isSpaced = this.items.length > 1 ? separatorOf(first) : ownSpace;
    this.place(item, before);
    if (isSpaced) separate(item, ownSpace ?? new Text(' '));
  }

  /** Puts any element among the items. */
  place(element: HTMLElement, before: Element | null | undefined): void {
    const { parent, slot } = this.#locate();
    const name = slot?.name ?? (parent === this.#host ? '' : element.slot);
    if (!name) element.removeAttribute('slot');
    else if (element.slot !== name) element.slot = name;
    moveNode(parent, element, before?.parentNode === parent ? before : null);
  }

  /** Runs a change to the items' attributes that the list need not hear about. */
  editQuietly(edit: () => void): void {
    this.#catchUp();
    // A record for each of ten thousand rows would double the time that it takes.
    this.#observer!.disconnect();
    try {
      edit();
    } finally {
      this.#observe();
    }
  }

  willEdit(removed: HTMLElement[] = []): void {
    this.#hooks.willEdit(removed);
  }

  get #children(): HTMLElement[] {
    const { parent, slot } = this.#locate();
    return slot ? (slot.assignedElements() as HTMLElement[]) : childrenOf(parent);
  }

  #locate(): ItemsLocation {
    this.#catchUp();
    if (!this.#location) {
      this.#location = locateItems(this.#findContainer());
      if (this.#location.slot) this.#observe();
    }
    return this.#location;
  }

  #observe(): void {
    const { slot, parent } = this.#location ?? {};
    for (const element of slot ? [this.#host, parent!] : [this.#host])
      this.#observer!.observe(element, WATCHED);
  }

  #forget(): void {
    this.#location = this.#items = undefined;
    this.#changes.countNewItems();
  }

  #catchUp(): void {
    // It is created on first use, as a server has no MutationObserver.
    if (!this.#observer) {
      this.#observer = new MutationObserver((records) => {
        this.#note(records);
        this.#hooks.mutated(records);
      });
      this.#observe();
    }
    const properties = [this.#host.container, this.virtualKeys];
    if (properties.some((value, index) => value !== this.#readWith[index])) this.#forget();
    this.#readWith = properties;
    const records = this.#observer.takeRecords();
    if (!records.length) return;
    this.#note(records);
    queueMicrotask(() => this.#hooks.mutated(records));
  }

  #note(records: MutationRecord[]): void {
    const hasNewItems = this.#changes.count(records, this.#location);
    if (hasNewItems || this.#location?.container !== this.#findContainer()) this.#forget();
  }

  #findContainer(): HTMLElement {
    const host = this.#host;
    try {
      return (host.container && host.querySelector<HTMLElement>(host.container)) || host;
    } catch {
      warnOnce(host, `container="${host.container}" is not a valid selector.`);
      return host;
    }
  }
}

import { warnOnce } from '../../shared/warn.js';
import { moveNode } from '../dom/tree.js';
import { keyOf, temporaryNodes } from './items.js';

export interface ListHost extends HTMLElement {
  container?: string;
  controlled: boolean;
  virtualKeys?: readonly string[];
}

export interface ListHooks {
  /** The list's DOM changed, by anyone's hand. */
  mutated(records: MutationRecord[]): void;
  /** The library is about to add or move items, or to take `removed` off the page. */
  willEdit(removed: HTMLElement[]): void;
}

const NOT_ITEMS = 'template,script,style,[slot=empty]';

const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: ['data-key', 'data-locked', 'data-label', 'hidden', 'defer-hydration'],
};

/** A list's items, read from the DOM and remembered until that changes. */
export class ItemList {
  readonly #host: ListHost;
  readonly #hooks: ListHooks;
  #observer?: MutationObserver;
  #container?: HTMLElement;
  #items?: HTMLElement[];
  /** The properties that the cached reading depends on. */
  #readWith: unknown[] = [];
  #version = 0;
  #edits = 0;

  constructor(host: ListHost, hooks: ListHooks) {
    this.#host = host;
    this.#hooks = hooks;
  }

  /** Goes up with every change, so that a drag knows when to look again. */
  get version(): number {
    this.#catchUp();
    return this.#version;
  }

  /** Goes up with every change but those of a drag's own spacers and previews. */
  get edits(): number {
    this.#catchUp();
    return this.#edits;
  }

  /** The items' parent. */
  get container(): HTMLElement {
    this.#catchUp();
    return (this.#container ??= this.#findContainer());
  }

  /** The items that are in the DOM. The array is replaced when they change. */
  get items(): HTMLElement[] {
    const { container, virtualKeys } = this;
    if (!this.#items) {
      const others = new Set(container.querySelectorAll(NOT_ITEMS));
      // A virtualiser keeps sizing elements among its rows, which their lack of a key gives away.
      this.#items = childrenOf(container).filter(
        (child) =>
          !others.has(child) && !temporaryNodes.has(child) && (!virtualKeys || keyOf(child)),
      );
    }
    return this.#items;
  }

  /** What takes room in the list: its visible items but those that are lifted, and the spacers of drags. */
  get boxes(): HTMLElement[] {
    return (this.virtualKeys ? this.items : childrenOf(this.container)).filter(
      (child) => !child.popover && child.slot !== 'empty' && child.checkVisibility(),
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

  /** Whether the app, not the library, adds, moves and removes the items. */
  get controlled(): boolean {
    return this.#host.controlled || !!this.virtualKeys;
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

  /** The item, if any, among an element and its ancestors. */
  itemAmong(composedAncestors: Element[]): HTMLElement | undefined {
    const { container } = this;
    return composedAncestors.find(
      (element): element is HTMLElement =>
        element.parentNode === container &&
        !temporaryNodes.has(element) &&
        !element.matches(NOT_ITEMS),
    );
  }

  /** The item, if any, that a node of the list's own tree is or is in. */
  itemAround(node: Node | null): HTMLElement | undefined {
    const { container } = this;
    while (node && node.parentNode !== container) node = node.parentNode;
    return node instanceof Element ? this.itemAmong([node]) : undefined;
  }

  /** The index of the first item from `box` onwards. */
  slotBefore(box: Element | null | undefined): number {
    const { items } = this;
    for (; box; box = box.nextElementSibling) {
      const index = items.indexOf(box as HTMLElement);
      if (index >= 0) return index;
    }
    return items.length;
  }

  /** The position, from 1, and the count as a user sees them: without hidden items. */
  placeOf(index: number): { position: number; count: number } {
    if (this.virtualKeys) return { position: index + 1, count: this.count };
    const shown = this.items.filter((item) => item.checkVisibility());
    return { position: shown.indexOf(this.items[index]!) + 1, count: shown.length };
  }

  insert(item: HTMLElement, before: Element | null): void {
    this.willEdit();
    moveNode(this.container, item, before);
  }

  willEdit(removed: HTMLElement[] = []): void {
    this.#hooks.willEdit(removed);
  }

  #forget(): void {
    this.#container = this.#items = undefined;
    this.#version++;
  }

  #catchUp(): void {
    // Created on first use, as a server has no MutationObserver. It dies with the element.
    if (!this.#observer) {
      this.#observer = new MutationObserver((records) => {
        this.#note(records);
        this.#hooks.mutated(records);
      });
      this.#observer.observe(this.#host, WATCHED);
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
    const container = this.#container;
    const edits = records.filter(({ type, addedNodes, removedNodes }) =>
      type === 'childList'
        ? ![...addedNodes, ...removedNodes].every((node) => temporaryNodes.has(node))
        : type !== 'attributes',
    );
    this.#edits += edits.length;
    this.#version++;
    if (container !== this.#findContainer() || edits.some(({ target }) => target === container)) {
      this.#forget();
    }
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

// Several times faster than spreading `children`, which counts at ten thousand rows.
function childrenOf(parent: Element): HTMLElement[] {
  const children: HTMLElement[] = [];
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    children.push(child as HTMLElement);
  }
  return children;
}

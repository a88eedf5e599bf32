import { focusedElement, composedAncestors, rectOf } from '../dom/tree.js';
import type { Rect } from '../math/geometry.js';
import { focusItem, handleOf, held, isLocked, keyOf, nameOf } from './items.js';
import { setManagedAttribute } from '../dom/managed-attributes.js';
import { say } from './messages.js';
import { effectsOf, type DragDetails, type DragEffect, type Participant } from './participants.js';

/** One dragged item. Its key, where it has one, outlasts an element that is rendered anew. */
interface Entry {
  key: string;
  /** Missing while a virtual list has not rendered the row. */
  element?: HTMLElement;
}

/** What a drag carries. */
export class DraggedItems {
  readonly source: Participant;
  /** Where the grabbed item was at the start. */
  rect: Rect;
  readonly name: string;
  readonly offered: DragEffect[];
  /** Whether keys have moved it, and perhaps scrolled away from its home. */
  isByKeys = false;
  /** Whether focus should follow the item. */
  hasFocus: boolean;
  #entries: Entry[];
  readonly #grabbed: Entry;
  /** The elements as the page last heard of them, for when a virtual list has recycled them. */
  #lastSeen: HTMLElement[] = [];
  #marked: HTMLElement[] = [];

  constructor(source: Participant, item: HTMLElement, companions = source.companionsOf?.(item)) {
    const { host, list } = source;
    this.source = source;
    this.rect = rectOf(item);
    const entryOf = (id: string | HTMLElement): Entry =>
      typeof id === 'string'
        ? { key: id, element: list!.find(id) }
        : { key: keyOf(id), element: id };
    const entries = companions?.map(entryOf) ?? [];
    // An item whose key is another's too is not found among its companions, and goes alone.
    const grabbed = entries.find(({ element }) => element === item);
    this.#grabbed = grabbed ?? entryOf(item);
    this.#entries = grabbed ? entries : [this.#grabbed];
    const count = this.#entries.length;
    this.name = count > 1 ? say(host, 'items', { count }) : nameOf(item) || say(host, 'item');
    const offered = effectsOf(host);
    this.offered = offered.length ? offered : [list ? 'move' : 'copy'];
    this.hasFocus = composedAncestors(focusedElement()).includes(item);
  }

  /** The item that was grabbed. */
  get item(): HTMLElement | undefined {
    return this.#grabbed.element;
  }

  get key(): string {
    return this.#grabbed.key;
  }

  /** How many items come before the grabbed one. */
  get lead(): number {
    return this.#entries.indexOf(this.#grabbed);
  }

  get items(): HTMLElement[] {
    const items = this.#entries.flatMap(({ element }) => element ?? []);
    return items.length ? (this.#lastSeen = items) : this.#lastSeen;
  }

  get keys(): string[] {
    return this.#entries.map(({ key }) => key);
  }

  /** The items' indices in their list. */
  get from(): number[] {
    return this.source.list ? this.#entries.map((entry) => this.#indexOf(entry)) : [];
  }

  details(effect: DragEffect, target?: Participant): DragDetails {
    const { host } = this.source;
    return {
      items: this.items,
      keys: this.keys,
      source: host,
      destination: target?.host ?? null,
      dragType: host.type ?? '',
      data: host.data,
      effect,
    };
  }

  /** Finds the items again after the page has changed. Says whether the grabbed one still exists. */
  relocate(): boolean {
    const { host, list } = this.source;
    if (!host.isConnected) return false;
    if (!list) return true;
    const isIntact = ({ key, element }: Entry): boolean =>
      element?.parentNode === list.container && keyOf(element) === key;
    const current = (entry: Entry): Entry =>
      isIntact(entry) ? entry : { key: entry.key, element: list.find(entry.key) };
    if (this.#indexOf(current(this.#grabbed)) < 0) return false;
    this.#entries = this.#entries
      .map((entry) => Object.assign(entry, current(entry)))
      .filter((entry) => this.#indexOf(entry) >= 0)
      .sort((a, b) => this.#indexOf(a) - this.#indexOf(b));
    return true;
  }

  /** Tells the handles, and other drags, whether these items are taken. */
  mark(isHeld: boolean): void {
    const before = this.#marked;
    this.#marked = isHeld ? this.items : [];
    for (const item of before) held.delete(item);
    for (const item of this.#marked) held.add(item);
    for (const item of [...before, ...this.#marked]) handleOf(item)?.requestUpdate();
    this.source.heldChanged?.();
  }

  /** Gives focus back to `item`, if a re-render or a move has dropped it. */
  keepFocusOn(item: HTMLElement | undefined): void {
    if (this.hasFocus && focusedElement() === document.body) focusItem(item, true);
  }

  /** After a move: takes focus to `arrival`, or with the item gone from sight, to what is at `index`. */
  passFocus(arrival: HTMLElement | undefined, index = 0): void {
    const { list, host } = this.source;
    const focused = focusedElement();
    // Rows without keys are rendered in place, which leaves focus on what is now another item.
    const isLeftBehind =
      arrival && arrival !== this.item && composedAncestors(focused).includes(this.item!);
    if (!this.hasFocus || !(isLeftBehind || focused === document.body)) return;
    if (arrival || !list) return focusItem(arrival, true);
    const canFocus = (item: HTMLElement): boolean => !isLocked(item) && item.checkVisibility();
    const { items } = list;
    const start = items.indexOf(list.at(index)!);
    const next =
      items.find((item, at) => start >= 0 && at >= start && canFocus(item)) ??
      items.findLast(canFocus);
    if (next) return focusItem(next, true);
    setManagedAttribute(host, 'tabindex', '-1');
    host.addEventListener('blur', () => setManagedAttribute(host, 'tabindex', null), {
      once: true,
    });
    host.focus({ preventScroll: true });
  }

  #indexOf({ key, element }: Entry): number {
    const list = this.source.list!;
    return list.virtualKeys?.indexOf(key) ?? list.items.indexOf(element!);
  }
}

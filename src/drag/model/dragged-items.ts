import { composedAncestors } from '../../dom/flat-tree.js';
import { focusedElement, focusInPlace } from '../../dom/focus.js';
import { isRendered } from '../dom/elements.js';
import { setManagedAttribute } from '../dom/managed-attributes.js';
import type { ItemList } from '../list/item-list.js';
import { boundRows, isLocked, keyOf, setDragged } from '../list/items.js';
import { focusItem, handleOf } from './handles.js';
import { effectsOf, type DragDetails, type DragEffect } from './host.js';
import { messageText } from './messages.js';
import { spokenNameOf } from './names.js';
import {
  followList,
  participants,
  rowAmong,
  targetAround,
  typeOf,
  type Companion,
  type ListParticipant,
  type Participant,
  type Source,
} from './participants.js';

/** One dragged item. Its key, if it has one, still finds it after the app renders it again. */
interface Entry {
  key: string;
  /** Missing while a virtual list has not rendered the row. */
  element?: HTMLElement;
  /** Where it comes from. The rows of a tree's selection may be in several lists. */
  source: Source;
}

function findAgain({ key, element, source }: Entry): Entry {
  const list = source.list!;
  const isSame = list.items.includes(element!) && keyOf(element!) === key;
  return { key, source, element: isSame ? element : list.find(key) };
}

const indexOf = ({ key, element, source: { list } }: Entry): number =>
  list!.virtualKeys?.indexOf(key) ?? list!.items.indexOf(element!);

const entryOf = ({ item, list: source }: Companion): Entry =>
  typeof item === 'string'
    ? { key: item, element: source.list.find(item), source }
    : { key: keyOf(item), element: item, source };

export interface DraggedItemsOptions {
  /** Leaves the other selected items behind. */
  isAlone?: boolean;
  /** Has focus follow the item, even if it is elsewhere at the start. */
  takesFocus?: boolean;
}

const listAround = (element: Element): ItemList | undefined =>
  composedAncestors(element)
    .slice(1)
    .map((ancestor) => participants.of(ancestor)?.list)
    .find(Boolean);

/** The item, or the row around it if it is in a closed branch. */
const nearestShown = (item: HTMLElement): HTMLElement | undefined =>
  composedAncestors(item).find(
    (element): element is HTMLElement =>
      isRendered(element) && (element === item || !!listAround(element)?.holds(element)),
  );

/** What a drag carries. */
export class DraggedItems {
  readonly source: Source;
  readonly name: string;
  readonly offered: readonly DragEffect[];
  readonly #entry: unknown;
  readonly #hasFocus: boolean;
  readonly #grabbed: Entry;
  readonly #findSource: () => Participant;
  #entries: Entry[];
  /** The elements as they last were, for when a virtual list has recycled them all. */
  #lastSeen: HTMLElement[];
  #marked: HTMLElement[] = [];

  constructor(pressedIn: Source, pressed: HTMLElement, options: DraggedItemsOptions) {
    const companions = !options.isAlone && pressedIn.list && pressedIn.companionsOf(pressed);
    const entries = companions ? companions.map(entryOf) : [];
    // A row that is inside a selected one travels with that. An item that shares its key with another
    // is not found among its companions, so it goes alone.
    const around = composedAncestors(pressed);
    const grabbed = entries.find(({ element }) => around.includes(element!));
    this.#grabbed = grabbed ?? { key: keyOf(pressed), element: pressed, source: pressedIn };
    this.#entries = grabbed ? entries : [this.#grabbed];
    const { source, element: item = pressed } = this.#grabbed;
    const { host, list } = source;
    this.source = source;
    this.#findSource = followList(source);
    this.#entry = list?.items.includes(item) ? boundRows.get(item)?.entry : undefined;
    this.#lastSeen = this.#rendered;
    const count = this.#entries.length;
    this.name = count > 1 ? messageText(host, 'items', { count }) : spokenNameOf(item, host);
    const offered = effectsOf(host);
    this.offered = offered.length ? offered : [list ? 'move' : 'copy'];
    this.#hasFocus = !!options.takesFocus || composedAncestors(focusedElement(host)).includes(item);
  }

  /** The item that was grabbed. */
  get item(): HTMLElement | undefined {
    return this.#grabbed.element;
  }

  get key(): string {
    return this.#grabbed.key;
  }

  /** The index of the grabbed item among the dragged ones. */
  get grabbedIndex(): number {
    return this.#entries.indexOf(this.#grabbed);
  }

  get items(): HTMLElement[] {
    return this.#lastSeen;
  }

  get keys(): string[] {
    return this.#entries.map(({ key }) => key);
  }

  /** For each item, the list that it is in. A draggable is in none. */
  get lists(): ListParticipant[] {
    return this.#entries.flatMap(({ source }) => (source.list ? source : []));
  }

  /** Each item's index in its list. */
  get from(): number[] {
    return this.source.list ? this.#entries.map(indexOf) : [];
  }

  /** The indices of those items that are in one list. */
  indicesIn(list: Participant): number[] {
    return this.#entries.filter(({ source }) => source.list && source === list).map(indexOf);
  }

  /** Whether the source still has the grabbed item, perhaps as another element. */
  get exists(): boolean {
    const { host, list } = this.source;
    return host.isConnected && (!list || indexOf(findAgain(this.#grabbed)) >= 0);
  }

  details(effect: DragEffect, target?: Participant): DragDetails {
    const { host, list } = this.source;
    return {
      items: [...this.items],
      keys: this.keys,
      source: host,
      destination: target?.host ?? null,
      dragType: typeOf(this.source),
      data: list ? this.#entry : host.data,
      effect,
    };
  }

  /** Finds the items again after the page has changed. Returns whether the grabbed one still exists. */
  relocate(): boolean {
    if (!this.exists) return false;
    if (!this.source.list) return true;
    this.#entries = this.#entries
      .map((entry) => Object.assign(entry, findAgain(entry)))
      .filter((entry) => entry.source.host.isConnected && indexOf(entry) >= 0);
    // The indices of different lists say nothing about the order.
    if (new Set(this.lists).size === 1) this.#entries.sort((a, b) => indexOf(a) - indexOf(b));
    if (this.#rendered.length) this.#lastSeen = this.#rendered;
    return true;
  }

  /** Tells the handles, and other drags, whether these items are being dragged. */
  mark(isDragged: boolean): void {
    const before = this.#marked;
    this.#marked = isDragged ? this.items : [];
    for (const item of before) setDragged(item, false);
    for (const item of this.#marked) setDragged(item, true);
    for (const item of [...before, ...this.#marked]) handleOf(item)?.requestUpdate();
    if (!this.source.list) this.source.draggedChanged();
  }

  /** Gives focus back to `item`, if it was lost in a render or a move. */
  keepFocusOn(item: HTMLElement | undefined): void {
    const { host } = this.source;
    if (this.#hasFocus && focusedElement(host) === host.ownerDocument.body) focusItem(item, true);
  }

  /** After a move, focuses `arrival`. If the item has left the page, focuses the one at `index`. */
  passFocus(arrival: HTMLElement | undefined, index = 0): void {
    const source = this.#findSource();
    const { list, host } = source;
    const focused = focusedElement(host);
    // Rows without keys are rendered in place, which leaves focus on what is now another item.
    const isLeftBehind =
      arrival && arrival !== this.item && composedAncestors(focused).includes(this.item!);
    if (!this.#hasFocus || !(isLeftBehind || focused === host.ownerDocument.body)) return;
    if (arrival || !list) return focusItem(arrival && nearestShown(arrival), true);
    const canFocus = (item: HTMLElement): boolean => !isLocked(item) && isRendered(item);
    const { items } = list;
    const start = items.indexOf(list.at(index)!);
    const next =
      items.find((item, at) => start >= 0 && at >= start && canFocus(item)) ??
      items.findLast(canFocus) ??
      rowAmong(targetAround(source), composedAncestors(host))?.item;
    if (next) return focusItem(next, true);
    setManagedAttribute(host, 'tabindex', '-1');
    host.addEventListener('blur', () => setManagedAttribute(host, 'tabindex', null), {
      once: true,
    });
    focusInPlace(host);
  }

  get #rendered(): HTMLElement[] {
    return this.#entries.flatMap(({ element }) => element ?? []);
  }
}

// A tree of items is one Tab stop. A browser skips all that is inside a shadow host whose `tabindex`
// is -1. That keeps the controls of other rows out of the way, but it would also hide a nested row
// that had the stop. So the stop is the list at the top, which passes the focus on to a row.
import { composedAncestors } from '../../dom/flat-tree.js';
import { isRendered } from '../../drag/dom/elements.js';
import { pathOf } from '../../drag/dom/listen.js';
import { SELECTED } from '../../drag/list/items.js';
import { focusItem } from '../../drag/model/handles.js';
import {
  participants,
  rowAmong,
  type ListParticipant,
  type Participant,
} from '../../drag/model/participants.js';
import { isSimulated } from '../../runtime/environment.js';
import { visibleRows } from '../model/rows.js';

const isRow = (element: Element): element is HTMLElement =>
  element.getAttribute('role') === 'treeitem';

export class TabStop implements EventListenerObject {
  readonly #tree: Participant;
  /** The row that the focus is in, or was last in. */
  #last?: WeakRef<HTMLElement>;
  /** The row that the focus is in, and the rows around it. */
  #focusPath: HTMLElement[] = [];
  #isLeaving = false;

  constructor(tree: Participant) {
    this.#tree = tree;
  }

  /** It listens on each list, as the tree does not hear of focus that moves within a shadow root. */
  follow({ host }: ListParticipant): void {
    for (const type of ['focusin', 'focusout', 'keydown']) host.addEventListener(type, this);
  }

  /** Whether the focus is on the item's line. Tab then reaches its controls. */
  isCurrent(item: HTMLElement): boolean {
    return item === this.#focusPath[0];
  }

  tabIndexOf(item: HTMLElement): number {
    return this.#focusPath.includes(item) ? 0 : -1;
  }

  /** The row that gets the focus when it enters: a selected one if that can be seen, else the last one. */
  rowIn(around: Element): HTMLElement | undefined {
    const isInside = (item: Element): boolean => composedAncestors(item).includes(around);
    const last = this.#last?.deref();
    if (last?.hasAttribute(SELECTED) && isRendered(last) && isInside(last)) return last;
    const items = visibleRows(this.#tree).map(({ item }) => item);
    const selected = items.filter((item) => item.hasAttribute(SELECTED));
    // The last row may be in a branch that has closed.
    const ancestors = new Set(composedAncestors(last));
    const aroundLast = items.filter((item) => ancestors.has(item)).reverse();
    return [...selected, ...aroundLast, ...items].find(isInside);
  }

  handleEvent(event: Event): void {
    const path = pathOf(event);
    const list = event.currentTarget as HTMLElement;
    if (path.find((element) => participants.of(element)?.list) !== list) return;
    if (event.type === 'keydown') this.#leaveBackwards(event as KeyboardEvent, path);
    else if (event.type === 'focusout') this.#setCurrent(undefined);
    else if (path[0] === list) this.#enter(list);
    else this.#setCurrent(participants.of(list)!.list!.itemAmong(path));
  }

  /**
   * The rows around the current one get 0 too. On its way out of a row that has -1, WebKitGTK 2.50
   * tabs into the next such row. That can go when it skips them.
   */
  #setCurrent(item: HTMLElement | undefined): void {
    for (const row of this.#focusPath.filter(isRow)) row.tabIndex = -1;
    this.#focusPath = item && isRow(item) ? composedAncestors(item).filter(isRow) : [];
    for (const row of this.#focusPath) row.tabIndex = 0;
    if (this.#focusPath.length) this.#last = new WeakRef(item!);
  }

  #enter(list: HTMLElement): void {
    if (this.#isLeaving || list.getAttribute('role') !== 'tree') return;
    // A press on the list's scrollbar focuses it too, and must not scroll it back.
    focusItem(this.rowIn(list), isSimulated || !list.matches(':focus-visible'));
  }

  /** The browser goes on from the list at the top, and so passes the rows around this one. */
  #leaveBackwards(event: KeyboardEvent, path: HTMLElement[]): void {
    const isTab = event.key === 'Tab' || event.code === 'Tab';
    if (!isTab || !event.shiftKey || event.defaultPrevented) return;
    if (rowAmong(this.#tree, path)?.item !== path[0]) return;
    this.#isLeaving = true;
    // eslint-disable-next-line floor/api -- The key moves the focus on at once, and scrolls for that.
    path.find((element) => element.getAttribute('role') === 'tree')?.focus({ preventScroll: true });
    this.#isLeaving = false;
  }
}

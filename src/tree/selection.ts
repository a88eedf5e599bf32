import { composedAncestors } from '../dom/flat-tree.js';
import { focusInPlace } from '../dom/focus.js';
import { setAttribute } from '../dom/reflect.js';
import { isRendered } from '../drag/dom/elements.js';
import { pathOf } from '../drag/dom/listen.js';
import { findGrip, type Grip } from '../drag/input/grip.js';
import { isDragged, isLocked, SELECTED } from '../drag/list/items.js';
import {
  isDisabled,
  rowAmong,
  type Companion,
  type ListParticipant,
  type ListRow,
  type Participant,
} from '../drag/model/participants.js';
import {
  idOf,
  rowsOf,
  Selection,
  type Id,
  type Rows,
  type SelectionHost,
} from '../sortable/selection.js';
import { isTreeItem } from '../tree-item/parts.js';
import { isOnLine } from './items/actions.js';
import { hasTreeItems } from './items/semantics.js';
import { rowsFrom, visibleRows, withAncestors } from './model/rows.js';
import { branchOf, rootsOf } from './model/structure.js';

/**
 * What a drag of a selected row takes: the rows that look selected, in whichever of the tree's lists.
 * A row inside one of those travels with it.
 */
export function companionsIn(tree: Participant, grabbed: HTMLElement): Companion[] | undefined {
  if (!grabbed.hasAttribute(SELECTED)) return undefined;
  const isTaken = ({ item, list }: ListRow): boolean =>
    item.hasAttribute(SELECTED) && !isLocked(item) && !isDragged(item) && !isDisabled(list);
  return visibleRows(tree).filter(
    (row) => isTaken(row) && !withAncestors(row.parent).some(isTaken),
  );
}

/** One selection for all the levels of a tree. */
export class TreeSelection extends Selection {
  readonly #tree: Participant;
  /** Safari's `click` does not say that it came from a finger. */
  #isTouch = false;
  readonly #removed: Node[] = [];

  constructor(tree: Participant) {
    super(tree.host as SelectionHost);
    this.#tree = tree;
    const { host } = tree;
    host.addEventListener(
      'pointerdown',
      (event) => (this.#isTouch = event.pointerType === 'touch'),
    );
    host.addEventListener('contextmenu', (event) => this.#selectForMenu(event), { capture: true });
  }

  /** Whether a list's rows are part of it. If not, a `multiple` list has a selection of its own. */
  covers(list: ListParticipant): boolean {
    return this.isMultiple || hasTreeItems(list);
  }

  override click(event: MouseEvent, grip: Grip): void {
    const { item } = grip;
    if (!isTreeItem(item)) return super.click(event, grip);
    if (item.disabled || !isOnLine(grip)) return;
    // Neither a press with Shift nor a click by assistive software has moved the focus.
    if (event.isTrusted && grip.on === 'body') focusInPlace(item);
    const isCommand = event.ctrlKey || event.metaKey;
    // The second click of a double click must not undo the first.
    if (event.detail > 1 && !isCommand && !event.shiftKey && this.has(item)) return;
    // A finger or a voice has no Ctrl key. A click that has no position comes from software.
    const toggles = isCommand || (grip.on === 'body' && (this.#isTouch || !event.detail));
    if (this.isMultiple && event.shiftKey) this.extendTo(item);
    else if (this.isMultiple && toggles) this.toggle(item);
    else this.selectOnly(item);
  }

  /** An app may take a row out of one list in one render, and put it into another in the next. */
  override release(nodes: Iterable<Node>): void {
    const removed = this.isEmpty ? [] : [...nodes];
    if (removed.length && !this.#removed.length)
      setTimeout(() => super.release(this.#removed.splice(0)));
    for (const node of removed) this.#removed.push(node);
  }

  protected get all(): Rows {
    const items: HTMLElement[] = [];
    const addRows = (list: ListParticipant): void => {
      const isCovered = this.covers(list);
      for (const item of list.list.items) {
        if (isCovered) items.push(item);
        const branch = branchOf(item);
        if (branch) addRows(branch);
      }
    };
    rootsOf(this.#tree).forEach(addRows);
    return rowsOf(items);
  }

  /** It looks up and down by turns, so that a short range takes few steps in any tree. */
  protected range(anchor: Id, item: HTMLElement): Rows | undefined {
    if (anchor === idOf(item)) return rowsOf([item]);
    const row = rowAmong(this.#tree, composedAncestors(item));
    let searches = [-1, 1].map((sign) => ({
      sign,
      rows: rowsFrom(this.#tree, row, sign),
      passed: [item],
    }));
    while (searches.length) {
      for (const search of searches) {
        const { sign, rows, passed } = search;
        const next = rows.next().value?.item;
        if (!next) searches = searches.filter((each) => each !== search);
        else if (passed.push(next) && idOf(next) === anchor)
          return rowsOf(sign < 0 ? passed.reverse() : passed);
      }
    }
    return undefined;
  }

  /** A tree item that cannot be dragged can still be chosen, as a folder that is always there. */
  protected override canSelect(item: HTMLElement): boolean {
    const isFree = isTreeItem(item) ? !item.disabled && isRendered(item) : super.canSelect(item);
    const list = isFree && rowAmong(this.#tree, composedAncestors(item))?.list;
    return !!list && !isDisabled(list);
  }

  protected override paint(item: HTMLElement, isSelected: boolean): void {
    if (!isTreeItem(item)) return super.paint(item, isSelected);
    item.toggleAttribute(SELECTED, isSelected);
    setAttribute(item, 'aria-selected', String(isSelected));
  }

  /** The page's menu is about the selection, so the row under it has to be part of that. */
  #selectForMenu(event: MouseEvent): void {
    const row = rowAmong(this.#tree, pathOf(event));
    if (!row || !isTreeItem(row.item) || this.has(row.item) || !this.canSelect(row.item)) return;
    if (isOnLine(findGrip(event, row.list)!)) this.selectOnly(row.item);
  }
}

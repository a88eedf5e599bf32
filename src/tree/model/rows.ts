// The rows of a tree as the user sees them, from top to bottom.
import { composedAncestors } from '../../dom/flat-tree.js';
import { isRendered } from '../../drag/dom/elements.js';
import { rectOf, styleOf } from '../../drag/dom/measure.js';
import type { Rect } from '../../drag/geometry/rects.js';
import {
  rowAmong,
  type ListParticipant,
  type ListRow,
  type Participant,
} from '../../drag/model/participants.js';
import { isTreeItem } from '../../tree-item/parts.js';
import { branchOf, parentOf, rootsOf } from './structure.js';

/** Each call that finds a row makes a new object, so compare their items. */
export interface Row {
  item: HTMLElement;
  /** The list that it is in, and the list at the top that that belongs to. */
  list: ListParticipant;
  root: ListParticipant;
  level: number;
  parent?: Row;
  /** The list inside it, which may be empty or hidden. */
  branch?: ListParticipant;
  /** Whether rows of that list can be seen. */
  isOpen: boolean;
}

/** Whether a list's rows may be seen. It visits none of them, so a closed branch costs nothing. */
export function isShown({ host, list: { container } }: ListParticipant): boolean {
  // This needs no styles, which a simulated DOM does not have.
  if (isTreeItem(host.parentElement) && !host.parentElement.expanded) return false;
  if (isRendered(container)) return true;
  // Reading a style inside a closed `<details>` would make the browser style all its content.
  return !container.closest('details:not([open])') && styleOf(container).display === 'contents';
}

/** The items of a list that can be seen, from the one beyond `from`, or from an end. */
export function* shownItemsOf(
  participant: ListParticipant | undefined,
  sign = 1,
  from?: HTMLElement,
): Generator<HTMLElement> {
  if (!participant || !(from || isShown(participant))) return;
  const { items } = participant.list;
  const start = from ? items.indexOf(from) + sign : sign > 0 ? 0 : items.length - 1;
  for (let index = start; items[index]; index += sign)
    if (isRendered(items[index]!)) yield items[index]!;
}

function makeRow({ item, list }: ListRow, parent: Row | undefined): Row {
  const branch = branchOf(item);
  const isOpen = !shownItemsOf(branch).next().done;
  const level = (parent?.level ?? 0) + 1;
  return { item, list, root: parent?.root ?? list, level, parent, branch, isOpen };
}

function withParents(row: ListRow): Row {
  const parent = parentOf(row.list);
  return makeRow(row, parent && withParents(parent));
}

/** The innermost row of the tree that an element is, or is inside of. */
export function rowAround(tree: Participant, element: Element | undefined): Row | undefined {
  const row = rowAmong(tree, composedAncestors(element));
  return row && withParents(row);
}

/** The rows of a list and of its open branches, from the one beyond `from`, or from an end. */
function* rowsIn(
  list: ListParticipant,
  parent: Row | undefined,
  sign: number,
  from?: HTMLElement,
): Generator<Row> {
  for (const item of shownItemsOf(list, sign, from)) {
    const row = makeRow({ item, list }, parent);
    if (sign > 0) yield row;
    if (row.isOpen) yield* rowsIn(row.branch!, row, sign);
    if (sign < 0) yield row;
  }
}

/**
 * The rows that can be seen below `start`, or above it if `sign` is -1, the nearest first. With no
 * `start`, it begins at that end of the tree. Only the rows that are taken are visited.
 */
export function* rowsFrom(
  tree: Participant,
  start: ListRow | undefined,
  sign: number,
): Generator<Row> {
  const first = start && withParents(start);
  if (first?.isOpen && sign > 0) yield* rowsIn(first.branch!, first, sign);
  for (const { item, list, parent } of withAncestors(first)) {
    yield* rowsIn(list, parent, sign, item);
    if (parent && sign < 0) yield parent;
  }
  const roots = sign > 0 ? rootsOf(tree) : rootsOf(tree).reverse();
  for (const root of roots.slice(first ? roots.indexOf(first.root) + 1 : 0))
    yield* rowsIn(root, undefined, sign);
}

export const visibleRows = (tree: Participant): Row[] => [...rowsFrom(tree, undefined, 1)];

/** The row itself, and those that it is inside of. */
export const withAncestors = (row: Row | undefined): Row[] =>
  row ? [row, ...withAncestors(row.parent)] : [];

/** The part of a row above its children. */
export function ownRectOf({ item, branch, isOpen }: Row): Rect {
  const { x, y, width, height } = rectOf(item);
  const aboveBranch = isOpen ? topOf(branch!) - y : 0;
  return { x, y, width, height: aboveBranch > 0 ? aboveBranch : height };
}

/** A list with `display: contents` has no box, and starts with its first row. */
function topOf(branch: ListParticipant): number {
  const { container } = branch.list;
  return rectOf(
    isRendered(container) ? container : (shownItemsOf(branch).next().value ?? container),
  ).y;
}

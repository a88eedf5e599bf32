// The rows of a tree as the user sees them, from top to bottom.
import { isRendered } from '../../drag/dom/elements.js';
import { rectOf } from '../../drag/dom/measure.js';
import type { Rect } from '../../drag/geometry/rects.js';
import type { ListParticipant, Participant } from '../../drag/model/participants.js';
import { branchOf, rootsOf } from './structure.js';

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

export function visibleRows(tree: Participant): Row[] {
  const rows: Row[] = [];
  const addRows = (list: ListParticipant, parent?: Row): void => {
    for (const item of list.list.items.filter(isRendered)) {
      const level = (parent?.level ?? 0) + 1;
      const branch = branchOf(item);
      const row = { item, list, root: parent?.root ?? list, level, parent, branch, isOpen: false };
      const count = rows.push(row);
      if (branch) addRows(branch, row);
      row.isOpen = rows.length > count;
    }
  };
  for (const root of rootsOf(tree)) addRows(root);
  return rows;
}

/** The row itself, and those that it is inside of. */
export const withAncestors = (row: Row | undefined): Row[] =>
  row ? [row, ...withAncestors(row.parent)] : [];

/** The part of a row above its children. */
export function ownRectOf({ item, branch, isOpen }: Row): Rect {
  const { x, y, width, height } = rectOf(item);
  const aboveBranch = isOpen ? rectOf(branch!.list.container).y - y : 0;
  return { x, y, width, height: aboveBranch > 0 ? aboveBranch : height };
}

// The places of a tree, told by the rows that they are next to.
import type { ListParticipant } from '../../drag/model/participants.js';
import { endIndexOf, type ListPlace } from '../../drag/model/place.js';
import { withAncestors, type Row } from '../model/rows.js';

/** A place that is named after a row. `inside` is the end of the row's list, or of an empty tree. */
export interface Spot {
  side: 'before' | 'after' | 'inside';
  row?: Row;
  list: ListParticipant;
  level: number;
}

/** Where one row ends and the next begins. Where several branches end there, it has a spot on each level. */
export interface Boundary {
  root: ListParticipant;
  above?: Row;
  below?: Row;
}

export const beside = (row: Row, side: 'before' | 'after'): Spot => ({
  side,
  row,
  list: row.list,
  level: row.level,
});

export const inside = (row: Row): Spot => ({
  side: 'inside',
  row,
  list: row.branch!,
  level: row.level + 1,
});

export const isSameSpot = (a: Spot | undefined, b: Spot | undefined): boolean =>
  a?.side === b?.side && a?.row?.item === b?.row?.item && a?.list === b?.list;

export function boundariesOf(roots: ListParticipant[], rows: Row[]): Boundary[] {
  return roots.flatMap((root) => {
    const own = rows.filter((row) => row.root === root);
    return [undefined, ...own].map((above, index) => ({ root, above, below: own[index] }));
  });
}

/** A boundary's spots, from the outermost inwards. */
export function spotsAt({ root, above, below }: Boundary): Spot[] {
  if (!above && !below) return [{ side: 'inside', list: root, level: 1 }];
  const ending = withAncestors(above).filter(({ level }) => level > (below?.level ?? 0));
  return [
    ...(below ? [beside(below, 'before')] : []),
    ...ending.reverse().map((row) => beside(row, 'after')),
    ...(above?.branch && below?.parent !== above ? [inside(above)] : []),
  ];
}

/** The index of the boundary that a spot lies on. */
export function boundaryIndexOf(boundaries: Boundary[], { side, row, list }: Spot): number {
  if (!row) return boundaries.findIndex(({ root }) => root === list);
  if (side === 'before') return boundaries.findIndex(({ below }) => below === row);
  return boundaries.findLastIndex(({ above }) => withAncestors(above).includes(row));
}

export function placeOf({ side, row, list: target }: Spot): ListPlace {
  const { list } = target;
  const insertIndex =
    side === 'inside' ? endIndexOf(target) : list.indexOf(row!.item) + Number(side === 'after');
  return { target, insertIndex };
}

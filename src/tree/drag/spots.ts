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

export function placeOf({ side, row, list: target }: Spot): ListPlace {
  const { list } = target;
  const insertIndex =
    side === 'inside' ? endIndexOf(target) : list.indexOf(row!.item) + Number(side === 'after');
  return { target, insertIndex };
}

// Which spots of a tree a pointer means.
import { rectOf } from '../../drag/dom/measure.js';
import { along, type Direction } from '../../drag/geometry/directions.js';
import type { Point } from '../../drag/geometry/rects.js';
import { bisect, nearest } from '../../drag/geometry/search.js';
import { ownRectOf, type Row } from '../model/rows.js';
import { indentAt, levelStartOf } from './indent.js';
import type { TreeLayout } from './layout.js';
import { inside, spotsAt, type Spot } from './spots.js';

/** The share of a row's own line, at its top and at its bottom, that means before and after it. */
const EDGE = 0.25;
/** A hand strays by less than this, so the first change of level takes at least as much. */
const LEAST_SHIFT = 20;
const SHARE_OF_INDENT = 0.8;
const LEAST_STEP = 16;

/** What a pointer is on. */
export interface Pointed {
  /** The nearest row. An empty list at the top has none. */
  row?: Row;
  /** `below` is the empty space under the last row. */
  part: 'top' | 'middle' | 'bottom' | 'below';
  /** The index of the nearest boundary, and the sign towards the next nearest. */
  index: number;
  sign: number;
}

export function findPointed(layout: TreeLayout, pointer: Point): Pointed {
  const { roots } = layout;
  const boxes = roots.map(({ host }) => rectOf(host));
  const root = roots[nearest(boxes, pointer, 'x')]!;
  const rows = layout.rowsUnder(root);
  const passed = bisect(rows.length, (index) => rectOf(rows[index]!.item).y <= pointer.y);
  const row = rows[Math.max(passed - 1, 0)];
  if (!row)
    return {
      part: 'top',
      index: layout.indexOf({ side: 'inside', list: root, level: 1 }),
      sign: 1,
    };

  const { y, height } = ownRectOf(row);
  const share = (pointer.y - y) / height;
  const nearer =
    share < 0.5
      ? { row, index: layout.indexAbove(row), sign: 1 }
      : { row, index: layout.indexBelow(row), sign: -1 };
  if (passed === rows.length && share > 1 + 2 * EDGE) return { ...nearer, part: 'below' };
  return { ...nearer, part: share < EDGE ? 'top' : share > 1 - EDGE ? 'bottom' : 'middle' };
}

/** Says which of a boundary's spots, given from the outermost inwards, has the level that is meant. */
export type FindLevel = (spots: Spot[]) => number;

/** A row of the tree keeps its level until it is plainly moved sideways. */
export const levelByShift =
  (level: number, shift: number, inwards: Direction): FindLevel =>
  (spots) => {
    const indent = indentAt(spots.at(-1)!, inwards);
    const beyond = Math.abs(shift) - Math.max(indent * SHARE_OF_INDENT, LEAST_SHIFT);
    const steps = beyond < 0 ? 0 : 1 + Math.floor(beyond / Math.max(indent, LEAST_STEP));
    return level + Math.sign(shift) * steps;
  };

/** Anything else goes to the deepest level that the pointer is within. */
export const levelByPointer =
  (pointer: Point, inwards: Direction): FindLevel =>
  (spots) =>
    spots.findLast(({ row }) => levelStartOf(row!, inwards) <= along(pointer, inwards))?.level ?? 1;

export function byLevel(spots: Spot[], findLevel: FindLevel): Spot[] {
  if (spots.length < 2) return spots;
  const wanted = findLevel(spots);
  return [...spots].sort((a, b) => Math.abs(a.level - wanted) - Math.abs(b.level - wanted));
}

/** The spots that a pointer on a row that stays may mean, the best one first. */
export function spotsFor(
  layout: TreeLayout,
  { row, part, index }: Pointed,
  findLevel: FindLevel,
): Spot[] {
  const all = spotsAt(layout.boundaries[index]!);
  if (!row) return all;
  // A closed or an empty row is entered by its middle, so that its bottom can mean after it.
  const lines = all.filter((spot) => spot.side !== 'inside' || !spot.row || spot.row.isOpen);
  if (part === 'below') return lines;
  if (part === 'bottom') return byLevel(lines, findLevel);
  // A drop on a file is meant for the folder that the file is in.
  const besideRow = byLevel(lines, () => row.level);
  return part === 'middle' && row.branch ? [inside(row), ...besideRow] : besideRow;
}

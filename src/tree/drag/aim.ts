// Which spots of a tree a pointer means.
import { rectOf, styleOf } from '../../drag/dom/measure.js';
import { startOf } from '../../drag/geometry/directions.js';
import type { Point, Rect } from '../../drag/geometry/rects.js';
import { bisect, nearest } from '../../drag/geometry/search.js';
import type { TreeLayout } from './layout.js';
import { ownRectOf } from '../model/rows.js';
import { inside, spotsAt, type Spot } from './spots.js';

/** The share of a row's own line, at its top and at its bottom, that means before and after it. */
const EDGE = 0.25;

/** Sorts spots by how near their rows would start to where `held` starts. */
function bySideways(spots: Spot[], held: Rect, sign: number): Spot[] {
  if (spots.length < 2) return spots;
  const direction = { axis: 'x', sign } as const;
  const distanceOf = ({ side, row, list }: Spot): number => {
    const indent = side === 'inside' ? parseFloat(styleOf(list.host).marginInlineStart) : 0;
    return Math.abs(startOf(rectOf(row!.item), direction) + indent - startOf(held, direction));
  };
  const distances = new Map(spots.map((spot) => [spot, distanceOf(spot)]));
  return [...spots].sort((a, b) => distances.get(a)! - distances.get(b)!);
}

/**
 * The spots that a pointer may mean, the best one first. `held` is the box whose start chooses
 * between levels, and `sign` is -1 in a right-to-left tree.
 */
export function spotsAtPointer(
  layout: TreeLayout,
  pointer: Point,
  held: Rect,
  sign: number,
): Spot[] {
  const { roots } = layout;
  const root =
    roots[
      nearest(
        roots.map(({ host }) => rectOf(host)),
        pointer,
        'x',
      )
    ];
  const rows = roots.length > 1 ? layout.rows.filter((row) => row.root === root) : layout.rows;
  const passed = bisect(rows.length, (index) => rectOf(rows[index]!.item).y <= pointer.y);
  const row = rows[Math.max(passed - 1, 0)];
  if (!row) return spotsAt({ root: root! });
  const above = spotsAt(layout.boundaryAbove(row));
  // On the item's own row, moving sideways indents and outdents it.
  if (layout.isMoving(row)) return bySideways(above, held, sign);

  const { y, height } = ownRectOf(row);
  const share = (pointer.y - y) / height;
  const onLine = share < 0.5 ? above : spotsAt(layout.boundaryBelow(row));
  // A closed or an empty row is entered by its middle, so that its bottom can mean after it.
  const lines = onLine.filter((spot) => spot.side !== 'inside' || spot.row!.isOpen);
  const isInMiddle = row.branch && share >= EDGE && share <= 1 - EDGE;
  return [
    ...(isInMiddle ? [inside(row)] : []),
    ...(share < 0.5 ? lines : bySideways(lines, held, sign)),
  ];
}

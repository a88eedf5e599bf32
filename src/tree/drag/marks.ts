// Where a tree's line or frame goes.
import { rectOf } from '../../drag/dom/measure.js';
import { clamp, type Rect } from '../../drag/geometry/rects.js';
import type { Mark } from '../../drag/marker/marker.js';
import type { TreeLayout } from './layout.js';
import { ownRectOf, type Row } from '../model/rows.js';
import type { Spot } from './spots.js';

/** A line keeps at most this far from its row. */
const LINE_OFFSET = 4;

function lineBeside(layout: TreeLayout, row: Row, side: 'before' | 'after'): Rect {
  const { x, y, width, height } = rectOf(row.item);
  const { rows } = layout;
  const index = rows.indexOf(row);
  const half = (space: number): number => clamp(space / 2, 0, LINE_OFFSET);
  if (side === 'before') {
    const above = rows[index - 1] && ownRectOf(rows[index - 1]!);
    return { x, y: y - (above ? half(y - above.y - above.height) : 0), width, height: 0 };
  }
  const below = rows.find(({ level }, at) => at > index && level <= row.level);
  const bottom = y + height;
  return { x, y: bottom + (below ? half(rectOf(below.item).y - bottom) : 0), width, height: 0 };
}

export function markOf(layout: TreeLayout, { side, row, list }: Spot): Mark {
  if (!row) return { shape: 'frame', rect: rectOf(list.list.container) };
  const container = row.list.list.container;
  return side === 'inside'
    ? { shape: 'frame', rect: ownRectOf(row), row: row.item, container }
    : { shape: 'line', rect: lineBeside(layout, row, side), container };
}

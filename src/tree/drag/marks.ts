// Where a tree's line or frame goes.
import { rectOf } from '../../drag/dom/measure.js';
import { startOf } from '../../drag/geometry/directions.js';
import { clamp, type Rect } from '../../drag/geometry/rects.js';
import type { Mark } from '../../drag/marker/marker.js';
import { ownRectOf, type Row } from '../model/rows.js';
import { inwardsIn, levelStartOf } from './indent.js';
import type { TreeLayout } from './layout.js';
import type { Spot } from './spots.js';

/** A line keeps at most this far from its row. */
const LINE_OFFSET = 4;
/** However deep its level is, a line keeps this share of its row's width. */
const LEAST_LENGTH = 0.25;

const halfOf = (space: number): number => clamp(space / 2, 0, LINE_OFFSET);

function heightOfLine(layout: TreeLayout, row: Row, side: 'before' | 'after'): number {
  const { y, height } = rectOf(row.item);
  if (side === 'before') {
    const before = layout.rowBefore(row);
    const above = before && ownRectOf(before);
    return y - (above ? halfOf(y - above.y - above.height) : 0);
  }
  const after = layout.rowAfter(row);
  return y + height + (after ? halfOf(rectOf(after.item).y - y - height) : 0);
}

function lineBeside(layout: TreeLayout, row: Row, side: 'before' | 'after'): Rect {
  const box = rectOf(row.item);
  const inwards = inwardsIn(row.root.host);
  // A row that is indented by its padding has a box that starts further out than its level.
  const padding = levelStartOf(row, inwards) - startOf(box, inwards);
  const inset = clamp(padding, 0, box.width * (1 - LEAST_LENGTH));
  const x = box.x + (inwards.sign > 0 ? inset : 0);
  return { x, y: heightOfLine(layout, row, side), width: box.width - inset, height: 0 };
}

export function markOf(layout: TreeLayout, { side, row, list }: Spot): Mark {
  if (!row) return { shape: 'frame', rect: rectOf(list.list.container) };
  const container = row.list.list.container;
  return side === 'inside'
    ? { shape: 'frame', rect: ownRectOf(row), row: row.item, container }
    : { shape: 'line', rect: lineBeside(layout, row, side), container };
}

// Where a list's line or swap frame goes.
import { boxOf, rectOf } from '../dom/measure.js';
import { lineRect } from '../math/gap-index.js';
import type { ListChooser } from './list-chooser.js';
import type { MarkSource } from './marked-place.js';
import type { Mark } from './marker.js';

type FindMark = (chooser: ListChooser) => Mark;

export const lineMark: FindMark = ({ layout, boxIndex, pointer }) => ({
  shape: 'line',
  rect: lineRect(layout, boxIndex, pointer),
});

export const swapMark: FindMark = ({ layout, boxIndex, boxes }) => ({
  shape: 'swap',
  rect: layout.rectAt(boxIndex),
  row: boxes[boxIndex],
});

export const marksOf = (
  chooser: ListChooser,
  findMark: FindMark,
  findHome?: () => HTMLElement | undefined,
): MarkSource => ({
  measure: () => chooser.measure(chooser.isOwn ? findHome?.() : undefined),
  findHomeRect: () => chooser.layout.homeRect,
  findMark() {
    if (chooser.isHome) return undefined;
    // An empty list has no row to draw beside.
    if (!chooser.boxes.length)
      return { shape: 'frame', rect: rectOf(boxOf(chooser.list.container)) };
    return findMark(chooser);
  },
});

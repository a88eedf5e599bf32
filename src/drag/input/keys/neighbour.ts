import { rectOf } from '../../dom/measure.js';
import type { ItemList } from '../../list/item-list.js';
import { isLocked } from '../../list/items.js';
import { gapIndexTowards } from '../../placement/gap-index.js';
import { ListMeasurement } from '../../placement/list-measurement.js';
import { arrowOf } from './keyboard.js';

/** The item that an arrow key, Home or End takes the focus to, while nothing is being dragged. */
export function neighbourFor(
  event: KeyboardEvent,
  list: ItemList,
  item: HTMLElement,
): HTMLElement | undefined {
  const { key } = event;
  const arrow = arrowOf(event);
  if (!arrow && key !== 'Home' && key !== 'End') return undefined;
  const boxes = list.boxes.filter((box) => !isLocked(box));
  if (!arrow) return boxes.at(key === 'Home' ? 0 : -1);
  const index = boxes.indexOf(item);
  const layout = new ListMeasurement(list.container, boxes).layout(index, rectOf(item));
  return boxes[gapIndexTowards(layout, index, arrow) ?? -1];
}

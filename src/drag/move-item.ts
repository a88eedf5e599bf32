import { cancelDrags } from './drag.js';
import { clamp } from './math/geometry.js';
import { DraggedItems } from './model/dragged-items.js';
import { commitDrop, describeDrop } from './model/drop.js';
import { askToDrop } from './model/events.js';
import { isDragged } from './model/items.js';
import type { Participant } from './model/participants.js';
import { PendingDrop } from './pending-drop.js';
import { DragView } from './view/drag-view.js';
import { finishGlides } from './view/landing.js';

/** A drop with no drag before it. */
export function moveItem(source: Participant, item: HTMLElement, index: number): void {
  if (isDragged(item)) {
    cancelDrags((drag) => drag.dragged.items.includes(item));
    finishGlides();
  }
  const list = source.list!;
  const dragged = new DraggedItems(source, item, { isAlone: true });
  const to = clamp(index, 0, list.count - 1);
  const insertIndex = to + Number(to > list.indexOf(item));
  const drop = describeDrop(dragged, source, 'move', insertIndex);
  if (!drop) return;
  // Off the page there is nothing to show, and so nothing to wait for.
  if (!item.isConnected) {
    if (askToDrop(drop)) commitDrop(dragged, source, 'move', list.items[insertIndex] ?? null);
    return;
  }
  const { signal } = new AbortController();
  const view = new DragView(dragged);
  const ending = { dragged, view, signal, scrollsHome: false, done: () => view.release() };
  void new PendingDrop(ending, source, drop, insertIndex).run();
}

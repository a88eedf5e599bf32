import { DraggedItems } from './model/dragged-items.js';
import { commitDrop, describeDrop } from './model/drop.js';
import { askToDrop } from './model/events.js';
import { clamp } from './math/geometry.js';
import { held } from './model/items.js';
import { finishGlides } from './view/landing.js';
import type { Participant } from './model/participants.js';
import { cancelDrags } from './drag.js';
import { PendingDrop } from './pending-drop.js';
import { DragView } from './view/drag-view.js';

/** A drop with no drag before it. */
export function moveItem(participant: Participant, item: HTMLElement, index: number): void {
  if (held.has(item)) {
    cancelDrags((drag) => drag.dragged.items.includes(item));
    finishGlides();
  }
  const list = participant.list!;
  const dragged = new DraggedItems(participant, item, []);
  const to = clamp(index, 0, list.count - 1);
  const slot = to + Number(to > list.indexOf(item));
  const drop = describeDrop(dragged, participant, 'move', slot);
  if (!drop) return;
  // Off the page there is nothing to show, and so nothing to wait for.
  if (!item.isConnected)
    return void (
      askToDrop(drop) && commitDrop(dragged, participant, 'move', list.items[slot] ?? null)
    );
  const { signal } = new AbortController();
  const ending = { dragged, stage: new DragView(dragged), signal, done() {} };
  void new PendingDrop(ending, participant, drop, slot).run();
}

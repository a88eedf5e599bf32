import { isSimulated } from '../../runtime/environment.js';
import { clamp } from '../geometry/rects.js';
import { trackInsertionPoint } from '../list/insertion-point.js';
import { isDragged } from '../list/items.js';
import { commitDrop } from '../model/commit.js';
import { changesNothing, describeDrop, placeAgain } from '../model/describe-drop.js';
import { DraggedItems } from '../model/dragged-items.js';
import { askToDrop } from '../model/events.js';
import { handoverFor, type CurrentDrop } from '../model/hooks.js';
import type { ListParticipant } from '../model/participants.js';
import { DragView } from './drag-view.js';
import { cancelDrags } from './drag.js';
import { finishGlides } from './landing.js';
import { PendingDrop } from './pending-drop.js';

let openCalls = 0;

/** Whether the page's own call of `move()` is still running. */
export const isInMoveCall = (): boolean => openCalls > 0;

/** A drop with no drag before it. */
export function moveItem(source: ListParticipant, item: HTMLElement, index: number): void {
  openCalls++;
  try {
    dropAt(source, item, index);
  } finally {
    openCalls--;
  }
}

function dropAt(source: ListParticipant, item: HTMLElement, index: number): void {
  if (isDragged(item)) {
    cancelDrags((drag) => drag.dragged.items.includes(item));
    finishGlides();
  }
  const { list } = source;
  const dragged = new DraggedItems(source, item, { isAlone: true });
  const to = clamp(index, 0, list.count - 1);
  const insertIndex = to + Number(to > list.indexOf(item));
  const place = { target: source, insertIndex };
  const drop = describeDrop(dragged, place, 'move');
  if (changesNothing(drop, place)) return;
  // Off the page, or in a unit test, there is nothing to show.
  if (!item.isConnected || isSimulated) {
    const findNext = trackInsertionPoint(list, insertIndex, [item]);
    const commit = (isAgreed: boolean): void =>
      void (isAgreed && list.holds(item) && commitDrop(dragged, source, 'move', findNext()));
    const findDrop = (): CurrentDrop | boolean => {
      const now = placeAgain(place, drop, findNext());
      const isThere = source.host.isConnected ? dragged.relocate() : list.holds(item);
      return isThere && { drop: describeDrop(dragged, now, 'move'), place: now };
    };
    const answer = askToDrop(drop);
    const handOver = handoverFor(source, source);
    if (handOver) return void handOver(answer, findDrop);
    return typeof answer === 'boolean' ? commit(answer) : void answer.then(commit);
  }
  const { signal } = new AbortController();
  const view = new DragView(dragged);
  const ending = { dragged, view, signal, scrollsHome: false, done: () => view.release() };
  void new PendingDrop(ending, place, drop).run();
}

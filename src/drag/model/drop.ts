// A drop as data, and what it does to the DOM.
import type { DraggedItems } from './dragged-items.js';
import { copyInto } from '../dom/clone.js';
import type { DropFields } from './events.js';
import { keyOf } from './items.js';
import { isControlled, type DragEffect, type Participant } from './participants.js';

export type Drop = Omit<DropFields, 'waitUntil'>;

/** The index of the first item from `slot` on that stays where it is. */
function firstStaying(slot: number, leaving: number[]): number {
  while (leaving.includes(slot)) slot++;
  return slot;
}

/** The drop before the item at `slot`, or `undefined` when it would change nothing. */
export function describeDrop(
  dragged: DraggedItems,
  target: Participant,
  effect: DragEffect,
  slot: number,
): Drop | undefined {
  const { from } = dragged;
  const { list } = target;
  const leaving = target === dragged.source && effect === 'move' ? from : [];
  const to = slot - leaving.filter((index) => index < slot).length;
  if (leaving.length && leaving.every((index, order) => index === to + order)) return undefined;
  const next = firstStaying(slot, leaving);
  const nextItem = list?.items[next];
  const before = (list?.virtualKeys ? list.virtualKeys[next] : nextItem && keyOf(nextItem)) ?? null;
  return { ...dragged.details(effect), destination: target.host, from, to, before, files: [] };
}

/** Does the part of a drop that is the library's. Returns the items that it put into the target. */
export function commitDrop(
  dragged: DraggedItems,
  target: Participant,
  effect: DragEffect,
  before: Element | null,
): HTMLElement[] {
  const { source } = dragged;
  const { list } = target;
  const takes = effect === 'move' && !isControlled(source);
  const gives = list && !list.controlled;
  // A zone's listener may have removed the items itself, or put them somewhere else.
  const items = dragged.items.filter(
    (item) => gives || !source.list || item.parentNode === source.list.container,
  );
  if (!items.length) return [];
  let arriving: HTMLElement[] = [];

  if (takes) source.list?.willEdit(gives ? [] : items);
  if (gives) {
    while (takes && items.includes(before as HTMLElement)) before = before!.nextElementSibling;
    arriving = (source.payload ? [source.payload()] : items).map((item) => {
      const node = takes ? item : copyInto(list.container, item);
      // The app is about to remove the original, so its key passes to the copy.
      if (effect === 'move' && !takes && item.dataset.key) node.dataset.key = item.dataset.key;
      list.insert(node, before);
      return node;
    });
  }
  if (takes && !(gives && source.list)) for (const item of items) item.remove();

  for (const participant of new Set([takes && source, gives && target])) {
    if (participant && participant.list)
      participant.host.dispatchEvent(new Event('change', { bubbles: true }));
  }
  return arriving;
}

/** The keys on either side of `key`, passing over those that move with it. */
function neighboursOf(
  key: string,
  keys: readonly string[],
  moving: string[],
): (string | undefined)[] {
  const index = keys.indexOf(key);
  return [-1, 1].map((step) => {
    let next = index + step;
    while (moving.includes(keys[next]!)) next += step;
    return keys[next];
  });
}

/** Returns a test of whether the app has rendered its part of the drop, if it has one. Call it beforehand. */
export function watchRender(
  dragged: DraggedItems,
  target: Participant,
  { effect }: Drop,
): (() => boolean) | undefined {
  const { source, key } = dragged;
  const { list } = target;
  if (list?.controlled) {
    const known = new Set(list.keys);
    const { edits, count } = list;
    // Without keys, a framework may keep every element in place and change only what they say.
    if (!key && source.list) return () => list.edits !== edits;
    if (effect !== 'move' || !source.list) {
      return () => list.count > count || list.keys.some((each) => !known.has(each));
    }
    if (target !== source) return () => list.keys.includes(key);
    // A move changes the neighbours on both sides. A row that comes or goes changes one at most.
    const { keys } = dragged;
    const neighbours = (): (string | undefined)[][] =>
      keys.map((each) => neighboursOf(each, list.keys, keys));
    const atDrop = neighbours();
    return () =>
      neighbours().some((pair, order) => pair.every((each, side) => each !== atDrop[order]![side]));
  }
  if (list || effect !== 'move' || !source.list?.controlled) return undefined;
  const { count } = source.list;
  return () => source.list!.count < count || !dragged.relocate();
}

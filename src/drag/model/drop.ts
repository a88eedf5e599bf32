// What a drop does to the DOM, or what an app is expected to do.
import type { DraggedItems } from './dragged-items.js';
import { copyInto } from '../dom/clone.js';
import { isRendered } from '../dom/tree.js';
import type { DropDescription } from './events.js';
import { isControlled, type DragEffect, type Participant } from './participants.js';
import { holdPinned } from './pinned-items.js';

function reportChange(lists: Participant[]): void {
  for (const { host } of lists) host.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Has the dragged item and `other` trade places, unless the app does that. Returns the item if it moved. */
export function commitSwap(
  { source, item }: DraggedItems,
  target: Participant,
  other: HTMLElement,
): HTMLElement[] {
  if (isControlled(target)) return [];
  const next = item!.nextElementSibling;
  source.list!.willEdit();
  target.list!.insert(item!, other);
  source.list!.insert(other, next === other ? item! : next);
  reportChange([...new Set([source, target])]);
  return [item!];
}

/** Changes the DOM of the lists that are not controlled. Returns the items that it put into the target. */
export function commitDrop(
  dragged: DraggedItems,
  target: Participant,
  effect: DragEffect,
  before: Element | null,
): HTMLElement[] {
  const { source } = dragged;
  const { list } = target;
  const removes = effect === 'move' && !isControlled(source);
  const inserts = list && !list.controlled;
  // A zone's listener may have removed the items itself, or put them somewhere else.
  const items = dragged.items.filter((item) => inserts || !source.list || source.list.holds(item));
  if (!items.length) return [];
  const changing = [...new Set([removes && source, inserts && target])].flatMap((each) =>
    each && each.list ? each : [],
  );
  const restorers = changing.map((each) => holdPinned(each.list!, removes ? items : []));
  let arriving: HTMLElement[] = [];

  if (removes) source.list?.willEdit(inserts ? [] : items);
  if (inserts) {
    while (removes && items.includes(before as HTMLElement)) before = before!.nextElementSibling;
    arriving = (source.payload ? [source.payload()] : items).map((item) => {
      const node = removes ? item : copyInto(list.parent, item);
      // The app is about to remove the original, so its key passes to the copy.
      if (effect === 'move' && !removes && item.dataset.key) node.dataset.key = item.dataset.key;
      list.insert(node, before);
      return node;
    });
  }
  if (removes && !(inserts && source.list)) for (const item of items) item.remove();

  for (const restore of restorers) restore();
  reportChange(changing);
  return arriving;
}

/** Tells apart the rows that share a key, or have none, by counting them. The first keeps its key. */
function distinct(keys: readonly string[]): string[] {
  const counts = new Map<string, number>();
  return keys.map((key) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return count ? `${key}\n${count}` : key;
  });
}

/** The keys on either side of `key`, skipping those that move with it. */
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

/**
 * Call it before `cs-drop`. If the app has to render the drop, it returns a function that says
 * whether the app has done so.
 */
export function watchRender(
  dragged: DraggedItems,
  target: Participant,
  { effect }: DropDescription,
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
    // An app need not render the rows of a closed branch.
    if (target !== source)
      return () => list.keys.includes(key) || (!isRendered(target.host) && !dragged.exists);
    // A move changes the neighbours on both sides. A row that comes or goes changes one at most.
    const keys = dragged.keys.filter(Boolean);
    const neighbours = (): (string | undefined)[][] => {
      const all = distinct(list.keys);
      return keys.map((each) => neighboursOf(each, all, keys));
    };
    const atDrop = neighbours();
    return () =>
      neighbours().some((pair, order) => pair.every((each, side) => each !== atDrop[order]![side]));
  }
  if (list || effect !== 'move' || !source.list?.controlled) return undefined;
  const { count } = source.list;
  return () => source.list!.count < count || !dragged.exists;
}

// Finds out whether an app has rendered a drop on a controlled list.
import { isRendered } from '../dom/elements.js';
import type { DraggedItems } from './dragged-items.js';
import type { DropDescription } from './events.js';
import { targetAround, type Participant } from './participants.js';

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
    const { pageEditCount, count } = list;
    const findData = (): unknown => targetAround(target).host.data ?? target.host.data;
    const data = findData();
    // Without keys, a framework may keep every element in place and change only what they say.
    if (!key && source.list)
      return () => list.pageEditCount !== pageEditCount || findData() !== data;
    if (effect !== 'move' || !source.list) {
      return () => list.count > count || list.keys.some((each) => !known.has(each));
    }
    const arriving = target === source ? dragged.keys.find((each) => !known.has(each)) : key;
    // An app need not render the rows of a closed branch.
    if (arriving !== undefined)
      return () => list.keys.includes(arriving) || (!isRendered(target.host) && !dragged.exists);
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
  return () => source.list.count < count || !dragged.exists;
}

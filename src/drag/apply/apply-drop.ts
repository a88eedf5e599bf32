import type { PinnedItem } from '../model/events.js';
import { mergePinned, unpinnedBefore } from '../options/pinned/indices.js';
import { swapEntries } from '../options/swap.js';
import { copyBranch, keyOfEntry } from './entries.js';
import { isAboutOtherList, type HeardDrop } from './other-list.js';

/** The fields of `cs-drop` that `applyDrop` reads. Pass the event itself. */
export type Drop = {
  readonly from: number[];
  readonly to: number;
  readonly effect: 'move' | 'copy' | 'link';
  readonly keys?: string[];
  readonly before?: string | null;
  readonly swapKey?: string | null;
  readonly pinned?: { source: PinnedItem[]; destination: PinnedItem[] };
  readonly data?: unknown;
  readonly entries?: unknown[];
  readonly files?: File[];
};

export interface ApplyDropOptions<Item> {
  /** Makes the copy of an item, or of a draggable's `data`. By default an object is copied one level deep, with an unused `id` and `key` if it has them. */
  copy?: (item: Item) => Item;
  /** Returns an item's key. Use it when the arrays may have changed since the drop, or lack the pinned rows: items are then found by key, not by index. */
  key?: (item: Item) => string | number;
  /** Makes an item of a file that was dropped from outside the page. Without it, files add nothing. */
  fromFile?: (file: File) => Item;
}

/** A list without its pinned items. `merge` puts them back among the `others`, as those are by then. */
interface Split<Item> {
  others: Item[];
  merge(): Item[];
}

/** Returns a new array with the drop applied. Use it for a drop within one list, from a draggable onto the list, or from the list onto a zone. */
export function applyDrop<Item>(
  list: readonly Item[],
  drop: Drop,
  options?: ApplyDropOptions<Item>,
): Item[];
/** Returns two new arrays with a drop from `source` onto `target` applied. The two may be the same array. */
export function applyDrop<Item>(
  source: readonly Item[],
  target: readonly Item[],
  drop: Drop,
  options?: ApplyDropOptions<Item>,
): [source: Item[], target: Item[]];
export function applyDrop<Item>(source: readonly Item[], ...rest: unknown[]): Item[] | Item[][] {
  if (!Array.isArray(rest[0])) return applyDrop(source, source, ...(rest as [Drop]))[1];
  const [target, drop, options = {}] = rest as [Item[], Drop, ApplyDropOptions<Item>?];
  const { key } = options;
  const findIds = (): string[] => source.map((item) => keyOfEntry(key ? key(item) : item));
  if (source === target && isAboutOtherList(drop as HeardDrop, findIds, !!key))
    return [[...source], [...source]];
  /** Where an item of the drop is now, or -1. */
  const locate = (list: readonly Item[], wanted: string | undefined, index: number): number => {
    if (!key || wanted === undefined) return index in list ? index : -1;
    return list.findIndex((item) => String(key(item)) === wanted);
  };
  const from = drop.from
    .map((index, order) => locate(source, drop.keys?.[order], index))
    .filter((index) => index >= 0);
  if (drop.swapKey != null)
    return swapEntries(source, target, from[0], locate(target, drop.swapKey, drop.to));

  const split = (
    list: readonly Item[],
    leaving: number[],
    pins: PinnedItem[] = [],
  ): Split<Item> => {
    const pinned = pins.flatMap((pin) => {
      const index = locate(list, pin.key, pin.index);
      return index < 0 ? [] : { ...pin, index, item: list[index]! };
    });
    const gone = new Set([...leaving, ...pinned.map(({ index }) => index)]);
    const others = list.filter((_, index) => !gone.has(index));
    return { others, merge: (): Item[] => mergePinned(others, pinned) };
  };
  const sourcePins = drop.from.length ? drop.pinned?.source : drop.pinned?.destination;
  const remaining = split(source, drop.effect === 'move' ? from : [], sourcePins);
  const result = source === target ? remaining : split(target, [], drop.pinned?.destination);

  if (drop.to >= 0) {
    const { others } = result;
    const next = drop.before === null ? others.length : locate(others, drop.before, -1);
    const index = key && next >= 0 ? next : unpinnedBefore(drop.to, drop.pinned?.destination ?? []);
    const dragged = from.map((index) => source[index]!);
    others.splice(index, 0, ...arrivals(drop, dragged, [...source, ...target], options));
  }
  return [remaining.merge(), result.merge()];
}

/** The items that a drop adds to its target. */
function arrivals<Item>(
  drop: Drop,
  dragged: Item[],
  existing: Item[],
  { copy, fromFile }: ApplyDropOptions<Item>,
): Item[] {
  if (drop.files?.length) return fromFile ? drop.files.map((file) => fromFile(file)) : [];
  const single = drop.data === undefined ? [] : [drop.data];
  const fromData = (drop.entries?.length ? drop.entries : single) as Item[];
  const arriving = drop.from.length ? dragged : fromData;
  if (drop.effect !== 'copy') return arriving;
  return arriving.map((item) => (copy ? copy(item) : copyBranch(item, existing)));
}

import { unusedKey } from './unused-key.js';

/** The fields of `cs-drop` that `applyDrop` reads. Pass the event itself. */
export type Drop = {
  readonly from: number[];
  readonly to: number;
  readonly effect: 'move' | 'copy' | 'link';
  readonly keys?: string[];
  readonly before?: string | null;
  readonly data?: unknown;
};

export interface ApplyDropOptions<Item> {
  /** Makes the copy of an item, or of a draggable's `data`. By default an object is copied one level deep, with an unused `id` and `key` if it has them. */
  copy?: (item: Item) => Item;
  /** Returns an item's key. Use it when the arrays may have changed since the drop: items are then found by key, not by index. */
  key?: (item: Item) => string | number;
}

function copyWithNewIdentity<Item>(item: Item, others: Item[]): Item {
  if (!item || typeof item !== 'object' || Array.isArray(item)) return item;
  const copy = Object.assign(Object.create(Object.getPrototypeOf(item)), item);
  for (const field of ['id', 'key']) {
    const taken = new Set(others.map((other) => (other as typeof copy)?.[field]));
    if (copy[field] != null) copy[field] = unusedKey(copy[field], (key) => taken.has(key));
  }
  return copy;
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
  const [target, drop, { copy, key } = {}] = rest as [Item[], Drop, ApplyDropOptions<Item>?];
  const indexIn = (list: readonly Item[], wanted: unknown): number =>
    list.findIndex((item) => String(key!(item)) === wanted);

  const fromList = drop.from.length > 0;
  const from = (key && fromList && drop.keys?.map((each) => indexIn(source, each))) || drop.from;
  const present = from.filter((index) => index in source);
  const remaining = source.filter((_, index) => drop.effect !== 'move' || !present.includes(index));
  const result = source === target ? remaining : [...target];
  if (drop.to < 0) return [remaining, result];

  const arriving: Item[] = [];
  const fromData = drop.data === undefined ? [] : [drop.data as Item];
  for (const item of fromList ? present.map((index) => source[index]!) : fromData) {
    if (drop.effect !== 'copy') arriving.push(item);
    else if (copy) arriving.push(copy(item));
    else arriving.push(copyWithNewIdentity(item, [...source, ...target, ...arriving]));
  }
  const beforeIndex = key ? (drop.before === null ? Infinity : indexIn(result, drop.before)) : -1;
  result.splice(beforeIndex < 0 ? drop.to : beforeIndex, 0, ...arriving);
  return [remaining, result];
}

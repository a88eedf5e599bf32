// An app's entries: their keys, and copies of them.
import { unusedKey } from '../dom/unused-key.js';

export const KEY_FIELDS = ['id', 'key'];

export const isObject = (value: unknown): value is Record<string, unknown> =>
  !!value && typeof value === 'object';

/** An object with no key has `''`, as a row with none has. */
export function keyOfEntry(entry: unknown, fields = KEY_FIELDS): string {
  const key = isObject(entry)
    ? fields.map((name) => entry[name]).find((each) => each != null)
    : entry;
  return String(key ?? '');
}

/** A shallow copy of an object that keeps its class. */
export const withProperties = <Item>(item: Item, properties?: object): Item =>
  Object.assign(Object.create(Object.getPrototypeOf(item)), item, properties);

/** For each array of entries and each field: the keys of the first `count` entries. */
const knownKeys = new WeakMap<unknown[], Map<string, { keys: Set<unknown>; count: number }>>();

/** Each entry is read once, or copying a large branch would take quadratic time. The array may only grow. */
function keysIn(entries: unknown[], field: string): Set<unknown> {
  const byField = knownKeys.get(entries) ?? new Map();
  const known = byField.get(field) ?? { keys: new Set(), count: 0 };
  knownKeys.set(entries, byField.set(field, known));
  for (; known.count < entries.length; known.count++)
    known.keys.add((entries[known.count] as Record<string, unknown> | undefined)?.[field]);
  return known.keys;
}

/** A shallow copy. Each of the `fields` that it has gets a value that none of the `others` has. */
export function copyWithNewIdentity<Item>(item: Item, others: Item[], fields = KEY_FIELDS): Item {
  if (!isObject(item) || Array.isArray(item)) return item;
  const copy = withProperties(item) as Record<string, string | number | undefined>;
  for (const field of fields) {
    const taken = keysIn(others, field);
    const key = copy[field];
    if (key != null) copy[field] = unusedKey(key, (each) => taken.has(each));
  }
  return copy as Item;
}

/** Copies a node and all inside it. The copies are added to `existing`, whose keys they avoid. */
export function copyBranch<Node>(
  node: Node,
  existing: Node[],
  childrenKey?: string,
  fields?: string[],
): Node {
  const copy = copyWithNewIdentity(node, existing, fields);
  existing.push(copy);
  const children = childrenKey && (node as Record<string, unknown> | undefined)?.[childrenKey];
  if (!Array.isArray(children) || !children.length) return copy;
  const copies = children.map((child) => copyBranch(child, existing, childrenKey, fields));
  return withProperties(copy, { [childrenKey!]: copies });
}

// Which entry of an app's array each row stands for.
import { warnOnce } from '../../../runtime/warn.js';
import { isObject, KEY_FIELDS, keyOfEntry } from '../../apply/entries.js';
import { boundRows, keyOf } from '../../list/items.js';
import type { Host } from '../../model/host.js';
import type { ListParticipant, Participant } from '../../model/participants.js';
import { isPinned } from '../pinned/items.js';

/** The properties of a list or a tree that binding reads. */
export interface BoundHost extends Host {
  itemKey?: string;
  childrenKey?: string;
  copyItem?: (entry: never) => unknown;
  fromFile?: (file: File) => unknown;
}

/** Where a list's entries are in the app's data. */
export interface Binding {
  /** The list or the tree that has `data`. */
  owner: BoundHost;
  /** In a tree, the property that has a node's children, and the nodes from the top down to the list's own. */
  childrenKey?: string;
  parents: unknown[];
  entries: readonly unknown[];
}

const NO_ENTRIES: readonly unknown[] = [];

/** The element whose `data` has a list's entries, if the list is bound. */
export const ownerOf = ({ host, list, group }: Participant): BoundHost | undefined =>
  list && [group?.host, host].find((each) => each?.data != null);

export function childrenIn(node: unknown, childrenKey: string | undefined): readonly unknown[] {
  const children = childrenKey && isObject(node) && node[childrenKey];
  return Array.isArray(children) ? children : NO_ENTRIES;
}

/** There is none while the list is not bound, or if its entries cannot be found. */
export function bindingOf(target: ListParticipant): Binding | undefined {
  const owner = ownerOf(target);
  if (!owner || !Array.isArray(owner.data)) return undefined;
  if (owner === target.host) return { owner, parents: [], entries: owner.data };
  const childrenKey = owner.childrenKey || 'children';
  const parent = target.group!.parentOf(target);
  if (!parent) return { owner, childrenKey, parents: [], entries: owner.data };
  // Reading the outer list's items binds them.
  const node = parent.list.list.items.length && boundRows.get(parent.item)?.entry;
  const outer = isObject(node) && bound.get(parent.list)?.binding;
  if (!outer) return undefined;
  return {
    owner,
    childrenKey,
    parents: [...outer.parents, node],
    entries: childrenIn(node, childrenKey),
  };
}

/** The properties that may hold an entry's key. */
export const keyFieldsOf = ({ itemKey }: BoundHost): string[] => (itemKey ? [itemKey] : KEY_FIELDS);

/** The entries' keys. A key that several have names none of them, so they get `''`. */
function keysOf({ owner, entries }: Binding): string[] {
  const fields = keyFieldsOf(owner);
  const keys = entries.map((entry) => keyOfEntry(entry, fields));
  const seen = new Set<string>();
  const repeated = new Set(keys.filter((key) => seen.size === seen.add(key).size));
  if (owner.itemKey && entries.length && !keys.some(Boolean))
    warnOnce(owner, `no entry of data has the property that item-key="${owner.itemKey}" names.`);
  return keys.map((key) => (repeated.has(key) ? '' : key));
}

/** For each row, the index of its entry or -1. It gives nothing if the rows cannot be told apart. */
function matchRows(
  rows: readonly (Element | string)[],
  keys: readonly string[],
): number[] | undefined {
  if (rows.length === keys.length) return rows.map((_, index) => index);
  const indexByKey = new Map(keys.map((key, index) => [key, index]));
  const rowKeys = rows.map((row) => (typeof row === 'string' ? row : keyOf(row)));
  const byKey = rowKeys.map((key) => (key ? (indexByKey.get(key) ?? -1) : -1));
  const isPassedOver = rows.map(
    (row, at) => typeof row !== 'string' && isPinned(row) && byKey[at]! < 0,
  );
  let count = 0;
  const inOrder = isPassedOver.map((isPassed) => (isPassed ? -1 : count++));
  if (count === keys.length) return inOrder;
  // The app may show only some entries, or keep a row for a moment to fade it out.
  const isKnown = rowKeys.every((key, at) => key || isPassedOver[at]);
  return isKnown && (!count || byKey.some((index) => index >= 0)) ? byKey : undefined;
}

export function entryIndicesOf({ list }: ListParticipant, binding: Binding): number[] | undefined {
  return matchRows(list.virtualKeys ?? list.items, keysOf(binding));
}

/** What each list's rows were last bound with. */
const bound = new WeakMap<ListParticipant, { binding: Binding; inputs: unknown[] }>();

/** Gives each row its entry and its key, unless nothing has changed since the last call. */
export function bindRows(target: ListParticipant, items: HTMLElement[]): void {
  const binding = bindingOf(target);
  const last = bound.get(target);
  if (!binding) {
    if (bound.delete(target)) for (const item of items) boundRows.delete(item);
    return;
  }
  const { owner, entries } = binding;
  const { virtualKeys, pageEditCount } = target.list;
  const inputs = [items, entries, entries.length, pageEditCount, owner.itemKey];
  bound.set(target, { binding, inputs });
  if (last?.inputs.every((input, index) => input === inputs[index])) return;
  // A virtual list's rows have their keys, and change at every scroll. Its array is not read in full.
  const keys = virtualKeys ?? keysOf(binding);
  const indices = virtualKeys
    ? items.map((item) => keys.indexOf(keyOf(item)))
    : matchRows(items, keys);
  // Between the app's change to the array and its render, the rows keep what they had.
  indices?.forEach((index, at) => {
    if (index >= 0) boundRows.set(items[at]!, { entry: entries[index], key: keys[index]! });
  });
}

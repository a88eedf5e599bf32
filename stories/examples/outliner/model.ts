// Every change makes a new outline, which shares the branches that did not change.
import { newId } from '../shared/ids.js';
import type { Format } from '../shared/store.js';

export interface Item {
  id: string;
  text: string;
  done: boolean;
  folded: boolean;
  children: Item[];
}

export type Outline = Item[];

export const MAX_DEPTH = 5;

export const item = (text = '', ...children: Item[]): Item => ({
  id: newId(),
  text,
  done: false,
  folded: false,
  children,
});

export const nameOf = ({ text }: Item): string => text.trim() || 'Untitled';

export const flatten = (items: Item[]): Item[] =>
  items.flatMap((each) => [each, ...flatten(each.children)]);

/** Puts what `change` returns in the place of an item. If there is no such item, returns `items` itself. */
export function replace(items: Item[], id: string, change: (item: Item) => Item[]): Item[] {
  for (const [index, each] of items.entries()) {
    if (each.id === id) return items.toSpliced(index, 1, ...change(each));
    const children = replace(each.children, id, change);
    if (children !== each.children) return items.with(index, { ...each, children });
  }
  return items;
}

export const update = (outline: Outline, id: string, fields: Partial<Item>): Outline =>
  replace(outline, id, (each) => [{ ...each, ...fields }]);

/** The ids of the rows that are not folded away, from top to bottom. */
export const visibleIds = (items: Item[]): string[] =>
  items.flatMap(({ id, folded, children }) => [id, ...(folded ? [] : visibleIds(children))]);

function isItem(value: unknown, level: number): value is Item {
  const found = value as Item | null;
  return (
    level <= MAX_DEPTH &&
    typeof found?.id === 'string' &&
    found.id !== '' &&
    typeof found.text === 'string' &&
    typeof found.done === 'boolean' &&
    typeof found.folded === 'boolean' &&
    Array.isArray(found.children) &&
    found.children.every((child) => isItem(child, level + 1))
  );
}

export const outlineFormat: Format<Outline> = {
  version: 1,
  isValid(data): data is Outline {
    if (!Array.isArray(data) || !data.every((each) => isItem(each, 1))) return false;
    const ids = flatten(data).map(({ id }) => id);
    return new Set(ids).size === ids.length;
  },
};

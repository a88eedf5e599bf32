// Which lists and items of a tree are inside which. It is read from the DOM each time.
import { composedAncestors, keyOf, participants, type Participant } from '../drag/engine.js';

/** The outermost lists inside an element, in its light and shadow DOM. Those of another tree do not count. */
function* listsIn(parent: Element | ShadowRoot): Generator<Participant> {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const participant = participants.of(child);
    if (participant?.list) yield participant;
    else if (!participant?.outline) yield* listsIn(child);
  }
  const { shadowRoot } = parent as Element;
  if (shadowRoot) yield* listsIn(shadowRoot);
}

export const rootsOf = (tree: Participant): Participant[] => [...listsIn(tree.host)];

/** The list that holds an item's children. An item without one is a leaf. */
export const branchOf = (item: Element): Participant | undefined => listsIn(item).next().value;

/** The item that a list is inside of, and that item's own list. */
export function parentOf(list: Participant): { item: HTMLElement; list: Participant } | undefined {
  const ancestors = composedAncestors(list.host).slice(1);
  for (const ancestor of ancestors) {
    const outer = participants.of(ancestor);
    if (outer?.outline) break;
    const item = outer?.list?.itemAmong(ancestors);
    if (item) return { item, list: outer! };
  }
  return undefined;
}

/** The level of a list's items. Those at the top have level 1. */
export function levelOf(list: Participant): number {
  const parent = parentOf(list);
  return parent ? levelOf(parent.list) + 1 : 1;
}

/** The list inside the row that has this key. */
function findBranch(lists: Participant[], key: string): Participant | undefined {
  for (const item of lists.flatMap(({ list }) => list!.items)) {
    const branch = branchOf(item);
    const found = branch && (keyOf(item) === key ? branch : findBranch([branch], key));
    if (found) return found;
  }
  return undefined;
}

/** Finds a list again by its row's key, or by its order among the lists at the top. */
export function follow(list: Participant): () => Participant {
  const tree = list.tree!;
  const parent = parentOf(list);
  const key = parent && keyOf(parent.item);
  const rootIndex = parent ? -1 : rootsOf(tree).indexOf(list);
  return () => {
    if (list.host.isConnected) return list;
    return (key ? findBranch(rootsOf(tree), key) : rootsOf(tree)[rootIndex]) ?? list;
  };
}

const childrenOf = (item: Element): HTMLElement[] => branchOf(item)?.list!.items ?? [];

/** How many levels these items and those inside them take. */
export const heightOf = (items: HTMLElement[]): number =>
  items.reduce((height, item) => Math.max(height, 1 + heightOf(childrenOf(item))), 0);

export const countWithin = (items: HTMLElement[]): number =>
  items.reduce((count, item) => count + 1 + countWithin(childrenOf(item)), 0);

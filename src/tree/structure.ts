// Which lists and items of a tree are inside which. It is read from the DOM each time.
import { composedAncestors, participants, type Participant } from '../drag/engine.js';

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

const childrenOf = (item: Element): HTMLElement[] => branchOf(item)?.list!.items ?? [];

/** How many levels these items and those inside them take. */
export const heightOf = (items: HTMLElement[]): number =>
  items.reduce((height, item) => Math.max(height, 1 + heightOf(childrenOf(item))), 0);

export const countWithin = (items: HTMLElement[]): number =>
  items.reduce((count, item) => count + 1 + countWithin(childrenOf(item)), 0);

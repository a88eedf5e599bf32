// Which lists and items of a tree are inside which. It is read from the DOM each time.
import { composedAncestors } from '../../dom/flat-tree.js';
import { keyOf } from '../../drag/list/items.js';
import {
  participants,
  rowAmong,
  type ListParticipant,
  type ListRow,
  type Participant,
  type Source,
} from '../../drag/model/participants.js';

/** The outermost lists inside an element, in its light and shadow DOM. Those of another tree do not count. */
function* listsIn(parent: Element | ShadowRoot): Generator<ListParticipant> {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) {
    const participant = participants.of(child);
    if (participant?.list) yield participant;
    else if (participant?.kind !== 'tree') yield* listsIn(child);
  }
  const { shadowRoot } = parent as Element;
  if (shadowRoot) yield* listsIn(shadowRoot);
}

export const rootsOf = (tree: Participant): ListParticipant[] => [...listsIn(tree.host)];

/** The list that holds an item's children. An item without one is a leaf. */
export const branchOf = (item: Element): ListParticipant | undefined => listsIn(item).next().value;

/** The item that a list is inside of, and that item's own list. */
export function parentOf(list: ListParticipant): ListRow | undefined {
  const ancestors = composedAncestors(list.host).slice(1);
  for (const ancestor of ancestors) {
    const outer = participants.of(ancestor);
    if (outer?.kind === 'tree') break;
    const item = outer?.list?.itemAmong(ancestors);
    if (item && outer?.list) return { item, list: outer };
  }
  return undefined;
}

/** The level of a list's items. Those at the top have level 1. */
export function levelOf(list: ListParticipant): number {
  const parent = parentOf(list);
  return parent ? levelOf(parent.list) + 1 : 1;
}

/** The list inside the row that has this key. */
function findBranch(lists: ListParticipant[], key: string): ListParticipant | undefined {
  for (const item of lists.flatMap(({ list }) => list.items)) {
    const branch = branchOf(item);
    const found = branch && (keyOf(item) === key ? branch : findBranch([branch], key));
    if (found) return found;
  }
  return undefined;
}

/** Finds a list again by its row's key, or by its order among the lists at the top. */
export function follow(list: ListParticipant): () => ListParticipant {
  const tree = list.group!;
  const parent = parentOf(list);
  const key = parent && keyOf(parent.item);
  const rootIndex = parent ? -1 : rootsOf(tree).indexOf(list);
  return () => {
    if (list.host.isConnected) return list;
    return (key ? findBranch(rootsOf(tree), key) : rootsOf(tree)[rootIndex]) ?? list;
  };
}

const childrenOf = (item: Element): HTMLElement[] => branchOf(item)?.list.items ?? [];

/** How many levels these items and those inside them take. */
const heightOf = (items: HTMLElement[]): number =>
  items.reduce((height, item) => Math.max(height, 1 + heightOf(childrenOf(item))), 0);

/** Returns a function that says whether `max-depth` lets these items go to a level. */
export function depthRuleFor(
  tree: Participant,
  items: HTMLElement[],
  source?: Source,
): (level: number) => boolean {
  const maxDepth = (tree.host as { maxDepth?: number }).maxDepth ?? NaN;
  if (!(maxDepth >= 1)) return () => true;
  const deepestFor = (item: HTMLElement): number => {
    const list = source?.group === tree && rowAmong(tree, composedAncestors(item))?.list;
    // A branch that is too deep already can still be moved, as long as it gets no deeper.
    return Math.max(maxDepth - heightOf([item]) + 1, list ? levelOf(list) : 0);
  };
  const limits = items.length ? items.map(deepestFor) : [maxDepth];
  const deepest = limits.reduce((least, limit) => Math.min(least, limit));
  return (level) => level <= deepest;
}

export const fingerprintOf = (tree: Participant): string =>
  rootsOf(tree)
    .flatMap(({ list }) => [list.pageEditCount, list.container.scrollHeight])
    .join();

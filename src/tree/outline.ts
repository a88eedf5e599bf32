import { keyOf } from '../drag/list/items.js';
import type { ListParticipant } from '../drag/model/participants.js';
import { branchOf } from './model/structure.js';

interface OutlineNode {
  key: string;
  /** A leaf has none. */
  children?: OutlineNode[];
}

/** The keys of a list's rows, and of all inside them. A row with no key is left out, and its children take its place. */
export function outlineOf({ list }: ListParticipant): OutlineNode[] {
  return list.items.flatMap((item) => {
    const [key, branch] = [keyOf(item), branchOf(item)];
    const children = branch && outlineOf(branch);
    return key ? { key, children } : (children ?? []);
  });
}

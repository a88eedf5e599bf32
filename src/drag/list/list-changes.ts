// Counts the changes to a list's DOM, so that what was read from it can be kept until then.
import { isTemporary } from '../../compat/morphing/temporary-nodes.js';
import type { ItemsLocation } from './items-location.js';
import { LOCKS, SELECTED } from './items.js';

/** The library sets these, and has to set them again when a page that is morphed loses them. */
const MANAGED = ['role', 'tabindex', 'aria-label', SELECTED];

/** These can make an element an item, or stop it being one. A reused temporary node loses its id. */
const DECIDE_MEMBERSHIP = ['slot', 'id'];

const ALSO_READ = ['data-key', 'data-label', 'hidden', 'defer-hydration'];

/** What a list's observer has to watch. */
export const WATCHED = {
  subtree: true,
  childList: true,
  characterData: true,
  attributeFilter: [...DECIDE_MEMBERSHIP, ...LOCKS, ...MANAGED, ...ALSO_READ],
};

/** Whether a change is to the page's own nodes or text. */
function isEdit({ type, target, addedNodes, removedNodes }: MutationRecord): boolean {
  for (let node: Node | null = target; node; node = node.parentNode) {
    if (isTemporary(node)) return false;
  }
  if (type !== 'childList') return type !== 'attributes';
  return ![...addedNodes, ...removedNodes].every(isTemporary);
}

/** `ItemList` says what each count means. */
export class ListChanges {
  anyChangeCount = 0;
  rowChangeCount = 0;
  pageEditCount = 0;

  /** Counts the records. Returns whether the list may have other items now. */
  count(records: MutationRecord[], { container, parent }: Partial<ItemsLocation> = {}): boolean {
    const edits = records.filter(isEdit);
    const isOnItem = ({ attributeName, target }: MutationRecord): boolean =>
      !!attributeName && !MANAGED.includes(attributeName) && target.parentNode === parent;
    const isStructural = (record: MutationRecord): boolean =>
      (record.target === parent && !record.attributeName) || isOnItem(record);
    this.pageEditCount += edits.length;
    this.anyChangeCount++;
    if (records.some(isStructural)) this.rowChangeCount++;
    return (
      edits.some(({ target }) => target === parent || target === container) ||
      records.some(
        (record) => isOnItem(record) && DECIDE_MEMBERSHIP.includes(record.attributeName!),
      )
    );
  }

  /** Counts a change to which elements are the items. */
  countNewItems(): void {
    this.anyChangeCount++;
    this.rowChangeCount++;
  }
}

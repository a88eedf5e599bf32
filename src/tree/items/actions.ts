// What a tree of items does beyond a tree of other rows: it activates, renames and finds rows.
import { pathOf } from '../../drag/dom/listen.js';
import { findGrip, type Grip } from '../../drag/input/grip.js';
import { keyOf } from '../../drag/list/items.js';
import { pickUp } from '../../drag/listeners.js';
import {
  isDisabled,
  rowAmong,
  type ListRow,
  type Participant,
} from '../../drag/model/participants.js';
import type { CsEditable } from '../../editable/element.js';
import { warnOnce } from '../../runtime/warn.js';
import { CsActivateEvent } from '../../tree-item/events.js';
import { findInLabel, isTreeItem } from '../../tree-item/parts.js';

/** Whether an event is on a part of the item's own shadow root. */
const isOnPart = ({ item, inside: [target] }: Grip, name: string): boolean =>
  target?.getAttribute('part') === name && target.getRootNode() === item.shadowRoot;

/** Whether a click is on the row as a whole, and not on something in it that has a use for clicks. */
export function isOnLine(grip: Grip): boolean {
  if (grip.on === 'link') return !!findInLabel(grip.item, 'a[href]')?.contains(grip.inside[0]!);
  const isOnWidget = grip.inside.some((element) => element.tabIndex >= 0);
  return grip.on === 'body' && !isOnWidget && !isOnPart(grip, 'toggle') && !isOnPart(grip, 'grip');
}

export function activate(item: HTMLElement, followsLink: boolean): void {
  if (!isTreeItem(item) || item.disabled) return;
  if (!item.dispatchEvent(new CsActivateEvent({ item, key: keyOf(item) }))) return;
  const link = followsLink && findInLabel(item, 'a[href]');
  if (link) link.click();
  else item.toggle();
}

/** Returns whether the row has a label that can be edited. */
export function editLabel({ item, list }: ListRow): boolean {
  const editable = findInLabel<CsEditable>(item, 'cs-editable');
  if (!editable || (isTreeItem(item) && item.disabled) || isDisabled(list)) return false;
  editable.edit();
  return true;
}

export function listenToItems(tree: Participant): void {
  const { host } = tree;
  const findRow = (event: Event): (Grip & ListRow) | undefined => {
    const row = event.defaultPrevented ? undefined : rowAmong(tree, pathOf(event));
    return row && { ...row, ...findGrip(event, row.list)! };
  };

  host.addEventListener('click', (event) => {
    const row = findRow(event);
    if (row?.inside.some(isTreeItem))
      warnOnce(
        host,
        'a <cs-tree-item> must be a child of its <cs-sortable>, with nothing around it.',
      );
    if (row && isTreeItem(row.item) && isOnPart(row, 'grip'))
      pickUp(event, row.list, row.item, 'click');
  });

  host.addEventListener('dblclick', (event) => {
    const row = findRow(event);
    const hasModifier = event.shiftKey || event.ctrlKey || event.metaKey;
    if (row && !hasModifier && isOnLine(row)) activate(row.item, false);
  });
}

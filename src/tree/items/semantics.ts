// The roles of the ARIA tree pattern, for the lists whose rows are `<cs-tree-item>`.
import { unstyledRole } from '../../compat/css/unstyled-role.js';
import { setAttribute } from '../../dom/reflect.js';
import { describeHost, setManagedAttribute } from '../../drag/dom/managed-attributes.js';
import { messageText } from '../../drag/model/messages.js';
import { isDisabled, type ListParticipant } from '../../drag/model/participants.js';
import { warnOnce } from '../../runtime/warn.js';
import type { SelectionHost } from '../../sortable/selection.js';
import type { ItemSemantics } from '../../sortable/semantics.js';
import { isTreeItem } from '../../tree-item/parts.js';
import { levelOf } from '../model/structure.js';
import type { TabStop } from './tab-stop.js';

/** A row of another kind, such as a pinned heading, may come first. */
export const hasTreeItems = ({ list: { items } }: ListParticipant): boolean =>
  isTreeItem(items[0]) || isTreeItem(items.at(-1));

/**
 * The list at the top has the role `tree`, and not the `<cs-tree>`. That also holds the buttons of a
 * drag's places, which a tree must not contain.
 */
export function describeItemList(list: ListParticipant, tabStop: TabStop): ItemSemantics {
  const { host, internals } = list;
  const tree = list.group!.host as SelectionHost;
  const level = levelOf(list);
  const isTop = level === 1;
  const isOn = !isDisabled(list);
  const treeName = isTop && (tree.label || tree.getAttribute('aria-label'));
  setManagedAttribute(host, 'role', isTop ? 'tree' : unstyledRole(host, 'group'));
  setManagedAttribute(host, 'aria-label', host.label || treeName || null);
  setManagedAttribute(host, 'aria-labelledby', isTop ? tree.getAttribute('aria-labelledby') : null);
  setManagedAttribute(host, 'aria-multiselectable', isTop && tree.multiple ? 'true' : null);
  setManagedAttribute(host, 'tabindex', isTop ? '0' : null);
  describeHost(host, internals, isTop && isOn ? messageText(host, 'instructions') : null);
  if ((host as SelectionHost).multiple && !tree.multiple)
    warnOnce(host, 'to select several <cs-tree-item> rows, put multiple on the <cs-tree>.');

  const describe = (item: HTMLElement): void => {
    // The list may have made it a list item before the tree was defined.
    if ((item.getAttribute('role') ?? 'listitem') === 'listitem')
      item.setAttribute('role', 'treeitem');
    setAttribute(item, 'aria-level', String(level));
    setAttribute(item, 'tabindex', String(tabStop.tabIndexOf(item)));
    if (isTreeItem(item)) item.describe?.(tabStop.isCurrent(item));
  };
  return { kind: String(['tree', level, isOn]), describe };
}

/** Takes back what a list was given while it had items. One that is empty must not be a Tab stop. */
export function undescribeItemList({ host }: ListParticipant): void {
  if (host.getAttribute('role') !== 'tree') return;
  for (const name of ['aria-labelledby', 'aria-multiselectable', 'tabindex'])
    setManagedAttribute(host, name, null);
}

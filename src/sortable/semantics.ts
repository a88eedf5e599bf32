// Roles and tab stops for a list and its items.
import { unstyledRole } from '../compat/css/unstyled-role.js';
import {
  authorAttribute,
  describeHost,
  setManagedAttribute,
} from '../drag/dom/managed-attributes.js';
import { isLocked, keyOf } from '../drag/list/items.js';
import { handleOf } from '../drag/model/handles.js';
import type { Host } from '../drag/model/host.js';
import { messageText } from '../drag/model/messages.js';
import { isDisabled, type ListParticipant } from '../drag/model/participants.js';
import { isPinned } from '../drag/options/pinned/items.js';
import { warnOnce } from '../runtime/warn.js';

/** Items that have a role already, which `listitem` would replace or repeat. */
const HAS_ROLE =
  ':is(ul,ol,menu)>li,tr,tbody,a,button,img,input,label,details,fieldset,[role]:not([role=listitem])';

/** How the items of a list get their roles and tab stops. */
export interface ItemSemantics {
  /** When it changes, all the items are described again. */
  kind: string;
  describe(item: HTMLElement): void;
}

/** Gives the host its role, name and description. */
export function describeList(participant: ListParticipant): ItemSemantics {
  const { host, internals, group, list } = participant;
  const [first] = list.items;
  // In a tree, a browser counts the lists around a row to find its level, so each must be one.
  const isFold = group && first?.matches('details:not([role]:not([role=listitem]))');
  const isPlain = first && (isFold || !first.matches(HAS_ROLE));
  const isOn = !isDisabled(participant);
  describeHost(host, internals, isOn ? messageText(host, 'instructions') : null);
  // Testing tools cannot see a name that is only in the internals.
  setManagedAttribute(host, 'aria-label', host.label || null);
  setManagedAttribute(host, 'role', isPlain ? 'list' : unstyledRole(host, 'group'));
  const isList = (authorAttribute(host, 'role') ?? (isPlain ? 'list' : '')) === 'list';
  return { kind: String([isList, isOn]), describe: (item) => describeItem(item, isList, isOn) };
}

/** A pinned heading or button must still be heard as that. */
const keepsRole = (item: HTMLElement): boolean =>
  isPinned(item) && item.matches(`${HAS_ROLE},h1,h2,h3,h4,h5,h6`);

function describeItem(item: HTMLElement, inList: boolean, isOn: boolean): void {
  const handle = handleOf(item);
  handle?.requestUpdate();
  // It is not a managed attribute, as it is never removed and tracking ten thousand has a cost.
  if (inList && !item.hasAttribute('role') && !keepsRole(item))
    item.setAttribute('role', 'listitem');
  setManagedAttribute(item, 'tabindex', handle || !isOn || isLocked(item) ? null : '0');
}

/** Reading every key of a very long list would double the cost of setting it up. */
const KEYS_CHECKED = 1000;

export function warnOfDuplicateKeys(host: Host, items: HTMLElement[]): void {
  const seen = new Set<string>();
  const keys = items.slice(0, KEYS_CHECKED).map(keyOf);
  const duplicate = keys.find((key) => key && seen.size === seen.add(key).size);
  if (duplicate)
    warnOnce(
      host,
      `two items have the key "${duplicate}". If your app renders the rows, the list needs data or controlled, or both will move them.`,
    );
}

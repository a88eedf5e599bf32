// Copy and paste carry what a drag does, with no mouse. Pastes are taken with those of files.
import { composedAncestors } from '../../../dom/flat-tree.js';
import { focusedElement } from '../../../dom/focus.js';
import { perWindow } from '../../../dom/windows.js';
import { announce } from '../../dom/announcer.js';
import { isField } from '../../dom/elements.js';
import { setManagedAttribute } from '../../dom/managed-attributes.js';
import { CsDragEndEvent } from '../../model/events.js';
import { focusItem } from '../../model/handles.js';
import { acceptedTypes } from '../../model/host.js';
import { messageText } from '../../model/messages.js';
import {
  isDisabled,
  participants,
  type Participant,
  type Source,
} from '../../model/participants.js';
import { askToDrag } from '../../session/drag.js';
import { isExternal, loadTransfer } from './send.js';

/** The innermost item that has the focus, if a copy means that and not some text. */
function findCopied(page: Document): { source: Source; item: HTMLElement } | undefined {
  const focused = focusedElement(page.documentElement);
  if (isField(focused) || String(page.getSelection())) return undefined;
  const path = composedAncestors(focused);
  for (const source of path.map((element) => participants.of(element))) {
    if (source?.kind !== 'list' && source?.kind !== 'draggable') continue;
    const item = source.list ? source.list.itemAmong(path) : source.host;
    if (item) return isExternal(source) ? { source, item } : undefined;
  }
  return undefined;
}

/** The page hears a drag that ends at once, so one listener can forbid or amend both. */
function copy(event: ClipboardEvent, page: Document): void {
  const copied = !event.defaultPrevented && findCopied(page);
  const transfer = event.clipboardData;
  if (!copied || !transfer) return;
  const { source, item } = copied;
  const dragged = askToDrag(source, item, 'keyboard', (each) => loadTransfer(transfer, each));
  // The clipboard changes only if the event is prevented.
  if (!dragged) return;
  event.preventDefault();
  const { host } = dragged.source;
  const { items, keys, name } = dragged;
  announce(host, messageText(host, 'onClipboard', { item: name }));
  host.dispatchEvent(new CsDragEndEvent({ items, keys, effect: 'copy' }));
}

/** With no text selected, a browser may send the event to the body. */
const listenInWindowOf = perWindow((view) => {
  const page = view.document;
  view.addEventListener('copy', (event) => copy(event, page));
  // WebKit offers no copy without a selection, unless this is prevented.
  view.addEventListener('beforecopy', (event) => findCopied(page) && event.preventDefault());
});

const onFocusIn = ({ currentTarget }: Event): void => listenInWindowOf(currentTarget as Element);

/** The targets that we have made Tab stops. */
const stops = new WeakSet<Element>();

/** A paste goes to the focus, and an empty list has nothing else that could take that. */
function updateTabStop(participant: Participant): void {
  const { host, list, group } = participant;
  if (!list || host.hasAttribute('defer-hydration')) return;
  const takesPastes =
    isExternal(participant) && [host, group?.host].some((each) => each && acceptedTypes(each)[0]);
  if (takesPastes && !list.count && !isDisabled(participant) && !group?.parentOf(participant)) {
    stops.add(host);
    return setManagedAttribute(host, 'tabindex', '0');
  }
  if (!stops.delete(host)) return;
  const hadFocus = focusedElement(host) === host;
  setManagedAttribute(host, 'tabindex', null);
  // The new row has yet to get its own Tab stop.
  if (hadFocus) queueMicrotask(() => focusItem(list.items[0]));
}

export function prepareForClipboard(participant: Participant): void {
  const { host } = participant;
  const lists = participant.kind === 'tree' ? participants.all() : [];
  for (const each of [participant, ...lists.filter(({ group }) => group === participant)])
    updateTabStop(each);
  if (!host.external) return;
  // The element may be in another window by the time that it has the focus.
  host.addEventListener('focusin', onFocusIn);
  if (host.matches(':focus-within')) listenInWindowOf(host);
}

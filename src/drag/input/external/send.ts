// What a drag or a copy carries out of the page.
import { warnOnce } from '../../../runtime/warn.js';
import { boundRows } from '../../list/items.js';
import type { DraggedItems } from '../../model/dragged-items.js';
import { typeOf, type Participant } from '../../model/participants.js';
import { bindingOf } from '../../options/data/binding.js';
import { formatFor, writeItems, type SentItem } from './format.js';
import { linkOf, plainTextOf } from './item-text.js';

/** The lists of a tree take the setting from it. */
export const isExternal = ({ host, group }: Participant): boolean =>
  !!(host.external || group?.host.external);

/** An item that has no data has its text as data. */
function describeItems({ source, items, keys, from }: DraggedItems): SentItem[] {
  const describe = (name: string, data: unknown): SentItem => ({ name, data: data ?? name });
  if (!source.list) return [describe(plainTextOf(source.host), source.host.data)];
  const { list } = source;
  if (!list.virtualKeys)
    return items.map((item) => describe(plainTextOf(item), boundRows.get(item)?.entry));
  // A selected row of a virtual list may not be rendered, and then has no text but its key.
  const entries = bindingOf(source)?.entries;
  return keys.map((key, at) => {
    const item = list.find(key);
    return describe(item ? plainTextOf(item) : key, entries?.[from[at]!]);
  });
}

export function loadTransfer(transfer: DataTransfer, dragged: DraggedItems): DataTransfer {
  const { source } = dragged;
  const items = describeItems(dragged);
  const lines = items.map(({ name, data }) => (typeof data === 'string' ? data : name));
  transfer.setData('text/plain', lines.join('\n'));
  const links = dragged.items.flatMap((item) => linkOf(item) ?? []);
  if (links.length) transfer.setData('text/uri-list', links.join('\r\n'));
  const type = typeOf(source);
  try {
    if (type) transfer.setData(formatFor(type), writeItems(items, type));
  } catch (error) {
    const cause = error instanceof Error ? error.message : error;
    warnOnce(source.host, `data cannot be sent as JSON, so only its text travels: ${cause}.`);
  }
  return transfer;
}

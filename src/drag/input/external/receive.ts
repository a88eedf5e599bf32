// What a target takes from another document. None of it is trusted.
import { warnOnce } from '../../../runtime/warn.js';
import { acceptedTypes, tokensOf } from '../../model/host.js';
import { messageText } from '../../model/messages.js';
import { shortened } from '../../model/names.js';
import { hasRows, type Participant } from '../../model/participants.js';
import { childrenIn, type BoundHost } from '../../options/data/binding.js';
import type { Delivery } from '../../options/files/delivery.js';
import { checkSize, FormatError, formatFor, readItems, type SentItem } from './format.js';
import { isDraggingFrom } from './native-drag.js';

/** Each row needs an unused key, and finding those for very many would stall the page. */
const MOST_ROWS = 5000;

const childrenKeyOf = ({ host, kind }: Participant): string | undefined =>
  kind === 'tree' ? (host as BoundHost).childrenKey || 'children' : undefined;

/** How many rows the entries have on each level, from the top down. */
function rowsByLevel(entries: readonly unknown[], childrenKey?: string): number[] {
  const children = entries.flatMap((entry) => childrenIn(entry, childrenKey));
  return [entries.length, ...(children.length ? rowsByLevel(children, childrenKey) : [])];
}

function levelOf(target: Participant): number {
  const parent = target.group?.parentOf(target);
  return parent ? levelOf(parent.list) + 1 : 1;
}

/** A list in a tree may have types of its own, and the tree a limit to its depth. */
function fitsIn(target: Participant, type: string, levels: number): boolean {
  const { host, group } = target;
  if (!group) return true;
  const { maxDepth } = group.host as { maxDepth?: number };
  const owner = (host.accept ?? host.type) == null ? group.host : host;
  const isTooDeep = levelOf(target) + levels - 1 > (maxDepth || Infinity);
  return !isTooDeep && acceptedTypes(owner).includes(type);
}

function deliveryFor(target: Participant, type: string, read: () => SentItem[]): Delivery {
  const { host } = target;
  const closed: Delivery = {
    dragType: type,
    files: [],
    entries: [],
    name: messageText(host, 'item'),
    fits: (list) => fitsIn(list, type, 1),
  };
  const open = (): Delivery => {
    const items = read();
    const entries = items.map(({ data }) => data);
    const rows = rowsByLevel(entries, childrenKeyOf(target));
    if (hasRows(target) && rows.reduce((sum, count) => sum + count) > MOST_ROWS)
      throw new FormatError(`it has more than ${MOST_ROWS} rows`);
    const count = items.length;
    const name = count > 1 ? messageText(host, 'items', { count }) : shortened(items[0]!.name);
    const fits = (list: Participant): boolean => fitsIn(list, type, rows.length);
    return { ...closed, data: entries[0], entries, name: name || closed.name, fits };
  };
  return {
    ...closed,
    open() {
      try {
        return open();
      } catch (error) {
        if (!(error instanceof FormatError)) throw error;
        warnOnce(host, `what came from another document is refused: ${error.message}.`);
        return { ...closed, fits: () => false };
      }
    },
  };
}

export function findDelivery(transfer: DataTransfer, target: Participant): Delivery | undefined {
  const { host } = target;
  if (!host.external) return undefined;
  // The engine has already asked the targets about an item of their own document.
  const types = isDraggingFrom(host.ownerDocument) ? [] : acceptedTypes(host);
  // These two words promise a page real files and a string.
  const type = types.find(
    (each) => each !== 'files' && each !== 'text' && transfer.types.includes(formatFor(each)),
  );
  if (type)
    return deliveryFor(target, type, () => readItems(transfer.getData(formatFor(type)), type));

  // A zone takes text without `external`. A file may come with its path as text.
  const takesText = hasRows(target) && tokensOf(host.accept).includes('text');
  if (!takesText || !transfer.types.includes('text/plain') || transfer.types.includes('Files'))
    return undefined;
  return deliveryFor(target, 'text', () => {
    const text = transfer.getData('text/plain');
    checkSize(text);
    return [{ name: text, data: text }];
  });
}

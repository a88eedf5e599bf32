// The places that are offered by name while an item is held without a pointer: which there are,
// what each is called, and where each puts the item.
import { composedAncestors, isRendered } from '../dom/tree.js';
import type { Drag } from '../drag.js';
import { dropStyleOf } from '../model/list-options.js';
import { say } from '../model/messages.js';
import { labelOf, spokenNameOf } from '../model/names.js';
import type { ListRow, Participant } from '../model/participants.js';
import { endIndexOf, isFree, type Place } from '../model/place.js';
import type { Chooser } from '../view/placement.js';

type RowKind = 'putBefore' | 'putAfter' | 'putInside' | 'swapWith';

export interface NamedPlace {
  target: Participant;
  /** The row that it is named after. A zone or an empty list has none. */
  row?: HTMLElement;
  /** The message that names it. It also tells the places of one row apart. */
  kind: RowKind | 'dropHere';
  name: string;
  /** Chooses it, once the drag is over the target. */
  aim(chooser: Chooser): void;
}

/** A long list offers its two ends, and this many rows on each side of the one that the user is at. */
const REACH = 20;

function rowsAround(rows: ListRow[], current: HTMLElement | undefined): ListRow[] {
  const index = Math.max(
    rows.findIndex(({ item }) => item === current),
    0,
  );
  const near = rows.slice(Math.max(index - REACH, 0), index + REACH + 1);
  return [...new Set([rows[0]!, ...near, rows.at(-1)!])];
}

/** What a row could offer. In the item's own list, that is the place on its far side. */
function kindsAt({ dragged }: Drag, { item, list }: ListRow, isLast: boolean): RowKind[] {
  if (dropStyleOf(list) === 'swap') return ['swapWith'];
  const inside: RowKind[] = list.tree?.outline!.branchOf(item) ? ['putInside'] : [];
  if (list !== dragged.source)
    return isLast ? ['putBefore', ...inside, 'putAfter'] : ['putBefore', ...inside];
  const isAbove = list.list!.indexOf(item) < dragged.from[dragged.grabbedIndex]!;
  return [isAbove ? 'putBefore' : 'putAfter', ...inside];
}

function placeAt({ item, list }: ListRow, kind: RowKind): Place {
  const branch = kind === 'putInside' && list.tree?.outline!.branchOf(item);
  if (branch) return { target: branch, insertIndex: endIndexOf(branch.list!) };
  const insertIndex = list.list!.indexOf(item) + Number(kind === 'putAfter');
  return { target: list, insertIndex, isSwap: kind === 'swapWith' };
}

/**
 * The places in a target that accepts the drag, in reading order. `current` is the row that the
 * user is at. The first place of a row is the one that a key on the row or its handle chooses.
 * The page is not asked with `cs-dragover`, as the drag is not there yet.
 */
export function placesIn(drag: Drag, target: Participant, current?: HTMLElement): NamedPlace[] {
  const { dragged, targets } = drag;
  const { source, name: item } = dragged;
  const { host, list, outline } = target;
  const rows =
    outline?.visibleRows() ??
    list?.items.filter(isRendered).map((item) => ({ item, list: target }));
  if (!rows?.length) {
    const name = say(host, 'dropHere', { item, list: labelOf(target) });
    return [{ target, kind: 'dropHere', name, aim: (chooser) => chooser.moveTo(Infinity) }];
  }

  const lastRows = new Map(rows.map((row) => [row.list, row]));
  const fits = outline?.depthRuleFor(dragged.items, source);
  const isOffered = (place: Place): boolean =>
    isFree(place, place.target === source ? dragged : undefined) &&
    (!fits || (targets.stillAccepts(place.target) && fits(outline!.levelOf(place.target))));
  const name = (row: ListRow, kind: RowKind): string => {
    const values = { item, other: spokenNameOf(row.item, host), list: labelOf(row.list) };
    return kind === 'putInside' ? outline!.nameInside(values) : say(source.host, kind, values);
  };
  return rowsAround(rows, current ?? dragged.item)
    .filter(
      (row) =>
        !composedAncestors(row.item).some((each) => dragged.items.includes(each as HTMLElement)),
    )
    .flatMap((row) =>
      kindsAt(drag, row, lastRows.get(row.list) === row)
        .filter((kind) => isOffered(placeAt(row, kind)))
        .map((kind) => ({
          target,
          row: row.item,
          kind,
          name: name(row, kind),
          aim: (chooser: Chooser) => chooser.choose(placeAt(row, kind)),
        })),
    );
}

// The places that are offered by name while an item is held without a pointer: which there are,
// what each is called, and where each puts the item.
import { composedAncestors } from '../../../dom/flat-tree.js';
import { isRendered } from '../../dom/elements.js';
import type { DraggedItems } from '../../model/dragged-items.js';
import { messageText, type DragMessages } from '../../model/messages.js';
import { labelOf, spokenNameOf } from '../../model/names.js';
import { askOptions, type ListRow, type Participant } from '../../model/participants.js';
import { isFree, type ListPlace } from '../../model/place.js';
import type { Chooser } from '../../placement/placement.js';
import type { Drag } from '../../session/drag.js';
import type { RowPlace } from '../hooks.js';

export interface NamedPlace {
  target: Participant;
  /** The row that it is named after. A zone or an empty list has none. */
  row?: HTMLElement;
  /** Tells the places of one row apart. */
  kind: string;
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
function placesAt(dragged: DraggedItems, row: ListRow, isLast: boolean): RowPlace[] {
  const target = row.list;
  const insertIndex = target.list.indexOf(row.item);
  const before = { kind: 'putBefore', target, insertIndex };
  const after = { kind: 'putAfter', target, insertIndex: insertIndex + 1 };
  const farSide = (): RowPlace =>
    insertIndex < dragged.from[dragged.grabbedIndex]! ? before : after;
  const usual = target === dragged.source ? [farSide()] : [before, ...(isLast ? [after] : [])];
  return askOptions(target, (option) => option.placesAt?.(row, usual, dragged)) ?? usual;
}

/**
 * The places in a target that accepts the drag, in reading order. `current` is the row that the
 * user is at. The first place of a row is the one that a key on the row or its handle chooses.
 * The page is not asked with `cs-dragover`, as the drag is not there yet.
 */
export function placesIn(drag: Drag, target: Participant, current?: HTMLElement): NamedPlace[] {
  const { dragged, targets } = drag;
  const { source, name: item } = dragged;
  const { host } = target;
  const rows = target.list
    ? target.list.items.filter(isRendered).map((item) => ({ item, list: target }))
    : target.visibleRows?.();
  if (!rows?.length) {
    const name = messageText(host, 'dropHere', { item, list: labelOf(target) });
    return [{ target, kind: 'dropHere', name, aim: (chooser) => chooser.moveTo(Infinity) }];
  }

  const lastRows = new Map(rows.map((row) => [row.list, row]));
  const isOffered = (place: ListPlace): boolean =>
    isFree(place, place.target === source ? dragged : undefined) &&
    (place.target === target || targets.stillAccepts(place.target));
  const isCarried = (row: ListRow): boolean =>
    composedAncestors(row.item).some((each) => dragged.items.includes(each as HTMLElement));
  const named = (row: ListRow, place: RowPlace): NamedPlace => {
    const { kind } = place;
    const values = { item, other: spokenNameOf(row.item, host), list: labelOf(row.list) };
    const name =
      place.name?.(values) ?? messageText(source.host, kind as keyof DragMessages, values);
    return { target, row: row.item, kind, name, aim: (chooser) => chooser.choose(place) };
  };
  return rowsAround(rows, current ?? dragged.item)
    .filter((row) => !isCarried(row))
    .flatMap((row) =>
      placesAt(dragged, row, lastRows.get(row.list) === row)
        .filter(isOffered)
        .map((place) => named(row, place)),
    );
}

// The places that are offered by name while an item is held without a pointer: which there are,
// what each is called, and where each puts the gap.
import { isRendered } from '../dom/tree.js';
import type { Drag } from '../drag.js';
import { say } from '../model/messages.js';
import { labelOf, nameOf } from '../model/names.js';
import type { Participant } from '../model/participants.js';
import type { Gap } from '../view/gap.js';

export interface Place {
  target: Participant;
  /** The row that it is named after. A zone or an empty list has none. */
  row?: HTMLElement;
  /** The message that names it. It also tells the places of one row apart. */
  kind: 'putBefore' | 'putAfter' | 'dropHere';
  name: string;
  /** Moves the gap there, once the drag is over the target. */
  aim(gap: Gap): void;
}

/** A long list offers its two ends, and this many rows on each side of the one that the user is at. */
const REACH = 20;

function rowsAround(rows: HTMLElement[], index: number): HTMLElement[] {
  const near = rows.slice(Math.max(index - REACH, 0), index + REACH + 1);
  return [...new Set([rows[0]!, ...near, rows.at(-1)!])];
}

/**
 * The places in a target that accepts the drag, in reading order. `current` is the row that the
 * user is at. The first place of a row is the one that a key on the row or its handle chooses.
 */
export function placesIn(drag: Drag, target: Participant, current?: HTMLElement): Place[] {
  const { dragged } = drag;
  const { source, name: item } = dragged;
  const { host, list } = target;
  const rows = list?.items.filter(isRendered) ?? [];
  if (!rows.length) {
    const name = say(host, 'dropHere', { item, list: labelOf(target) });
    return [{ target, kind: 'dropHere', name, aim: (gap) => gap.moveTo(Infinity) }];
  }

  const beside = (row: HTMLElement, kind: 'putBefore' | 'putAfter'): Place => ({
    target,
    row,
    kind,
    name: say(source.host, kind, {
      item,
      other: nameOf(row) || say(host, 'item'),
      list: labelOf(target),
    }),
    aim(gap) {
      gap.moveOnto(row);
      // In the item's own list, the rows that it has passed close up behind it.
      if (kind === 'putAfter' && !gap.isOwn) gap.moveTo(gap.index + 1);
    },
  });
  const offered = rowsAround(rows, Math.max(rows.indexOf(current ?? dragged.item!), 0));
  if (target !== source)
    return [...offered.map((row) => beside(row, 'putBefore')), beside(rows.at(-1)!, 'putAfter')];
  const homeIndex = dragged.from[dragged.grabbedIndex]!;
  return offered
    .filter((row) => !dragged.items.includes(row))
    .map((row) => beside(row, list!.indexOf(row) < homeIndex ? 'putBefore' : 'putAfter'));
}

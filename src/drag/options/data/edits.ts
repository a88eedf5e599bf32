// Works out the arrays that a drop leads to.
import { warnOnce } from '../../../runtime/warn.js';
import { applyDrop, type ApplyDropOptions } from '../../apply/apply-drop.js';
import { copyBranch, withProperties } from '../../apply/entries.js';
import { indicesFrom } from '../../model/describe-drop.js';
import type { DropDescription, PinnedItem } from '../../model/events.js';
import type { CurrentDrop } from '../../model/hooks.js';
import {
  participants,
  type ListParticipant,
  type Participant,
  type Source,
} from '../../model/participants.js';
import { indexAfterUnpinned } from '../pinned/indices.js';
import { pinnedIn } from '../pinned/items.js';
import {
  bindingOf,
  childrenIn,
  entryIndicesOf,
  keyFieldsOf,
  type Binding,
  type BoundHost,
} from './binding.js';

/** The new entries of one list. */
export interface Edit extends Binding {
  edited: unknown[];
}

/** A list's binding, with the index of each row's entry. */
interface Side extends Binding {
  indices: number[];
}

function sideOf(target: ListParticipant): Side | undefined {
  const binding = bindingOf(target);
  const indices = binding && entryIndicesOf(target, binding);
  if (indices) return { ...binding, indices };
  const problem = binding
    ? `data has ${binding.entries.length} entries for ${target.list.count} rows. Render one row for each entry, or give each row its entry's key as data-key.`
    : 'data must be an array, and in a tree each row that holds a list needs an object in it.';
  warnOnce(target.host, `the drop is refused: ${problem}`);
  return undefined;
}

const pinnedEntries = (pinned: PinnedItem[], side?: Side): PinnedItem[] =>
  pinned
    .map((pin) => ({ ...pin, index: side?.indices[pin.index] ?? -1 }))
    .filter(({ index }) => index >= 0);

/** The index that the first of the dropped entries gets. `leaving` are the entries that move within the array. */
function landingIndex(
  { indices, entries }: Side,
  insertIndex: number,
  leaving: number[],
  pinned: PinnedItem[],
): number {
  const next = indices.slice(insertIndex).find((index) => index >= 0) ?? entries.length;
  const skipped = [...leaving, ...pinned.map(({ index }) => index)];
  return indexAfterUnpinned(next - skipped.filter((index) => index < next).length, pinned);
}

/** A copy may later move to any bound list, so its key must be new to them all. */
function allBoundEntries(): unknown[] {
  const flatten = (nodes: unknown, childrenKey?: string): unknown[] =>
    Array.isArray(nodes)
      ? nodes.flatMap((node) => [node, ...flatten(childrenIn(node, childrenKey), childrenKey)])
      : [];
  return participants.all().flatMap(({ host, kind }) => {
    const { data, childrenKey = 'children' } = host as BoundHost;
    return kind === 'draggable' ? [] : flatten(data, kind === 'tree' ? childrenKey : undefined);
  });
}

function optionsFor(
  { host, group }: Participant,
  to: Side,
  from?: Side,
): ApplyDropOptions<unknown> {
  const hosts: (BoundHost | undefined)[] = [host, group?.host];
  const childrenKey = to.childrenKey ?? from?.childrenKey;
  let existing: unknown[] | undefined;
  const copy = (entry: unknown): unknown =>
    copyBranch(entry, (existing ??= allBoundEntries()), childrenKey, keyFieldsOf(to.owner));
  return {
    copy: (hosts.find((each) => each?.copyItem)?.copyItem as typeof copy | undefined) ?? copy,
    fromFile: hosts.find((each) => each?.fromFile)?.fromFile,
  };
}

/** The dragged entries of one list. */
interface Origin extends Side {
  moved: number[];
  pinned: PinnedItem[];
}

/** The origin of each dragged row. It gives nothing if a row's entry cannot be found. */
function originsOf(drop: DropDescription, source?: Source): Origin[] | undefined {
  const origins = new Map<Element, Origin>();
  for (const host of new Set(drop.sources)) {
    // `move()` also works off the page, where a list is not among the participants.
    const list = (host === source?.host ? source : participants.of(host)) as
      ListParticipant | undefined;
    const side = list && sideOf(list);
    if (!side) return undefined;
    const moved = indicesFrom(drop, host).map((index) => side.indices[index] ?? -1);
    // The app has taken out an entry whose row is still there.
    if (moved.includes(-1)) return undefined;
    const pins = host === drop.source ? drop.pinned.source : pinnedIn(list.list);
    origins.set(host, { ...side, moved, pinned: pinnedEntries(pins, side) });
  }
  return drop.sources.map((host) => origins.get(host)!);
}

/** The lists that the drop changes, and how. It gives nothing if the drop cannot be applied. */
export function editsFor({ drop, place }: CurrentDrop, source?: Source): Edit[] | undefined {
  const { target, insertIndex, isOnItem } = place;
  const { effect, swapKey, data, files } = drop;
  const origins = originsOf(drop, source);
  const to = origins && target.list && sideOf(target);
  if (!origins || (target.list && !to)) return undefined;
  const swapped = isOnItem ? (to!.indices[insertIndex] ?? -1) : 0;
  if (swapped < 0) return undefined;

  // Two lists may show parts of one array.
  const within =
    effect === 'move' ? origins.find((each) => each.entries === to?.entries) : undefined;
  const from = within ?? origins[0];
  // The entries from any other list are added to those of `from`, and the drop takes them out again.
  const pool = [...(from ?? to)!.entries];
  const moved = origins.map((origin, order) => {
    const index = origin.indices[drop.from[order]!]!;
    return origin.entries === from!.entries ? index : pool.push(origin.entries[index]) - 1;
  });
  const leaving = moved.filter((index) => within && index < within.entries.length);
  const pinned = {
    source: from?.pinned ?? [],
    destination: pinnedEntries(drop.pinned.destination, to),
  };
  const index = !to
    ? -1
    : isOnItem
      ? swapped
      : landingIndex(to, insertIndex, leaving, pinned.destination);
  const entryDrop = {
    from: moved,
    to: index,
    pinned,
    effect,
    swapKey,
    data,
    entries: drop.entries,
    files,
  };
  const options = to && optionsFor(target, to, from);
  const [left, arrived] = applyDrop(
    pool,
    to && from && !within ? to.entries : pool,
    entryDrop,
    options,
  );
  const remainderOf = ({ entries, moved, pinned }: Origin): unknown[] =>
    applyDrop(entries, {
      from: moved,
      to: -1,
      effect,
      pinned: { source: pinned, destination: [] },
    });
  const losing =
    effect === 'move'
      ? [...new Set(origins)].filter((each) => each.entries !== within?.entries)
      : [];
  return [
    ...losing.map((each) => ({ ...each, edited: each === from ? left : remainderOf(each) })),
    ...(to ? [{ ...to, edited: arrived }] : []),
  ];
}

/** One owner's new `data`. In a tree, only the nodes around an edited list are replaced. */
export function dataAfter(edits: Edit[]): unknown[] {
  const { owner, childrenKey } = edits[0]!;
  const rebuild = (nodes: readonly unknown[], parent?: unknown): unknown[] =>
    (edits.find(({ parents }) => parents.at(-1) === parent)?.edited ?? nodes).map((node) =>
      edits.some(({ parents }) => parents.includes(node))
        ? withProperties(node, { [childrenKey!]: rebuild(childrenIn(node, childrenKey), node) })
        : node,
    );
  return rebuild(owner.data as unknown[]);
}

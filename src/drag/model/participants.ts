// The lists, draggables and drop zones on the page, and what the engine needs from them.
import { noteRootsAround } from '../../dom/closed-roots.js';
import { warnOfOtherVersions } from '../../runtime/other-versions.js';
import { sharedByCopies } from '../../runtime/shared-state.js';
import type { ItemList } from '../list/item-list.js';
import type { Host } from './host.js';

/** An item, and the list that it is in. */
export interface ListRow {
  item: HTMLElement;
  list: ListParticipant;
}

/** A row that is dragged with another. In a group, it may be in another list. A virtual row may have only a key. */
export interface Companion {
  item: HTMLElement | string;
  list: ListParticipant;
}

/** A feature that the engine knows only by its hooks. Each `hooks.ts` adds those that its folder calls. */
export interface DragOption {
  /** It is the first option with a style that counts. */
  style?: DropStyle;
}

export interface DropStyle {
  /** Whether a moved item leaves its place, and rows slide. If not, it stays there and a clone travels. */
  liftsItem: boolean;
  /** Whether the layout shows the outcome before the drop, so that a source may close up. */
  makesRoom: boolean;
}

interface Common {
  host: Host;
  internals: ElementInternals;
  readonly options: readonly DragOption[];
  /** The rows that can be seen, from top to bottom, if they are not simply those of `list`. */
  visibleRows?(): ListRow[];
  /** Changes when those rows come, go, open or close. */
  fingerprint?(): string;
}

export interface ListParticipant extends Common {
  kind: 'list';
  list: ItemList;
  /** What a drag is over when it is over this list. The list inherits its settings. */
  group?: TreeParticipant;
  /** A group may have come or gone around it. */
  findGroup(): void;
  /** Its rows' roles and states depend on a setting of its group that has changed. */
  describeAgain(): void;
  /** All the items that are dragged when `item` is, itself included. */
  companionsOf(item: HTMLElement): Companion[] | undefined;
}

interface WithoutList extends Common {
  list?: undefined;
  group?: undefined;
}

export interface DraggableParticipant extends WithoutList {
  kind: 'draggable';
  /** The element that a list gets a copy of. */
  payload(): HTMLElement;
  /** It was picked up or put down. */
  draggedChanged(): void;
}

export interface ZoneParticipant extends WithoutList {
  kind: 'zone';
}

/** A group of lists. A drag is over the group as a whole, and the drop goes to one of its lists. */
export interface TreeParticipant extends WithoutList {
  kind: 'tree';
  /** The list inside an item. It travels with the item, and is not shown meanwhile. */
  branchOf(item: Element): ListParticipant | undefined;
  /** The row that one of its lists is inside of. */
  parentOf(list: ListParticipant): ListRow | undefined;
  /** Returns a function that finds the list again, after an app has drawn the group with new elements. */
  follow(list: ListParticipant): () => ListParticipant;
}

export type Source = ListParticipant | DraggableParticipant;
export type RowsTarget = ListParticipant | TreeParticipant;
export type Participant = Source | ZoneParticipant | TreeParticipant;

/** The participants that are on the page. */
class Registry {
  readonly #byHost = new Map<Element, Participant>();
  #additions = 0;

  /** Goes up when one is added, so that a drag can notice a new target. */
  get additions(): number {
    return this.#additions;
  }

  add(participant: Participant): void {
    this.#byHost.set(participant.host, participant);
    this.#additions++;
    noteRootsAround(participant.host);
  }

  remove({ host }: Participant): void {
    this.#byHost.delete(host);
  }

  of(element: Element): Participant | undefined {
    return this.#byHost.get(element);
  }

  all(): Participant[] {
    return [...this.#byHost.values()];
  }
}

export const participants = sharedByCopies('participants', new Registry());

warnOfOtherVersions(
  ['cs-sortable', 'cs-handle', 'cs-draggable', 'cs-drop-zone', 'cs-tree', 'cs-tree-item'],
  "it cannot take part in a drag with this version's elements",
);

/** Whether the app adds, moves and removes the participant's items, and the library does not. */
export const isControlled = ({ list, host }: Participant): boolean => !!(list ?? host).controlled;

export const isDisabled = ({ host, group }: Participant): boolean =>
  !!(host.disabled || group?.host.disabled);

export const typeOf = ({ host, group }: Participant): string => host.type ?? group?.host.type ?? '';

/** What a drag is over when it is over this participant. */
export const targetAround = (participant: Participant): Participant =>
  participant.group ?? participant;

/** Follows a list through a new render of its group. */
export const followList = (list: Participant): (() => Participant) =>
  list.group?.follow(list) ?? (() => list);

export const hasRows = (target: Participant): target is RowsTarget =>
  target.kind === 'list' || target.kind === 'tree';

/** Among an element and its ancestors: the innermost row of a target. */
export function rowAmong(target: Participant, elements: Element[]): ListRow | undefined {
  for (const list of target.list ? [target] : elements.map((each) => participants.of(each))) {
    const item = (list === target || list?.group === target) && list.list?.itemAmong(elements);
    if (item && list.list) return { item, list };
  }
  return undefined;
}

/** The first answer that one of a participant's options gives. */
export function askOptions<Answer>(
  { options }: Participant,
  ask: (option: DragOption) => Answer | undefined,
): Answer | undefined {
  for (const option of options) {
    const answer = ask(option);
    if (answer !== undefined) return answer;
  }
  return undefined;
}

export const dropStyleOf = (participant: Participant): DropStyle =>
  askOptions(participant, ({ style }) => style) ?? { liftsItem: true, makesRoom: true };

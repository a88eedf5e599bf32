// The lists, draggables and drop zones on the page, and what the engine needs from them.
import type { ReactiveElement } from 'lit';
import { sharedByCopies } from '../../shared/shared-state.js';
import { noteRootsAround } from '../dom/closed-roots.js';
import type { ItemList, Position } from './item-list.js';
import type { DragMessages, MessageValues } from './messages.js';

export type DragEffect = 'move' | 'copy' | 'link';

export type DragInput = 'mouse' | 'touch' | 'pen' | 'keyboard' | 'click';

/** What `canDrop` and `preview` are told about a drag. */
export interface DragDetails {
  /** The dragged elements, in their order. */
  items: HTMLElement[];
  /** Their keys; `''` for an item without one. */
  keys: string[];
  /** The list or draggable they come from; `null` for files and text from outside the page. */
  source: HTMLElement | null;
  /** The list or zone that is asked, or that the preview is over; else `null`. */
  destination: HTMLElement | null;
  /** The source's `type`. */
  dragType: string;
  /** A draggable's `data`. */
  data: unknown;
  effect: DragEffect;
}

/** An element to show under the pointer. `x` and `y` are the hot spot, from its top left corner. */
export interface DragPreview {
  element: HTMLElement;
  x?: number;
  y?: number;
}

export type CanDrop = (drag: DragDetails) => boolean;

export type MakePreview = (drag: DragDetails) => DragPreview | null | undefined;

/** The public properties that the engine reads. Each element has those that apply to it. */
export interface Host extends ReactiveElement {
  type?: string;
  accept?: string;
  effect?: string;
  label?: string;
  disabled?: boolean;
  controlled?: boolean;
  data?: unknown;
  scrollSpeed?: number;
  holdTime?: number;
  indicator?: string;
  constrain?: string;
  swap?: boolean;
  multiple?: boolean;
  canDrop?: CanDrop;
  preview?: MakePreview;
  messages?: Partial<DragMessages>;
}

/** An item, and the list that it is in. */
export interface ListRow {
  item: HTMLElement;
  list: Participant;
}

/** What a tree knows of its lists. */
export interface Outline {
  /** The list inside an item. */
  branchOf(item: Element): Participant | undefined;
  /** The item that a list is inside of. */
  rowAround(list: Participant): HTMLElement | undefined;
  /** Returns a function that finds the list again, after an app has drawn the tree with new elements. */
  follow(list: Participant): () => Participant;
  /** The number of these items and of all those inside them. */
  countWithin(items: HTMLElement[]): number;
  levelOf(list: Participant): number;
  /** The rows that can be seen, from top to bottom. */
  visibleRows(): ListRow[];
  /** Changes when rows come, go, open or close. */
  fingerprint(): string;
  /** Returns a function that says whether `max-depth` lets these items go to a level. */
  depthRuleFor(items: HTMLElement[], source?: Participant): (level: number) => boolean;
  labelOf(list: Participant): string;
  /** Names the place at the end of a row's list. */
  nameInside(values: Partial<MessageValues>): string;
  describePlace(list: Participant, position: Position): string;
}

/** A list, a draggable, a drop zone or a tree, as the engine sees it. */
export interface Participant {
  host: Host;
  internals: ElementInternals;
  takesDrops: boolean;
  list?: ItemList;
  /** For a tree. A drag is over the tree as a whole, and the drop goes to one of its lists. */
  outline?: Outline;
  /** For a list: the tree that it is part of. */
  tree?: Participant;
  /** For a list: a tree may have come or gone around it. */
  findTree?(): void;
  /** All the items that are dragged when `item` is, itself included. One with a key is given by its key. */
  companionsOf?(item: HTMLElement): (string | HTMLElement)[] | undefined;
  /** For a draggable: the element that a list gets a copy of. */
  payload?(): HTMLElement;
  /** Its items were picked up or put down. */
  draggedChanged?(): void;
}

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

/** Whether the app adds, moves and removes the participant's items, and the library does not. */
export const isControlled = ({ list, host }: Participant): boolean => !!(list ?? host).controlled;

export const tokensOf = (text: string | null | undefined): string[] => text?.match(/\S+/g) ?? [];

/** The types that a target takes: those in `accept`, else its own. */
export const acceptedTypes = (host: Host): string[] => tokensOf(host.accept ?? host.type);

/** A list takes files only if `accept` says so, as its items may be of the type `files`. */
export const takesFiles = (host: Host): boolean => tokensOf(host.accept).includes('files');

/** The type of a source's items. In a tree, it may be given once, on the tree. */
export const typeOf = ({ host, tree }: Participant): string => host.type ?? tree?.host.type ?? '';

/** What a drag is over when it is over this participant. */
export const targetAround = (participant: Participant): Participant =>
  participant.tree ?? participant;

/** Follows a list through a new render of the tree that it is in. */
export const followList = (list: Participant): (() => Participant) =>
  list.tree?.outline!.follow(list) ?? (() => list);

export const isZone = ({ list, outline }: Participant): boolean => !list && !outline;

/** Among an element and its ancestors: the innermost row of a list or a tree. */
export function rowAmong(target: Participant, elements: Element[]): ListRow | undefined {
  for (const list of target.outline ? elements.map((each) => participants.of(each)) : [target]) {
    const item =
      list && (list === target || list.tree === target) && list.list?.itemAmong(elements);
    if (item) return { item, list };
  }
  return undefined;
}

export const effectsOf = (host: Host): DragEffect[] =>
  tokensOf(host.effect).filter((token): token is DragEffect => /^(move|copy|link)$/.test(token));

/** What a drop would do. An effect that both sides allow comes first, then one that the target wants. */
export function negotiate(
  offered: readonly DragEffect[],
  wanted: DragEffect[],
  asksForCopy: boolean,
): DragEffect {
  const shared = wanted.filter((effect) => offered.includes(effect));
  const choices = [shared, wanted, offered].find((effects) => effects.length)!;
  if (asksForCopy && choices.includes('copy')) return 'copy';
  return choices.includes('move') ? 'move' : choices[0]!;
}

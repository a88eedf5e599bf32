// The hooks by which an option decides where a drop may go, and what it does.
import type { MessageValues } from '../../languages/format-message.js';
import type { ItemList } from '../list/item-list.js';
import type { DraggedItems } from './dragged-items.js';
import type { Answer, DropDescription } from './events.js';
import type { DragEffect } from './host.js';
import type { DragOption, Participant, Source } from './participants.js';
import type { ListPlace, Moving, Place } from './place.js';

/** `refuses` is a no that the user is shown. `ignores` is any other no. */
export type Verdict = 'accepts' | 'refuses' | 'ignores';

/** How one drop changes the DOM. */
export interface Commit {
  /** Whether it can still be made, as the page may have changed while the drop waited. */
  isPossible?(): boolean;
  /** Returns the items that it put into the target. `before` is the element that is to follow them. */
  run(before: Element | null): HTMLElement[];
  /** What is said afterwards. */
  describe(values: Partial<MessageValues>): string;
  /** Slides any row that has gone to another list, besides the dragged ones. */
  slideOthers?(): Animation[];
}

/** A drop, and its place in the lists as they are now. */
export interface CurrentDrop {
  drop: DropDescription;
  place: Place;
}

/**
 * Gives a drop to the app once the page's `answer` is yes, and returns whether it did. It then calls
 * `findDrop`, whose boolean means that there is nothing to give, and is the result.
 */
export type Handover = (answer: Answer, findDrop: () => CurrentDrop | boolean) => Answer;

declare module './participants.js' {
  interface DragOption {
    /** Whether a target accepts a drag. `verdict` is the answer so far. The source's options are asked too. */
    judge?(
      verdict: Verdict,
      dragged: DraggedItems,
      target: Participant,
      effect: DragEffect,
    ): Verdict;
    /** Whether a place in a list is free. `moving` is given for a move within that list. */
    isFree?(place: ListPlace, moving?: Moving): boolean;
    /** Returns the fields of `cs-drop` that differ from those so far. The source's options are asked too. */
    describe?(drop: DropDescription, place: Place, source?: Source): Partial<DropDescription>;
    /** Whether a move within a list leaves the order as it is, though its indices differ. */
    changesNothing?(drop: DropDescription): boolean;
    /** Replaces the way in which a drop is made. */
    prepareCommit?(dragged: DraggedItems, place: Place, drop: DropDescription): Commit | undefined;
    /** For a drop that the app is to make. The source's options are asked too. */
    findHandover?(
      target: Participant,
      source?: Source,
      drop?: DropDescription,
    ): Handover | undefined;
    /** Is called before items come or go. The result is called afterwards. */
    aroundEdit?(list: ItemList, leaving: HTMLElement[]): () => void;
  }
}

/** The options of both ends of a drag, each once. */
export const optionsBetween = (target: Participant, source?: Source): DragOption[] => [
  ...new Set([...target.options, ...(source?.options ?? [])]),
];

export const handoverFor = (
  target: Participant,
  source?: Source,
  drop?: DropDescription,
): Handover | undefined =>
  optionsBetween(target, source)
    .map((option) => option.findHandover?.(target, source, drop))
    .find(Boolean);

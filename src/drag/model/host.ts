// The public properties of the drag elements, and what their values mean.
import type { ReactiveElement } from 'lit';
import type { DragMessages } from './messages.js';

export type DragEffect = 'move' | 'copy' | 'link';

export type DragInput = 'mouse' | 'touch' | 'pen' | 'keyboard' | 'click';

/** What `canDrop` and `preview` are told about a drag. */
export interface DragDetails {
  /** The dragged elements, in their order. */
  items: HTMLElement[];
  /** Their keys; `''` for an item without one. */
  keys: string[];
  /** The list or draggable they come from; `null` for what comes from outside the page. */
  source: HTMLElement | null;
  /** The list or zone that is asked, or that the preview is over; else `null`. */
  destination: HTMLElement | null;
  /** The source's `type`. */
  dragType: string;
  /** A draggable's `data`, or the grabbed row's entry in a list that has `data`. */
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
  external?: boolean;
  data?: unknown;
  scrollSpeed?: number;
  holdTime?: number;
  canDrop?: CanDrop;
  preview?: MakePreview;
  messages?: Partial<DragMessages>;
}

export const tokensOf = (text: string | null | undefined): string[] => text?.match(/\S+/g) ?? [];

/** The types that a target takes: those in `accept`, else its own. */
export const acceptedTypes = (host: Host): string[] => tokensOf(host.accept ?? host.type);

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

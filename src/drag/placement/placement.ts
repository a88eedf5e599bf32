// The two halves of a drag over a list: how a place is chosen, and how it is shown.
import type { Direction, Flow } from '../geometry/directions.js';
import type { Point, Rect } from '../geometry/rects.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { ListParticipant, Participant, RowsTarget } from '../model/participants.js';
import type { Allows, ListPlace } from '../model/place.js';
import type { Replay } from '../motion/slide.js';
import type { Room } from '../room/room.js';
import type { Scrollers } from '../scrolling/scrollers.js';

export interface PointerAim {
  pointer: Point;
  /** Where the dragged item is on screen. */
  item?: Rect;
  /** A click shows nothing before it drops, so it must not go to a place nearby instead. */
  isClick?: boolean;
  /** Gives the target inside a box, if it has one. */
  nestedIn?(box: Element): Element | undefined;
}

/** Chooses the place. Each move asks whether its place is allowed, and passes over those that are not. */
export interface Chooser {
  readonly place: ListPlace;
  /** Whether the last move found no place that is allowed. */
  readonly isRefused: boolean;
  /** The list that refused, if the chooser has several. */
  readonly refuser?: Participant;
  /** The place's number, and how many there are. */
  readonly index: number;
  readonly count: number;
  readonly flow: Flow;
  /** Whether the part of a row that is clicked chooses between several places. */
  readonly dividesRows?: boolean;
  /** How near a scroller's edge the pointer has to be to scroll it, if that is less than usual. */
  readonly scrollZone?: number;
  /** The row that the pointer is on, if a drag may rest there. Autoscroll does not start under it. */
  readonly restingRect?: Rect;
  /** Chooses a place for a keyboard drag: the current one, or one like that of the `last` chooser. */
  enter(last?: Chooser): void;
  aimAt(aim: PointerAim): void;
  /** Whether the aim means the same place as the last one, by where the boxes were then. */
  isSameAim?(aim: PointerAim): boolean;
  /** Returns whether the arrow runs along the list. */
  step(arrow: Direction): boolean;
  /** Goes to the nearest place that is allowed. `Infinity` is the end. */
  moveTo(index: number): void;
  /** Goes to the place of an item that was clicked. */
  moveOnto(item: HTMLElement): void;
  /** Goes to exactly this place, or refuses. */
  choose(place: ListPlace): void;
}

/** Shows the chooser's place. The optional members are for one that changes the layout. */
export interface Indicator {
  /** Where the item would land. After a move, call `draw` first. */
  readonly rect: Rect;
  /** Where keys hold the preview, if there is no room for it at `rect`. */
  readonly previewCorner?: Point;
  /** How faint a preview under the pointer must be, if the rows have to be read. One that can keeps clear instead. */
  readonly previewOpacity?: number;
  /** The mark that was last drawn, which a preview must not cover. */
  readonly markRect?: Rect;
  /** What follows the room, if that is at the place. */
  readonly nextElement?: Element | null;
  /** `hasScrolled` says that other boxes may be in view. */
  draw(hasScrolled?: boolean): void;
  /** It is off while the drag is over another target inside the list. */
  highlight(isOn: boolean): void;
  /** Measures again after the page has changed. */
  refresh(): void;
  /** Whether `remeasure` is enough when the rows have new heights. */
  readonly isStack?: boolean;
  /** Measures again, and keeps the room as it is. */
  remeasure?(): void;
  /** Prepares the look to last while the drop waits for the page. */
  settle(): void;
  close(): void;
  reflow?(): void;
  suspend?(): void;
  resettle?(next: Element | null, hasNewItem: boolean): void;
  remember?(): Replay;
  /** Brings the dropped item into view. It is called after `close`. */
  revealArrival?(item: HTMLElement): void;
}

export interface Placement {
  chooser: Chooser;
  indicator: Indicator;
}

export interface PlacementOptions {
  target: RowsTarget;
  /** It is missing for files from outside the page. */
  dragged?: DraggedItems;
  /** Whether the item moves within its own list or tree, and so has a place there already. */
  isOwn: boolean;
  allows: Allows;
  scrollers: Scrollers;
  /** A marker has entered the top layer, above all that was there. */
  markerShown?(): void;
  /** The item's box as it was picked up. */
  findItemRect(): Rect;
  /** What holds the item's own place. */
  findHome?(): HTMLElement | undefined;
  /** Without it, no gap can be shown. A list whose rows are placed by a script may have no room. */
  openRoom?(list: ListParticipant): Room | undefined;
}

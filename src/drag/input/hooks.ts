// The hooks by which an option changes what a pointer means, and which places are offered by name.
import type { MessageValues } from '../../languages/format-message.js';
import type { Point } from '../geometry/rects.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { ListRow, Source } from '../model/participants.js';
import type { ListPlace } from '../model/place.js';
import type { Drag, LoadTransfer } from '../session/drag.js';
import type { Grip } from './grip.js';

export interface Constraint {
  /** The point of the list that a pointer anywhere else means. */
  aimFor(pointer: Point): Point;
  /** Where the pointer has to be for the preview to be in bounds. `grab` is the pressed point of the item. */
  holdFor(pointer: Point, grab: Point): Point;
}

/** A place that is named after a row. */
export interface RowPlace extends ListPlace {
  /** The message that names it. It also tells the places of one row apart. */
  kind: string;
  /** Gives the name, if that message is not one of the source's. */
  name?(values: Partial<MessageValues>): string;
}

/** A drag that the browser runs. Its events report the pointer. */
export interface NativeDrag {
  load: LoadTransfer;
  getPointer(): Point;
  /** Whether the pointer is where no list or zone of this page is meant, as in another window. */
  isAway(): boolean;
  /** Whether the browser draws what travels. Our preview is then measured, and not seen. */
  hasPicture(): boolean;
}

/** A press of the mouse on an item. */
export interface MousePress {
  source: Source;
  grip: Grip;
  start: Point;
  /** Aborts when the press is over, or has become a drag of the browser's. */
  signal: AbortSignal;
  /** Picks the item up, unless the page or something inside the item says no. */
  begin(native: NativeDrag): Drag | undefined;
}

declare module '../model/participants.js' {
  interface DragOption {
    /** Is called once the drag is over its own list. `start` is where the item was pressed. */
    constrain?(drag: Drag, start: Point): Constraint | undefined;
    /** Has the browser drag the item. The result is called with the `dragstart` event. */
    dragNatively?(press: MousePress): ((event: DragEvent) => void) | undefined;
    /** Replaces the `usual` places of a row, which are before it, after it, or both. */
    placesAt?(row: ListRow, usual: RowPlace[], dragged: DraggedItems): RowPlace[];
  }
}

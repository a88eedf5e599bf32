// The hooks by which an option changes what a pointer means, and which places are offered by name.
import type { MessageValues } from '../../languages/format-message.js';
import type { Point } from '../geometry/rects.js';
import type { DraggedItems } from '../model/dragged-items.js';
import type { ListRow } from '../model/participants.js';
import type { ListPlace } from '../model/place.js';
import type { Drag } from '../session/drag.js';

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

declare module '../model/participants.js' {
  interface DragOption {
    /** Is called once the drag is over its own list. `start` is where the item was pressed. */
    constrain?(drag: Drag, start: Point): Constraint | undefined;
    /** Replaces the `usual` places of a row, which are before it, after it, or both. */
    placesAt?(row: ListRow, usual: RowPlace[], dragged: DraggedItems): RowPlace[];
  }
}

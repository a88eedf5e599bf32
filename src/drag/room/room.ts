import { removeTemporary, TEMPORARY_SPACE } from '../../compat/morphing/temporary-nodes.js';
import { separate, separatorOf } from '../dom/inline-spaces.js';
import type { ItemList } from '../list/item-list.js';
import type { Undo } from '../styles/hold-styles.js';
import type { ListTraits } from './list-traits.js';
import type { Placeholder } from './placeholder.js';

/** The room that a list has for the dragged item, in its real layout. */
export interface Room {
  readonly traits: ListTraits;
  readonly placeholder: Placeholder | undefined;
  /** Moves the room before a box, or to the end, and has the browser lay the list out. */
  moveBefore(next: Element | null): void;
  /** Moves it back to the item's own place, if that is in this list. */
  moveBack?(): void;
  /** The drag has left the list. */
  close(): void;
}

/** Gives a placeholder among inline boxes the white space that the item will get there. */
export function addSeparator(list: ItemList, placeholder: Element): Undo {
  const space = new Text(TEMPORARY_SPACE);
  if (list.items.slice(0, 2).some(separatorOf)) separate(placeholder, space);
  return () => removeTemporary(space);
}

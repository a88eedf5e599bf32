// What a list asks of the tree that it is in. The tree brings the code, so a plain list does not load it.
import type { Companion } from '../drag/model/participants.js';
import type { Selection } from './selection.js';
import type { ItemSemantics } from './semantics.js';

declare module '../drag/model/participants.js' {
  interface TreeParticipant {
    /** The selection that a list's rows are part of, unless the list has its own. */
    selectionFor(list: ListParticipant): Selection | undefined;
    /** The selected rows of all its lists, if `item` is one of them. */
    companionsOf(item: HTMLElement): Companion[] | undefined;
    /** Gives a list its role, unless it keeps that of a plain list. */
    describeList(list: ListParticipant): ItemSemantics | undefined;
  }
}

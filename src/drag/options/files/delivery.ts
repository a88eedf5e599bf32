// Files and text from outside the page, which only the browser's own drag and drop can carry.
import type { Participant } from '../../model/participants.js';

/** What a drag, a paste or the file picker brings. */
export interface Delivery {
  dragType: string;
  files: File[];
  data?: unknown;
  /** For items of another document: the data of each, and what announcements call them. */
  entries?: unknown[];
  name?: string;
  /** Reads the contents, which a browser allows only at the drop. */
  open?(): Delivery;
  /** Whether it may go to a list or a zone. */
  fits?(target: Participant): boolean;
}

declare module '../../model/participants.js' {
  interface DragOption {
    /** What a transfer brings for a target. It comes before the transfer's files and text. */
    findDelivery?(transfer: DataTransfer, target: Participant): Delivery | undefined;
  }
}

/**
 * The effect with which to take a drag from outside, if it allows one. A `move` has the other program
 * delete its original, so it is chosen only when nothing else is allowed and the zone asks for it.
 */
export function dropEffectFor(
  { effectAllowed }: DataTransfer,
  wanted: string[],
): DataTransfer['dropEffect'] {
  if (/^(copy|all|uninitialized)/.test(effectAllowed)) return 'copy';
  if (effectAllowed.startsWith('link')) return 'link';
  return effectAllowed === 'move' && wanted.includes('move') ? 'move' : 'none';
}

/** Which of the accepted types a transfer has. During a drag, its contents cannot be read yet. */
export function deliveryOf(
  transfer: DataTransfer | null,
  accepted: string[],
): Delivery | undefined {
  if (transfer?.types.includes('Files') && accepted.includes('files')) {
    return { dragType: 'files', files: [...transfer.files] };
  }
  if (transfer?.types.includes('text/plain') && accepted.includes('text')) {
    return { dragType: 'text', files: [], data: transfer.getData('text/plain') };
  }
  return undefined;
}

// What the entry point of every drag element offers.
export { applyDrop, type ApplyDropOptions, type Drop } from './apply-drop.js';
export { CsDragEndEvent, CsDragStartEvent, CsDropEvent } from './events.js';
export type { DragMessages, Message, MessageValues } from './messages.js';
export type {
  CanDrop,
  DragDetails,
  DragEffect,
  DragInput,
  DragPreview,
  MakePreview,
} from './parties.js';

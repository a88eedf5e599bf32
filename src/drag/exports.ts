// What users can import from the entry point of every drag element.
export { applyDrop, type ApplyDropOptions, type Drop } from './math/apply-drop.js';
export type { PinnedItem } from './math/pinned.js';
export {
  CsDragEndEvent,
  CsDragLeaveEvent,
  CsDragOverEvent,
  CsDragStartEvent,
  CsDropEvent,
} from './model/events.js';
export type { DragMessages, Message, MessageValues } from './model/messages.js';
export type {
  CanDrop,
  DragDetails,
  DragEffect,
  DragInput,
  DragPreview,
  MakePreview,
} from './model/participants.js';

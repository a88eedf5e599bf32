// What users can import from the entry point of every drag element.
export { applyDrop, type ApplyDropOptions, type Drop } from './apply/apply-drop.js';
export {
  CsDragEndEvent,
  CsDragLeaveEvent,
  CsDragOverEvent,
  CsDragStartEvent,
  CsDropEvent,
  type PinnedItem,
} from './model/events.js';
export { CsDataChangeEvent } from './options/data/events.js';
export type { Message, MessageValues } from '../languages/format-message.js';
export type { DragMessages } from './model/messages.js';
export type {
  CanDrop,
  DragDetails,
  DragEffect,
  DragInput,
  DragPreview,
  MakePreview,
} from './model/host.js';

import type { ReactiveElement } from 'lit';
import type { Message, MessageValues } from '../../languages/format-message.js';
import { translate } from '../../languages/translate.js';

/** A new message also needs a line in each file of src/locales/. */
export const DEFAULTS = {
  handle: 'Move {item}',
  instructions: 'Press Space to pick up an item.',
  item: 'item',
  items: '{count} items',
  list: 'the list',
  zone: 'the drop zone',
  place: '{list}, position {position} of {count}',
  pickedUp: 'Picked up {item}.',
  pickedUpFrom: 'Picked up {item} from {place}.',
  help: 'Go to a place with the arrow keys or Tab, or find its button. Space drops, Escape cancels.',
  putBefore: 'Put {item} before {other}',
  putAfter: 'Put {item} after {other}',
  swapWith: 'Swap {item} with {other}',
  dropHere: 'Drop on {list}',
  over: '{item}: {place}.',
  overSwap: 'Swap {item} with {other}: {place}.',
  waiting: 'Placing {item}.',
  moved: 'Moved {item} to {place}.',
  copied: 'Copied {item} to {place}.',
  linked: 'Linked {item} to {place}.',
  swapped: 'Swapped {item} with {other}.',
  cancelled: '{item} not moved.',
  refused: '{item} cannot go to {list}.',
  files: '{count} files',
  text: 'text',
  received: 'Dropped {item} on {list}.',
  draggedOut: 'Dropped a copy of {item}.',
  onClipboard: 'Copied {item} to the clipboard.',
  selection: 'Selected',
  selected: '{item} selected, {count} in all.',
  deselected: '{item} deselected, {count} left.',
  cleared: 'Nothing selected.',
};

/** Every string that dragging speaks or shows. */
export type DragMessages = Record<keyof typeof DEFAULTS, Message>;

/** The text of a message in an element's language. A handle passes its list's `messages`. */
export function messageText(
  element: ReactiveElement & { messages?: Partial<DragMessages> },
  name: keyof DragMessages,
  values?: Partial<MessageValues>,
  messages = element.messages,
): string {
  return translate(element, DEFAULTS, name, values, messages?.[name]);
}

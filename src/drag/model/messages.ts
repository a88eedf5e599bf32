import { guarded } from '../dom/listen.js';

/** The values that a message can include. */
export interface MessageValues {
  /** The item's name, or the `items` message when there are several. */
  item: string;
  /** The label of the list or zone. */
  list: string;
  /** Counted from 1. */
  position: number;
  /** How many items the list has. In `items`, `selected` and `deselected`: how many are chosen. */
  count: number;
  /** The `place` message in a list, and the label elsewhere. */
  place: string;
}

/** Text with placeholders such as `{item}`, or a function for languages that need more. */
export type Message = string | ((values: MessageValues) => string);

const DEFAULTS = {
  handle: 'Move {item}',
  instructions: 'Press Space to pick up an item.',
  item: 'item',
  items: '{count} items',
  list: 'the list',
  zone: 'the drop zone',
  place: '{list}, position {position} of {count}',
  pickedUp: 'Picked up {item}.',
  pickedUpFrom: 'Picked up {item} from {place}.',
  help: 'Use the arrow keys and Tab, or click a place. Space drops, Escape cancels.',
  over: '{item}: {place}.',
  waiting: 'Placing {item}.',
  moved: 'Moved {item} to {place}.',
  copied: 'Copied {item} to {place}.',
  linked: 'Linked {item} to {place}.',
  cancelled: '{item} not moved.',
  refused: '{item} cannot go to {list}.',
  selection: 'Selected',
  selected: '{item} selected, {count} in all.',
  deselected: '{item} deselected, {count} left.',
  cleared: 'Nothing selected.',
};

/** Every string that dragging speaks or shows. */
export type DragMessages = Record<keyof typeof DEFAULTS, Message>;

/** Fills in a message. If it is missing or throws, `fallback` is used. */
export function format(
  message: Message | undefined,
  fallback: string,
  values: Partial<MessageValues>,
): string {
  const made =
    typeof message === 'function' ? guarded(() => message(values as MessageValues)) : undefined;
  return (
    made ??
    (typeof message === 'string' ? message : fallback).replace(/{(\w+)}/g, (match, name) =>
      String(values[name as keyof MessageValues] ?? match),
    )
  );
}

export function say(
  host: { messages?: Partial<DragMessages> },
  name: keyof DragMessages,
  values: Partial<MessageValues> = {},
): string {
  return format(host.messages?.[name], DEFAULTS[name], values);
}

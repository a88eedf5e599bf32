import type { ReactiveElement } from 'lit';
import type { DragMessages } from '../../drag/model/messages.js';
import type { Message, MessageValues } from '../../languages/format-message.js';
import { translate } from '../../languages/translate.js';

/** A new message also needs a line in each file of src/locales/. */
export const DEFAULTS = {
  treePlace: '{list}, level {level}, position {position} of {count}',
  putInside: 'Put {item} inside {other}',
  opened: 'Opened {item}.',
};

/** Every string that a tree speaks itself. Its lists have the others. */
export type TreeMessages = Record<keyof typeof DEFAULTS, Message> &
  Pick<DragMessages, 'list' | 'dropHere' | 'files' | 'received' | 'refused'>;

export function treeMessageText(
  tree: ReactiveElement & { messages?: object },
  name: keyof typeof DEFAULTS,
  values: Partial<MessageValues>,
): string {
  const own = tree.messages as Partial<TreeMessages> | undefined;
  return translate(tree, DEFAULTS, name, values, own?.[name]);
}

import { MESSAGES_VERSION, sharedByCopies } from '../runtime/shared-state.js';
import type { Message } from './format-message.js';

export const languages = sharedByCopies(
  'languages',
  {
    /** The page's messages, by language tag in lower case. */
    messages: new Map<string, Record<string, Message>>(),
    /** Goes up whenever messages are added. */
    revision: 0,
    /** The references are weak, because the elements of a removed iframe are never disconnected. */
    followers: new Set<WeakRef<{ refresh(): void }>>(),
  },
  MESSAGES_VERSION,
);

/** Updates each element whose language or messages have changed. */
export function refreshFollowers(): void {
  for (const reference of languages.followers) {
    const follower = reference.deref();
    if (follower) follower.refresh();
    else languages.followers.delete(reference);
  }
}

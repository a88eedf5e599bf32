// The elements' link to the rest of this folder, which a page loads only if it calls addMessages().
import type { ReactiveElement } from 'lit';
import { sharedByCopies } from '../runtime/shared-state.js';
import type { MessageValues } from './format-message.js';

export const pageMessages = sharedByCopies<{
  /** It is set once the page has added messages. */
  lookUp?: typeof pageMessage;
  /** The elements that have asked for one. Those of a removed iframe are never disconnected. */
  readers: Set<WeakRef<ReactiveElement>>;
}>('messageReaders', { readers: new Set() });

const hasAsked = new WeakSet<Element>();
const cleanUp = new FinalizationRegistry<WeakRef<ReactiveElement>>((reference) =>
  pageMessages.readers.delete(reference),
);

/** The page's text for a message, if it has one. The element updates when the answer changes. */
export function pageMessage(
  element: ReactiveElement,
  name: string,
  values?: Partial<MessageValues>,
): string | undefined {
  if (!hasAsked.has(element)) {
    const reference = new WeakRef(element);
    hasAsked.add(element);
    pageMessages.readers.add(reference);
    cleanUp.register(element, reference);
  }
  return pageMessages.lookUp?.(element, name, values);
}

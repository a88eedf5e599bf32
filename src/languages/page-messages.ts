// The elements' link to the code that finds translations, which comes only with addMessages().
import type { ReactiveElement } from 'lit';
import { MESSAGES_VERSION, sharedByCopies } from '../runtime/shared-state.js';
import type { MessageValues } from './format-message.js';

export const pageMessages = sharedByCopies<{
  /** It is set once the page has added messages. */
  lookUp?: typeof pageMessage;
  /** Until then, these are the elements that have asked for one. */
  waiting: Set<WeakRef<ReactiveElement>>;
}>('pageMessages', { waiting: new Set() }, MESSAGES_VERSION);

const hasAsked = new WeakSet<Element>();
const cleanUp = new FinalizationRegistry<WeakRef<ReactiveElement>>((reference) =>
  pageMessages.waiting.delete(reference),
);

/** The page's text for a message, if it has one. The element updates when the answer changes. */
export function pageMessage(
  element: ReactiveElement,
  name: string,
  values?: Partial<MessageValues>,
): string | undefined {
  if (!pageMessages.lookUp && !hasAsked.has(element)) {
    const reference = new WeakRef(element);
    hasAsked.add(element);
    pageMessages.waiting.add(reference);
    cleanUp.register(element, reference);
  }
  return pageMessages.lookUp?.(element, name, values);
}

import type { ReactiveElement } from 'lit';
import { formatMessage, type Message, type MessageValues } from './format-message.js';
import { languageOf } from './language.js';
import { pageMessage } from './page-messages.js';

/**
 * The text of a message: the element's `own`, else the page's in the element's language, else the
 * English one. Each element brings its `defaults`, so a page loads only those that it uses.
 */
export function translate<Name extends string>(
  element: ReactiveElement,
  defaults: Record<Name, Message>,
  name: Name,
  values: Partial<MessageValues> = {},
  own?: Message,
): string {
  const lang = languageOf(element);
  return (
    formatMessage(own, values, lang) ??
    pageMessage(element, name, values) ??
    formatMessage(defaults[name], values, 'en', lang)!
  );
}

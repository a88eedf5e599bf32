import type { ReactiveElement } from 'lit';
import { fallbacksOf } from './fallbacks.js';
import { followLanguage } from './follow.js';
import { formatMessage, type MessageValues } from './format-message.js';
import { languages } from './registry.js';

/** Looks in the language and its fallbacks, and then in the page's own English. */
function find(name: string, values: Partial<MessageValues>, lang: string): string | undefined {
  for (const tag of fallbacksOf(lang)) {
    const text = formatMessage(languages.messages.get(tag)?.[name], values, lang);
    if (text !== undefined) return text;
  }
  return formatMessage(languages.messages.get('en')?.[name], values, 'en', lang);
}

/** The page's text for a message in an element's language, if it has one. */
export function lookUp(
  element: ReactiveElement,
  name: string,
  values: Partial<MessageValues> = {},
): string | undefined {
  const text = find(name, values, followLanguage(element));
  const isHydrating = !element.hasUpdated && element.shadowRoot?.firstChild;
  if (text === undefined || !isHydrating) return text;
  // Hydration writes nothing, as it trusts the first render to match the server's. A server seldom
  // knows the language, so the translation has to come in a second render.
  queueMicrotask(() => element.requestUpdate());
  return undefined;
}

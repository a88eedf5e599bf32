import type { ReactiveElement } from 'lit';
import { formatMessage, type Message, type MessageValues } from './format-message.js';
import { languages } from './language-registry.js';
import { followLanguage } from './language.js';

/** Looks for a registered message in `pt-br`, and then in `pt`. */
function findRegistered(
  name: string,
  values: Partial<MessageValues>,
  lang: string,
): string | undefined {
  for (let tag = lang; tag; tag = tag.replace(/-?[^-]*$/, '')) {
    const text = formatMessage(languages.messages.get(tag)?.[name], values, lang);
    if (text !== undefined) return text;
  }
  return undefined;
}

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
  const lang = followLanguage(element);
  const inEnglish = (): string => formatMessage(defaults[name], values, 'en', lang)!;
  const text =
    formatMessage(own, values, lang) ??
    findRegistered(name, values, lang) ??
    formatMessage(languages.messages.get('en')?.[name], values, 'en', lang) ??
    inEnglish();
  // Hydration writes nothing, as it trusts the first render to match the server's. A server seldom
  // knows the language, so the translation has to come in a second render.
  if (element.hasUpdated || !element.shadowRoot?.firstChild || text === inEnglish()) return text;
  queueMicrotask(() => element.requestUpdate());
  return inEnglish();
}

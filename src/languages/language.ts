import { isServer } from '../runtime/environment.js';

/** Servers often write `pt_BR` for `pt-BR`. */
export const normalizeTag = (lang: string): string => lang.toLowerCase().replaceAll('_', '-');

/** The nearest `lang`, in lower case. A server can see only the element's own. */
export function languageOf(element: Element): string {
  const holder = isServer ? element : element.closest('[lang]');
  if (holder) return normalizeTag(holder.getAttribute('lang') || 'en');
  const { host } = element.getRootNode() as Partial<ShadowRoot>;
  // The root can also be a detached link, whose `host` is a string.
  return host?.nodeType ? languageOf(host) : 'en';
}

import type { Props } from '../wrappers/description.js';

/** Svelte handles these itself, on any element. */
const LEFT_TO_SVELTE = /^(class$|style$|on)/;

/**
 * On a custom element, Svelte 5 assigns a spread attribute to the property of the same name. So
 * `spellcheck="false"` turns spelling on, and a `title` that is taken away becomes "null". This
 * writes them as attributes. It can go when Svelte does that.
 */
export function correctAttributes(element: Element, given: Props, last: Props): void {
  for (const name of Object.keys({ ...last, ...given })) {
    const value = given[name];
    if (value === last[name] || LEFT_TO_SVELTE.test(name)) continue;
    if (value === undefined) element.removeAttribute(name);
    else if (typeof value === 'string') element.setAttribute(name, value);
  }
}

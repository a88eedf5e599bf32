// Attributes that the library sets on the page's elements, such as `role` and `tabindex`.
import { sharedByCopies } from '../../runtime/shared-state.js';

/** For each attribute name, what the library last set it to on each element. */
const written = sharedByCopies<Record<string, WeakMap<Element, string>>>('managedAttributes', {});

/** Any other value is the author's, whether it was there first or has replaced ours. */
const isOurs = (element: Element, name: string): boolean =>
  written[name]?.get(element) === element.getAttribute(name);

/** Sets an attribute, or removes it when given `null`. A value that the author set is kept. */
export function setManagedAttribute(element: Element, name: string, value: string | null): void {
  const ours = (written[name] ??= new WeakMap());
  const current = element.getAttribute(name);
  if (current === value || (current !== null && !isOurs(element, name))) return;
  if (value === null) {
    ours.delete(element);
    element.removeAttribute(name);
  } else {
    ours.set(element, value);
    element.setAttribute(name, value);
  }
}

/** The attribute's value, if the author set it. */
export const authorAttribute = (element: Element, name: string): string | null =>
  isOurs(element, name) ? null : element.getAttribute(name);

/** Removes from a copy the attributes that the library had set on its original. */
export function removeManagedAttributes(original: Element, copy: Element): void {
  for (const name in written) if (isOurs(original, name)) copy.removeAttribute(name);
}

/** Describes one of our elements. Safari's internals take no description, so there it is an attribute. */
export function describeHost(
  host: Element,
  internals: ElementInternals,
  text: string | null,
): void {
  if ('ariaDescription' in internals) internals.ariaDescription = text;
  else setManagedAttribute(host, 'aria-description', text);
}

// Attributes that the library sets on the page's elements, such as `role` and `tabindex`.
import { sharedByCopies } from '../../shared/shared-state.js';

/** For each attribute name, the elements on which the library set it. */
const managed = sharedByCopies<Record<string, WeakSet<Element>>>('managedAttributes', {});

/** Sets an attribute, or removes it when given `null`. A value that the author set is kept. */
export function setManagedAttribute(element: Element, name: string, value: string | null): void {
  const ours = (managed[name] ??= new WeakSet());
  const current = element.getAttribute(name);
  if (current === value || (current !== null && !ours.has(element))) return;
  if (value === null) {
    ours.delete(element);
    element.removeAttribute(name);
  } else {
    ours.add(element);
    element.setAttribute(name, value);
  }
}

/** The attribute's value, if the author set it. */
export const authorAttribute = (element: Element, name: string): string | null =>
  managed[name]?.has(element) ? null : element.getAttribute(name);

/** Removes from a copy the attributes that the library had set on its original. */
export function removeManagedAttributes(original: Element, copy: Element): void {
  for (const name in managed) if (managed[name]!.has(original)) copy.removeAttribute(name);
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

const lent: Record<string, WeakSet<Element>> = {};

/** Sets an attribute on the page's element, or with `null` takes it back. The author's own is kept. */
export function setManagedAttribute(element: Element, name: string, value: string | null): void {
  const ours = (lent[name] ??= new WeakSet());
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

/** The attribute's value, if it is the author's. */
export const authorAttribute = (element: Element, name: string): string | null =>
  lent[name]?.has(element) ? null : element.getAttribute(name);

/** Takes from a copy the attributes that were only lent to its original. */
export function removeManagedAttributes(original: Element, copy: Element): void {
  for (const name in lent) if (lent[name]!.has(original)) copy.removeAttribute(name);
}

const warned = new WeakMap<Element, Set<string>>();

/** Tells the developer of a mistake that only they can mend, once for each element and cause. */
export function warnOnce(element: Element, message: string): void {
  const messages = warned.get(element) ?? new Set();
  if (messages.has(message)) return;
  warned.set(element, messages.add(message));
  console.warn(`<${element.localName}>: ${message}`);
}

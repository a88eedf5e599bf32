const warned = new WeakMap<Element, Set<string>>();

/** Warns the developer about a mistake in their code. Each element logs each message only once. */
export function warnOnce(element: Element, message: string): void {
  const messages = warned.get(element) ?? new Set();
  if (messages.has(message)) return;
  messages.add(message);
  warned.set(element, messages);
  console.warn(`<${element.localName}>: ${message}`);
}

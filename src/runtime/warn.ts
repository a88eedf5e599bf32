const warned = new WeakMap<Element, Set<string>>();

/** Warns the developer about a mistake in their code. Each element logs each message only once. */
export function warnOnce(element: Element, message: string): void {
  const messages = warned.get(element) ?? new Set();
  if (messages.has(message)) return;
  messages.add(message);
  warned.set(element, messages);
  console.warn(`<${element.localName}>: ${message}`);
}

/** Runs a callback of the page. If it throws, the error is reported and there is no result. */
export function guarded<Result>(callback: () => Result): Result | undefined {
  try {
    return callback();
  } catch (error) {
    // A server has no reportError().
    (globalThis.reportError ?? console.error)(error);
    return undefined;
  }
}

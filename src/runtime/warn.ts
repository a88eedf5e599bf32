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

/** Warns if an attribute that takes one of a few words has another. An empty one means the default. */
export function warnOfUnknown(
  element: Element,
  name: string,
  value: unknown,
  known: readonly string[],
): void {
  if (!value || known.includes(value as string)) return;
  const choices = `${known.slice(0, -1).join(', ')} or ${known.at(-1)}`;
  warnOnce(element, `${name}="${value}" is not ${choices}.`);
}

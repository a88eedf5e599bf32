/** Raise this when a shared name comes or goes, or the shape of a shared value changes. */
export const VERSION = 2;

/** Messages have their own, so that a locale from one release translates the elements of another. */
export const MESSAGES_VERSION = 1;

/**
 * One value for all copies of the library on a page that have the same `version`. The first copy to
 * register a tag keeps it, so a list and its handles can come from different copies.
 */
export function sharedByCopies<Value>(name: string, initial: Value, version = VERSION): Value {
  const key = Symbol.for(`cardstock.${version}.${name}`);
  return ((globalThis as Record<symbol, Value>)[key] ??= initial);
}

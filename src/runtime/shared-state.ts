/** Raise this when the shape of anything that is shared changes. */
const VERSION = 2;

/**
 * One value for all copies of the library on a page. The first copy to register a tag keeps it, so a
 * list and its handles can come from different copies.
 */
export function sharedByCopies<Value>(name: string, initial: Value): Value {
  const key = Symbol.for(`cardstock.${VERSION}.${name}`);
  return ((globalThis as Record<symbol, Value>)[key] ??= initial);
}

// An element can be put in an iframe or a second window. Frames, observers and style sheets must
// then come from that window, because the one that loaded the library may be hidden.

export type View = Window & typeof globalThis;

/**
 * The window that shows a document, if one still does. In Firefox, a document that its iframe has
 * left keeps its `defaultView`, which now shows another page. It loses its `location` in every browser.
 */
export const viewOf = (page: Document | null): View | null =>
  page?.location ? page.defaultView : null;

/** The window that shows a node. For a document with no window, it is the library's own. */
export const windowOf = (node: Node): View => viewOf(node.ownerDocument) ?? window;

/** Returns a function that gives the value for a node's window, and creates it on first use. */
export function perWindow<Value>(create: (view: View) => Value): (node: Node) => Value {
  // An iframe keeps its window object when it loads another document.
  const values = new WeakMap<Document, Value>();
  return (node) => {
    const view = windowOf(node);
    if (!values.has(view.document)) values.set(view.document, create(view));
    return values.get(view.document)!;
  };
}

/** The nodes of an iframe that was removed or reloaded, or of a window that was closed, are still connected. */
export const isInWindow = (node: Node): boolean => node.isConnected && !!viewOf(node.ownerDocument);

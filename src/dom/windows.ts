// An element can be put in an iframe or a second window. Frames, observers and style sheets must
// then come from that window, because the one that loaded the library may be hidden.

export type View = Window & typeof globalThis;

/**
 * The window that shows a document, if one still does. In Firefox 153, a document that its iframe has
 * left keeps its `defaultView`, which shows another page. Until that ends, `location` tells them apart.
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

/** Returns a function that collects nodes, which are handled together in their window's next frame. */
export function batchPerFrame<Each extends Node>(
  handle: (nodes: Each[]) => void,
): (node: Each) => void {
  const waitingIn = perWindow(() => new Set<Each>());
  return (node) => {
    const waiting = waitingIn(node);
    const flush = (): void => {
      const nodes = [...waiting];
      waiting.clear();
      handle(nodes);
    };
    if (!waiting.size) windowOf(node).requestAnimationFrame?.(flush);
    waiting.add(node);
  };
}

/** The nodes of an iframe that was removed or reloaded, or of a window that was closed, are still connected. */
export const isInWindow = (node: Node): boolean => node.isConnected && !!viewOf(node.ownerDocument);

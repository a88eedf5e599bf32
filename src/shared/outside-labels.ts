/// <reference lib="es2024.collection" />

type Receiver = (labels: Element[]) => void;

const waiting = new Map<Element, Receiver>();

/**
 * Hands a control its `<label>` elements, shortly. Reading `labels` walks the whole document, which
 * is quadratic for a page of controls, so all that ask together share one search.
 */
export function findLabels(control: Element, receive: Receiver): void {
  if (!waiting.size) {
    if (document.readyState === 'loading') {
      document.addEventListener('readystatechange', search, { once: true });
    } else {
      queueMicrotask(search);
    }
  }
  waiting.set(control, receive);
}

function search(): void {
  const labelsByRoot = new Map<ParentNode, Map<Element | null, Element[]>>();
  for (const [control, receive] of waiting) {
    const root = control.getRootNode() as ParentNode;
    const labels =
      labelsByRoot.get(root) ??
      Map.groupBy(root.querySelectorAll('label'), (label) => label.control);
    labelsByRoot.set(root, labels);
    receive(labels.get(control) ?? []);
    waiting.delete(control);
  }
}

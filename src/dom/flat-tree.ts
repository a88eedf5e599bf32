import { isSimulated } from '../runtime/environment.js';

/** An element's parent as it is drawn, which is through slots and shadow hosts. */
export const composedParent = (element: Element): Element | undefined =>
  element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot)?.host;

/** An element and its ancestors as they are drawn. */
export function composedAncestors(element: Element | null | undefined): Element[] {
  const elements: Element[] = [];
  while (element) {
    elements.push(element);
    element = composedParent(element);
  }
  return elements;
}

/** An element's children as they are rendered: through its open shadow root, or through a slot. */
export function renderedChildren(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

/** Whether the focus is in an element's shadow root. In happy-dom 21, asking that root can throw. */
export function hasFocusInside(host: Element): boolean {
  return isSimulated ? isOnFocusPath(host) : !!host.shadowRoot?.activeElement;
}

/** This can go when happy-dom answers for a shadow root. */
function isOnFocusPath(host: Element): boolean {
  let focused: Element | null | undefined = host.ownerDocument.activeElement;
  while (focused && focused !== host) focused = focused.shadowRoot?.activeElement;
  return !!focused;
}

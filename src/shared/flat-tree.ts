/** An element's children as they are rendered: through its open shadow root, or through a slot. */
export function renderedChildren(element: Element): Node[] {
  const assigned = (element as Partial<HTMLSlotElement>).assignedNodes?.();
  return assigned?.length ? assigned : [...(element.shadowRoot ?? element).childNodes];
}

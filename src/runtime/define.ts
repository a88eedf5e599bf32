/** Registers a custom element, unless the tag is already defined by another copy of the library. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!customElements.get(tag)) customElements.define(tag, element);
}

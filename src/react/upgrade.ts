/**
 * In a portal to an iframe or a second window, React creates the element in that document, which
 * does not define our tags. An element stays upgraded when it moves, so it visits our document.
 */
export function upgradeFromOtherDocument(element: Element): void {
  const { ownerDocument, parentNode, nextSibling } = element;
  if (ownerDocument === document || element.matches(':defined')) return;
  // A field inside it may have taken the focus already.
  const focused = ownerDocument.activeElement as HTMLElement | null;
  const hadFocus = element.contains(focused);
  customElements.upgrade(document.adoptNode(element));
  parentNode?.insertBefore(element, nextSibling);
  if (hadFocus) focused!.focus();
}

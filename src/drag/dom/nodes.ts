// A list may be in an iframe or a second window, and its nodes may have been made there. `instanceof`
// cannot tell what those are.

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

const typeOf = (value: unknown): number | undefined => (value as Node | undefined)?.nodeType;

export const isElement = (value: unknown): value is Element => typeOf(value) === Node.ELEMENT_NODE;

export const isText = (value: unknown): value is Text => typeOf(value) === Node.TEXT_NODE;

export const isHtml = (value: unknown): value is HTMLElement =>
  isElement(value) && value.namespaceURI === HTML_NAMESPACE;

export const isShadowRoot = (node: Node): node is ShadowRoot =>
  node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;

/** Whether the DOM lays elements out and draws them. The simulated DOMs of unit tests do not. */
export const canDraw = (element: Element): boolean =>
  'getAnimations' in element && 'elementsFromPoint' in element.ownerDocument;

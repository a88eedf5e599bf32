// A node may come from another window, so `instanceof` cannot tell what it is.

const typeOf = (value: unknown): number | undefined => (value as Node | undefined)?.nodeType;

export const isElement = (value: unknown): value is Element => typeOf(value) === Node.ELEMENT_NODE;

export const isText = (value: unknown): value is Text => typeOf(value) === Node.TEXT_NODE;

export const isVisibleText = (node: Node): boolean => isText(node) && /\S/.test(node.data);

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

export const isHtml = (value: unknown): value is HTMLElement =>
  isElement(value) && value.namespaceURI === HTML_NAMESPACE;

export const isShadowRoot = (node: Node): node is ShadowRoot =>
  node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;

/** `matches()` for any node on an event's path, even a form with a control named "matches". */
export const matches = (node: EventTarget, selector: string): boolean =>
  isElement(node) && Element.prototype.matches.call(node, selector);

/** Whether an event passes through an element that matches, also one in a shadow root. */
export const passes = (event: Event, selector: string): boolean =>
  event.composedPath().some((node) => matches(node, selector));

// A list may be in an iframe or a second window, and its nodes may have been made there. `instanceof`
// cannot tell what those are.
import { isElement } from '../../shared/node-types.js';

export { isElement, isText } from '../../shared/node-types.js';

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

export const isHtml = (value: unknown): value is HTMLElement =>
  isElement(value) && value.namespaceURI === HTML_NAMESPACE;

export const isShadowRoot = (node: Node): node is ShadowRoot =>
  node.nodeType === Node.DOCUMENT_FRAGMENT_NODE && 'host' in node;

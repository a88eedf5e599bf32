// The nodes that the library puts among the page's own for a while. A morph (Turbo 8, htmx 4, Alpine)
// reuses any node that it finds for the server's markup, and such a node is the page's from then on.
import { isElement, isText } from '../../dom/node-types.js';

/** A morph removes this with the other attributes that the server did not send. */
const TEMPORARY = 'data-cs-temporary';

/** CSS takes this for a space. No parsed HTML has it, so a morph that reuses the node changes it. */
export const TEMPORARY_SPACE = '\r';

/** Turbo 8 and htmx 2 fire these before they copy the page for their history. */
export const SNAPSHOT_EVENTS = ['turbo:before-cache', 'htmx:beforeHistorySave'];

let count = 0;

/** It also gives the element an id, as most morphs reuse an element with an id only for that id. */
export function markTemporary<Type extends Element>(element: Type): Type {
  element.setAttribute(TEMPORARY, '');
  element.id ||= `cs-temporary-${++count}`;
  return element;
}

/** Whether the node was added by the library, and is still the library's. */
export const isTemporary = (node: Node): boolean =>
  isElement(node) ? node.hasAttribute(TEMPORARY) : isText(node) && node.data === TEMPORARY_SPACE;

export function removeTemporary(node: ChildNode): void {
  if (isTemporary(node)) node.remove();
}

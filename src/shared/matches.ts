/** `matches()` for any node on an event's path, even a form with a control named "matches". */
export const matches = (node: EventTarget, selector: string): boolean =>
  (node as Node).nodeType === Node.ELEMENT_NODE && Element.prototype.matches.call(node, selector);

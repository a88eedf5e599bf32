/** The text that a slot shows. The slot of a wrapper component stands for what is assigned to it. */
export function slottedText(host: Element, name: string): string {
  let text = '';
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (child.slot !== name || child.hasAttribute('hidden')) continue;
    const nodes = (child as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? [child];
    text += `${nodes.map((node) => node.textContent).join('')} `;
  }
  return text.trim();
}

/**
 * A slot's content, if it is only text or only one element. Test tools such as Playwright do not
 * look through a slot for a label, but they find one that is given in either of these forms.
 */
export function simpleContent(host: Element, name: string): string | Element | undefined {
  let text = '';
  let element: Element | undefined;
  for (let node = host.firstChild; node; node = node.nextSibling) {
    if (node.nodeType === Node.TEXT_NODE && !name) text += node.nodeValue;
    if ((node as Partial<Element>).slot !== name) continue;
    if (element || (node as Element).matches('slot, [hidden], style, script')) return undefined;
    element = node as Element;
  }
  text = text.replace(/\s+/g, ' ').trim();
  return text && element ? undefined : text || element;
}

/** A hidden element that is there only to be referred to by its id. It is added on first use. */
export const hiddenPart = (root: ShadowRoot, tag: string, id: string): HTMLElement =>
  root.getElementById(id) ??
  root.appendChild(Object.assign(document.createElement(tag), { id, hidden: true }));

/** The child that a page has given to a named slot. */
export function slotted(host: Element, name: string): HTMLElement | undefined {
  for (let child = host.firstElementChild; child; child = child.nextElementSibling) {
    if (child.slot === name) return child as HTMLElement;
  }
  return undefined;
}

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

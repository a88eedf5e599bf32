// Where a list's items are in the DOM. In a wrapper component, they arrive through a `<slot>`.
import { isShadowRoot } from '../../dom/node-types.js';
import { rootOf } from '../dom/elements.js';

export const NOT_ITEMS = 'template,script,style,[slot=empty]';

export interface ItemsLocation {
  /** The element that lays the items out. */
  container: HTMLElement;
  /** Their parent node: the container, or the wrapper that they were given to. */
  parent: HTMLElement;
  /** The wrapper's slot that they are assigned to. */
  slot?: HTMLSlotElement;
}

/** The slot among these elements, if nothing else among them could be an item. */
function soleSlotIn(elements: Iterable<Element>): HTMLSlotElement | undefined {
  let slot: HTMLSlotElement | undefined;
  for (const element of elements) {
    if (element.matches(NOT_ITEMS)) continue;
    if (slot || element.localName !== 'slot') return undefined;
    slot = element as HTMLSlotElement;
  }
  return slot && isShadowRoot(rootOf(slot)) ? slot : undefined;
}

/** Unlike `children`, this does not count all the rows before it gives the first. */
function* eachChildOf(parent: Element): Generator<Element> {
  for (let child = parent.firstElementChild; child; child = child.nextElementSibling) yield child;
}

export function locateItems(container: HTMLElement): ItemsLocation {
  let slot = soleSlotIn(eachChildOf(container));
  // A wrapper may pass on a slot of its own.
  for (let outer = slot; outer; outer = soleSlotIn(outer.assignedElements())) slot = outer;
  const parent = slot ? ((rootOf(slot) as ShadowRoot).host as HTMLElement) : container;
  return { container, parent, slot };
}

import { renderedChildren } from '../dom/flat-tree.js';
import { isElement } from '../dom/node-types.js';

export interface FoundCards {
  /** The elements that have a box, in order. */
  cards: Element[];
  /** The cards that are inside wrappers, where `::slotted()` rules do not apply. */
  wrappedCards: Set<Element>;
  /** The elements with `display: contents`. Their children are cards. */
  wrappers: Element[];
  /** The elements that are hidden or fixed, and their children. Any of them may become a card. */
  hidden: Element[];
}

/** Unlike a bounding box, `offsetHeight` ignores transforms and zoom. An `<svg>` does not have it. */
export const heightOf = (card: Element): number =>
  (card as HTMLElement).offsetHeight ?? card.clientHeight;

const childElements = (element: Element): Element[] => renderedChildren(element).filter(isElement);

/** Finds a slot's cards, also inside the boxless wrappers that some frameworks add. */
export function findCards(slot: HTMLSlotElement): FoundCards {
  const found: FoundCards = { cards: [], wrappedCards: new Set(), wrappers: [], hidden: [] };

  function visit(element: Element, isWrapped: boolean): void {
    const { display, position } = getComputedStyle(element);
    if (display === 'contents') {
      found.wrappers.push(element);
      for (const child of childElements(element)) visit(child, true);
    } else if (display === 'none' || position === 'fixed') {
      found.hidden.push(element, ...childElements(element));
    } else {
      found.cards.push(element);
      if (isWrapped) found.wrappedCards.add(element);
    }
  }

  for (const element of slot.assignedElements({ flatten: true })) visit(element, false);
  return found;
}

// What the tree reads from an item. It works before the item is upgraded.
import { childrenOf } from '../drag/dom/elements.js';
import type { CsTreeItem } from './element.js';

export const isTreeItem = (element: Element | null | undefined): element is CsTreeItem =>
  element?.localName === 'cs-tree-item';

export const slottedIn = (item: Element, slot: string): HTMLElement[] =>
  childrenOf(item).filter(
    (child) => child.slot === slot && !child.matches('template,script,style'),
  );

/** The element that matches in an item's `label` slot, if there is one. */
export function findInLabel<Found extends HTMLElement>(
  item: Element,
  selector: string,
): Found | undefined {
  return slottedIn(item, 'label')
    .map((child) => (child.matches(selector) ? child : child.querySelector(selector)))
    .find(Boolean) as Found | undefined;
}

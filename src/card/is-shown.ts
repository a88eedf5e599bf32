import { renderedChildren } from '../dom/flat-tree.js';
import { isElement, isVisibleText } from '../dom/node-types.js';

/** Text that is only for screen readers is usually in a box one pixel wide. */
export const isVisibleSize = (width: number, height: number): boolean => width > 1 && height > 0.5;

/** Measures whether a node shows anything in the card. It needs an up-to-date layout. */
export function isShown(node: Node, ignorePadding?: boolean): boolean {
  if (!isElement(node)) return isVisibleText(node);
  const style = getComputedStyle(node);
  // Open dialogs and popovers are fixed, so they show outside the card.
  if (style.display === 'none' || style.position === 'fixed') return false;
  const { offsetWidth = node.clientWidth, offsetHeight = node.clientHeight } = node as HTMLElement;
  const padding = ignorePadding
    ? parseFloat(style.paddingTop) + parseFloat(style.paddingBottom)
    : 0;
  if (isVisibleSize(offsetWidth, offsetHeight - padding)) return true;
  // An element with no size may still show its children: it may have no box, or hold only floats.
  const clips = style.overflow !== 'visible' && style.display !== 'contents';
  return !clips && renderedChildren(node).some((child) => isShown(child));
}

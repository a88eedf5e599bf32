import { languageOf } from '../../shared/language.js';
import { speak, type Withdraw } from '../../shared/live-region.js';
import { focusedElement, isRendered, modalAround } from './tree.js';

/** Has screen readers say `text`, which is about the element `near`. */
export function announce(near: Element, text: string): Withdraw {
  const { ownerDocument } = near;
  // Everything outside a modal dialog is silent. Of several dialogs, the top one has the focus.
  const findParent = (): Element =>
    [focusedElement(near) ?? near, near]
      .map(modalAround)
      .find((modal) => modal?.isConnected && isRendered(modal)) ?? ownerDocument.body;
  return speak(text, findParent, languageOf(near));
}

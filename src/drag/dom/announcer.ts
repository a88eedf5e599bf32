import { speak, type Withdraw } from '../../core/live-region.js';
import { focusedElement } from '../../dom/focus.js';
import { languageOf } from '../../languages/language.js';
import { isRendered, modalAround } from './elements.js';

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

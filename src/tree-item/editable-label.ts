import { addDefaultRule } from '../compat/css/resets.js';
import { composedAncestors } from '../dom/flat-tree.js';
import { focusedElement, focusInPlace } from '../dom/focus.js';
import type { CsEditable } from '../editable/element.js';
import { findInLabel } from './parts.js';
import { editableLabelStyles } from './styles.js';

const followed = new WeakSet<CsEditable>();

/**
 * Keeps an item in step with an editable in its label, whose text no observer reports. When the
 * editor closes, the focus goes back to the item, where the arrow keys work.
 */
export function followEditableLabel(item: Element): void {
  const editable = findInLabel<CsEditable>(item, 'cs-editable');
  if (!editable?.addController || followed.has(editable)) return;
  followed.add(editable);
  addDefaultRule(item, editableLabelStyles.cssText);
  let wasEditing = editable.editing;
  const catchUp = (): void => {
    const owner = editable.closest('cs-tree-item');
    const hasClosed = wasEditing && !editable.editing;
    wasEditing = editable.editing;
    owner?.describe();
    if (owner && hasClosed && composedAncestors(focusedElement(owner)).includes(editable))
      focusInPlace(owner);
  };
  // The editable first passes the focus to its own text.
  editable.addController({ hostUpdated: () => queueMicrotask(catchUp) });
}

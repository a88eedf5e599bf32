// Passes a click on a label on to its control, by the rules of a native <label>.
import { endsSelection } from '../dom/mouse-press.js';

export function activateControl(event: MouseEvent, label: Element, control: HTMLElement): void {
  const path = event.composedPath() as HTMLElement[];
  // A link or a control inside the label keeps its own clicks.
  const isOnInteractive = path
    .slice(0, path.indexOf(label as HTMLElement))
    .some((node) => node === control || node.tabIndex >= 0 || 'formAssociated' in node.constructor);
  if (isOnInteractive || event.defaultPrevented || endsSelection(event)) return;
  if (control.matches(':disabled')) return;

  control.focus();
  // A custom element may have its own click(), but that method cannot pass on modifier keys.
  const hasModifier = event.shiftKey || event.ctrlKey || event.altKey || event.metaKey;
  if (hasModifier) control.dispatchEvent(new MouseEvent('click', event));
  else control.click();
}

// A click on the box itself is the browser's to handle. Any other click that presses the checkbox
// is handled here in the same steps, so that listeners hear that click and not a copy of it.
// An inner <label> would send two clicks, and in WebKit it would take those meant for slotted links.
import { isDisabled } from '../core/internals.js';
import { afterDispatch } from '../dom/after-dispatch.js';
import { endsSelection } from '../dom/mouse-press.js';
import { matches } from '../dom/node-types.js';

/** Content that keeps its own clicks, as it does inside a `<label>`. */
const INTERACTIVE =
  'a[href],button,input,select,textarea,details,label,[controls],[contenteditable]';

/** What would act on a click that a `<label>` inside it had not taken. */
const ACTIVATED = 'a[href],button,label,summary';

const inProgress = new WeakSet<Event>();
const claimed = new WeakSet<Event>();

/** Whether a click was prevented only to keep an element around the checkbox from acting on it. */
export const wasClaimed = (event: Event): boolean => claimed.has(event);

const isInteractive = (node: EventTarget): boolean =>
  matches(node, INTERACTIVE) || 'formAssociated' in node.constructor;

/** Whether a click is on the host, or on the words of its label. */
function isOnLabel(event: MouseEvent, host: Element): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(host));
  // A script can press even a disabled checkbox in this way, as it can a native one.
  if (!inside.length && !event.isTrusted) return true;
  if (isDisabled(host)) return false;
  if (!inside.length) return true;
  const help = host.shadowRoot?.getElementById('help');
  const isTaken = inside.some((node) => node === help || isInteractive(node));
  return event.bubbles && !isTaken && !endsSelection(event);
}

/**
 * Follows a click from before its first listener until after its last. `wasMixed` is the box's
 * `indeterminate` before the click. `onToggle` runs whenever the box has changed.
 */
export function followClick(
  event: MouseEvent,
  host: HTMLElement,
  box: HTMLInputElement,
  wasMixed: boolean,
  onToggle: () => void,
): void {
  const path = event.composedPath();
  const isNative = path[0] === box;
  // As on a native checkbox, a plain Event that is named `click` does nothing.
  if (inProgress.has(event) || !('button' in event)) return;
  if (!isNative && !isOnLabel(event, host)) return;
  inProgress.add(event);

  if (!isNative) {
    if (event.isTrusted) box.focus();
    setBox(box, !box.checked, false);
  }
  const wasChecked = !box.checked;
  afterDispatch(event, () => {
    inProgress.delete(event);
    if (event.defaultPrevented) {
      // The browser would put the box back too, but it fires no event when it does.
      setBox(box, wasChecked, wasMixed);
      onToggle();
    } else if (!isNative) {
      if (path.slice(path.indexOf(host)).some((node) => matches(node, ACTIVATED))) {
        event.preventDefault();
        claimed.add(event);
      }
      fireChange(box, wasChecked);
    }
  });
  onToggle();
}

function setBox(box: HTMLInputElement, checked: boolean, indeterminate: boolean): void {
  box.checked = checked;
  box.indeterminate = indeterminate;
}

/**
 * Has the browser fire `input` and `change` by its own rules, for a box that has changed already.
 * It repeats the press with a click that does not leave the shadow root.
 */
function fireChange(box: HTMLInputElement, wasChecked: boolean): void {
  const { checked, indeterminate, disabled } = box;
  const restore = (): void => {
    setBox(box, checked, indeterminate);
    box.disabled = disabled;
  };
  // A listener may have disabled the box, which does not undo its press.
  box.disabled = false;
  box.checked = wasChecked;
  box.addEventListener('click', restore, { once: true });
  box.dispatchEvent(new MouseEvent('click'));
}

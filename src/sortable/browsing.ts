// What keys and clicks do in a list while nothing is being dragged: they move focus and select.
import {
  claimGrip,
  focusItem,
  hasKeys,
  isLocked,
  neighbourFor,
  type Participant,
} from '../drag/engine.js';
import type { Selection } from './selection.js';

/** With a layout that has no Latin letters, the key's position on the keyboard counts. */
const isKeyA = ({ key, code }: KeyboardEvent): boolean =>
  /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';

/** `selectionOf` gives the selection while the list is `multiple`. */
export function listenForBrowsing(
  participant: Participant,
  selectionOf: () => Selection | undefined,
): void {
  const { host } = participant;

  host.addEventListener('keydown', (event) => {
    const grip = claimGrip(event, participant);
    if (!grip || !hasKeys(grip) || event.defaultPrevented || event.altKey || host.disabled) return;
    const { item } = grip;
    const { key, shiftKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const selection = selectionOf();
    const neighbour = neighbourFor(event, participant.list!, item);
    if (neighbour) {
      focusItem(neighbour);
      if (shiftKey) selection?.extendTo(neighbour, item);
    } else if (selection && key === ' ' && (isCommand || shiftKey)) selection.toggle(item);
    else if (selection && isCommand && isKeyA(event)) selection.selectAll(item);
    else if (key === 'Escape' && selection && !selection.isEmpty) selection.clear();
    else return;
    event.preventDefault();
  });

  // Shift and a press would select the text between the two rows.
  host.addEventListener('mousedown', (event) => {
    const on = claimGrip(event, participant)?.on;
    if (event.shiftKey && selectionOf() && (on === 'body' || on === 'handle'))
      event.preventDefault();
  });

  host.addEventListener('click', (event) => {
    const grip = claimGrip(event, participant);
    const selection = selectionOf();
    if (!grip || !selection || event.defaultPrevented || host.disabled || isLocked(grip.item))
      return;
    const { item, on, inside } = grip;
    const hasModifier = event.shiftKey || event.ctrlKey || event.metaKey;
    const isOnWidget = inside.some((element) => element.tabIndex >= 0);
    // A plain click toggles too, as a finger or a voice has no Ctrl key.
    if (on === 'handle' ? !hasModifier : on !== 'body' || isOnWidget) return;
    if (on === 'handle') event.preventDefault();
    if (event.shiftKey) selection.extendTo(item);
    else selection.toggle(item);
  });
}

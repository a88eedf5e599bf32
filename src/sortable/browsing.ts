// What keys and clicks do in a list while nothing is being dragged: they move focus and select.
import { windowOf } from '../dom/windows.js';
import { consume, isOwnClick } from '../drag/dom/listen.js';
import { claimGrip, findGrip, receivesKeyboard } from '../drag/input/grip.js';
import { neighbourFor } from '../drag/input/keys/neighbour.js';
import { isDragged } from '../drag/list/items.js';
import { focusItem } from '../drag/model/handles.js';
import { isDisabled, type ListParticipant } from '../drag/model/participants.js';
import type { Selection } from './selection.js';

/** With a layout that has no Latin letters, the key's position on the keyboard counts. */
const isKeyA = ({ key, code }: KeyboardEvent): boolean =>
  /^[a-z]$/i.test(key) ? key.toLowerCase() === 'a' : code === 'KeyA';

export function listenForBrowsing(
  participant: ListParticipant,
  findSelection: () => Selection,
): void {
  const { host } = participant;
  /** The selection, if the user can have several items in it. */
  const selectionOf = (): Selection | undefined => {
    const selection = findSelection();
    return selection.isMultiple && !isDisabled(participant) ? selection : undefined;
  };

  host.addEventListener('keydown', (event) => {
    const grip = claimGrip(event, participant);
    if (
      !grip ||
      !receivesKeyboard(grip) ||
      event.defaultPrevented ||
      event.altKey ||
      isDisabled(participant)
    )
      return;
    const { item } = grip;
    const { key, shiftKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const selection = selectionOf();
    const neighbour = neighbourFor(event, participant.list, item);
    if (neighbour) {
      focusItem(neighbour);
      if (shiftKey) selection?.extendTo(neighbour, item);
    } else if (selection && key === ' ' && (isCommand || shiftKey)) selection.toggle(item);
    else if (selection && isCommand && isKeyA(event)) selection.selectAll(item);
    else return;
    event.preventDefault();
  });

  // A dialog library hears Escape before the list would, so this listens on the window during focus.
  const clearOnEscape = (event: KeyboardEvent): void => {
    const selection = selectionOf();
    if (event.key !== 'Escape' || !selection || selection.isEmpty) return;
    const grip = findGrip(event, participant);
    if (!grip || !receivesKeyboard(grip) || isDragged(grip.item)) return;
    consume(event);
    selection.clear();
  };
  host.addEventListener('focusin', () => {
    if (selectionOf()) windowOf(host).addEventListener('keydown', clearOnEscape, true);
  });
  host.addEventListener('focusout', () =>
    windowOf(host).removeEventListener('keydown', clearOnEscape, true),
  );
  // In a closed shadow root, the window cannot see which item the key is on.
  host.addEventListener('keydown', clearOnEscape);

  // Shift and a press would select the text between the two rows.
  host.addEventListener('mousedown', (event) => {
    const on = claimGrip(event, participant)?.on;
    if (event.shiftKey && selectionOf() && (on === 'body' || on === 'handle'))
      event.preventDefault();
  });

  host.addEventListener('click', (event) => {
    const grip = claimGrip(event, participant);
    if (grip && !event.defaultPrevented && !isOwnClick(event) && !isDisabled(participant))
      findSelection().click(event, grip);
  });
}

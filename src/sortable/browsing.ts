// What keys and clicks do in a list while nothing is held: move focus, and select.
import { pathOf } from '../drag/dom/tree.js';
import { gripOf, hasKeys } from '../drag/input/listeners.js';
import type { ItemList } from '../drag/model/item-list.js';
import { focusItem, isLocked } from '../drag/model/items.js';
import { ARROWS } from '../drag/input/keyboard.js';
import type { Participant } from '../drag/model/participants.js';
import { gapIndexTowards } from '../drag/math/gap-index.js';
import { ListMeasurement } from '../drag/view/list-measurement.js';
import type { Selection } from './selection.js';

/** The item that an arrow key, Home or End leads to. */
function neighbourOf(list: ItemList, item: HTMLElement, key: string): HTMLElement | undefined {
  const arrow = ARROWS[key];
  if (!arrow && key !== 'Home' && key !== 'End') return undefined;
  const boxes = list.boxes.filter((box) => !isLocked(box));
  if (!arrow) return boxes.at(key === 'Home' ? 0 : -1);
  const index = boxes.indexOf(item);
  const layout = new ListMeasurement(list.container, boxes).layout(
    index,
    item.getBoundingClientRect(),
  );
  return boxes[gapIndexTowards(layout, index, arrow) ?? -1];
}

/** `selectionOf` gives the selection while the list is `multiple`. */
export function listenForBrowsing(
  participant: Participant,
  selectionOf: () => Selection | undefined,
): void {
  const { host } = participant;

  host.addEventListener('keydown', (event) => {
    const grip = gripOf(event, participant);
    if (!grip || !hasKeys(grip) || event.defaultPrevented || event.altKey || host.disabled) return;
    const { item } = grip;
    const { key, shiftKey } = event;
    const isCommand = event.ctrlKey || event.metaKey;
    const selection = selectionOf();
    const neighbour = neighbourOf(participant.list!, item, key);
    if (neighbour) {
      focusItem(neighbour);
      if (shiftKey) selection?.extendTo(neighbour, item);
    } else if (selection && key === ' ' && (isCommand || shiftKey)) selection.toggle(item);
    else if (selection && key === 'a' && isCommand) selection.selectAll(item);
    else if (key === 'Escape' && selection && !selection.isEmpty) selection.clear();
    else return;
    event.preventDefault();
  });

  // Shift and a press would select the text between the two rows.
  host.addEventListener('mousedown', (event) => {
    const on = gripOf(event, participant)?.on;
    if (event.shiftKey && selectionOf() && on && on !== 'control') event.preventDefault();
  });

  host.addEventListener('click', (event) => {
    const grip = gripOf(event, participant);
    const selection = selectionOf();
    if (!grip || !selection || event.defaultPrevented || host.disabled || isLocked(grip.item))
      return;
    const { item, on } = grip;
    const hasModifier = event.shiftKey || event.ctrlKey || event.metaKey;
    const path = pathOf(event);
    const isOnWidget = path.slice(0, path.indexOf(item)).some((element) => element.tabIndex >= 0);
    // A plain click toggles too, as a finger or a voice has no Ctrl key.
    if (on === 'handle' ? !hasModifier : on === 'control' || isOnWidget) return;
    if (on === 'handle') event.preventDefault();
    if (event.shiftKey) selection.extendTo(item);
    else selection.toggle(item);
  });
}

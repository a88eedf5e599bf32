// Turns a source's own events into drags.
import { isSimulated } from '../../shared/is-simulated.js';
import { startDrag } from '../drag.js';
import { handleOf } from '../model/handles.js';
import { isLocked } from '../model/items.js';
import type { Participant } from '../model/participants.js';
import { claimGrip, hasKeys, INTERACTIVE, isOnOwnFeature } from './grip.js';
import { isActivation, steerByKeys } from './keyboard.js';
import { watchPress } from './pointer.js';

/** Lets the user pick up the source's items by every input. The listeners are on the source alone. */
export function listenForDrags(source: Participant): void {
  const { host } = source;
  const pickUp = (event: Event, item: HTMLElement, input: 'keyboard' | 'click'): void => {
    if (host.disabled || isLocked(item) || isSimulated) return;
    // Also when the page says no, as it may have moved focus to a field that would take the key.
    event.preventDefault();
    const drag = startDrag(source, item, input);
    if (drag) steerByKeys(drag, input === 'keyboard');
  };

  host.addEventListener('pointerdown', (event) => {
    const grip = claimGrip(event, source);
    if (!grip || event.button || !event.isPrimary || event.defaultPrevented || host.disabled)
      return;
    if (isSimulated) return;
    const { item, on } = grip;
    const dragsAnywhere =
      on !== 'control' && !isLocked(item) && (on === 'shared' || !handleOf(item));
    if (on === 'handle' || (dragsAnywhere && !isOnOwnFeature(event, grip)))
      watchPress(event, source, grip);
  });
  // A browser lets us stop a touch from scrolling only if such a listener was there when it began.
  host.addEventListener('touchmove', () => {}, { passive: false });

  host.addEventListener('click', (event) => {
    const grip = claimGrip(event, source);
    if (!grip || event.defaultPrevented) return;
    const isOwnHandle = !source.list && grip.on === 'body' && !handleOf(grip.item);
    if (grip.on === 'handle' || isOwnHandle) pickUp(event, grip.item, 'click');
  });

  host.addEventListener('keydown', (event) => {
    const grip = claimGrip(event, source);
    if (!grip || !hasKeys(grip) || event.defaultPrevented || !isActivation(event)) return;
    // An item that is itself a link or a button keeps Enter.
    if (event.key === 'Enter' && grip.on === 'body' && grip.item.matches(INTERACTIVE)) return;
    if (event.repeat) event.preventDefault();
    else pickUp(event, grip.item, 'keyboard');
  });
  // Firefox clicks a button when Space is released, even if the key press was prevented.
  host.addEventListener('keyup', (event) => {
    if (event.key === ' ' && claimGrip(event, source)?.on === 'handle') event.preventDefault();
  });
}

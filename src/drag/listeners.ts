// Turns a source's own events into drags.
import { preventClickBySpace } from '../compat/browsers/clicks.js';
import { isSimulated } from '../runtime/environment.js';
import { claimGrip, INTERACTIVE, isOnOwnFeature, receivesKeyboard } from './input/grip.js';
import { isActivation, steerByKeys } from './input/keys/keyboard.js';
import { watchPress } from './input/pointer/pointer.js';
import { isLocked } from './list/items.js';
import { handleOf } from './model/handles.js';
import { isDisabled, type Source } from './model/participants.js';
import { startDrag } from './session/drag.js';

/** Answers a key or a click by putting an item in hand. */
export function pickUp(
  event: Event,
  source: Source,
  item: HTMLElement,
  input: 'keyboard' | 'click',
): void {
  if (isDisabled(source) || isLocked(item)) return;
  // Also when the page says no, as it may have moved focus to a field that would take the key.
  event.preventDefault();
  const drag = startDrag(source, item, input);
  if (drag) steerByKeys(drag, input === 'keyboard');
}

/** Lets the user pick up the source's items by every input. The listeners are on the source alone. */
export function listenForDrags(source: Source): void {
  const { host } = source;
  // A simulated DOM has no layout to drag in.
  if (isSimulated) return;

  host.addEventListener('pointerdown', (event) => {
    const grip = claimGrip(event, source);
    if (!grip || event.button || !event.isPrimary || event.defaultPrevented || isDisabled(source))
      return;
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
    if (grip.on === 'handle' || isOwnHandle) pickUp(event, source, grip.item, 'click');
  });

  host.addEventListener('keydown', (event) => {
    const grip = claimGrip(event, source);
    if (!grip || !receivesKeyboard(grip) || event.defaultPrevented || !isActivation(event)) return;
    // An item that is itself a link or a button keeps Enter.
    if (event.key === 'Enter' && grip.on === 'body' && grip.item.matches(INTERACTIVE)) return;
    if (event.repeat) event.preventDefault();
    else pickUp(event, source, grip.item, 'keyboard');
  });
  preventClickBySpace(host, (event) => claimGrip(event, source)?.on === 'handle');
}

// Where a source's own events become drags.
import { consume, isField, pathOf } from '../dom/tree.js';
import { CONTROLS, handleOf, handles, isLocked } from '../model/items.js';
import { isActivation, steerByKeys } from './keyboard.js';
import type { Participant } from '../model/participants.js';
import { watchPress } from './pointer.js';
import { startDrag } from '../drag.js';

/** The item that an event happened in, and where in it. */
export interface Grip {
  item: HTMLElement;
  /** `control` is one of the item's own fields, buttons or links. */
  on: 'handle' | 'control' | 'body';
  /** Whether the event is on the item's own element, as a key is when the item has focus. */
  isDirect: boolean;
}

/** Events bubble from the inside out, so the deepest source with an item there gets them. */
const owners = new WeakMap<Event, Participant>();

export function gripOf(event: Event, source: Participant): Grip | undefined {
  const path = pathOf(event);
  const item = source.list ? source.list.itemAmong(path) : source.host;
  if (!item || (owners.get(event) ?? source) !== source) return undefined;
  owners.set(event, source);
  const inside = path.slice(0, path.indexOf(item));
  const isControl = isField(item) || inside.some((element) => element.matches(CONTROLS));
  const on = inside.some((element) => handles.has(element))
    ? 'handle'
    : isControl
      ? 'control'
      : 'body';
  return { item, on, isDirect: !inside.length && !isControl };
}

/** Whether a key goes to the item as a whole: on its handle, or on the item itself. */
export const hasKeys = ({ on, isDirect }: Grip): boolean => on === 'handle' || isDirect;

function isOnScrollbar(event: PointerEvent): boolean {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight } = pathOf(event)[0]!;
  const { offsetX: x, offsetY: y } = event;
  // An inline element has no scrollbars, though Firefox gives it a scroll size.
  if (!clientWidth) return false;
  return (
    (scrollHeight > clientHeight && (x < 0 || x > clientWidth)) ||
    (scrollWidth > clientWidth && y > clientHeight)
  );
}

/** Lets the user pick up the source's items by every input. The listeners are on the source alone. */
export function listenForDrags(source: Participant): void {
  const { host } = source;
  const pickUp = (event: Event, item: HTMLElement, input: 'keyboard' | 'click'): void => {
    if (host.disabled || isLocked(item)) return;
    // Also when the page says no, as it may have moved focus to a field that would take the key.
    consume(event);
    const drag = startDrag(source, item, input);
    if (drag) steerByKeys(drag, input === 'keyboard');
  };

  host.addEventListener('pointerdown', (event) => {
    const grip = gripOf(event, source);
    if (!grip || event.button || !event.isPrimary || event.defaultPrevented || host.disabled)
      return;
    const { item, on } = grip;
    if (
      on === 'handle' ||
      (on === 'body' && !isLocked(item) && !handleOf(item) && !isOnScrollbar(event))
    ) {
      watchPress(event, source, item, on === 'handle');
    }
  });
  // A browser lets a touch be kept from scrolling only where such a listener was at its start.
  host.addEventListener('touchmove', () => {}, { passive: false });

  host.addEventListener('click', (event) => {
    const grip = gripOf(event, source);
    if (!grip || event.defaultPrevented) return;
    const isOwnHandle = !source.list && grip.on === 'body' && !handleOf(grip.item);
    if (grip.on === 'handle' || isOwnHandle) pickUp(event, grip.item, 'click');
  });

  host.addEventListener('keydown', (event) => {
    const grip = gripOf(event, source);
    if (!grip || !hasKeys(grip) || event.defaultPrevented || !isActivation(event)) return;
    // An item that is itself a link or a button keeps Enter.
    if (event.key === 'Enter' && grip.isDirect && grip.item.matches(CONTROLS)) return;
    if (event.repeat) event.preventDefault();
    else pickUp(event, grip.item, 'keyboard');
  });
  // Firefox clicks a button as Space comes up, whatever became of the key going down.
  host.addEventListener('keyup', (event) => {
    if (event.key === ' ' && gripOf(event, source)?.on === 'handle') event.preventDefault();
  });
}

// Mouse, pen and touch: from a press to a drag, and to its release.
import { consume, listen } from '../dom/tree.js';
import { distance, type Point } from '../math/geometry.js';
import { steerByKeys } from './keyboard.js';
import type { DragInput, Participant } from '../model/participants.js';
import { steerByPointer } from './pointer-steering.js';
import { heldDrag, startDrag, type Drag } from '../drag.js';

const MOUSE_THRESHOLD = 4;
const HOLD_TIME = 250;
const HOLD_TOLERANCE = 5;
/** A touch's click comes a little after its release. */
const CLICK_WAIT = 400;

const pointOf = ({ clientX: x, clientY: y }: MouseEvent): Point => ({ x, y });

/** The click that a release brings is part of the drag, not a click on the row. */
function swallowNextClick(): void {
  const waiting = new AbortController();
  const stop = (): void => waiting.abort();
  const { signal } = waiting;
  listen(signal, 'click', (event) => {
    if (!event.isTrusted) return;
    consume(event);
    stop();
  });
  listen(signal, 'pointerdown', stop);
  listen(signal, 'keydown', stop);
  setTimeout(stop, CLICK_WAIT);
}

/** Watches a press on an item until its release, and turns it into a drag if it becomes one. */
export function watchPress(
  press: PointerEvent,
  source: Participant,
  item: HTMLElement,
  onHandle: boolean,
): void {
  const isTouch = press.pointerType === 'touch';
  // With an item in hand, a tap says where it goes.
  if (isTouch && heldDrag()) return;
  const pressing = new AbortController();
  const { signal } = pressing;
  const start = pointOf(press);
  let pointer = start;
  let drag: Drag | undefined;
  let hasStrayed = false;

  const begin = (): void => {
    if (signal.aborted) return;
    drag = startDrag(source, item, (press.pointerType || 'mouse') as DragInput);
    if (!drag) return pressing.abort();
    getSelection()?.removeAllRanges();
    drag.steerBy(steerByPointer(drag, start, () => pointer));
    if (drag.phase === 'held' && press.isTrusted)
      drag.stage.badge.element.setPointerCapture(press.pointerId);
  };
  const interrupt = (): void => {
    pressing.abort();
    if (drag?.phase === 'held') drag.cancel();
  };

  listen(signal, 'pointermove', (event) => {
    if (event.pointerId !== press.pointerId) return;
    // The release went to something else, such as an iframe or a dialog of the browser's.
    if (!event.buttons) return interrupt();
    pointer = pointOf(event);
    const travelled = distance(pointer, start);
    hasStrayed ||= travelled > HOLD_TOLERANCE;
    if (!drag && isTouch && hasStrayed) return interrupt();
    if (!drag && !isTouch && travelled >= MOUSE_THRESHOLD) begin();
    if (drag?.phase === 'held') drag.noteModifiers(event);
  });
  listen(signal, 'pointerup', (event) => {
    if (event.pointerId !== press.pointerId) return;
    pressing.abort();
    if (!drag) return;
    swallowNextClick();
    if (distance(pointer, pointOf(event))) pointer = pointOf(event);
    // A tap on a handle is a click on it, and leaves the item in hand.
    if (isTouch && onHandle && !hasStrayed) steerByKeys(drag);
    else drag.drop();
  });
  listen(signal, 'pointercancel', interrupt);
  listen(signal, 'pointerdown', interrupt);
  // A long press asks for the context menu too.
  listen(signal, 'contextmenu', (event) => (isTouch && drag ? consume(event) : interrupt()));
  for (const type of ['selectstart', 'dragstart'] as const) {
    listen(signal, type, (event) => event.preventDefault());
  }
  // On the touched node itself, whose touches stop reaching the window if a re-render removes it.
  press
    .composedPath()[0]!
    .addEventListener('touchmove', (event) => drag && event.cancelable && event.preventDefault(), {
      signal,
    });

  if (isTouch && onHandle) begin();
  else if (isTouch) setTimeout(begin, HOLD_TIME);
}

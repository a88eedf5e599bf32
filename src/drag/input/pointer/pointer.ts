// Mouse, pen and touch: from a press to a drag, and to its release.
import { windowOf } from '../../../dom/windows.js';
import { consume, listenAround } from '../../dom/listen.js';
import { distance, minus, type Point } from '../../geometry/rects.js';
import type { DragInput } from '../../model/host.js';
import { askOptions, type Participant, type Source } from '../../model/participants.js';
import { visibleAreaOf } from '../../scrolling/visual-viewport.js';
import { heldDrag, startDrag, type Drag } from '../../session/drag.js';
import type { Grip } from '../grip.js';
import type { NativeDrag } from '../hooks.js';
import { steerByKeys } from '../keys/keyboard.js';
import { followPointer } from './pointer-steering.js';

const MOUSE_THRESHOLD = 4;
/** A browser that is going to start a drag of its own has done so after this distance. */
const NATIVE_THRESHOLD = 24;
const HOLD_TIME = 250;
const HOLD_TOLERANCE = 5;
/** A touch's click comes a little after its release. */
const CLICK_WAIT = 400;

function holdTimeOf({ host, group }: Participant): number {
  const asked = host.holdTime ?? group?.host.holdTime ?? NaN;
  return asked >= 0 && asked < Infinity ? asked : HOLD_TIME;
}

const pointOf = ({ clientX: x, clientY: y }: MouseEvent): Point => ({ x, y });

/** A pen on a touch screen scrolls, as a finger does. On a graphics tablet it works as a mouse. */
const isLikeFinger = ({ pointerType }: PointerEvent): boolean =>
  pointerType === 'touch' || (pointerType === 'pen' && navigator.maxTouchPoints > 0);

/** Calls `shift` when a zoomed page pans, which moves it under a still pointer with no event. */
function watchPanning(host: Element, signal: AbortSignal, shift: (by: Point) => void): void {
  let corner = visibleAreaOf(host);
  const onScroll = (): void => {
    const last = corner;
    corner = visibleAreaOf(host);
    if (distance(corner, last)) shift(minus(corner, last));
  };
  windowOf(host).visualViewport?.addEventListener('scroll', onScroll, { signal });
}

/** The click that follows a release is part of the drag. It is not a click on the row. */
function swallowNextClick(host: Element): void {
  const waiting = new AbortController();
  const stop = (): void => waiting.abort();
  const listen = listenAround(host, waiting.signal);
  listen('click', (event) => {
    if (!event.isTrusted) return;
    consume(event);
    stop();
  });
  listen('pointerdown', stop);
  listen('keydown', stop);
  setTimeout(stop, CLICK_WAIT);
}

/**
 * Returns a function that says whether something inside the item has begun a gesture of its own. A
 * slider or a map shows that by capturing the pointer, or by keeping `mousedown` to itself.
 */
function watchWidgets(press: PointerEvent, inside: Element[], signal: AbortSignal): () => boolean {
  const outermost = inside.at(-1);
  if (!outermost || press.pointerType !== 'mouse') return () => false;
  let isKept = false;
  listenAround(outermost, signal)('mousedown', () => (isKept = true));
  const letThrough = ({ defaultPrevented, cancelBubble }: Event): void =>
    void (isKept = defaultPrevented || cancelBubble);
  outermost.addEventListener('mousedown', letThrough, { signal });
  return () => isKept || inside.some((element) => element.hasPointerCapture(press.pointerId));
}

/** Watches a press on an item until its release, and turns it into a drag if it becomes one. */
export function watchPress(press: PointerEvent, source: Source, grip: Grip): void {
  const { item, on, inside } = grip;
  const onHandle = on === 'handle';
  const isTouch = isLikeFinger(press);
  // With an item in hand, a tap says where it goes.
  if (isTouch && heldDrag()) return;
  const pressing = new AbortController();
  const { signal } = pressing;
  const listen = listenAround(source.host, signal);
  const start = pointOf(press);
  let pointer = start;
  let drag: Drag | undefined;
  let hasStrayed = false;
  const isTakenByWidget = watchWidgets(press, onHandle ? [] : inside, signal);

  const begin = (): void => {
    if (signal.aborted) return;
    drag = startDrag(source, item, (press.pointerType || 'mouse') as DragInput);
    if (!drag) return pressing.abort();
    item.ownerDocument.getSelection()?.removeAllRanges();
    watchPanning(source.host, signal, ({ x, y }) => {
      pointer = { x: pointer.x + x, y: pointer.y + y };
    });
    drag.steerByPointer(followPointer(drag, start, () => pointer, isTouch));
    // The capture sets the cursor. A rule on the page would do that too, but would restyle every row.
    if (drag.isHeld && press.isTrusted) drag.view.badge.capture(press.pointerId);
  };
  const beginNatively = (native: NativeDrag): Drag | undefined => {
    const isFree = !signal.aborted && !isTakenByWidget();
    pressing.abort();
    const started = isFree ? startDrag(source, item, 'mouse', native.load) : undefined;
    started?.steerByPointer(followPointer(started, start, native.getPointer, false, native));
    return started;
  };
  const mousePress = { source, grip, start, signal, begin: beginNatively };
  const onNativeStart =
    press.pointerType === 'mouse' && press.isTrusted
      ? askOptions(source, (option) => option.dragNatively?.(mousePress))
      : undefined;
  const interrupt = (): void => {
    pressing.abort();
    if (drag?.isHeld) drag.cancel();
  };

  listen('pointermove', (event) => {
    if (event.pointerId !== press.pointerId) return;
    // The release went to something else, such as an iframe or a dialog of the browser's.
    if (!event.buttons) return interrupt();
    // A browser starts its drag after the move that is far enough, so the last move counts.
    const isNativeOverdue = distance(pointer, start) >= NATIVE_THRESHOLD;
    pointer = pointOf(event);
    const travelled = distance(pointer, start);
    hasStrayed ||= travelled > HOLD_TOLERANCE;
    if (!drag && ((isTouch && hasStrayed) || isTakenByWidget())) return interrupt();
    const isFarEnough = onNativeStart ? isNativeOverdue : travelled >= MOUSE_THRESHOLD;
    if (!drag && !isTouch && isFarEnough) begin();
    if (drag?.isHeld) drag.noteModifiers(event);
  });
  listen('pointerup', (event) => {
    if (event.pointerId !== press.pointerId) return;
    pressing.abort();
    if (!drag) return;
    swallowNextClick(source.host);
    if (distance(pointer, pointOf(event))) pointer = pointOf(event);
    // A tap on a handle is a click on it, and leaves the item in hand.
    if (isTouch && onHandle && !hasStrayed) steerByKeys(drag);
    else drag.drop();
  });
  listen('pointercancel', interrupt);
  listen('pointerdown', interrupt);
  // A long press asks for the context menu too.
  listen('contextmenu', (event) => (isTouch && drag ? consume(event) : interrupt()));
  listen('selectstart', (event) => event.preventDefault());
  listen('dragstart', (event) =>
    onNativeStart && !drag ? onNativeStart(event) : event.preventDefault(),
  );
  // It listens on the touched node, whose touches no longer reach the window if a render removes it.
  press
    .composedPath()[0]!
    .addEventListener('touchmove', (event) => drag && event.cancelable && event.preventDefault(), {
      signal,
    });

  if (isTouch && onHandle) begin();
  else if (isTouch) setTimeout(begin, holdTimeOf(source));
}

/** A press counts as over after this many milliseconds, as a menu can swallow its `mouseup`. */
const LONGEST_PRESS = 1000;

/** How far the mouse may slip during a click, in pixels. */
const CLICK_TOLERANCE = 3;

let pressedAt = { x: 0, y: 0 };
let pressedUntil = 0;
const waiting = new Set<() => void>();

/** Records a `mousedown` or a `mouseup`. */
export function noteMouseButton(event: MouseEvent): void {
  if (event.button) return;
  if (event.type === 'mouseup') return release();
  notePress(event);
  pressedUntil = Date.now() + LONGEST_PRESS;
}

/**
 * If the mouse button is down, returns true and calls `callback` when it comes up. A press moves
 * the focus. If that changed the layout at once, the click would miss what the user had pressed.
 */
export function waitsForRelease(callback: () => void): boolean {
  const timeLeft = pressedUntil - Date.now();
  if (timeLeft <= 0) return false;
  if (!waiting.size) setTimeout(release, timeLeft);
  waiting.add(callback);
  return true;
}

function release(): void {
  pressedUntil = 0;
  const callbacks = [...waiting];
  waiting.clear();
  for (const callback of callbacks) callback();
}

export function notePress({ clientX: x, clientY: y }: MouseEvent): void {
  pressedAt = { x, y };
}

/** Whether a click only ends a selection, and so must not activate. A script's has no `detail`. */
export function endsSelection({ detail, clientX, clientY, view }: MouseEvent): boolean {
  const hasMoved = Math.hypot(clientX - pressedAt.x, clientY - pressedAt.y) > CLICK_TOLERANCE;
  return detail > 0 && hasMoved && view?.getSelection()?.type === 'Range';
}

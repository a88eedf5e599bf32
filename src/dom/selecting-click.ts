// Selecting text with the mouse also ends with a `click`, which must not activate a label.

/** How far the mouse may slip during a click, in pixels. */
const CLICK_TOLERANCE = 3;

let pressedAt = { x: 0, y: 0 };

export function notePress({ clientX: x, clientY: y }: MouseEvent): void {
  pressedAt = { x, y };
}

/** Whether a click is only the end of a selection. A click by script has no `detail`. */
export function endsSelection({ detail, clientX, clientY, view }: MouseEvent): boolean {
  const hasMoved = Math.hypot(clientX - pressedAt.x, clientY - pressedAt.y) > CLICK_TOLERANCE;
  return detail > 0 && hasMoved && view?.getSelection()?.type === 'Range';
}

// Selecting text with the mouse also ends with a `click`, which must not activate a label.

/** How far the mouse may slip during a click, in pixels. */
const CLICK_TOLERANCE = 3;

let pressedAt = { x: 0, y: 0 };

export function notePress({ x, y }: MouseEvent): void {
  pressedAt = { x, y };
}

/** Whether a click is only the end of a selection. A click by script has no `detail`. */
export function endsSelection({ detail, x, y, view }: MouseEvent): boolean {
  const hasMoved = Math.hypot(x - pressedAt.x, y - pressedAt.y) > CLICK_TOLERANCE;
  return detail > 0 && hasMoved && view?.getSelection()?.type === 'Range';
}

// A target gets no `dragleave` if the page has removed the element that the drag was on. Firefox 153 on
// Linux also sends none after Escape in another of its windows. This can go when browsers always do.
import { windowOf } from '../../dom/windows.js';

/** Firefox repeats `dragover` several times a second while the pointer rests. Not every browser does. */
const LONGEST_SILENCE = 1500;

/** Calls back if a drag seems to have ended after this event. Call the result at the next event. */
export function watchForLostDrag(event: DragEvent, near: Element, onLost: () => void): () => void {
  const view = windowOf(near);
  // A drag has no pointer events, so the next one says that it is over.
  const onMove = ({ buttons }: PointerEvent): void => void (buttons || onLost());
  view.addEventListener('pointermove', onMove, true);
  const isFirefox = event.isTrusted && 'mozCursor' in event.dataTransfer!;
  const timer = isFirefox ? setTimeout(onLost, LONGEST_SILENCE) : undefined;
  return () => {
    view.removeEventListener('pointermove', onMove, true);
    clearTimeout(timer);
  };
}

// Finds out whether a change to the DOM has affected the boxes around it.
import { rectOf } from '../dom/measure.js';
import { isSameRect } from '../geometry/rects.js';
import { generatedContentOf } from '../styles/look.js';
import { readStyles } from '../styles/override.js';

/** What rules such as `+`, `:nth-child()` and `:last-child` are used to set. */
const WATCHED = (
  'color backgroundColor backgroundImage borderWidth borderColor borderRadius boxShadow ' +
  'opacity fontWeight margin padding transform rotate'
).split(' ');

/** Enough siblings to see a pattern such as `:nth-child(4n)` repeat. */
const SIBLINGS_AFTER = 8;
const SIBLINGS_BEFORE = 3;

function describeLook(box: Element): string {
  const styles = [box, box.firstElementChild ?? []].flat().map((each) => readStyles(each, WATCHED));
  return JSON.stringify([styles, generatedContentOf(box)]);
}

/** Returns a function that says whether the boxes still look and lie as they do now. */
export function watchBoxes(boxes: Element[]): () => boolean {
  const before = boxes.map((box) => ({ box, rect: rectOf(box), look: describeLook(box) }));
  return () =>
    before.every(
      ({ box, rect, look }) => isSameRect(rect, rectOf(box)) && look === describeLook(box),
    );
}

function siblings(
  element: Element,
  side: 'previousElementSibling' | 'nextElementSibling',
  count: number,
): Element[] {
  const next = count ? element[side] : null;
  return next ? [next, ...siblings(next, side, count - 1)] : [];
}

/** The elements that would show it if something were inserted beside `element`. */
export function neighboursOf(element: Element): Element[] {
  const { firstElementChild, lastElementChild } = element.parentNode!;
  const all = new Set([
    ...siblings(element, 'nextElementSibling', SIBLINGS_AFTER),
    ...siblings(element, 'previousElementSibling', SIBLINGS_BEFORE),
    firstElementChild!,
    lastElementChild!,
  ]);
  all.delete(element);
  return [...all];
}

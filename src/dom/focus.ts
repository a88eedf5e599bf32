import { shadowRootOf } from './closed-roots.js';
import { composedAncestors } from './flat-tree.js';

/** Focuses with no scrolling. It can go when Android's browsers, which all ignore `preventScroll`, obey it. */
export function focusInPlace(element: HTMLElement): void {
  const positions = composedAncestors(element).map(
    (each) => [each, each.scrollLeft, each.scrollTop] as const,
  );
  // eslint-disable-next-line floor/api -- The loop below stands in for it.
  element.focus({ preventScroll: true });
  // A smooth scroll has not moved anything yet, and setting the position stops it.
  const mayHaveStarted = navigator.userAgent.includes('Android');
  for (const [each, left, top] of positions) {
    if (mayHaveStarted || each.scrollLeft !== left || each.scrollTop !== top)
      each.scrollTo({ left, top, behavior: 'instant' });
  }
}

/** The innermost element that has the focus, in the document that `near` is in. */
export function focusedElement(near: Element): HTMLElement | null {
  let element = near.ownerDocument.activeElement;
  for (let inner = element; inner; inner = shadowRootOf(inner)?.activeElement ?? null)
    element = inner;
  return element as HTMLElement | null;
}

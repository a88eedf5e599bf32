// The mirror is an invisible copy of the text, which shares the control's grid cell and so gives it
// its height. It stands in for `field-sizing` until our oldest browsers have that. It also serves
// `max-rows` in every browser, because a fallback font or zoom makes lines differ from `1lh`.
import { batchPerFrame, perWindow } from '../dom/windows.js';

/** Keeps rounding from making the control a fraction shorter than its lines. */
const SPARE_PIXELS = 0.1;

const observerFor = perWindow(
  (view) => view.ResizeObserver && new view.ResizeObserver((entries) => entries.forEach(setLimit)),
);

/** A tall parent may stretch the control, but not past this limit. The field's size is not affected. */
function setLimit({ target, contentRect }: ResizeObserverEntry): void {
  const mirror = target.parentElement!;
  const control = mirror.previousElementSibling as HTMLElement | null;
  const scrollbar = mirror.offsetHeight - mirror.clientHeight - 2 * mirror.clientTop;
  // The three sizes are rounded, so they can differ by a pixel with no scrollbar.
  const height = contentRect.height + (scrollbar > 2 ? scrollbar : 0) + SPARE_PIXELS;
  if (!control || control.style.getPropertyValue('--_lines-height') === `${height}px`) return;
  control.style.setProperty('--_lines-height', `${height}px`);
  // If the lines changed again in this frame, the page would get an error about a ResizeObserver loop.
  observerFor(target)?.unobserve(target);
  observeSoon(target as HTMLElement);
}

const observeSoon = batchPerFrame<HTMLElement>((all) => all.forEach(observe));

function observe(lines: HTMLElement): void {
  if (lines.style.webkitLineClamp && lines.isConnected) observerFor(lines)?.observe(lines);
}

/** Gives the mirror its text, of which only the first `maxRows` lines count, unless that is 0. */
export function updateMirror(mirror: HTMLElement, text: string, maxRows: number): void {
  const lines = mirror.firstElementChild as HTMLElement;
  // A server's text is emptied and not removed, as it lies between Lit's markers.
  for (const node of lines.childNodes) if (node.nodeType === Node.TEXT_NODE) node.nodeValue = '';
  // As generated content, the text is not found, copied or translated.
  lines.dataset.text = text;
  lines.style.webkitLineClamp = maxRows ? `${maxRows}` : '';
  // Observing anew also reports a scrollbar, which comes with no change of size.
  observerFor(mirror)?.unobserve(lines);
  observe(lines);
}

/**
 * Whether to skip animations: the page is printing, the user prefers reduced motion, or the DOM is
 * a simulated one that cannot animate.
 */
export function skipsMotion(): boolean {
  if (!globalThis.matchMedia || !document.timeline) return true;
  return matchMedia('print, (prefers-reduced-motion)').matches;
}

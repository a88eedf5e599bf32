/** Whether to skip animations, because the page is printing or the user prefers reduced motion. */
export function skipsMotion(): boolean {
  return matchMedia('print, (prefers-reduced-motion)').matches;
}

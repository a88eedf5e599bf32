/** Whether changes should go straight to their final state. */
export function skipsMotion(): boolean {
  return matchMedia('print, (prefers-reduced-motion)').matches;
}

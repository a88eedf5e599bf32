import { isSimulated } from '../runtime/environment.js';

/** Whether to skip animations: nothing is drawn, the page is printing, or the user prefers less. */
export function skipsMotion(): boolean {
  return isSimulated || matchMedia('print, (prefers-reduced-motion)').matches;
}

// A flex or grid item is never shorter than its content, so a stretched field would outgrow its
// place instead of scrolling. `min-height: 0` mends that, but in a scrolling column it would squash
// every field. CSS cannot tell those cases apart, so this reads the styles, and measures nothing.
import { perWindow, windowOf } from '../dom/windows.js';

type Waiting = Map<Element, (mayShrink: boolean) => void>;

const waitingIn = perWindow((): Waiting => new Map());

/** Finds out, before the next paint, whether the field's height is its parent's to decide. */
export function checkShrinking(field: Element, receive: (mayShrink: boolean) => void): void {
  const waiting = waitingIn(field);
  if (!waiting.size) windowOf(field).requestAnimationFrame?.(() => checkAll(waiting));
  waiting.set(field, receive);
}

function checkAll(waiting: Waiting): void {
  // Many fields share a parent, whose styles are read only once.
  const parents = new Map<Element, boolean>();
  const mayShrink = (field: Element): boolean => {
    if (Number(getComputedStyle(field).flexGrow) > 0) return true;
    const parent = field.parentElement ?? (field.parentNode as ShadowRoot | null)?.host;
    if (!parent) return false;
    if (!parents.has(parent)) parents.set(parent, isGridThatCannotScroll(parent));
    return parents.get(parent)!;
  };
  // All are read before any is changed, so that styles are computed once.
  const answers = [...waiting].map(([field, receive]) => [receive, mayShrink(field)] as const);
  waiting.clear();
  for (const [receive, answer] of answers) receive(answer);
}

function isGridThatCannotScroll(element: Element): boolean {
  const { display, overflowY } = getComputedStyle(element);
  return display.includes('grid') && overflowY !== 'auto' && overflowY !== 'scroll';
}

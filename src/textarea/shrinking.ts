// A flex or grid item is never shorter than its content, so a stretched field would outgrow its
// place instead of scrolling. `min-height: 0` mends that, but in a scrolling column it would squash
// every field. CSS cannot tell those cases apart, so this reads the styles, and measures nothing.
import { setState } from '../core/states.js';
import { batchPerFrame } from '../dom/windows.js';
import type { Field } from '../field/form-control.js';

/** Finds out, before the next paint, whether a field's height is its parent's to decide. */
export const checkShrinking = batchPerFrame<Field>((fields) => {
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
  const answers = fields.map(mayShrink);
  fields.forEach((field, index) => setState(field.ownInternals, 'may-shrink', answers[index]!));
});

function isGridThatCannotScroll(element: Element): boolean {
  const { display, overflowY } = getComputedStyle(element);
  return display.includes('grid') && overflowY !== 'auto' && overflowY !== 'scroll';
}

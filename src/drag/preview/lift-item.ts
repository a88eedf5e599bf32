// Lifts the item itself, which is fast and keeps all its state, wherever that disturbs nothing.
import { composedAncestors } from '../../dom/flat-tree.js';
import { isVisible } from '../dom/elements.js';
import { boxOf, isInlineRun, isPositionedAbsolutely, rectOf, styleOf } from '../dom/measure.js';
import { isSameRect } from '../geometry/rects.js';
import { neighboursOf, watchBoxes } from '../motion/neighbours.js';
import { createSpacer, type Placeholder } from '../room/placeholder.js';
import { withoutTransitions } from '../styles/hold-styles.js';
import { strayContentOf } from '../styles/look.js';
import { canEnterTopLayer } from '../styles/top-layer.js';
import { appearanceOf } from './appearance.js';
import { FloatingElement } from './floating-element.js';

export interface LiftedItem {
  floating: FloatingElement;
  /** Keeps the item's room. */
  spacer: Placeholder;
}

/** No style shows a counter's value, so we could not tell that the other items were renumbered. */
function isNumbered(item: Element): boolean {
  const { display, listStyleType, counterIncrement } = styleOf(item);
  const hasNumber = display === 'list-item' && !/^(none|disc|circle|square)$/.test(listStyleType);
  const counters = [counterIncrement, getComputedStyle(item, '::before').counterIncrement];
  return hasNumber || counters.some((counter) => counter !== 'none');
}

/** A spacer cannot stand in for these, or the top layer would change them. */
const mustStayInFlow = (item: Element): boolean =>
  !canEnterTopLayer(item) ||
  !isVisible(item) ||
  [isInlineRun, isPositionedAbsolutely, isNumbered].some((test) => test(item));

/** Lifts the item and leaves a spacer. If that changes anything else, it is undone at once. */
export function liftItem(item: HTMLElement): LiftedItem | undefined {
  if (mustStayInFlow(item)) return undefined;
  return withoutTransitions(item.parentNode as Element, (stopTransitions) => {
    const parent = boxOf(composedAncestors(item)[1]!);
    const parentRect = rectOf(parent);
    const isUndisturbed = watchBoxes(neighboursOf(item));
    const appearance = { ...appearanceOf(item), strays: strayContentOf(item) };
    const spacer = createSpacer(item);
    item.after(spacer.element);
    const floating = new FloatingElement(item, appearance);
    stopTransitions();
    if (floating.isFree && isUndisturbed() && isSameRect(parentRect, rectOf(parent)))
      return { floating, spacer };
    spacer.remove();
    floating.putDown();
    return undefined;
  });
}

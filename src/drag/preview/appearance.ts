// What an element has to be given to look in the top layer as an item does in the page.
import {
  firstBoxIn,
  isInlineRun,
  layoutSizeOf,
  outerScaleOf,
  rectOf,
  styleOf,
} from '../dom/measure.js';
import { minus, type Point, type Size } from '../geometry/rects.js';
import { backingColorOf, isOpaque } from '../styles/backing-color.js';
import { withoutTransitions, type Styles } from '../styles/hold-styles.js';
import { readLook } from '../styles/look.js';
import { differences, readStyles } from '../styles/override.js';
import { LIFTED } from '../styles/top-layer.js';

export interface Appearance {
  look: Styles;
  /** The item's own transforms, and the scale of those around it. */
  transforms: Styles;
  size?: Size;
  /** Screen pixels for one of the item's own. */
  scale: number;
  /** Where its first child is inside it. The content is what has to stay under the pointer. */
  contentOffset?: Point;
  /** Styles for those of the element's descendants that the lift would displace. */
  strays?: Map<Element, Styles>;
  /** What the page's rules for a lifted item give it, for a clone that those rules may not match. */
  liftedLook?: Styles;
}

/** Whether the item is only a see-through wrapper around something solid, such as a card. */
function wrapsCard(item: Element): boolean {
  const child = firstBoxIn(item);
  if (!child || rectOf(child).width < rectOf(item).width * 0.8) return false;
  return isOpaque(styleOf(child).backgroundColor);
}

/** A script may have put the item in its place by a translation, which the preview has no use for. */
function withoutTranslation(transform: string): string {
  if (transform === 'none') return transform;
  return String(Object.assign(new DOMMatrix(transform), { m41: 0, m42: 0 }));
}

function transformsOf(item: Element): Styles {
  const { transform, rotate, scale } = styleOf(item);
  const own = { transform: withoutTranslation(transform), rotate, scale };
  // A page may tilt what is lifted, so only what the item has is held. On a run of text it had no effect.
  const held = Object.entries(own).filter(
    ([name, value]) => name === 'transform' || value !== 'none',
  );
  return Object.fromEntries(
    held.map(([name, value]) => [name, isInlineRun(item) ? 'none' : value]),
  );
}

export function appearanceOf(item: HTMLElement): Appearance {
  const style = styleOf(item);
  const look: Styles = { ...readLook(item), visibility: 'visible' };
  if (!isOpaque(look.backgroundColor!) && !wrapsCard(item))
    look.backgroundColor = backingColorOf(item);
  if (style.gridTemplateColumns.startsWith('subgrid'))
    look.gridTemplateColumns = styleOf(item.parentElement!).gridTemplateColumns;
  const scale = outerScaleOf(item);
  const content = firstBoxIn(item);
  const contentOffset = content && minus(rectOf(content), rectOf(item));
  return { look, transforms: transformsOf(item), size: layoutSizeOf(item), scale, contentOffset };
}

const LIFTED_LOOK = ['rotate', 'scale', 'outline', 'outlineOffset', 'boxShadow', 'opacity'];

/** What would change in the item's look if it were lifted where it is. */
export function liftedLookOf(item: HTMLElement): Styles {
  return withoutTransitions(item, (stopTransitions) => {
    const atRest = readStyles(item, LIFTED_LOOK);
    item.setAttribute(LIFTED, '');
    stopTransitions();
    const lifted = readStyles(item, LIFTED_LOOK);
    item.removeAttribute(LIFTED);
    return differences(lifted, atRest);
  });
}

/** For a preview that the page supplies, which keeps its own look and size. */
export const ownAppearanceOf = (element: HTMLElement): Appearance => ({
  look: readLook(element),
  transforms: {},
  scale: element.currentCSSZoom ?? 1,
});

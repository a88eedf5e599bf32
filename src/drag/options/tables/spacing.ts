// A table wraps a row or a cell that leaves the flow in an empty one, which still has its spacing.
import { childrenOf } from '../../dom/elements.js';
import { layoutSizeOf, px, styleOf } from '../../dom/measure.js';
import { sizeOn } from '../../geometry/directions.js';
import { clamp } from '../../geometry/rects.js';
import { holdStyles } from '../../styles/hold-styles.js';
import { isOutOfFlow } from '../../styles/out-of-flow.js';

/** Call it before the item leaves the flow. Afterwards, the result moves later boxes over what is left. */
export function watchForLeftoverSpacing(item: HTMLElement): () => Animation[] {
  const { borderCollapse, borderSpacing, display } = styleOf(item);
  const isCell = display === 'table-cell';
  const spacing = parseFloat(borderSpacing.split(' ').at(isCell ? 0 : -1)!);
  if (borderCollapse === 'collapse' || !spacing) return () => [];
  const parent = item.parentElement!;
  const table = item.closest('table') ?? parent;
  const lengthOf = (element: Element): number => sizeOn(layoutSizeOf(element), isCell ? 'x' : 'y');
  const expected = lengthOf(table) - lengthOf(item) - spacing;
  return () => {
    const offset = px(-clamp(lengthOf(table) - expected, 0, spacing));
    const styles = { position: 'relative', [isCell ? 'insetInlineStart' : 'top']: offset };
    const siblings = childrenOf(parent);
    const later = siblings.slice(siblings.indexOf(item) + 1).filter((box) => !isOutOfFlow(box));
    return later.map((box) => holdStyles(box, styles));
  };
}

// A table wraps a row that leaves the flow in an empty one, which still has the table's spacing.
import { isTablePart, layoutSizeOf, px, styleOf } from '../dom/measure.js';
import { pin } from '../dom/pin.js';
import { childrenOf } from '../dom/tree.js';
import { isOutOfFlow } from '../dom/temporary-nodes.js';
import { clamp } from '../math/geometry.js';

/** Call it before the item leaves the flow. Afterwards, the result moves the later rows over what is left. */
export function watchForEmptyRow(item: HTMLElement): () => Animation[] {
  const { borderCollapse, borderSpacing } = styleOf(item);
  const spacing = parseFloat(borderSpacing.split(' ').at(-1)!);
  if (!isTablePart(item) || item.matches('td,th') || borderCollapse === 'collapse' || !spacing)
    return () => [];
  const parent = item.parentElement!;
  const expected = layoutSizeOf(parent).height - layoutSizeOf(item).height - spacing;
  return () => {
    const leftOver = clamp(layoutSizeOf(parent).height - expected, 0, spacing);
    const siblings = childrenOf(parent);
    const later = siblings.slice(siblings.indexOf(item) + 1).filter((row) => !isOutOfFlow(row));
    return later.map((row) => pin(row, { position: 'relative', top: px(-leftOver) }));
  };
}

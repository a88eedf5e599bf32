// With `border-collapse`, the table draws the borders, and they stay behind when a row slides.
import { styleOf } from '../../dom/measure.js';
import { holdStyles } from '../../styles/hold-styles.js';

type Side = 'Top' | 'Bottom' | 'InlineStart' | 'InlineEnd';

/** The widest border that these elements have on one side, if they have any. */
function lineOn(side: Side, ...elements: Element[]): { width: number; color: string } | undefined {
  const lines = elements.map(styleOf).map((style) => ({
    width: parseFloat(style[`border${side}Width`]),
    color: style[`border${side}Color`],
  }));
  return lines.filter(({ width }) => width).sort((a, b) => b.width - a.width)[0];
}

/**
 * Draws a cell's borders as inset shadows, which move with it, and hides the table's own. The clip is
 * for Firefox 153, where a sliding cell's background covers the lines that stay. It can go with that.
 */
function redraw(cell: Element, withVerticals: boolean): [cell: Keyframe, row: Keyframe] {
  const row = cell.parentElement as HTMLTableRowElement;
  const { boxShadow, direction } = styleOf(cell);
  const next = cell.nextElementSibling;
  // Two cells share each line, so only one of them draws it.
  const bottom = lineOn('Bottom', cell, row);
  const top = bottom ? undefined : lineOn('Top', cell, row);
  const end = withVerticals && next && (lineOn('InlineEnd', cell) ?? lineOn('InlineStart', next));
  const shadows = [
    bottom && `inset 0 ${-bottom.width}px ${bottom.color}`,
    top && `inset 0 ${top.width}px ${top.color}`,
    end && `inset ${direction === 'rtl' ? end.width : -end.width}px 0 ${end.color}`,
    boxShadow !== 'none' && boxShadow,
  ].filter(Boolean);
  // The table's top edge stays, as no row draws that.
  const horizontals = {
    borderBottomColor: 'transparent',
    ...((top || row.rowIndex > 0) && { borderTopColor: 'transparent' }),
  };
  const verticals = withVerticals && {
    ...(next && { borderInlineEndColor: 'transparent' }),
    ...(cell.previousElementSibling && { borderInlineStartColor: 'transparent' }),
  };
  const paint = { boxShadow: shadows.join() || 'none', backgroundClip: 'padding-box' };
  return [{ ...paint, ...horizontals, ...verticals }, horizontals];
}

/** Has a row, a group of rows or a cell draw its own borders, until the results are cancelled. */
export function carryBorders(box: HTMLElement): Animation[] {
  const isCell = box.matches('td,th');
  const cells = isCell ? [box] : [...box.querySelectorAll(':scope > :is(td,th), :scope > tr > *')];
  // Unless some cells span columns, the vertical lines are the same for every row and can stay.
  const withVerticals = isCell || !!box.parentElement!.querySelector('[colspan]');
  const changes = cells.map((cell) => ({ cell, styles: redraw(cell, withVerticals) }));
  return changes.flatMap(({ cell, styles: [ofCell, ofRow] }) => [
    holdStyles(cell, ofCell),
    ...(cell.previousElementSibling ? [] : [holdStyles(cell.parentElement!, ofRow)]),
  ]);
}

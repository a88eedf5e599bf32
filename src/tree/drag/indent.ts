// Where each level of a tree starts. A page may indent its lists, pad its rows, or do neither.
import { renderedChildren } from '../../dom/flat-tree.js';
import { isElement, isText } from '../../dom/node-types.js';
import { isField, isRendered } from '../../drag/dom/elements.js';
import { rectOf, styleOf } from '../../drag/dom/measure.js';
import { startOf, type Direction } from '../../drag/geometry/directions.js';
import type { Rect } from '../../drag/geometry/rects.js';
import { handleOf } from '../../drag/model/handles.js';
import { participants } from '../../drag/model/participants.js';
import type { Row } from '../model/rows.js';
import type { Spot } from './spots.js';

/** Anything less is a border or a list's padding, and not an indent. */
const LEAST_INDENT = 8;
/** Where a page shows no indent, the line still has to show the level. */
const DEFAULT_INDENT = 24;

/** The direction in which deeper levels start. */
export const inwardsIn = (host: Element): Direction => ({
  axis: 'x',
  sign: styleOf(host).direction === 'rtl' ? -1 : 1,
});

/** The first words or field on a row's own line. */
function firstTextIn(node: Node): Rect | undefined {
  if (isText(node) && node.data.trim()) {
    const range = node.ownerDocument.createRange();
    range.selectNodeContents(node);
    return range.getClientRects()[0];
  }
  if (!isElement(node) || participants.of(node)?.list) return undefined;
  if (isField(node as HTMLElement) && isRendered(node)) return rectOf(node);
  for (const child of renderedChildren(node)) {
    const rect = firstTextIn(child);
    if (rect) return rect;
  }
  return undefined;
}

function handleRectOf(item: Element): Rect | undefined {
  const handle = handleOf(item);
  return handle && isRendered(handle) ? rectOf(handle) : undefined;
}

/** How much further in a row starts than its parent: by its box, or else by what it shows. */
function indentOf(row: Row, parent: Row, inwards: Direction): number {
  for (const measure of [rectOf, handleRectOf, firstTextIn]) {
    const [own, outer] = [measure(row.item), measure(parent.item)];
    const indent = own && outer ? startOf(own, inwards) - startOf(outer, inwards) : 0;
    if (indent >= LEAST_INDENT) return indent;
  }
  return DEFAULT_INDENT;
}

/** Where a row's level starts, along `inwards`. */
export function levelStartOf(row: Row, inwards: Direction): number {
  const { parent, item } = row;
  return parent
    ? levelStartOf(parent, inwards) + indentOf(row, parent, inwards)
    : startOf(rectOf(item), inwards);
}

/** The distance from a spot's level to the one outside it. */
export function indentAt({ side, row, list }: Spot, inwards: Direction): number {
  if (side !== 'inside' && row?.parent) return indentOf(row, row.parent, inwards);
  const margin = parseFloat(styleOf(list.host).marginInlineStart);
  return margin >= LEAST_INDENT ? margin : DEFAULT_INDENT;
}

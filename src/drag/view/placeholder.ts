import type { DraggedItems } from '../model/dragged-items.js';
import { boxSizeOf, px, scaleOf, styleOf } from '../dom/tree.js';
import type { ItemList } from '../model/item-list.js';
import { temporaryNodes } from '../model/items.js';

/** What decides a box's place in a block, flex or grid layout, and its outline. */
const PLACEMENT = [
  'margin',
  'gridArea',
  'order',
  'alignSelf',
  'justifySelf',
  'float',
  'borderRadius',
] as const;

const tint = (percent: number): string => `color-mix(in srgb, var(--_accent) ${percent}%, #0000)`;

function blank(tag: string, styles: object): HTMLElement {
  const element = document.createElement(tag);
  // The page's rules for rows would dress it as one.
  Object.assign(element.style, { all: 'unset', boxSizing: 'border-box', ...styles });
  return element;
}

/** A child's margin that collapses through the item takes room too. */
function outerMargin(model: HTMLElement, side: 'Top' | 'Bottom'): string {
  const child = side === 'Top' ? model.firstElementChild : model.lastElementChild;
  const edge = side === 'Top' ? 'top' : 'bottom';
  const touches = child?.getBoundingClientRect()[edge] === model.getBoundingClientRect()[edge];
  const own = styleOf(model)[`margin${side}`];
  return touches && parseFloat(own) >= 0 ? `max(${own},${styleOf(child)[`margin${side}`]})` : own;
}

/** An empty box that takes the room `model` takes, and is valid as a child of `parent`. */
export function createSpacer(model: HTMLElement, parent: Element): HTMLElement {
  const style = styleOf(model);
  const isRow = parent.matches('tbody,thead,tfoot,table');
  const isInline = style.display.startsWith('inline');
  const spacer = blank(isRow ? 'tr' : parent.matches('ul,ol,menu') ? 'li' : 'div', {
    ...Object.fromEntries(PLACEMENT.map((name) => [name, style[name]])),
    marginTop: outerMargin(model, 'Top'),
    marginBottom: outerMargin(model, 'Bottom'),
    display: isRow ? 'table-row' : isInline ? 'inline-block' : 'block',
    verticalAlign: 'top',
    position: style.position === 'absolute' ? 'absolute' : '',
    flex: 'none',
    ...(!isRow && boxSizeOf(model)),
    color: '#0000',
    // An outline would be painted anew in every frame of a slide, but a table's row has no border.
    [isRow ? 'outline' : 'border']: `1px dashed ${tint(45)}`,
    outlineOffset: '-1px',
  });
  // Without cells as wide as the row's, the columns would close up around what is left.
  for (const cell of (isRow && (model as HTMLTableRowElement).cells) || []) {
    const stand = blank('td', { display: 'table-cell', ...boxSizeOf(cell) });
    spacer.append(Object.assign(stand, { colSpan: cell.colSpan }));
  }
  spacer.ariaHidden = 'true';
  temporaryNodes.add(spacer);
  return spacer;
}

/** How many of a list's last items are looked at for the size of one. */
const SAMPLE = 8;

/** Makes room at a list's end for an item from elsewhere: like its smallest rows, but as long as the item. */
export function appendVisitorSpacer(
  { container, boxes }: ItemList,
  { item, rect, source }: DraggedItems,
): HTMLElement {
  const [neighbour] = boxes.slice(-SAMPLE).sort((a, b) => a.offsetHeight - b.offsetHeight);
  const spacer = createSpacer(neighbour ?? item ?? source.host, container);
  const { style } = spacer;
  const scale = scaleOf(container);
  const neighbourWidth = neighbour ? style.width : '';
  // A palette's chip says nothing of the row that it will become.
  if (source.list || !neighbour) style.height = px(rect.height / scale);
  style.gridArea = style.width = '';
  container.append(spacer);
  // A column stretches an empty box, and a row does not.
  style.width = spacer.clientWidth ? neighbourWidth : px(rect.width / scale);
  return spacer;
}

/** Firefox and WebKit leave an empty row, with its spacing, where a table's row is lifted. */
export function keepTableHeight(spacer: HTMLElement, row: HTMLElement, lift: () => void): void {
  const { cells } = spacer as HTMLTableRowElement;
  const height = (): number => (cells ? row.parentElement!.offsetHeight : 0);
  const before = height();
  lift();
  const growth = height() - before;
  for (const { style } of cells ?? []) style.height = `calc(${style.height} - ${growth}px)`;
}

/** Marks the spacer that the item would land on. */
export function highlight(spacer: HTMLElement, on: boolean): void {
  spacer.style.backgroundColor = on ? `var(--cs-gap-color, ${tint(10)})` : '';
}

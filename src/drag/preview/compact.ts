// Makes a preview small, so that it can travel beside the pointer and hide little.
import { renderedChildren } from '../../dom/flat-tree.js';
import { isHtml } from '../../dom/node-types.js';
import { isRendered } from '../dom/elements.js';
import {
  isPositionedAbsolutely,
  layoutSizeOf,
  px,
  rectOf,
  scaleOf,
  styleOf,
} from '../dom/measure.js';
import { startOf } from '../geometry/directions.js';
import { clamp, type Size } from '../geometry/rects.js';
import { isBare } from '../styles/backing-color.js';
import { holdStyles, undoAll, type Styles, type Undo } from '../styles/hold-styles.js';
import { override } from '../styles/override.js';

const LARGEST = { width: 240, height: 96 };
/** Anything taller is a card or a picture, which is scaled down. A row is narrowed, and keeps its text's size. */
const TALLEST_ROW = 80;
const SMALLEST_SCALE = 0.5;
/** Room after a row's text, on which the count can lie. */
const END_SPACE = 16;
/** A row's padding beyond this is its indent in a tree. */
const WIDEST_PADDING = 28;
const NARROWEST = 48;
/** An item that is no wider than this keeps its shape. */
const SMALL = 120;
/** A part of a long row that starts after this share of the room is shown whole or not at all. */
const LATE = 0.6;

type Changes = (Undo | Animation)[];

const limit = (name: 'Width' | 'Height', length: number): Styles => ({
  [name.toLowerCase()]: px(length),
  [`min${name}`]: px(length),
  [`max${name}`]: px(length),
});

/** The boxes that an element lays out, also through slots. */
const boxesIn = (element: Element): HTMLElement[] =>
  renderedChildren(element)
    .filter(isHtml)
    .flatMap((child) => (styleOf(child).display === 'contents' ? boxesIn(child) : child))
    .filter((child) => isRendered(child) && !isPositionedAbsolutely(child));

/** The element, and the wrappers inside it that fill its width and hold its line. */
function wrappersIn(element: HTMLElement): HTMLElement[] {
  const inner = boxesIn(element).find((box) => box.offsetWidth >= element.offsetWidth * 0.8);
  return [element, ...(inner ? wrappersIn(inner) : [])];
}

/**
 * Styles that keep the first parts of a row at their widths, and hide those that `room` has no place
 * for. A row would otherwise squeeze its name to keep its buttons. Call it while the row has its full width.
 */
function planCut(wrappers: HTMLElement[], room: number): [HTMLElement, Styles][] {
  const row = wrappers[0]!;
  const along = { axis: 'x', sign: styleOf(row).direction === 'rtl' ? -1 : 1 } as const;
  const scale = scaleOf(row);
  return wrappers.flatMap(boxesIn).map((box) => {
    const start = (startOf(rectOf(box), along) - startOf(rectOf(row), along)) / scale;
    const [width, left] = [box.offsetWidth, room - END_SPACE / 2 - start];
    if (width > left && start > room * LATE) return [box, { opacity: '0' }];
    return [box, { boxSizing: 'border-box', minWidth: px(Math.min(width, left)) }];
  });
}

/** Takes the width of its content, on one line. */
function narrow(element: HTMLElement, { width }: Size, largest: number): Changes {
  const wrappers = wrappersIn(element);
  const changes: Changes = wrappers.map((wrapper) => {
    const { paddingInlineStart, marginInlineStart, direction } = styleOf(wrapper);
    const side = direction === 'rtl' ? 'Right' : 'Left';
    // A line may reach back under its indent by a negative margin, which its padding makes up for.
    const reach = wrapper === element ? 0 : Math.max(-parseFloat(marginInlineStart), 0);
    const padding = clamp(parseFloat(paddingInlineStart) - reach, 0, WIDEST_PADDING);
    return override([
      wrapper,
      {
        [`padding${side}`]: px(padding),
        ...(reach > 0 && { [`margin${side}`]: '0px' }),
        whiteSpace: 'nowrap',
        textOverflow: 'ellipsis',
        overflowX: 'clip',
        ...(wrapper !== element && { width: 'auto', minWidth: '0px' }),
      },
    ]);
  });
  // A table cannot be narrower than its cells. As a block, it shares out the room well by itself.
  const isTable = styleOf(element).display === 'table';
  if (isTable) changes.push(override([element, { display: 'block' }]));
  const free = override([element, { width: 'max-content', minWidth: '0px', maxWidth: 'none' }]);
  const wanted = Math.max(layoutSizeOf(element).width + END_SPACE, NARROWEST);
  const room = Math.min(wanted, width, largest);
  const cuts = wanted - END_SPACE > room && !isTable ? planCut(wrappers, room) : [];
  free();
  return [...changes, override([element, limit('Width', room)], ...cuts)];
}

/** Is scaled down as a whole, and cut off where that is not enough. */
function shrink(element: HTMLElement, { width, height }: Size, largest: Size): Changes {
  const fitting = Math.min(largest.width / width, largest.height / height, 1);
  const scale = Math.max(fitting, SMALLEST_SCALE);
  return [
    override([
      element,
      {
        ...limit('Width', Math.min(width, largest.width / scale)),
        ...limit('Height', Math.min(height, largest.height / scale)),
        overflow: 'clip',
      },
    ]),
    holdStyles(element, { transform: `scale(${scale})`, composite: 'add' }),
  ];
}

/** A row with no shape of its own gets one, which also shows in forced colours and on a dark page. */
function outlineOf(element: HTMLElement): Keyframe {
  const [, ...inner] = wrappersIn(element);
  const { borderWidth, borderRadius, boxShadow, outlineStyle } = styleOf(element);
  const hasEdge = borderWidth !== '0px' || boxShadow !== 'none' || !inner.every(isBare);
  if (hasEdge || outlineStyle !== 'none') return {};
  return {
    outline: '1px solid color-mix(in srgb, currentColor 24%, transparent)',
    outlineOffset: '-1px',
    ...(borderRadius === '0px' && { borderRadius: '6px' }),
  };
}

/** `scale` is the number of screen pixels for one of the element's own. */
export function makeCompact(element: HTMLElement, scale: number): Undo {
  const size = layoutSizeOf(element);
  const largest = { width: LARGEST.width / scale, height: LARGEST.height / scale };
  const isRow = size.height <= TALLEST_ROW && size.width > SMALL;
  const changes = [
    holdStyles(element, { ...outlineOf(element), transformOrigin: 'center' }),
    ...(isRow ? narrow(element, size, largest.width) : shrink(element, size, largest)),
  ];
  return () => undoAll(changes);
}

// Makes a preview small, so that it can travel beside the pointer and hide little.
import { renderedChildren } from '../../dom/flat-tree.js';
import { isHtml } from '../../dom/node-types.js';
import { isRendered } from '../dom/elements.js';
import { isPositionedAbsolutely, layoutSizeOf, px, styleOf } from '../dom/measure.js';
import type { Size } from '../geometry/rects.js';
import { isBare } from '../styles/backing-color.js';
import { holdStyles, undoAll, type Styles, type Undo } from '../styles/hold-styles.js';
import { override } from '../styles/override.js';

const LARGEST = { width: 240, height: 96 };
/** Anything taller is a card or a picture, which is scaled down. A row is narrowed, and keeps its text's size. */
const TALLEST_ROW = 64;
const SMALLEST_SCALE = 0.5;
/** Room after a row's text, on which the count can lie. */
const END_SPACE = 16;
/** A row's padding beyond this is its indent in a tree. */
const WIDEST_PADDING = 28;
const NARROWEST = 48;

type Changes = (Undo | Animation)[];

const limit = (name: 'Width' | 'Height', length: number): Styles => ({
  [name.toLowerCase()]: px(length),
  [`min${name}`]: px(length),
  [`max${name}`]: px(length),
});

/** The element, and the wrappers inside it that fill its width and hold its line. */
function wrappersIn(element: HTMLElement): HTMLElement[] {
  const isWrapper = (child: Node): child is HTMLElement =>
    isHtml(child) &&
    isRendered(child) &&
    !isPositionedAbsolutely(child) &&
    child.offsetWidth >= element.offsetWidth * 0.8;
  const inner = renderedChildren(element).find(isWrapper);
  return [element, ...(inner ? wrappersIn(inner) : [])];
}

/** Takes the width of its content, on one line. */
function narrow(element: HTMLElement, { width }: Size, largest: number): Changes {
  const wrappers = wrappersIn(element);
  const changes: Changes = wrappers.map((wrapper) => {
    const { paddingInlineStart, direction } = styleOf(wrapper);
    const padding = px(Math.min(parseFloat(paddingInlineStart), WIDEST_PADDING));
    return override([
      wrapper,
      {
        [direction === 'rtl' ? 'paddingRight' : 'paddingLeft']: padding,
        whiteSpace: 'nowrap',
        textOverflow: 'ellipsis',
        overflowX: 'clip',
        ...(wrapper !== element && { width: 'auto', minWidth: '0px' }),
      },
    ]);
  });
  // A table cannot be narrower than its cells.
  if (styleOf(element).display === 'table') changes.push(override([element, { display: 'block' }]));
  const free = override([element, { width: 'max-content', minWidth: '0px', maxWidth: 'none' }]);
  const wanted = Math.max(layoutSizeOf(element).width + END_SPACE, NARROWEST);
  free();
  return [...changes, override([element, limit('Width', Math.min(wanted, width, largest))])];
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
  const isRow = size.height <= TALLEST_ROW;
  const changes = [
    holdStyles(element, { ...outlineOf(element), transformOrigin: 'center' }),
    ...(isRow ? narrow(element, size, largest.width) : shrink(element, size, largest)),
  ];
  return () => undoAll(changes);
}

// Reading sizes and styles.
import { composedAncestors } from '../../dom/flat-tree.js';
import { isHtml } from '../../dom/node-types.js';
import { windowOf } from '../../dom/windows.js';
import type { Rect, Size } from '../geometry/rects.js';
import { childrenOf, isRendered } from './elements.js';

export const px = (length: number): string => `${length}px`;

export const styleOf = (element: Element): CSSStyleDeclaration => getComputedStyle(element);

export const rectOf = (element: Element): Rect => element.getBoundingClientRect();

export function viewportOf(element: Element): Rect {
  const { innerWidth: width, innerHeight: height } = windowOf(element);
  return { x: 0, y: 0, width, height };
}

/** The element, or the nearest around it that can be measured, as with `display: contents`. */
export function boxOf(element: Element): HTMLElement {
  const hasBox = (each: Element): boolean => isHtml(each) && styleOf(each).display !== 'contents';
  return (
    hasBox(element) ? element : (composedAncestors(element).find(hasBox) ?? element)
  ) as HTMLElement;
}

/** How many screen pixels one pixel inside the element covers, under transforms and zoom. */
export function scaleOf(element: Element): number {
  const box = boxOf(element);
  const { offsetWidth } = box;
  const { width } = rectOf(box);
  // offsetWidth is rounded, so a difference under a pixel is not a scale.
  return offsetWidth && Math.abs(width - offsetWidth) > 1 ? width / offsetWidth : 1;
}

/** The same for the element's box, leaving out its own transforms. */
export function outerScaleOf(element: Element): number {
  const parent = boxOf(composedAncestors(element)[1] ?? element);
  return (scaleOf(parent) * (element.currentCSSZoom ?? 1)) / (parent.currentCSSZoom ?? 1);
}

const sumOf = (...lengths: string[]): number =>
  lengths.reduce((sum, length) => sum + parseFloat(length), 0);

/** The border box in the element's own pixels, with the fractions that decide where text wraps. */
export function layoutSizeOf(element: Element): Size {
  const style = styleOf(element);
  const isTransformed = [style.transform, style.rotate, style.scale].some(
    (each) => each !== 'none',
  );
  if (!isTransformed || !style.width.endsWith('px')) {
    const { width, height } = rectOf(element);
    const scale = outerScaleOf(element);
    return { width: width / scale, height: height / scale };
  }
  const edges = (...sides: ('Top' | 'Right' | 'Bottom' | 'Left')[]): string[] =>
    style.boxSizing === 'border-box'
      ? []
      : sides.flatMap((side) => [style[`padding${side}`], style[`border${side}Width`]]);
  return {
    width: sumOf(style.width, ...edges('Left', 'Right')),
    height: sumOf(style.height, ...edges('Top', 'Bottom')),
  };
}

export const isPositionedAbsolutely = (element: Element): boolean =>
  /absolute|fixed/.test(styleOf(element).position);

/** The first child that takes room in the element. A menu or a badge may be anywhere. */
export const firstBoxIn = (element: Element): Element | undefined =>
  childrenOf(element).find((child) => isRendered(child) && !isPositionedAbsolutely(child));

/** Whether the element is laid out as a run of text, which transforms do not apply to. */
export const isInlineRun = (element: Element): boolean =>
  isHtml(element) && styleOf(element).display === 'inline' && !element.clientWidth;

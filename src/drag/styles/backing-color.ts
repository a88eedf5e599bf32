// A solid colour to put behind an element, so that its text can be read over anything.
import { composedAncestors } from '../../dom/flat-tree.js';
import { styleOf } from '../dom/measure.js';

/** Below this difference in brightness, out of 255, text is hard to read. */
const LEAST_CONTRAST = 60;

const COLOR = /(rgb|color|(ok)?l(ab|ch))a?\([^)]*\)/;

/** A computed colour has an alpha only when it is not opaque. */
export const isOpaque = (color: string): boolean => !/^rgba|\//.test(color);

/** Whether the element has no background, border or shadow that would show its shape. */
export function isBare(element: Element): boolean {
  const { backgroundColor, backgroundImage, borderWidth, boxShadow } = styleOf(element);
  const isClear = /^rgba\(.*, 0\)$/.test(backgroundColor) && backgroundImage === 'none';
  return isClear && borderWidth === '0px' && boxShadow === 'none';
}

/** Paints colours over each other. A canvas understands every way of writing one. */
function blend(colors: string[]): Uint8ClampedArray {
  const context = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  for (const color of colors) {
    context.fillStyle = color;
    context.fillRect(0, 0, 1, 1);
  }
  return context.getImageData(0, 0, 1, 1).data;
}

const brightness = ([red, green, blue]: Uint8ClampedArray): number =>
  0.3 * red! + 0.59 * green! + 0.11 * blue!;

/** The colour that the user sees behind the element's text, or else one that suits the text. */
export function backingColorOf(element: Element): string {
  const layers = composedAncestors(element)
    .map(styleOf)
    .flatMap((style, depth) => {
      // A gradient's first colour stands for all of it. The element brings its own gradient along.
      const gradient = depth ? COLOR.exec(style.backgroundImage)?.[0] : undefined;
      return [gradient ?? [], style.backgroundColor].flat();
    })
    .reverse();
  const text = brightness(blend([styleOf(element).color]));
  const plain = text > 150 ? '#121212' : '#fff';
  const seen = blend([plain, ...layers]);
  // The real background may be a picture, or an element that is not an ancestor.
  if (Math.abs(brightness(seen) - text) < LEAST_CONTRAST) return plain;
  return `rgb(${seen.slice(0, 3).join(', ')})`;
}

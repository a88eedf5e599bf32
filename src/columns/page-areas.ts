// Estimates how much of a printed page is left for the columns.
import { windowOf } from '../dom/windows.js';
import type { PageArea } from './fit.js';
import { printsAlone } from './print-alone.js';

/** Typical widths between a page's margins, in CSS pixels. */
const PORTRAIT_WIDTH = 700;
const LANDSCAPE_WIDTH = 1000;
/** If the content above the cards is taller than this, they may start a new page. */
const HALF_PAGE_HEIGHT = 400;
/** Text is laid out a little differently on paper, so this much height is kept free. */
const SAFETY_MARGIN = 8;

interface FramePosition {
  width: number;
  /** The height of the content above the frame. */
  above: number;
  /** The height of the content above and below the frame. */
  around: number;
}

/** Measures where `frame` would be if the document had the given width. */
function measureAtWidth(frame: Element, width: number): FramePosition {
  const root = frame.ownerDocument.documentElement;
  // An animation sets the width without changing the root's attributes.
  const widthOverride = root.animate({ width: [`${width}px`, `${width}px`] }, 1000);
  const box = frame.getBoundingClientRect();
  const above = Math.max(0, box.top + windowOf(frame).scrollY);
  const around = Math.max(above, root.scrollHeight - box.height);
  widthOverride.cancel();
  return { width: box.width, above, around };
}

/** Lists the areas that the columns could fill on paper, with the preferred one last. */
export function findPageAreas(
  columns: Element,
  frame: Element,
): { areas: PageArea[]; startsNewPage: boolean } {
  const pageHeightMinus = (taken: number): string => `100vh - ${taken + SAFETY_MARGIN}px`;
  if (printsAlone(columns))
    return { areas: [{ width: '100vw', height: pageHeightMinus(0) }], startsNewPage: false };

  // Two measurements give the columns' width as a linear function of the page's width.
  const portrait = measureAtWidth(frame, PORTRAIT_WIDTH);
  const landscape = measureAtWidth(frame, LANDSCAPE_WIDTH);
  const slope = (landscape.width - portrait.width) / (LANDSCAPE_WIDTH - PORTRAIT_WIDTH);
  const width = `${slope * 100}vw + ${portrait.width - slope * PORTRAIT_WIDTH}px`;
  const startsNewPage = portrait.above > HALF_PAGE_HEIGHT;
  const height = pageHeightMinus(startsNewPage ? 0 : portrait.above);
  return {
    startsNewPage,
    areas: [
      // The page's print styles cannot be measured, and they may hide what is beside the columns.
      { width: '100vw - 16px', height },
      { width, height },
      { width, height: pageHeightMinus(portrait.around) },
    ],
  };
}

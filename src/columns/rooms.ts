import type { Room } from './fit.js';
import { printsAlone } from './print-alone.js';

/** Typical widths between the margins, in CSS pixels. */
const PORTRAIT = 700;
const LANDSCAPE = 1000;
/** With more than this above them, the cards may start a new page. */
const HALF_PAGE = 400;
/** For text that sets a little differently on paper. */
const SPARE = 8;

/** Where `frame` lies in a document that is `width` wide. */
function locate(frame: Element, width: number): { width: number; above: number; around: number } {
  const root = document.documentElement;
  // An animation sets the width without touching the root's attributes.
  const narrowing = root.animate({ width: [`${width}px`, `${width}px`] }, 1000);
  const box = frame.getBoundingClientRect();
  const above = Math.max(0, box.top + scrollY);
  const around = Math.max(above, root.scrollHeight - box.height);
  narrowing.cancel();
  return { width: box.width, above, around };
}

/** The spaces that columns could have on paper, from the least wanted to the most. */
export function findRooms(columns: Element, frame: Element): { rooms: Room[]; ownPage?: boolean } {
  const heightLess = (taken: number): string => `100vh - ${taken + SPARE}px`;
  if (printsAlone(columns)) return { rooms: [['100vw', heightLess(0)]] };

  const { width, above, around } = locate(frame, PORTRAIT);
  const growth = (locate(frame, LANDSCAPE).width - width) / (LANDSCAPE - PORTRAIT);
  const ownWidth = `${growth * 100}vw + ${width - growth * PORTRAIT}px`;
  const ownPage = above > HALF_PAGE;
  const height = heightLess(ownPage ? 0 : above);
  return {
    ownPage,
    rooms: [
      // The page's print styles, which cannot be measured, may take away what is beside the columns.
      ['100vw - 16px', height],
      [ownWidth, height],
      [ownWidth, heightLess(around)],
    ],
  };
}

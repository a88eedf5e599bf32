// Fits cards on one page without knowing the paper size. A script cannot know it, because it runs
// either before the user has chosen the paper or after the browser has counted the pages.
//
// So this lists the possible layouts, and writes a CSS formula that picks the best one from `100vw`
// and `100vh` at print time. Queries cannot do that: media queries ignore @page, and container
// queries can make Firefox 153 print blank pages.
import { leastHeight } from './pack.js';

export interface Cards {
  /** The minimum width of a column, before scaling. */
  columnWidth: number;
  gap: number;
  minScale: number;
  /** Returns the height of each card, before scaling, in a column of this width at this scale. */
  measure(columnWidth: number, scale: number): number[];
}

/** The part of a page that the cards may fill. Each length is the inside of a CSS `calc()`. */
export interface PageArea {
  width: string;
  height: string;
}

/** One way to lay out the cards, and its size before scaling. */
interface Candidate {
  columns: number;
  /** How many steps wider than the minimum the columns are. */
  widening: number;
  width: number;
  height: number;
}

/** A3's long side, in CSS pixels. */
const LONGEST_PAGE = 1600;
const MAX_COLUMNS = 24;
/** Text wraps less in wider columns, so widths up to twice the minimum are tried, in this many steps. */
const WIDENING_STEPS = 25;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function listCandidates({ columnWidth, gap, minScale, measure }: Cards): Candidate[] {
  const candidates: Candidate[] = [];
  for (let widening = 0; widening < WIDENING_STEPS; widening++) {
    const widened = columnWidth * (1 + widening / WIDENING_STEPS);
    const heights = measure(widened, 1).flatMap((height) => (height ? height + gap : []));
    for (let columns = 1; columns <= MAX_COLUMNS; columns++) {
      const width = (widened + gap) * columns - gap;
      const height = leastHeight(heights, columns) - gap;
      if (height > 0 && Math.max(width, height) * minScale <= LONGEST_PAGE) {
        candidates.push({ columns, widening, width, height });
      }
    }
    // With far too many cards, wider columns would not help.
    if (!candidates.length) break;
  }
  return candidates;
}

/** Borders and lines snap to whole pixels. Returns the largest factor by which that adds height. */
function worstSnapping({ columnWidth, minScale, measure }: Cards): number {
  const totals: number[] = [];
  for (let scale = 1; scale >= minScale; scale -= 0.02)
    totals.push(sum(measure(columnWidth, scale)));
  return Math.max(...totals) / totals[0]!;
}

// CSS has max(), but cannot tell which argument was the largest. So each choice gets a score whose
// digits describe it. From the highest place to the lowest, they are: the page area, the scale in
// percent, the number of columns and the widening.
const COLUMNS_PLACE = WIDENING_STEPS;
const PERCENT_PLACE = COLUMNS_PLACE * (MAX_COLUMNS + 1);
const AREA_PLACE = PERCENT_PLACE * 101;
/** Lower than the score of any fit. Its digits mean full size, in as many columns as will fit. */
const NO_FIT = AREA_PLACE - 1;

/** The CSS for one digit of the best score. `tan(atan2(x, 1px))` turns a length into a number. */
const digit = (place: number, nextPlace: number): string =>
  `round(tan(atan2(round(down,mod(var(--_best),${nextPlace}px)/${place},1px),1px)),1)`;

/**
 * Returns the rules that set the columns of `#paper` and the zoom of the slot inside it. The cards
 * are fitted to the last of the `areas` that is large enough.
 */
export function fitRules(cards: Cards, areas: PageArea[]): string {
  const { columnWidth, gap, minScale } = cards;
  const candidates = listCandidates(cards);
  if (!candidates.length) return '';
  const snapping = worstSnapping(cards);
  const tooSmall = Math.ceil(minScale * 100 - 1e-6) - 1;
  const scores = areas.flatMap((area, areaIndex) =>
    candidates.map(({ columns, widening, width, height }) => {
      const percent = `round(down,min(100px,(${area.width})/${width / 100},(${area.height})/${(height * snapping) / 100}),1px)`;
      const rest = (areaIndex + 1) * AREA_PLACE + columns * COLUMNS_PLACE + widening;
      // The first argument makes the score negative if the scale is below the minimum.
      return `min((${percent} - ${tooSmall}px)*1e6,${percent}*${PERCENT_PLACE} + ${rest}px)`;
    }),
  );
  // Adding half a pixel keeps rounding errors from changing a digit.
  return (
    `#paper{--_best:calc(max(${NO_FIT}px,${scores}) + .5px);` +
    `--_scale:calc(${digit(PERCENT_PLACE, AREA_PLACE)}/100);` +
    `--_count:${digit(COLUMNS_PLACE, PERCENT_PLACE)};` +
    `--_column:calc(${columnWidth}px*(1 + ${digit(1, COLUMNS_PLACE)}/${WIDENING_STEPS}));` +
    `columns:calc(${columnWidth - 1}px*var(--_scale)) var(--_count);` +
    `column-gap:calc(${gap}px*var(--_scale));` +
    `max-width:calc(((var(--_column) + ${gap}px)*var(--_count) - ${gap}px)*var(--_scale))}` +
    `slot{zoom:var(--_scale)}`
  );
}

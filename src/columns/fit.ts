// Fits cards to one page without knowing the paper. Scripts run before the user has chosen it, or
// after the pages are counted. So this lists the shapes that the cards can take, and writes a CSS
// formula that picks the best for whatever `100vw` and `100vh` turn out to be. Queries cannot do
// it: media queries ignore @page, and container queries can make Firefox print blank pages.
import { leastHeight } from './pack.js';

export interface Cards {
  /** The narrowest a column may be, before scaling. */
  columnWidth: number;
  gap: number;
  minScale: number;
  /** The height of each card, before scaling, in a column of this width at this scale. */
  measure(columnWidth: number, scale: number): number[];
}

/** The space on offer, as CSS lengths. */
export type Room = [width: string, height: string];

interface Shape {
  columns: number;
  widening: number;
  width: number;
  height: number;
}

/** A3's long side, in CSS pixels. */
const LONGEST_PAGE = 1600;
const MOST_COLUMNS = 24;
/** Wider columns wrap less, so they are tried up to twice the least width, in this many steps. */
const WIDENINGS = 25;

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

function listShapes({ columnWidth, gap, minScale, measure }: Cards): Shape[] {
  const shapes: Shape[] = [];
  for (let widening = 0; widening < WIDENINGS; widening++) {
    const widened = columnWidth * (1 + widening / WIDENINGS);
    const heights = measure(widened, 1).flatMap((height) => (height ? height + gap : []));
    for (let columns = 1; columns <= MOST_COLUMNS; columns++) {
      const width = (widened + gap) * columns - gap;
      const height = leastHeight(heights, columns) - gap;
      if (height > 0 && Math.max(width, height) * minScale <= LONGEST_PAGE) {
        shapes.push({ columns, widening, width, height });
      }
    }
    // Far too many cards: wider columns would not save them.
    if (!shapes.length) break;
  }
  return shapes;
}

/** Borders and lines of text snap to whole pixels, so a scaled card can be this much too tall. */
function worstSnapping({ columnWidth, minScale, measure }: Cards): number {
  const totals: number[] = [];
  for (let scale = 1; scale >= minScale; scale -= 0.02)
    totals.push(sum(measure(columnWidth, scale)));
  return Math.max(...totals) / totals[0]!;
}

// CSS has max(), but no way to ask which argument won. So each choice is scored with a number
// whose digits describe it, most important first: room, percent, columns, widening.
const COLUMNS_PLACE = WIDENINGS;
const PERCENT_PLACE = COLUMNS_PLACE * (MOST_COLUMNS + 1);
const ROOM_PLACE = PERCENT_PLACE * 101;
/** Loses to every fit: full size, in as many columns as there is room for. */
const NO_FIT = ROOM_PLACE - 1;

/** The digit at `place` of the best score. The arc tangent and back turns a length into a number. */
const digit = (place: number, nextPlace: number): string =>
  `round(tan(atan2(round(down,mod(var(--_best),${nextPlace}px)/${place},1px),1px)),1)`;

/**
 * Rules that set `#paper`'s columns and the zoom of the slot inside it. The last of the `rooms`
 * that the cards fit in is the one they are fitted to.
 */
export function fitRules(cards: Cards, rooms: Room[]): string {
  const { columnWidth, gap, minScale } = cards;
  const shapes = listShapes(cards);
  if (!shapes.length) return '';
  const snapping = worstSnapping(cards);
  const tooSmall = Math.ceil(minScale * 100 - 1e-6) - 1;
  const scores = rooms.flatMap(([roomWidth, roomHeight], room) =>
    shapes.map(({ columns, widening, width, height }) => {
      const percent = `round(down,min(100px,(${roomWidth})/${width / 100},(${roomHeight})/${(height * snapping) / 100}),1px)`;
      const rest = (room + 1) * ROOM_PLACE + columns * COLUMNS_PLACE + widening;
      return `min((${percent} - ${tooSmall}px)*1e6,${percent}*${PERCENT_PLACE} + ${rest}px)`;
    }),
  );
  // Half a pixel keeps rounding errors from reaching a digit.
  return (
    `#paper{--_best:calc(max(${NO_FIT}px,${scores}) + .5px);` +
    `--_scale:calc(${digit(PERCENT_PLACE, ROOM_PLACE)}/100);` +
    `--_count:${digit(COLUMNS_PLACE, PERCENT_PLACE)};` +
    `--_column:calc(${columnWidth}px*(1 + ${digit(1, COLUMNS_PLACE)}/${WIDENINGS}));` +
    `columns:calc(${columnWidth - 1}px*var(--_scale)) var(--_count);` +
    `column-gap:calc(${gap}px*var(--_scale));` +
    `max-width:calc(((var(--_column) + ${gap}px)*var(--_count) - ${gap}px)*var(--_scale))}` +
    `slot{zoom:var(--_scale)}`
  );
}

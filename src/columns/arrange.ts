// Decides each card's column, and keeps the card that the user is working in where it is.
import { packAcross, packDown } from './pack.js';

export interface Layout<Card> {
  flow: 'down' | 'across';
  count: number;
  cards: Card[];
  /** Each card's height, including the gap below it. */
  heights: number[];
}

export interface Arrangement<Card> extends Layout<Card> {
  /** Each card's column. */
  columns: number[];
}

const pack = (flow: string, heights: number[], count: number): number[] =>
  flow === 'across' ? packAcross(heights, count) : packDown(heights, count);

const startsWith = <Item>(list: Item[], start: Item[]): boolean =>
  start.every((item, index) => item === list[index]);

/** Whether the cards that are in both lists are in the same order in each. */
function keepsOrder<Card>(before: Card[], after: Card[]): boolean {
  const [inBefore, inAfter] = [new Set(before), new Set(after)];
  return startsWith(
    before.filter((card) => inAfter.has(card)),
    after.filter((card) => inBefore.has(card)),
  );
}

/** Takes the columns of the first cards as given, and balances the remaining cards. */
function packAfter<Card>({ flow, count, heights }: Layout<Card>, fixed: number[]): number[] {
  const filled = Array<number>(count).fill(0);
  fixed.forEach((column, index) => (filled[column]! += heights[index]!));
  const remaining = heights.slice(fixed.length);
  if (flow === 'across') return [...fixed, ...packAcross(remaining, count, filled)];
  // What is in the last fixed column already counts as one tall card.
  const start = fixed.at(-1)!;
  const [, ...columns] = packDown([filled[start]!, ...remaining], count - start);
  return [...fixed, ...columns.map((column) => start + column)];
}

/**
 * Returns each card's column. The `pinned` card stays in its previous column, unless the cards
 * have been reordered, or the flow or the number of columns has changed.
 */
export function arrange<Card>(
  layout: Layout<Card>,
  previous?: Arrangement<Card>,
  pinned?: Card,
): number[] {
  const { flow, count, cards, heights } = layout;
  const balanced = pack(flow, heights, count);
  if (!pinned || previous?.flow !== flow || previous.count !== count) return balanced;
  const index = cards.indexOf(pinned);
  const column = previous.columns[previous.cards.indexOf(pinned)];
  if (index < 0 || column === undefined || !keepsOrder(previous.cards, cards)) return balanced;

  // The cards before it stay too, or it would jump up and down within its column.
  const end = index + 1;
  const fixed = startsWith(previous.cards, cards.slice(0, end))
    ? previous.columns.slice(0, end)
    : pack(flow, heights.slice(0, end), flow === 'across' ? count : column + 1);
  fixed[index] = column;
  return startsWith(balanced, fixed) ? balanced : packAfter(layout, fixed);
}

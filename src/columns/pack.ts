// Distributes cards among columns. Each height includes the gap below its card.

/** Returns the exact minimum height at which the cards, in order, fit in `count` columns. */
export function leastHeight(heights: number[], count: number): number {
  let low = heights.reduce((most, height) => Math.max(most, height), 0);
  let high = heights.reduce((sum, height) => sum + height, 0);
  // This is a binary search. Each bound moves to a height that a column can really have, so the
  // bounds end up equal.
  while (low < high) {
    const middle = (low + high) / 2;
    const limit = middle < high ? middle : low;
    let columns = 1;
    let filled = 0;
    let tallest = 0;
    let nextLimit = Infinity;
    for (const height of heights) {
      if (filled + height > limit) {
        nextLimit = Math.min(nextLimit, filled + height);
        columns++;
        filled = 0;
      }
      filled += height;
      tallest = Math.max(tallest, filled);
    }
    if (columns > count) low = nextLimit;
    else high = tallest;
  }
  return high;
}

/**
 * Returns each card's column, filling one column after another. The tallest column is as short as
 * possible. If several splits achieve that, this picks the most even one, which is the one with the
 * lowest cost: the sum of the squared column heights.
 */
export function packDown(heights: number[], count: number): number[] {
  const tops = [0];
  for (const height of heights) tops.push(tops.at(-1)! + height);
  // The small addition allows for rounding errors in the sums.
  const limit = leastHeight(heights, count) + 1e-6;
  const last = heights.length;
  const unsolved = tops.map((_, start) => (start < last ? Infinity : 0));
  // `costs[start]` is the lowest cost of the cards from `start` on, in the columns added so far.
  let costs: number[] = unsolved;
  // `ends[column][start]` is where that column ends if it begins with the card `start`.
  const ends: number[][] = [];

  for (let columns = 1; columns <= count; columns++) {
    const costsAfter = costs;
    const endAt = tops.map(() => last);
    costs = [...unsolved];
    // A column that starts later never ends earlier. So solving the middle start first narrows the
    // search for the starts on both sides of it.
    const solve = (from: number, to: number, firstEnd: number, lastEnd: number): void => {
      if (from >= to) return;
      const start = Math.floor((from + to) / 2);
      let least = Infinity;
      let best = firstEnd;
      for (let end = Math.max(firstEnd, start + 1); end <= lastEnd; end++) {
        const height = tops[end]! - tops[start]!;
        if (height > limit) break;
        const cost = height ** 2 + costsAfter[end]!;
        // In a tie, the earlier column gets the extra card.
        if (cost <= least) {
          least = cost;
          best = end;
        }
      }
      costs[start] = least;
      endAt[start] = best;
      solve(from, start, firstEnd, best);
      solve(start + 1, to, best, lastEnd);
    };
    // A start is possible only if the cards after it fit in these columns, and the cards before it
    // fit in the other columns.
    const earliest = tops.findIndex((top) => tops[last]! - top <= limit * columns);
    const latest = tops.findLastIndex((top) => top <= limit * (count - columns));
    solve(earliest, Math.min(latest + 1, last), 1, last);
    ends.unshift(endAt);
  }

  const columnOf = heights.map(() => 0);
  let start = 0;
  ends.forEach((endAt, column) => {
    columnOf.fill(column, start);
    start = endAt[start]!;
  });
  return columnOf;
}

/** Returns each card's column, when each card goes to the column that is shortest so far. */
export function packAcross(
  heights: number[],
  count: number,
  startHeights: number[] = [],
): number[] {
  const filled = Array.from({ length: count }, (_, column) => startHeights[column] ?? 0);
  return heights.map((height) => {
    const column = filled.indexOf(Math.min(...filled));
    filled[column]! += height;
    return column;
  });
}

// Shares cards out among columns. Each height includes the gap below its card.

/** The least height at which the cards, kept in order, fit in `count` columns. Exact. */
export function leastHeight(heights: number[], count: number): number {
  let low = heights.reduce((most, height) => Math.max(most, height), 0);
  let high = heights.reduce((sum, height) => sum + height, 0);
  // A bisection whose bounds jump to heights that columns really have, so that they meet.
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
      tallest = Math.max(tallest, (filled += height));
    }
    if (columns > count) low = nextLimit;
    else high = tallest;
  }
  return high;
}

/**
 * Each card's column, filling one column after another. Of all the splits whose tallest column is
 * as short as can be, this is the most even: the one with the least sum of squared heights.
 */
export function packDown(heights: number[], count: number): number[] {
  const tops = [0];
  for (const height of heights) tops.push(tops.at(-1)! + height);
  // The slack covers rounding in the sums.
  const limit = leastHeight(heights, count) + 1e-6;
  const last = heights.length;
  const unsolved = tops.map((_, start) => (start < last ? Infinity : 0));
  // By first card: the least cost of it and the rest, in as many columns as have been added.
  let costs: number[] = unsolved;
  // By column and its first card: where that column ends.
  const ends: number[][] = [];

  for (let columns = 1; columns <= count; columns++) {
    const costsAfter = costs;
    const endAt = tops.map(() => last);
    costs = [...unsolved];
    // A column that starts later ends no earlier, so each answer narrows the search on both sides.
    const solve = (from: number, to: number, firstEnd: number, lastEnd: number): void => {
      if (from >= to) return;
      const start = (from + to) >> 1;
      let least = Infinity;
      let best = firstEnd;
      for (let end = Math.max(firstEnd, start + 1); end <= lastEnd; end++) {
        const height = tops[end]! - tops[start]!;
        if (height > limit) break;
        const cost = height ** 2 + costsAfter[end]!;
        // In a tie, the earlier column is the longer.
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
    // Only where the cards after the start fit in these columns, and those before it in the others.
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

/** Each card's column, when each in turn goes to the shortest. */
export function packAcross(heights: number[], count: number): number[] {
  const filled = Array<number>(count).fill(0);
  return heights.map((height) => {
    const column = filled.indexOf(Math.min(...filled));
    filled[column]! += height;
    return column;
  });
}

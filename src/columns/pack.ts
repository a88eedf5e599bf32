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
  // By columns left and first card: the least cost of the rest, and where its first column ends.
  const costs = new Float64Array(tops.length * (count + 1));
  const ends = new Uint32Array(costs.length).fill(heights.length);

  const leastCost = (start: number, columns: number): number => {
    const left = tops[heights.length]! - tops[start]!;
    if (left > limit * columns) return Infinity;
    if (!left || columns === 1) return left ** 2;
    const key = columns * tops.length + start;
    if (costs[key]) return costs[key];
    let least = Infinity;
    for (let end = start + 1; end < tops.length && tops[end]! - tops[start]! <= limit; end++) {
      const cost = (tops[end]! - tops[start]!) ** 2 + leastCost(end, columns - 1);
      // In a tie, the earlier column is the longer.
      if (cost <= least) {
        least = cost;
        ends[key] = end;
      }
    }
    return (costs[key] = least);
  };
  leastCost(0, count);

  const columnOf = heights.map(() => 0);
  for (let column = 0, start = 0; column < count; column++) {
    columnOf.fill(column, start);
    start = ends[(count - column) * tops.length + start]!;
  }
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

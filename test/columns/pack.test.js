import { expect, fixture } from '@open-wc/testing';
import fc from 'fast-check';
import { fitRules } from '../../src/columns/fit.ts';
import { leastHeight, packAcross, packDown } from '../../src/columns/pack.ts';
import { settings } from '../helpers/browser.js';

const check = (numRuns, ...args) =>
  fc.assert(fc.property(...args), { numRuns, seed: Number(settings.seed ?? 4) });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const squares = (values) => sum(values.map((value) => value ** 2));

/** The column heights of every order-preserving split into at most `count` columns. */
function* everySplit(heights, count) {
  yield [sum(heights)];
  for (let cut = 1; count > 1 && cut < heights.length; cut++) {
    for (const rest of everySplit(heights.slice(cut), count - 1)) {
      yield [sum(heights.slice(0, cut)), ...rest];
    }
  }
}

const bruteHeight = (heights, count) =>
  Math.min(...Array.from(everySplit(heights, count), (split) => Math.max(...split)));

function columnHeights(heights, columnOf) {
  const totals = [];
  columnOf.forEach((column, index) => (totals[column] = (totals[column] ?? 0) + heights[index]));
  return totals;
}

const cards = (height) => fc.array(height, { minLength: 1, maxLength: 10, size: 'max' });
const wholeCards = cards(fc.integer({ min: 1, max: 600 }));
const anyCards = fc.oneof(wholeCards, cards(fc.double({ min: 0.1, max: 600, noNaN: true })));
const counts = fc.integer({ min: 1, max: 6 });

describe('packing', () => {
  it('finds the least height that brute force finds', () => {
    check(500, anyCards, counts, (heights, count) => {
      expect(leastHeight(heights, count)).to.equal(bruteHeight(heights, count));
    });
  });

  it('packs downwards in order, at that height, leaving no column empty', () => {
    check(500, anyCards, counts, (heights, count) => {
      const columnOf = packDown(heights, count);
      expect(columnOf).to.eql(columnOf.toSorted());
      const totals = columnHeights(heights, columnOf);
      expect(totals.filter(Boolean)).to.have.length(Math.min(count, heights.length));
      expect(Math.max(...totals)).to.be.closeTo(bruteHeight(heights, count), 1e-5);
    });
  });

  it('takes the most even of the splits that are that short', () => {
    check(300, wholeCards, counts, (heights, count) => {
      const least = bruteHeight(heights, count);
      const best = [...everySplit(heights, count)].filter((split) => Math.max(...split) === least);
      const packed = columnHeights(heights, packDown(heights, count));
      expect(squares(packed)).to.equal(Math.min(...best.map(squares)));
    });
  });

  it('gives the earlier columns the odd cards', () => {
    expect(packDown([5, 5, 5, 5], 3)).to.eql([0, 0, 1, 2]);
    expect(packDown([5, 5], 4)).to.eql([0, 1]);
  });

  it('packs nothing, and a thousand cards', () => {
    expect([leastHeight([], 3), packDown([], 3), packAcross([], 3)]).to.eql([0, [], []]);
    const heights = Array.from({ length: 1000 }, (_, index) => 40 + ((index * 37) % 200));
    const totals = columnHeights(heights, packDown(heights, 7));
    expect(Math.max(...totals)).to.equal(leastHeight(heights, 7));
    expect(Math.max(...totals) - Math.min(...totals)).to.be.below(480);
  });

  it('shares out the rest evenly beside one card that is taller than them all', () => {
    const heights = [1e6, ...Array(999).fill(50)];
    expect(columnHeights(heights, packDown(heights, 4))).to.eql([1e6, 16_650, 16_650, 16_650]);
  });

  it('packs across into the shortest column, the earliest in a tie', () => {
    expect(packAcross([30, 10, 10, 10, 10, 5], 3)).to.eql([0, 1, 2, 1, 2, 1]);
  });
});

describe('fitting a page', () => {
  const [columnWidth, gap, minScale] = [200, 10, 0.6];
  const side = fc.integer({ min: 300, max: 1100 });
  let root;
  beforeEach(async () => {
    root = (await fixture('<div></div>')).attachShadow({ mode: 'open' });
    root.innerHTML = '<style></style><div id="paper"><slot style="display: block"></slot></div>';
  });

  /** What the browser makes of the formula, in an area of this size. */
  function bestOn(width, height, measure) {
    const areas = [{ width: `${width}px`, height: `${height}px` }];
    root.firstChild.textContent = fitRules({ columnWidth, gap, minScale, measure }, areas);
    const { columnCount, maxWidth } = getComputedStyle(root.lastChild);
    const scale = +(+getComputedStyle(root.lastChild.firstChild).zoom).toFixed(4);
    return { scale, columns: +columnCount, width: Math.round(parseFloat(maxWidth)) };
  }

  it('finds, to the percent, the largest scale of any count and split', () => {
    check(100, wholeCards, side, side, (heights, width, height) => {
      const spaced = heights.map((card) => card + gap);
      const scales = [1, 2, 3, 4, 5, 6, 7, 8, 9].map((count) =>
        Math.min(
          1,
          width / (count * (columnWidth + gap) - gap),
          height / (bruteHeight(spaced, count) - gap),
        ),
      );
      const largest = Math.max(...scales);
      const fit = bestOn(width, height, () => heights);
      if (largest < minScale - 1e-4) expect(fit.scale).to.equal(1);
      if (largest < minScale + 1e-4) return;
      expect(fit.scale).to.be.within(largest - 0.0101, largest + 1e-4);
      expect(scales[fit.columns - 1]).to.be.at.least(fit.scale - 1e-4);
      expect(fit.width).to.be.at.most(width);
    });
  });

  it('widens columns when text then wraps less', () => {
    const fit = bestOn(361, 501, (width) => [180_000 / width]);
    expect(fit).to.include({ scale: 1, columns: 1, width: 360 });
  });

  it('holds the width when pictures would grow with it', () => {
    const fit = bestOn(400, 481, (width) => [width * 2]);
    expect(fit).to.include({ scale: 1, columns: 1, width: 240 });
  });
});

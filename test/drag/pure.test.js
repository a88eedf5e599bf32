import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { Autoscroll } from '../../src/drag/input/scrolling/autoscroll.ts';
import { applyDrop } from '../../src/drag/apply/apply-drop.ts';
import { readFlow } from '../../src/drag/geometry/directions.ts';
import { centreOf, movedBy } from '../../src/drag/geometry/rects.ts';
import { bisect, rangeInView } from '../../src/drag/geometry/search.ts';
import { negotiate } from '../../src/drag/model/host.ts';
import {
  gapRect,
  offsetAt,
  gapIndexAt,
  gapIndexTowards,
} from '../../src/drag/placement/gap-index.ts';
import { depthInZone, speedFactor } from '../../src/drag/input/scrolling/scroll-speed.ts';
import { settings } from '../helpers/browser.js';

const check = (...args) =>
  fc.assert(fc.property(...args), { seed: Number(settings.seed ?? 1), numRuns: 300 });
const whole = (min, max) => fc.integer({ min, max });
const direction = fc.record({ axis: fc.constantFrom('x', 'y'), sign: fc.constantFrom(1, -1) });

/** Boxes of the given lengths, one after another, as a browser would place them. */
function layOut(lengths, spacing, { axis, sign }) {
  let next = 0;
  return lengths.map((length) => {
    const start = sign > 0 ? next : -next - length;
    next += length + spacing;
    return axis === 'y'
      ? { x: 0, y: start, width: 100, height: length }
      : { x: start, y: 0, width: length, height: 100 };
  });
}

const lines = fc
  .record({
    lengths: fc.array(whole(10, 400), { minLength: 2, maxLength: 30 }),
    spacing: whole(0, 20),
    way: direction,
    hole: fc.nat(),
    place: fc.nat(),
  })
  .map(({ lengths, spacing, way, ...indices }) => {
    const rects = layOut(lengths, spacing, way);
    const count = rects.length;
    const [hole, place] = [indices.hole % count, indices.place % count];
    const layout = {
      flow: { ...way, wraps: false },
      count,
      homeIndex: hole,
      homeRect: rects[hole],
      spacing,
      rectAt: (index) => rects[index],
    };
    return { lengths, rects, layout, place };
  });

const grids = fc
  .record({
    columns: whole(2, 6),
    extra: whole(1, 20),
    sign: fc.constantFrom(1, -1),
    hole: fc.nat(),
  })
  .map(({ columns, extra, sign, hole }) => {
    const count = columns + extra;
    const rects = Array.from({ length: count }, (_, index) => ({
      x: (index % columns) * 60 * sign,
      y: Math.floor(index / columns) * 50,
      width: 50,
      height: 40,
    }));
    const flow = { axis: 'x', sign, wraps: true };
    return {
      columns,
      rects,
      layout: {
        flow,
        count,
        homeIndex: hole % count,
        homeRect: rects[hole % count],
        spacing: 10,
        rectAt: (index) => rects[index],
      },
    };
  });

const corner = ({ x, y }) => [x + 0, y + 0];

describe('geometry', () => {
  it('bisects as a search from the start would', () =>
    check(
      whole(0, 200),
      whole(-5, 205),
      fc.option(whole(-5, 205), { nil: undefined }),
      (count, limit, guess) =>
        bisect(count, (index) => index < limit, guess) === Math.max(0, Math.min(count, limit)),
    ));

  it('reads the flow of any line', () =>
    check(lines, ({ rects, layout }) => void expect(readFlow(rects)).to.eql(layout.flow)));

  it('reads the flow of any grid', () =>
    check(grids, ({ rects, layout }) => void expect(readFlow(rects)).to.eql(layout.flow)));

  it('slides every box to where the browser would put it after the move', () =>
    check(lines, ({ lengths, rects, layout, place }) => {
      const order = [...lengths.keys()]
        .toSpliced(layout.homeIndex, 1)
        .toSpliced(place, 0, layout.homeIndex);
      const after = layOut(
        order.map((index) => lengths[index]),
        layout.spacing,
        layout.flow,
      );
      const slid = order.map((index) => movedBy(rects[index], offsetAt(layout, index, place)));
      expect(slid.map(corner)).to.eql(after.map(corner));
    }));

  it('picks the place whose gap the item lies exactly on', () =>
    check(lines, ({ layout, place }) => {
      const item = gapRect(layout, place);
      return gapIndexAt(layout, { item, pointer: centreOf(item) }) === place;
    }));

  it('never goes back as the pointer goes on', () =>
    check(
      lines,
      whole(-500, 9000),
      whole(0, 500),
      fc.boolean(),
      ({ layout }, position, further, isOwn) => {
        const { axis, sign } = layout.flow;
        const placeFor = (distance) => {
          const pointer = { x: 0, y: 0, [axis]: distance * sign };
          return gapIndexAt(layout, {
            pointer,
            item: isOwn ? { ...layout.homeRect, ...pointer } : undefined,
          });
        };
        const [first, second] = [placeFor(position), placeFor(position + further)];
        return first >= 0 && first <= second && second < layout.count;
      },
    ));

  it('picks the cell that is pointed at in a grid, and arrows go a cell or a line', () =>
    check(grids, fc.nat(), ({ columns, rects, layout }, pick) => {
      const index = pick % rects.length;
      expect(
        gapIndexAt(layout, { pointer: centreOf(rects[index]), item: layout.homeRect }),
      ).to.equal(index);
      expect(gapIndexTowards(layout, index, layout.flow)).to.equal(index + 1);
      expect(gapIndexTowards(layout, index, { axis: 'y', sign: -1 })).to.equal(
        index < columns ? undefined : index - columns,
      );
    }));

  it('finds exactly the boxes in view', () =>
    check(lines, whole(-3000, 3000), ({ rects, layout }, start) => {
      const { axis } = layout.flow;
      const size = axis === 'x' ? 'width' : 'height';
      const view = { x: 0, y: 0, width: 600, height: 600, [axis]: start + 0.5 };
      const seen = rects.filter(
        (rect) => rect[axis] + rect[size] > view[axis] && rect[axis] < view[axis] + 600,
      );
      expect(rects.slice(...rangeInView(rects.length, layout.rectAt, view, 0))).to.eql(seen);
    }));
});

describe('scroll speed', () => {
  it('has a zone of a quarter of the scroller, at most 180 px', () => {
    expect([0, 50, 100, 200, 350, 450].map((position) => depthInZone(position, 0, 400))).to.eql([
      -1, -0.5, 0, 0, 0.5, 1,
    ]);
    expect([1820, 1910].map((position) => depthInZone(position, 0, 2000))).to.eql([0, 0.5]);
  });

  it('eases in over 400 ms, and speeds up only after a long hold', () => {
    expect([0, 200, 400, 1500].map((time) => speedFactor(1, time, time))).to.eql([0, 0.5, 1, 1]);
    expect(speedFactor(0.5, 9000, 0)).to.equal(0.5);
  });

  it('crosses 10,000 rows of 40 px in under ten seconds, at 60 Hz as at 144 Hz', () => {
    /** Holds the pointer at the bottom edge, and gives the engine a frame at each tick of a clock. */
    const scrollAt = (rate) => {
      let top = 0;
      const scroller = { axes: ['y'], scroll: (axis, pixels) => (top += pixels) && pixels };
      const view = { x: 0, y: 0, width: 200, height: 600 };
      const autoscroll = new Autoscroll('y', { x: 100, y: 300 });
      autoscroll.aim({ x: 100, y: 600 }, [
        { scroller, view, zoom: 1, usefulDistance: (_, all) => all },
      ]);
      let [frame, afterOneSecond] = [0, 0];
      for (; top < 400_000 && frame < rate * 60; frame++) {
        autoscroll.step((frame * 1000) / rate, 900);
        if (frame === rate) afterOneSecond = top;
      }
      return { afterOneSecond, seconds: frame / rate };
    };
    const [slow, fast] = [scrollAt(60), scrollAt(144)];
    expect(slow.afterOneSecond).to.be.within(650, 750).and.closeTo(fast.afterOneSecond, 10);
    expect(slow.seconds).to.be.below(10).and.closeTo(fast.seconds, 0.1);
  });
});

describe('effects', () => {
  for (const [offered, wanted, asksForCopy, expected] of [
    ['move', '', true, 'move'],
    ['copy move', '', false, 'move'],
    ['move copy', '', true, 'copy'],
    ['move', 'link', false, 'link'],
    ['copy', 'move copy', false, 'copy'],
    ['move copy', 'move', true, 'move'],
  ]) {
    it(`"${offered}" onto "${wanted}"${asksForCopy ? ' with Ctrl' : ''} is a ${expected}`, () => {
      expect(negotiate(offered.split(' '), wanted ? wanted.split(' ') : [], asksForCopy)).to.equal(
        expected,
      );
    });
  }
});

describe('applyDrop', () => {
  const tasks = (prefix, count) =>
    Object.freeze(
      Array.from({ length: count }, (_, index) => Object.freeze({ id: `${prefix}${index}` })),
    );
  const drops = fc.tuple(whole(1, 12), whole(0, 12)).chain(([sourceCount, targetCount]) =>
    fc.record({
      source: fc.constant(tasks('s', sourceCount)),
      target: fc.constant(tasks('t', targetCount)),
      from: fc.subarray([...Array(sourceCount).keys()], { minLength: 1 }),
      pick: fc.nat(),
    }),
  );

  it('moves within one array, and keeps the order of the rest', () =>
    check(drops, ({ source, from, pick }) => {
      const to = pick % (source.length - from.length + 1);
      const result = applyDrop(source, { from, to, effect: 'move' });
      expect(result.slice(to, to + from.length)).to.have.ordered.members(
        from.map((index) => source[index]),
      );
      expect(result.toSpliced(to, from.length)).to.eql(
        source.filter((_, index) => !from.includes(index)),
      );
      expect(applyDrop(source, source, { from, to, effect: 'move' })).to.eql([result, result]);
    }));

  it('moves between two, losing and doubling nothing', () =>
    check(drops, ({ source, target, from, pick }) => {
      const to = pick % (target.length + 1);
      const [left, arrived] = applyDrop(source, target, { from, to, effect: 'move' });
      expect([...left, ...arrived]).to.have.members([...source, ...target]);
      expect(arrived.toSpliced(to, from.length)).to.eql(target);
    }));

  it('copies with ids that nothing else has, however often', () =>
    check(drops, ({ source, target, from, pick }) => {
      const drop = { from, to: pick % (target.length + 1), effect: 'copy' };
      const [left, arrived] = applyDrop(...applyDrop(source, target, drop), drop);
      expect(left).to.eql(source);
      expect(new Set([...left, ...arrived].map(({ id }) => id)).size).to.equal(
        source.length + target.length + 2 * from.length,
      );
    }));

  it('goes by keys when the arrays have changed since the drop', () =>
    check(drops, ({ source, target, from, pick }) => {
      const to = pick % (target.length + 1);
      const drop = {
        from,
        to,
        effect: 'move',
        keys: from.map((index) => source[index].id),
        before: target[to]?.id ?? null,
      };
      const [left, arrived] = applyDrop([{ id: 'x' }, ...source], [{ id: 'y' }, ...target], drop, {
        key: ({ id }) => id,
      });
      expect([left.slice(1), arrived.slice(1)]).to.eql(applyDrop(source, target, drop));
    }));

  it("inserts a draggable's data, links the same object, and removes for a zone", () => {
    const list = [{ id: 1 }, { id: 2 }];
    expect(applyDrop(list, { from: [], to: 1, effect: 'copy', data: { id: 1 } })).to.eql([
      { id: 1 },
      { id: 3 },
      { id: 2 },
    ]);
    expect(applyDrop(list, [], { from: [1], to: 0, effect: 'link' })[1][0]).to.equal(list[1]);
    expect(applyDrop(list, { from: [0], to: -1, effect: 'move' })).to.eql([{ id: 2 }]);
    expect(
      applyDrop(['a'], { from: [0], to: 1, effect: 'copy' }, { copy: (key) => `${key}!` }),
    ).to.eql(['a', 'a!']);
  });

  it('inserts nothing for an index that the array does not have', () => {
    expect(applyDrop(['a', 'b'], { from: [7], to: 0, effect: 'move' })).to.eql(['a', 'b']);
  });
});

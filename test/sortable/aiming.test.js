// A hand is not exact. The item lands where the user plainly means it to.
import { expect } from '@open-wc/testing';
import {
  $,
  cursor,
  drag,
  grab,
  hover,
  order,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  skipSlides,
} from '../helpers/drag.js';
import { at } from '../helpers/input.js';

const over = () => $(':state(over)')?.id;

describe('aiming', () => {
  it('lands in a strip with the pointer just below it', async () => {
    await page(
      `<cs-sortable>${rows('abcd')}</cs-sortable>`,
      'cs-sortable { display: flex; width: 400px; } .row { width: 100px; }',
    );
    await drag(row('a'), plus(at(row('c'), 0.5, 1), 0, 6));
    expect(order()).to.equal('bcad');
  });

  it('lands beside a column and under its last row, and cancels once the item is clear of it', async () => {
    await page(`<cs-sortable>${rows('abc')}</cs-sortable>`);
    await drag(row('a'), plus(at(row('b'), 1), 50, 0));
    await drag(row('b'), plus(at(row('c'), 0.5, 1), 0, 10));
    expect(order()).to.equal('acb');
    const clear = plus(at(row('b'), 0.5, 1), 0, 25);
    await grab(row('a'));
    await hover(clear);
    expect(cursor()).to.equal('no-drop');
    expect((await release()).effect).to.equal('none');
  });

  it('goes to the nearest list that the item overlaps, and stays there while it does', async () => {
    await page(
      `<div class="board"><cs-sortable id="one" type="t">${rows('a')}</cs-sortable><cs-sortable id="two" type="t">${rows('wxyz')}</cs-sortable><cs-sortable id="three" type="t">${rows('klmn')}</cs-sortable></div>`,
    );
    await grab(row('a'));
    await hover({ x: 455, y: 150 });
    expect(over()).to.equal('three');
    await hover({ x: 445, y: 150 });
    expect(over()).to.equal('three');
  });

  it('does not reach past a list that takes something else, unless that is around it', async () => {
    await page(
      `<cs-sortable class="board" style="width: 600px"><section style="padding-bottom: 50px"><cs-sortable id="one" type="t">${rows('ab')}</cs-sortable></section><cs-sortable>${rows('xy')}</cs-sortable></cs-sortable>`,
    );
    await grab(row('a'));
    await hover(plus(at($('#one'), 0.5, 1), 0, 8));
    expect(over()).to.equal('one');
    await hover(at(row('y'), 0.1));
    expect(over()).to.be.undefined;
  });

  it('does not reach a list under a panel that covers it', async () => {
    await page(
      `<div class="board"><cs-sortable type="t">${rows('ab')}</cs-sortable><cs-sortable id="two" type="t" style="margin-left: 200px">${rows('xy')}</cs-sortable></div><aside></aside>`,
      'aside { position: fixed; inset: 0 0 0 300px; z-index: 1; }',
    );
    await grab(row('a'));
    await hover(row('x'));
    expect(over()).to.be.undefined;
  });

  it('looks past a part of the preview that takes pointer events', async () => {
    await page(
      `<div class="board"><cs-sortable type="t">${rows('a', '<p style="pointer-events: auto; margin: 0; height: 38px"></p>')}</cs-sortable><cs-drop-zone id="bin" accept="t"></cs-drop-zone></div>`,
    );
    await grab(row('a'));
    await hover($('#bin'));
    expect(over()).to.equal('bin');
  });

  const stack = () =>
    page(
      Object.entries({ now: 'ab', next: 'cd', later: '', done: 'ef' })
        .map(
          ([id, keys]) =>
            `<h4>${id}</h4><cs-sortable id="${id}" type="t">${rows(keys)}</cs-sortable>`,
        )
        .join(''),
      'h4 { margin: 8px 0; } [data-key=a] { height: 110px; }',
    );

  it('offers each of the lists in a column in turn, on the way down and on the way up', async () => {
    await stack();
    const { x } = await grab(row('a'));
    const heights = Array.from({ length: 24 }, (_, step) => 70 + step * 21);
    const offered = [];
    for (const y of [...heights, ...heights.toReversed()]) {
      await hover({ x, y });
      if (over() !== offered.at(-1)) offered.push(over());
    }
    expect(offered).to.eql(['now', 'next', 'later', 'done', 'later', 'next', 'now']);
  });

  it('enters a list below at its start, and its rows stay where they were', async () => {
    await stack();
    const [first, end] = [rect(row('c')).y, at(row('c'), 0.5, 0.2)];
    await grab(row('a'));
    await hover(end);
    await skipSlides();
    expect(rect(row('c')).y).to.be.closeTo(first, 1);
    await release();
    expect([order($('#next')), rect(row('c')).y]).to.eql(['acd', first]);
  });

  it('keeps a zone below the list where it is', async () => {
    await page(
      `<cs-sortable type="t">${rows('abc')}</cs-sortable><cs-drop-zone accept="t"></cs-drop-zone>`,
    );
    const zone = rect($('cs-drop-zone')).y;
    await grab(row('a'));
    await hover($('cs-drop-zone'));
    await skipSlides();
    expect([rect($('cs-drop-zone')).y, rect(row('b')).y]).to.eql([zone, 20]);
  });
});

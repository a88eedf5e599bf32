// Within a long list, a move puts off the hit test that finds the target.
import { expect } from '@open-wc/testing';
import {
  $,
  ended,
  events,
  expectAtRest,
  expectNear,
  grab,
  hover,
  lifted,
  page,
  plus,
  rect,
  release,
  row,
  rows,
  skipSlides,
  still,
} from '../helpers/drag.js';
import { at, mouse } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const longList = () =>
  page(
    `<div class="board">
      <div id="scroller"><cs-sortable id="long" type="task">${rows(300)}</cs-sortable></div>
      <cs-sortable id="beside" type="task">${rows('ab')}</cs-sortable>
    </div>
    <cs-drop-zone id="below" accept="task"></cs-drop-zone>
    <cs-drop-zone id="cover" accept="task"></cs-drop-zone>`,
    `#scroller { height: 400px; overflow: auto; }
    #cover { position: fixed; top: 220px; left: 20px; }`,
  );
const targetId = () => $(':state(over)')?.id;

/** Makes the last hit test seem to lie in the future, so that no wait for the next runs out. */
function holdBackHitTests() {
  performance.now = () => Performance.prototype.now.call(performance) + 1e6;
}

describe('a long list', () => {
  afterEach(() => delete performance.now);

  it('moves the preview and the gap with every move', async () => {
    await longList();
    holdBackHitTests();
    const [first, third] = [rect(row('r0')), rect(row('r2'))];
    const start = await grab(row('r0'));
    await hover(plus(start, 10, 80));
    await still();
    expectNear(rect(row('r0')), plus(first, 10, 80), ['x', 'y']);
    expect(rect(row('r2')).y).to.equal(third.y - 40);
    await release();
    expect($('#long').keys.slice(0, 4)).to.eql(['r1', 'r2', 'r0', 'r3']);
  });

  for (const id of ['beside', 'below']) {
    it(`gives way at once to a target ${id} it`, async () => {
      await longList();
      holdBackHitTests();
      await grab(row('r0'));
      await hover(at($(`#${id}`)));
      expect(targetId()).to.equal(id);
      await release();
      expect(events('cs-drop').map(({ on }) => on)).to.eql([id]);
    });
  }

  it('gives way to a zone that covers it, though the pointer has come to rest', async () => {
    await longList();
    await grab(row('r0'));
    await hover(at($('#cover')));
    await until(() => targetId() === 'cover');
    await release();
    expect(events('cs-drop').map(({ on }) => on)).to.eql(['cover']);
  });

  it('drops on a zone that covers it, however soon the release comes', async () => {
    await longList();
    holdBackHitTests();
    await grab(row('r0'));
    await hover(at($('#cover')));
    expect(targetId()).to.equal('long');
    await release();
    expect(events('cs-drop').map(({ on }) => on)).to.eql(['cover']);
    expectAtRest();
  });
});

describe('a very long list with a line', () => {
  for (const content of ['none', '"+"']) {
    it(`has a preview like the row, whose ::before is ${content}`, async () => {
      await page(
        `<cs-sortable indicator="line">${rows(2001)}</cs-sortable>`,
        `cs-sortable { height: 400px; overflow: auto; font-weight: 700; }
        cs-sortable > .row { color: teal; } cs-sortable > .row::before { content: ${content}; }`,
      );
      const first = rect(row('r0'));
      const start = await grab(row('r0'));
      await hover(plus(start, 10, 90));
      const [preview] = lifted();
      const { color, fontWeight } = getComputedStyle(preview);
      expect([color, fontWeight]).to.eql(['rgb(0, 128, 128)', '700']);
      expect(getComputedStyle(preview, '::before').content).to.equal(content);
      expectNear(rect(preview), { ...plus(start, 24, 110), height: first.height }, [
        'x',
        'y',
        'height',
      ]);
      await release();
      expect($('cs-sortable').keys.slice(0, 4)).to.eql(['r1', 'r2', 'r0', 'r3']);
      expectAtRest();
    });
  }
});

it('glides a dropped row to its place in a very long list', async () => {
  await page(
    `<cs-sortable>${rows(2001)}</cs-sortable>`,
    'cs-sortable { height: 400px; overflow: auto; --cs-slide-duration: 1000s; }',
  );
  const [first, third] = [rect(row('r0')), rect(row('r2'))];
  await hover(plus(await grab(row('r0')), 30, 90));
  expectNear(rect(lifted()[0]), { ...first.toJSON(), ...plus(first, 30, 90) });
  await mouse.up();
  await until(() => events('change').length);
  await nextFrame();
  expectNear(rect(row('r0')), plus(first, 30, 90), ['x', 'y']);
  await skipSlides();
  await ended();
  expectNear(rect(row('r0')), third);
  expectAtRest();
});

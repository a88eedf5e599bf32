import { virtualize, virtualizerRef } from '@lit-labs/virtualizer/virtualize.js';
import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { applyDrop } from '../../src/sortable/index.ts';
import { captureWarnings, itWith } from '../helpers/browser.js';
import {
  $,
  cursor,
  ended,
  events,
  expectAtRest,
  expectNear,
  focused,
  frame,
  grab,
  handle,
  hover,
  lifted,
  line,
  page,
  plus,
  rect,
  release,
  row,
  still,
  trackPlaces,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

async function virtualList(hasHandles) {
  await page('<div id="app"></div>', '.row { width: 100%; } .scroller { height: 400px; }');
  const state = { keys: Array.from({ length: 100_000 }, (_, index) => `r${index}`) };
  const app = $('#app');
  const grip = hasHandles ? html`<cs-handle></cs-handle>` : '';
  const renderItem = (key) => html`<div class="row" data-key=${key}>${grip}${key}</div>`;
  const onDrop = (event) => set(applyDrop(state.keys, event));
  function set(keys) {
    state.keys = keys;
    const items = virtualize({ scroller: true, items: keys, keyFunction: String, renderItem });
    render(
      html`<cs-sortable container=".scroller" multiple .virtualKeys=${keys} @cs-drop=${onDrop}
        ><div class="scroller">${items}</div></cs-sortable
      >`,
      app,
    );
  }
  set(state.keys);
  await until(() => row('r5') && rect(row('r5')).y === 220);
  return { state, set, scroller: $('.scroller') };
}

/** The keys of the rows in view, from the top. */
const inView = () =>
  [...document.querySelectorAll('.scroller > .row')]
    .filter((each) => at(each).y >= 20 && at(each).y < 420)
    .sort((a, b) => rect(a).y - rect(b).y)
    .map(({ dataset }) => dataset.key);

describe('100,000 rows through a virtualiser', () => {
  // The virtualiser resizes what it observes, which browsers report and then put right.
  beforeEach(() => {
    window.onUncaught = (event) =>
      /^ResizeObserver loop/.test(event.message) && event.stopImmediatePropagation();
  });

  it('drags a row past thousands of others by autoscroll, to the position that is shown', async () => {
    const { state, scroller } = await virtualList();
    $('cs-sortable').scrollSpeed = 60_000;
    const held = row('r1');
    await grab(held);
    await hover(plus(at(scroller, 0.4, 1), 0, -4));
    // The virtualiser estimates the heights of rows that it skipped, so `scrollTop` does not give the row.
    const isFarDown = ({ dataset }) => Number(dataset.key?.slice(1)) > 3100;
    await until(() => [...scroller.children].some(isFarDown));
    const middle = at(scroller);
    await hover(middle);
    await until(() => inView().length >= 9);
    await still();
    expect([held.isConnected, lifted()[0].textContent]).to.eql([false, 'r1']);
    const below = inView().find((key) => at(row(key)).y > middle.y);
    await release();
    const index = Number(below.slice(1)) - 1;
    expect(index).to.be.above(3000);
    expect(events('cs-drop')[0]).to.deep.include({
      keys: ['r1'],
      from: [1],
      to: index,
      before: below,
    });
    expect(state.keys.slice(index, index + 2)).to.eql(['r1', below]);
    expectNear(at(row('r1')), middle, ['y'], 21);
    expectAtRest();
  });

  it("gives the data's positions at row 5,000, also for selected rows that are not rendered", async () => {
    const { state, scroller } = await virtualList();
    scroller[virtualizerRef].element(5000).scrollIntoView({ block: 'start' });
    await until(() => inView()[0] === 'r5000');
    $('cs-sortable').selectedKeys = ['r7', 'r5003'];
    const end = at(row('r5005'));
    await grab(row('r5003'));
    await hover(end);
    await release();
    expect(events('cs-drop')[0]).to.deep.include({
      keys: ['r7', 'r5003'],
      from: [7, 5003],
      to: 5004,
      before: 'r5006',
    });
    expect(state.keys.slice(5003, 5007)).to.eql(['r5005', 'r7', 'r5003', 'r5006']);
  });

  it('goes to the very end by keyboard, with focus', async () => {
    const { state } = await virtualList();
    row('r0').focus();
    await keyboard.press('Space', 'End');
    await until(() => inView().includes('r99999'));
    await keyboard.press('ArrowUp', 'Space');
    await ended();
    expect(state.keys.slice(-3)).to.eql(['r99998', 'r0', 'r99999']);
    expect(focused()).to.equal(row('r0'));
  });

  it('goes to row 5,000 by two clicks, with a scroll between them', async () => {
    const { state, scroller } = await virtualList(true);
    await mouse.click(handle('r1'));
    await until(() => events('cs-dragstart').length);
    scroller[virtualizerRef].element(5000).scrollIntoView({ block: 'start' });
    await until(() => inView()[0] === 'r5000');
    await mouse.click(row('r5003'));
    await ended();
    expect(state.keys.slice(5002, 5005)).to.eql(['r5003', 'r1', 'r5004']);
    expectAtRest();
  });

  itWith('touch', 'goes on by touch after the touched row has been recycled', async () => {
    const { state, scroller } = await virtualList(true);
    const held = row('r1');
    const middle = at(scroller);
    await touch.swipe(handle('r1'), at(row('r3')), plus(at(scroller, 0.4, 1), 0, -4));
    await until(() => !held.isConnected);
    await touch.move(middle);
    await until(() => Math.abs(at(lifted()[0]).y - middle.y) < 20);
    await touch.end();
    expect((await ended()).effect).to.equal('move');
    expect(state.keys.indexOf('r1')).to.be.above(10);
    expectNear(at(row('r1')), middle, ['y'], 40);
    expectAtRest();
  });

  it('comes back to a recycled row on Escape', async () => {
    await virtualList();
    row('r2').focus();
    await keyboard.press('Space', 'End');
    await until(() => !row('r2'));
    await keyboard.press('Escape');
    await ended();
    expect(focused()).to.equal(row('r2'));
    expectAtRest();
  });

  it("takes a tall draggable into a gap of a row's size", async () => {
    const { state } = await virtualList();
    $('#app').insertAdjacentHTML(
      'afterend',
      '<cs-draggable type="t" data="new" style="position: fixed; top: 20px; left: 300px; height: 300px">New</cs-draggable>',
    );
    $('cs-sortable').accept = 't';
    const before = rect(row('r3')).y;
    const end = at(row('r2'), 0.5, 0.8);
    await grab($('cs-draggable'));
    await hover(end);
    await still();
    expect(rect(row('r3')).y - before).to.be.closeTo(40, 0.5);
    await release();
    expect(state.keys.slice(2, 5)).to.eql(['r2', 'new', 'r3']);
  });

  it('keeps the preview of a recycled row when the effect changes, and shuns an uncontrolled list', async () => {
    const { scroller } = await virtualList();
    Object.assign($('cs-sortable'), { effect: 'move copy', type: 't' });
    $('#app').insertAdjacentHTML('afterend', '<cs-sortable id="plain" type="t"></cs-sortable>');
    await grab(row('r1'));
    scroller.scrollTop = 50_000;
    await until(() => !row('r1'));
    await keyboard.down('Control');
    await until(() => cursor() === 'copy');
    expect([lifted()[0].textContent, $('#plain').matches(':state(accepting)')]).to.eql([
      'r1',
      false,
    ]);
  });

  it('draws a line at row 5,000, and tells the page the positions of its data', async () => {
    const { state, scroller } = await virtualList();
    $('cs-sortable').indicator = 'line';
    const seen = trackPlaces($('#app'), ({ to }) => to === 5002);
    await grab(row('r1'));
    scroller[virtualizerRef].element(5000).scrollIntoView({ block: 'start' });
    await until(() => inView()[0] === 'r5000');
    await hover(at(row('r5003'), 0.5, 0.2));
    expect(rect(row('r5003')).y - rect(row('r5000')).y).to.equal(120);
    expectNear(at(line()), at(row('r5002'), 0.5, 0), ['y']);
    await release();
    expect([seen.at(-1), ...state.keys.slice(5000, 5003)]).to.eql([
      'drop  5001',
      'r5001',
      'r1',
      'r5002',
    ]);
    expectAtRest();
  });

  it('swaps with the last row by keyboard', async () => {
    const { state } = await virtualList();
    Object.assign($('cs-sortable'), { swap: true, multiple: false });
    row('r1').focus();
    await keyboard.press('Space', 'End');
    await until(() => row('r99999')?.matches('[data-cs-over]') && inView().includes('r99999'));
    expectNear(rect(frame()), rect(row('r99999')));
    await keyboard.press('Space');
    await ended();
    expect([state.keys[1], state.keys[2], state.keys.at(-1)]).to.eql(['r99999', 'r2', 'r1']);
    expectAtRest();
  });

  it('warns once that it cannot keep a row pinned', async () => {
    const warnings = captureWarnings();
    await virtualList();
    row('r0').dataset.pinned = '';
    for (const key of ['r2', 'r3']) {
      row(key).focus();
      await keyboard.press('Space', 'Escape');
      await ended();
    }
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('data-pinned');
  });

  it('cancels when the held row leaves the data', async () => {
    const { state, set } = await virtualList();
    await grab(row('r1'));
    set(state.keys.filter((key) => key !== 'r1'));
    expect((await ended()).effect).to.equal('none');
  });
});

import { expect } from '@open-wc/testing';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  grab,
  handle,
  hover,
  line,
  rect,
  release,
  row,
  skipSlides,
} from '../helpers/drag.js';
import { at, mouse } from '../helpers/input.js';
import { frames, until } from '../helpers/wait.js';
import { inBothModes, inDetails, onLine, tree } from './helpers.js';

const leaves = (prefix, count) =>
  Array.from({ length: count }, (_, index) => prefix + index).join();
const SCROLLER = 'cs-tree { height: 300px; overflow: auto }';

function expectInView(key) {
  const [own, view] = [rect(row(key).querySelector('.row')), rect($('#tree'))];
  expect(own.top, key).to.be.within(view.top, view.bottom - own.height);
}

inBothModes('after a drop in a tree', (open) => {
  it('the other rows slide from where they were', async () => {
    const { outline } = await open('a(b,z(y),c(d)),e(f),g', {
      styles: '.page { --cs-slide-duration: 1000s; --cs-slide-easing: linear }',
    });
    const tops = () => [...'abcdefg'].map((key) => Math.round(rect(row(key)).y));
    const before = tops();
    await grab(handle('z'));
    await hover(onLine('f', 0.1));
    await mouse.up();
    await until(() => row('c').getAnimations().length);
    tops().forEach((top, index) => expect(top).to.be.closeTo(before[index], 2));
    await skipSlides();
    await ended();
    expect(outline()).to.equal('a(b,c(d)),e(z(y),f),g');
    expect(tops().map((top, index) => before[index] - top)).to.eql([0, 0, 80, 80, 80, 0, 0]);
    expectAtRest();
  });

  it('a tall branch is seen where the line was', async () => {
    await open(`${leaves('m', 4)},a(${leaves('q', 8)}),${leaves('n', 20)}`, { styles: SCROLLER });
    const { x } = await grab(handle('a'));
    $('#tree').scrollTop = 500;
    await hover({ x, y: onLine('n2', 0.9).y });
    const { y } = at(line());
    await release();
    expect(rect(row('a')).y).to.be.closeTo(y, 1);
  });

  it('a row that went to the end of a long folder is in view', async () => {
    const { outline } = await open(`z,a(${leaves('q', 15)}),b`, { styles: SCROLLER });
    await drag(handle('z'), onLine('a'));
    expect(outline()).to.match(/q14,z\),b$/);
    expectInView('z');
  });
});

describe('after a drop in a tree', () => {
  it('nothing scrolls if the row, or the closed folder that it went into, is in view', async () => {
    const { root } = await tree(`y,z,a(${leaves('q', 15)}),${leaves('n', 20)}`, {
      styles: SCROLLER,
      template: inDetails,
    });
    root.addEventListener('cs-drop', () => (row('a').open = false));
    await drag(handle('y'), onLine('n1', 0.1));
    await drag(handle('z'), onLine('a'));
    expect([events('cs-drop').length, $('#tree').scrollTop]).to.eql([2, 0]);
  });

  it('a user who scrolled away while it waited is not pulled back', async () => {
    const { root } = await tree(`z,${leaves('n', 20)}`, { styles: SCROLLER });
    let agree;
    root.addEventListener('cs-drop', (event) =>
      event.waitUntil(new Promise((yes) => (agree = yes))),
    );
    await grab(handle('z'));
    await hover(onLine('n2', 0.1));
    await mouse.up();
    await until(() => agree && line() && !line().popover);
    $('#tree').scrollTop = 400;
    await until(() => !line());
    await frames(1);
    agree();
    await ended();
    expect($('#tree').scrollTop).to.equal(400);
  });
});

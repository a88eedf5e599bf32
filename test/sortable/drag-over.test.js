import { expect } from '@open-wc/testing';
import { board, inBothModes } from '../helpers/app.js';
import { itWith } from '../helpers/browser.js';
import {
  $,
  cursor,
  ended,
  events,
  expectAtRest,
  expectSpeech,
  grab,
  handle,
  holdByKeys,
  hover,
  line,
  listenToSpeech,
  moveByClicks,
  moveByKeys,
  moveByTouch,
  rect,
  release,
  row,
  rows,
  still,
  trackPlaces,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const BIN =
  '<cs-drop-zone id="bin" accept="t" label="Bin" style="margin-top: 40px">Bin</cs-drop-zone>';

for (const indicator of ['gap', 'line']) {
  inBothModes(`cs-dragover with a ${indicator}`, (openBoard) => {
    const open = (lists, options) =>
      openBoard(lists, { attributes: `indicator="${indicator}"`, ...options });

    it('tells each new place once, and each target that the pointer leaves', async () => {
      const { root } = await open({ one: 'abc', two: 'xy' }, { extra: BIN });
      const seen = trackPlaces(root);
      const path = [
        at(row('b'), 0.5, 0.55),
        at(row('b'), 0.6, 0.55),
        at(row('x'), 0.5, 0.2),
        at($('#bin')),
        { x: 700, y: 400 },
        at(row('y'), 0.5, 0.2),
      ];
      await grab(handle('a'));
      for (const point of path) await hover(point);
      await release();
      expect(seen).to.eql([
        'over one 0',
        'over one 1',
        'leave one',
        'over two 0',
        'leave two',
        'over bin -1',
        'leave bin',
        'over two 1',
        'drop two 1',
      ]);
    });

    it('has the fields of the drop that follows, and ends a cancel with cs-dragleave', async () => {
      const { root } = await open({ one: 'abc', two: 'xy' });
      const fields = (event) =>
        Object.fromEntries(Object.entries(event).filter(([name]) => name !== 'waitUntil'));
      const last = {};
      for (const type of ['cs-dragover', 'cs-drop'])
        root.addEventListener(type, (event) => (last[type] = fields(event)), true);
      await moveByKeys('b', 'Tab');
      expect(last['cs-dragover'])
        .to.eql(last['cs-drop'])
        .and.to.deep.include({ keys: ['b'], from: [1], to: 1, before: 'y' });
      const seen = trackPlaces(root);
      await holdByKeys('a', 'ArrowDown', 'Escape');
      await ended();
      expect(seen).to.eql(['over one 0', 'over one 1', 'leave one']);
    });

    it('keeps a pointer from a forbidden place, and drops at the nearest other', async () => {
      const { root, orders } = await open({ one: 'abcde' });
      const seen = trackPlaces(root, ({ to }) => to > 2);
      const [d, e] = [rect(row('d')).y, rect(row('e')).y];
      await grab(handle('a'));
      await hover(at(row('e'), 0.5, 0.9));
      await still();
      expect([rect(row('d')).y, rect(row('e')).y, seen.at(-1)]).to.eql([d, e, 'over one 2']);
      if (indicator === 'line') expect(at(line()).y).to.equal(d);
      await release();
      expect(orders()).to.equal('bcade');
    });

    it('has the keys skip forbidden places, and a list that has no other', async () => {
      const heard = listenToSpeech();
      const { root, orders } = await open({ one: 'abcde', two: 'x', three: 'y' });
      const seen = trackPlaces(
        root,
        ({ to, destination }) => destination.id === 'two' || [1, 4].includes(to),
      );
      await holdByKeys('a', 'ArrowDown');
      await expectSpeech(heard, 'a: one, position 3 of 5.');
      await keyboard.press('End', 'ArrowDown');
      await expectSpeech(heard, 'a: one, position 4 of 5.');
      expect(seen.at(-1)).to.equal('over one 3');
      await keyboard.press('Tab', 'ArrowLeft', 'ArrowRight', 'Space');
      await ended();
      expect(orders()).to.equal('bcde|x|ay');
    });

    it('shows a refusal, and no place, in a list that forbids them all', async () => {
      const heard = listenToSpeech();
      const { root, orders } = await open({ one: 'ab', two: 'xy' });
      trackPlaces(root, ({ destination }) => destination.id === 'two');
      const before = rect($('#two')).toJSON();
      await grab(handle('a'));
      await hover(at(row('x'), 0.5, 0.2));
      await still();
      expect([$('#two').matches(':state(refusing)'), cursor(), line()]).to.eql([
        true,
        'no-drop',
        undefined,
      ]);
      expect([rect($('#two')).toJSON(), rect(row('x')).y]).to.eql([before, before.y]);
      await release();
      await expectSpeech(heard, 'a cannot go to two.');
      expect([orders(), events('cs-drop')]).to.eql(['ab|xy', []]);
      expectAtRest();
    });

    it('refuses a click on a forbidden place', async () => {
      const { root, orders } = await open({ one: 'abc' });
      trackPlaces(root, ({ to }) => to === 2);
      await moveByClicks('a', row('c'));
      expect(orders()).to.equal('abc');
      await moveByClicks('a', row('b'));
      expect(orders()).to.equal('bac');
    });
  });
}

describe('cs-dragover', () => {
  it('opens the gap again when the pointer comes to places that are allowed', async () => {
    const keys = Array.from({ length: 30 }, (_, index) => `r${index}`);
    const { root, orders } = await board(
      { one: 'a', two: keys },
      { styles: '.row { height: 12px; overflow: hidden } #one .row { height: 40px }' },
    );
    trackPlaces(root, ({ destination, to }) => destination.id === 'two' && to < 25);
    const [top, far] = [at(row('r1')), at(row('r27'), 0.5, 0.2)];
    await grab(handle('a'));
    await hover(top);
    expect($('#two').matches(':state(refusing)')).to.be.true;
    await hover(far);
    await still();
    expect($('#two').matches(':state(over)')).to.be.true;
    expect(rect(row('r27')).y - rect(row('r26')).bottom).to.equal(12);
    await release();
    expect(orders()).to.include('r26ar27');
  });

  it('can forbid a zone, which Tab then passes', async () => {
    const { root, orders } = await board({ one: 'ab', two: 'x' }, { extra: BIN });
    trackPlaces(root, ({ destination }) => destination.id === 'bin');
    await grab(handle('a'));
    await hover($('#bin'));
    expect([$('#bin').matches(':state(refusing)'), cursor()]).to.eql([true, 'no-drop']);
    await release();
    await moveByKeys('a', 'Shift+Tab');
    expect(orders()).to.equal('b|ax');
  });

  itWith('touch', 'forbids a place to a finger', async () => {
    const { root, orders } = await board({ one: 'abc' });
    trackPlaces(root, ({ to }) => to === 0);
    await moveByTouch('c', at(row('a'), 0.5, 0.1));
    expect(orders()).to.equal('acb');
  });

  it('lets the page open a list under the drag, and measures it again', async () => {
    const { root, orders } = await board(
      { one: 'ab', two: 'xyz' },
      { styles: '#two { min-height: 100px } #two:not(.open) .row { display: none }' },
    );
    root.addEventListener('cs-dragover', ({ destination }) => destination.classList.add('open'));
    root.addEventListener('cs-dragleave', ({ destination }) =>
      destination.classList.remove('open'),
    );
    const { x, y } = at($('#two'), 0.5, 0);
    await grab(handle('a'));
    await hover({ x, y: y + 45 });
    await still();
    expect([...'xyz'].map((key) => rect(row(key)).y - y)).to.eql([0, 80, 120]);
    await release();
    expect(orders()).to.equal('b|xayz');
  });

  it('lets a listener add rows, or cancel the drag', async () => {
    const { root } = await board({ one: 'ab', two: '' });
    $('#two').addEventListener(
      'cs-dragover',
      () => $('#two').insertAdjacentHTML('afterbegin', rows('n')),
      { once: true },
    );
    await holdByKeys('a', 'Tab', 'End');
    await still();
    await keyboard.press('Space');
    await ended();
    expect($('#two').keys).to.eql(['n', 'a']);

    root.addEventListener(
      'cs-dragover',
      ({ destination }) => destination.id === 'two' && destination.cancel() + $('#one').cancel(),
    );
    const seen = trackPlaces(root);
    await grab(handle('b'));
    await mouse.move(row('n'));
    await until(() => events('cs-dragend').length === 2);
    await mouse.up();
    expect([seen.filter((each) => each.startsWith('leave')), $('#one').keys]).to.eql([
      ['leave one', 'leave two'],
      ['b'],
    ]);
    expectAtRest();
  });
});

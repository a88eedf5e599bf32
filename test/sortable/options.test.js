import { expect } from '@open-wc/testing';
import '../../src/editable/index.ts';
import { captureWarnings, itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectSpeech,
  grab,
  HANDLE,
  hover,
  lifted,
  listenToSpeech,
  moveByKeys,
  order,
  page,
  plus,
  release,
  row,
  rows,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

describe('data-drag on a control', () => {
  const listWith = async (inner) => {
    await page(
      `<cs-sortable label="List"><div class="row" data-key="a">${inner}</div>${rows('bc')}</cs-sortable>`,
      '#part { width: 80%; height: 38px }',
    );
    const clicks = [];
    $('#part').addEventListener('click', () => clicks.push(true));
    return clicks;
  };

  for (const [name, grip] of [
    ['without', ''],
    ['with', HANDLE],
  ]) {
    it(`drags a row ${name} a handle by its button, which keeps its clicks and keys`, async () => {
      const clicks = await listWith(`${grip}<button id="part" data-drag><b>Open</b></button>`);
      await drag($('#part'), at(row('c'), 0.5, 0.9));
      expect([order(), clicks.length]).to.eql(['bca', 0]);
      await mouse.click($('#part'));
      $('#part').focus();
      await keyboard.press('Space', 'Enter');
      expect([clicks.length, events('cs-dragstart').length]).to.eql([3, 1]);
    });
  }

  it('names the row by the button, and the keys move it from the row itself', async () => {
    const heard = listenToSpeech();
    await listWith('<button id="part" data-drag>Open</button>');
    await moveByKeys('a', 'ArrowDown');
    await expectSpeech(heard, 'Moved Open to List, position 2 of 3.');
  });

  itWith('touch', 'drags after a long press, and a tap clicks', async () => {
    const clicks = await listWith('<button id="part" data-drag>Open</button>');
    await touch.tap($('#part'));
    await until(() => clicks.length);
    await touch.start($('#part'));
    await until(() => lifted().length);
    await touch.move(at(row('c'), 0.5, 0.9));
    await touch.end();
    await ended();
    expect([order(), clicks.length]).to.eql(['bca', 1]);
  });

  it('drags by an editable until that is being edited', async () => {
    await listWith(
      '<cs-editable id="part" data-drag label="Title" value="A long title here"></cs-editable>',
    );
    await drag(at($('#part'), 0.2, 0.3), at(row('c'), 0.5, 0.9));
    expect([order(), $('#part').editing]).to.eql(['bca', false]);
    const point = at($('#part'), 0.2, 0.3);
    await mouse.click(point);
    await until(() => $('#part').editing);
    await mouse.down();
    await hover(plus(point, 40, 0));
    await mouse.up();
    expect(events('cs-dragstart')).to.have.length(1);
  });

  it('leaves a control inside it its own presses', async () => {
    await listWith(
      '<label id="part" data-drag style="display: block"><input value="Some text"></label>',
    );
    await mouse.move($('input'));
    await mouse.down();
    await hover(plus(at($('input')), -30, 0));
    await mouse.up();
    expect(events()).to.eql([]);
  });
});

describe('hold-time', () => {
  /**
   * Holds a finger on a row, and returns how many items are lifted just before and just after `delay`.
   * Timers of one length fire in the order in which they were set, however busy the machine is.
   */
  async function liftedAround(delay, markup) {
    await page(markup);
    const counts = [true, false].map(
      (capture) =>
        new Promise((resolve) => {
          const count = () => resolve(lifted().length);
          addEventListener('pointerdown', () => setTimeout(count, delay), { capture, once: true });
        }),
    );
    await touch.start(row('a'));
    return Promise.all(counts);
  }

  for (const [value, delay] of [
    ['900', 900],
    ['0', 0],
    ['soon', 250],
    ['-5', 250],
  ]) {
    itWith('touch', `"${value}" has a finger wait for ${delay} ms`, async () => {
      const markup = `<cs-sortable hold-time="${value}">${rows('ab')}</cs-sortable>`;
      expect(await liftedAround(delay, markup)).to.eql([0, 1]);
      await touch.end();
      await ended();
    });
  }

  itWith('touch', 'works on a draggable', async () => {
    const markup = '<cs-draggable hold-time="500" class="row" data-key="a">a</cs-draggable>';
    expect(await liftedAround(500, markup)).to.eql([0, 1]);
    await touch.end();
  });
});

describe('--cs-slide-duration and --cs-slide-easing', () => {
  const DEFAULT = [200, 'cubic-bezier(0.2, 0, 0, 1)'];
  for (const [duration, easing, expected] of [
    ['350ms', 'ease-out', [350, 'ease-out']],
    ['calc(2 * 0.05s)', 'steps(2, start)', [100, 'steps(2, start)']],
    ['0s', 'linear', [0, 'linear']],
    ['fast', 'bouncy', DEFAULT],
    ['-1s', 'ease, linear', DEFAULT],
  ]) {
    it(`"${duration}" and "${easing}" time the slides and the glide as ${expected}`, async () => {
      await page(
        `<cs-sortable>${rows('abc')}</cs-sortable>`,
        `.page { --cs-slide-duration: ${duration}; --cs-slide-easing: ${easing} }`,
      );
      const timings = {};
      for (const key of 'ab') {
        row(key).animate = function (frames, options) {
          if (options.easing && !(key in timings && !options.duration))
            timings[key] = [options.duration, options.easing];
          return Element.prototype.animate.call(this, frames, options);
        };
      }
      await grab(row('a'));
      await hover(at(row('b'), 0.8, 0.8));
      await release();
      expect(timings).to.eql({ a: expected, b: expected });
    });
  }
});

describe('options that cannot be combined', () => {
  for (const [attributes, words] of [
    ['swap indicator="line"', 'indicator="line" has no effect with swap'],
    ['swap accept="files"', 'takes no files'],
    ['constrain="x"', 'constrain="x" is not axis or list'],
  ]) {
    it(`${attributes} gives one warning`, async () => {
      const warnings = captureWarnings();
      await page(`<cs-sortable ${attributes}>${rows('ab')}</cs-sortable>`);
      $('cs-sortable').label = 'Again';
      await moveByKeys('a', 'ArrowDown');
      expect([order(), warnings.length]).to.eql(['ba', 1]);
      expect(warnings[0]).to.include(words);
    });
  }
});

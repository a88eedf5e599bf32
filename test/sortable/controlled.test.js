import { expect } from '@open-wc/testing';
import { html, render } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { applyDrop } from '../../src/sortable/index.ts';
import { captureErrors } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectAtRest,
  expectNear,
  focused,
  grab,
  hover,
  lifted,
  order,
  page,
  rect,
  release,
  row,
  rows,
  still,
} from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, settled, until } from '../helpers/wait.js';

/** Two lists that Lit renders from `state`. `onDrop` gets the event and a function that applies it. */
async function app(onDrop = (event, apply) => apply(), { keyed = true } = {}) {
  await page('<div class="board"></div>');
  const state = { one: [...'abc'], two: [...'xy'] };
  const handle = (event) => {
    const [from, to] = [event.source.id, event.destination.id];
    onDrop(event, () => {
      [state[from], state[to]] = applyDrop(state[from], state[to], event, {
        key: keyed ? String : undefined,
      });
      draw();
    });
  };
  const items = (keys) =>
    keyed
      ? repeat(keys, String, (key) => html`<div class="row" data-key=${key}>${key}</div>`)
      : keys.map((key) => html`<div class="row">${key}</div>`);
  const board = $('.board');
  const list = (id) =>
    html`<cs-sortable id=${id} type="t" controlled @cs-drop=${handle}
      >${items(state[id])}</cs-sortable
    >`;
  const draw = () => render([list('one'), list('two')], board);
  draw();
  await nextFrame();
  return { state, draw };
}
const shown = () => ['#one', '#two'].map((id) => $(id).textContent.replace(/\s/g, '')).join('|');
const dropOnly = async (from, to) => {
  const drops = events('cs-drop').length;
  await grab(from);
  await mouse.move(to);
  await mouse.up();
  await until(() => events('cs-drop').length > drops);
};

describe('controlled', () => {
  it('follows a Lit repeat within and across lists, and fires no change', async () => {
    await app();
    await drag(row('a'), row('c'));
    await drag(row('b'), at(row('x'), 0.5, 0.8));
    await drag(row('y'), at(row('c'), 0.5, 0.2));
    expect([shown(), events('change')]).to.eql(['yca|xb', []]);
    expect(events('cs-dragend').map(({ effect }) => effect)).to.eql(['move', 'move', 'move']);
    expectAtRest();
  });

  it('follows rows without keys that are re-rendered in place', async () => {
    await app(undefined, { keyed: false });
    const [first, , third] = $('#one').children;
    expect((await drag(first, third)).effect).to.equal('move');
    expect(shown()).to.equal('bca|xy');
    expectAtRest();
  });

  for (const [name, to, expected] of [
    ['its own list', () => at(row('c')), 'bca|xy'],
    ['another', () => at(row('y'), 0.5, 0.2), 'bc|xay'],
  ]) {
    it(`waits where it was dropped in ${name} for an app that renders 300 ms late`, async () => {
      await app((event, apply) => setTimeout(apply, 300));
      const end = to();
      const home = at(row('a'));
      await dropOnly(row('a'), end);
      let nearestToHome = Infinity;
      await until(() => {
        const { x, y } = at(row('a'));
        nearestToHome = Math.min(nearestToHome, Math.hypot(x - home.x, y - home.y));
        return events('cs-dragend').length;
      });
      expect(nearestToHome).to.be.above(70);
      expect([shown(), events('cs-dragend')[0].effect]).to.eql([expected, 'move']);
      expectAtRest();
    });
  }

  it('glides home when the app never renders', async () => {
    await app(() => {});
    expect([(await drag(row('a'), row('x'))).effect, shown()]).to.eql(['none', 'abc|xy']);
    expectAtRest();
  });

  it('gives focus to the element that the app makes in the other list', async () => {
    await app();
    row('a').focus();
    await keyboard.press('Space', 'Tab', 'Space');
    await ended();
    expect([shown(), focused()]).to.eql(['bc|axy', row('a')]);
  });

  it('takes focus along when rows without keys are rendered in place', async () => {
    await app(undefined, { keyed: false });
    $('#one').children[0].focus();
    await keyboard.press('Space', 'ArrowDown', 'Space');
    await ended();
    expect([shown(), focused().textContent]).to.eql(['bac|xy', 'a']);
  });

  it('has the right indices when the app renders during the drag', async () => {
    const { state, draw } = await app();
    await grab(row('b'));
    state.one = [...'zcba'];
    draw();
    await hover(at($('#one'), 0.5, 0.1));
    await release();
    expect(events('cs-drop')[0]).to.deep.include({ from: [2], to: 0, before: 'z' });
    expect(shown()).to.equal('bzca|xy');
  });

  it('does only its own half when one list is controlled and the other is not', async () => {
    await page(
      `<div class="board"><cs-sortable id="one" type="t" controlled>${rows('ab')}</cs-sortable><cs-sortable id="two" type="t">${rows('x')}</cs-sortable></div>`,
    );
    const original = row('a');
    await drag(original, at(row('x'), 0.5, 0.2));
    expect([original.parentElement.id, order($('#two'))]).to.eql(['one', 'ax']);
    original.remove();
    $('#one').addEventListener('cs-drop', () =>
      $('#one').insertAdjacentHTML('beforeend', rows('x')),
    );
    await drag(row('x'), at(row('b'), 0.5, 0.8));
    expect(shown()).to.equal('bx|a');
  });
});

describe('waitUntil', () => {
  async function plain() {
    const root = await page(
      `<div class="board"><cs-sortable id="one" type="t">${rows('abc')}</cs-sortable><cs-sortable id="two" type="t">${rows('xy')}</cs-sortable></div>`,
    );
    const answers = [];
    root.addEventListener('cs-drop', (event) =>
      event.waitUntil(new Promise((resolve, reject) => answers.push({ resolve, reject }))),
    );
    return answers;
  }

  it('holds the dropped look, and moves the node on the answer', async () => {
    const answers = await plain();
    const [a, y] = [rect(row('a')), rect(row('y'))];
    await dropOnly(row('a'), at(row('y'), 0.5, 0.2));
    await still();
    expectNear(rect(row('a')), y);
    expectNear(rect(row('b')), a);
    expect([shown(), events('cs-dragend')]).to.eql(['abc|xy', []]);
    answers[0].resolve();
    expect([(await ended()).effect, shown()]).to.eql(['move', 'bc|xay']);
    expectAtRest();
  });

  it('glides home on a rejection', async () => {
    const answers = await plain();
    await dropOnly(row('a'), at(row('c')));
    await still();
    answers[0].reject(new Error('Full'));
    expect([(await ended()).effect, shown(), events('change')]).to.eql(['none', 'abc|xy', []]);
    expectAtRest();
  });

  it('takes other drags while one waits, and lands each where it was dropped', async () => {
    const answers = await plain();
    await dropOnly(row('a'), at(row('y'), 0.5, 0.2));
    await still();
    await dropOnly(row('c'), at(row('x'), 0.5, 0.2));
    await still();
    expect(rect(row('a')).y - rect(row('c')).y).to.be.closeTo(80, 1);
    answers[1].resolve();
    await until(() => shown() === 'ab|cxy');
    answers[0].resolve();
    await ended();
    expect(shown()).to.equal('b|cxay');
    expectAtRest();
  });

  it('keeps the order of two that wait side by side', async () => {
    const answers = await plain();
    $('#two').style.minHeight = '300px';
    for (const key of 'ab') {
      await dropOnly(row(key), at($('#two'), 0.5, 0.9));
      await still();
    }
    answers[0].resolve();
    await until(() => events('cs-dragend').length);
    answers[1].resolve();
    await ended();
    expect(shown()).to.equal('c|xyab');
  });

  it('leaves the states of the drag in hand alone when an earlier one ends', async () => {
    const answers = await plain();
    await dropOnly(row('a'), at(row('x')));
    await still();
    await grab(row('b'));
    await hover(row('y'));
    answers[0].resolve();
    await until(() => events('cs-dragend').length);
    await until(() => $('#two').matches(':state(accepting):state(over)'));
  });

  it('goes on waiting through an Escape that something else takes, and a move() of another item', async () => {
    const answers = await plain();
    $('.page').insertAdjacentHTML('beforeend', '<input aria-label="Search">');
    await dropOnly(row('a'), at(row('x'), 0.5, 0.2));
    $('input').focus();
    await keyboard.press('Escape');
    $('#one').move('c', 1);
    for (const answer of answers) answer.resolve();
    await until(() => shown() === 'cb|axy');
    expect((await ended()).effect).to.equal('move');
  });

  it('keeps its place when the target is rendered anew', async () => {
    const answers = await plain();
    await dropOnly(row('a'), at(row('y'), 0.5, 0.2));
    await still();
    $('#two').innerHTML = rows('wxy');
    await nextFrame();
    answers[0].resolve();
    await ended();
    expect(shown()).to.equal('bc|wxay');
  });

  it('does not take an added row for the render of its drop', async () => {
    const server = Promise.withResolvers();
    const { state, draw } = await app((event, apply) =>
      event.waitUntil(server.promise.then(apply)),
    );
    await dropOnly(row('a'), at(row('c')));
    state.one = [...'zabc'];
    draw();
    await still();
    expect(rect(row('a')).top).to.be.closeTo(rect(row('c')).bottom, 1);
    server.resolve();
    await ended();
    expect(shown()).to.equal('zbca|xy');
  });

  it('glides once for an app that renders first and whose server is quick', async () => {
    await app((event, apply) => {
      apply();
      event.waitUntil(nextFrame().then(nextFrame));
    });
    await dropOnly(row('a'), at(row('x'), 0.9, 0.2));
    let most = 0;
    await until(() => {
      most = Math.max(most, $('#two').children.length);
      return events('cs-dragend').length;
    });
    expect(most).to.be.at.most(4);
    expectAtRest();
  });

  it('follows a scroll while it waits', async () => {
    await plain();
    $('.page').style.height = '2000px';
    await dropOnly(row('a'), at(row('c')));
    await still();
    scrollTo(0, 50);
    await until(() => Math.abs(rect(row('a')).top - rect(row('c')).bottom) < 1 && scrollY === 50);
  });

  const waysOut = {
    Escape: () => keyboard.press('Escape'),
    'cancel()': () => $('#two').cancel(),
    'half a minute': async () => {
      const now = performance.now.bind(performance);
      performance.now = () => now() + 31_000;
      await settled(() => events('cs-dragend').length).finally(() => delete performance.now);
    },
  };
  for (const [name, giveUp] of Object.entries(waysOut)) {
    it(`gives up on a promise that never settles after ${name}`, async () => {
      const answers = await plain();
      await dropOnly(row('a'), at(row('x')));
      await giveUp();
      expect((await ended()).effect).to.equal('none');
      answers[0].resolve();
      await nextFrame();
      expect(shown()).to.equal('abc|xy');
      expectAtRest();
    });
  }

  it('does not bring back an item that the page removed while it waited', async () => {
    const answers = await plain();
    await dropOnly(row('a'), at(row('x')));
    row('a').remove();
    answers[0].resolve();
    expect([(await ended()).effect, shown()]).to.eql(['none', 'bc|xy']);
    expectAtRest();
  });

  it('holds for a controlled app that renders after its server has answered', async () => {
    const server = Promise.withResolvers();
    await app((event, apply) => event.waitUntil(server.promise.then(apply)));
    await dropOnly(row('a'), at(row('x'), 0.5, 0.2));
    await still();
    expect(lifted()).to.eql([row('a')]);
    server.resolve();
    expect([(await ended()).effect, shown()]).to.eql(['move', 'bc|axy']);
  });

  it('lets an app render first, and roll back on a rejection', async () => {
    const server = Promise.withResolvers();
    const { state, draw } = await app((event, apply) => {
      const before = { ...state };
      apply();
      event.waitUntil(
        server.promise.catch((error) => {
          Object.assign(state, before);
          draw();
          throw error;
        }),
      );
    });
    await dropOnly(row('a'), at(row('x'), 0.5, 0.2));
    await until(() => !lifted().length && $('#two').children.length === 3);
    expect([shown(), events('cs-dragend')]).to.eql(['bc|axy', []]);
    server.reject(new Error('Full'));
    expect([(await ended()).effect, shown()]).to.eql(['none', 'abc|xy']);
    expectAtRest();
  });

  it('says so when it is called too late', async () => {
    const errors = captureErrors();
    await app((event, apply) => {
      apply();
      setTimeout(() => event.waitUntil(Promise.resolve()));
    });
    await drag(row('a'), row('b'));
    await until(() => errors.length);
    expect(errors[0].message).to.contain('before the listener returns');
  });
});

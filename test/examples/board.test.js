import { expect } from '@open-wc/testing';
import '../../stories/examples/board/board.ts';
import { pretendServer } from '../../stories/examples/board/server.ts';
import { itWith } from '../helpers/browser.js';
import {
  $,
  drag,
  ended,
  events,
  expectNear,
  focused,
  handle,
  hover,
  plus,
  rect,
  release,
  row,
} from '../helpers/drag.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { settled, until } from '../helpers/wait.js';
import {
  all,
  button,
  carry,
  click,
  dragByKeys,
  expectAccessible,
  expectSoon,
  open,
  toast,
  words,
} from './helpers.js';

const agreeing = { save: async () => {} };

/** A server that answers when the test says so. */
function patientServer() {
  const calls = [];
  const save = (request) => new Promise((agree, refuse) => calls.push({ request, agree, refuse }));
  return { calls, save };
}

const openBoard = (server = agreeing, width) => open('task-board', { server }, width);
const list = (id) => $(`[data-column=${id}]`);
const cardsIn = (id) => list(id).keys.join(' ');
const above = (key) => at(row(key), 0.4, 0.15);

describe('the board', () => {
  it('holds a dropped card in its place until the server agrees', async () => {
    const server = patientServer();
    await openBoard(server);
    const place = rect(row('order'));
    await carry(row('vouchers'), above('order'));
    await mouse.up();
    await until(() => server.calls.length);
    expect(server.calls[0].request).to.eql({
      tasks: ['vouchers'],
      column: 'next',
      before: 'order',
    });
    await until(() => Math.abs(rect(row('vouchers')).y - place.y) < 1);
    expect(words($('.status'))).to.equal('Saving');
    expect(cardsIn('next')).to.equal('sign order invites hours');

    server.calls[0].agree();
    await ended();
    expect(cardsIn('next')).to.equal('sign vouchers order invites hours');
    expect(cardsIn('ideas')).not.to.include('vouchers');
    expect(words($('.status'))).to.equal('Up to date');
  });

  it('sends a card home, and says why, when the server refuses', async () => {
    await openBoard(pretendServer({ delay: 50, refusals: 1 }));
    const home = rect(row('vouchers'));
    expect((await drag(row('vouchers'), above('order'))).effect).to.equal('none');
    expectNear(rect(row('vouchers')), home);
    expect(cardsIn('next')).to.equal('sign order invites hours');
    expect(toast()).to.match(/^1 card was not moved\. The (server|board)/);
  });

  it('lands drops that are answered out of order, and counts waiting cards towards a limit', async () => {
    const server = patientServer();
    await openBoard(server);
    row('sign').focus();
    await keyboard.press('Space', 'ArrowRight', 'Home', 'Space');
    row('hours').focus();
    await keyboard.press('Space', 'ArrowLeft', 'Home', 'Space');
    await until(() => server.calls.length === 2);
    expect(words(row('doing').querySelector('.count'))).to.equal('3 of 3');

    // The rows that closed up must have stopped before one is pressed.
    await settled(() => at(row('order')));
    await until(() => !row('order').getAnimations().length);
    await carry(row('order'), at(list('doing'), 0.04, 0.8));
    await until(() => list('doing').matches(':state(refusing)'));
    await mouse.up();
    server.calls[1].agree();
    await until(() => cardsIn('ideas').startsWith('hours poetry'));
    server.calls[0].agree();
    await ended();
    expect(cardsIn('doing')).to.equal('sign shelves beans');
    expect(cardsIn('next')).to.equal('order invites');
    expect(server.calls).to.have.length(2);
  });

  it('drags a selection together, but not into a column with too little room', async () => {
    await openBoard();
    await mouse.click(row('sign'));
    await mouse.click(row('invites'));
    await carry(row('sign'), at(row('beans'), 0.04, 0.15));
    await until(() => list('doing').matches(':state(refusing)'));
    await hover(above('vouchers'));
    await release();
    expect(cardsIn('ideas')).to.match(/^poetry sign invites vouchers/);
    expect(cardsIn('next')).to.equal('order hours');
    expect($('[data-cs-selected]')).to.be.undefined;
  });

  it('moves a selection by clicks alone', async () => {
    await openBoard();
    await mouse.click(row('swap'));
    await mouse.click(row('order'));
    await mouse.click(row('hours'));
    expect(list('ideas').selectedKeys).to.eql([]);
    expect(button('Move 2 cards here', row('doing')).disabled).to.be.true;
    await click(button('Move 2 cards here', row('ideas')));
    await expectSoon(() => cardsIn('next'), 'sign invites');
    expect(cardsIn('ideas')).to.match(/bicycle order hours$/);
  });

  it('scrolls a column down and the board sideways under a held card', async () => {
    await openBoard();
    const [columns, ideas] = [$('.columns'), list('ideas')];
    await carry(row('sign'), plus(at(ideas, 0.9, 1), 0, -6));
    await until(() => ideas.scrollTop > 60);
    await hover(plus(at(columns, 1, 0.7), -4, 0));
    await until(() => rect(row('done')).right < rect(columns).right);
    await hover(at(list('done'), 0.5, 0.9));
    await release();
    expect(cardsIn('done')).to.equal('roof domain returns sign');
  });

  it('reorders columns by mouse and by keyboard', async () => {
    await openBoard();
    await drag(handle('ideas'), at(row('next'), 0.3, 0.05));
    expect($('.columns').keys).to.eql(['next', 'ideas', 'doing', 'review', 'done']);
    await dragByKeys(handle('next'), 'End', 'ArrowLeft');
    expect($('.columns').keys).to.eql(['ideas', 'doing', 'review', 'next', 'done']);
    expect(focused()).to.equal(handle('next'));
  });

  it('moves a selection by keyboard, past the columns that lack room', async () => {
    await openBoard();
    row('sign').focus();
    await keyboard.press('Shift+ArrowDown');
    await dragByKeys(row('order'), 'ArrowRight', 'Home', 'ArrowDown');
    expect(cardsIn('done')).to.equal('roof sign order domain returns');
    expect(focused()).to.equal(row('order'));
  });

  it('renames a column once the server agrees, and keeps a refused name to try again', async () => {
    const server = patientServer();
    await openBoard(server);
    const title = row('ideas').querySelector('cs-editable');
    title.focus();
    await keyboard.press('Enter', 'Control+a');
    await keyboard.type('Maybe');
    await keyboard.press('Enter');
    server.calls[0].refuse(new Error('Too busy.'));
    await expectSoon(() => words(title.shadowRoot.querySelector('[part=error]')), 'Too busy.');
    await keyboard.press('Enter');
    server.calls[1].agree();
    await expectSoon(() => list('ideas').label, 'Maybe');
  });

  it('adds a card on Enter, and keeps the text and shows why when it is refused', async () => {
    const server = patientServer();
    await openBoard(server);
    const field = row('next').querySelector('cs-textarea');
    await click(field);
    await keyboard.type('Buy ink\n');
    server.calls[0].refuse(new Error('Too busy.'));
    await expectSoon(() => [field.error, field.value], ['Too busy.', 'Buy ink']);
    await click(button('Add to Up next'));
    server.calls[1].agree();
    await expectSoon(() => [field.error, field.value], ['', '']);
    expect(words(row(list('next').keys.at(-1)))).to.equal('Buy ink');
  });

  it('drops a new name on Cancel, and does not ask the server', async () => {
    const server = patientServer();
    await openBoard(server);
    const title = row('ideas').querySelector('cs-editable');
    await click(title);
    await keyboard.type('x');
    expect(title.draft).to.equal('x');
    await click(button('Cancel', title));
    expect([title.value, title.editing, server.calls]).to.eql(['Ideas', false, []]);
  });

  itWith('devtools', 'scrolls under a swipe, at phone width', async () => {
    const app = await openBoard(agreeing, '360px');
    expect(app.scrollWidth).to.equal(360);
    const ideas = list('ideas');
    const start = at(row('swap'));
    await touch.swipe(start, plus(start, 0, -20), plus(start, 0, -60));
    await until(() => ideas.scrollTop > 0);
    await touch.end();
    expect(events('cs-dragstart')).to.eql([]);
  });

  itWith('touch', 'carries a held card to a column out of sight, at phone width', async () => {
    await openBoard(agreeing, '360px');
    const [columns, ideas] = [$('.columns'), list('ideas')];
    await touch.start(row('vouchers'));
    await until(() => events('cs-dragstart').length);
    await touch.move({ x: 250, y: 300 }, { x: 356, y: 300 });
    await until(() => rect(row('done')).right < rect(columns).right);
    await touch.move(at(list('done'), 0.5, 0.9));
    await touch.end();
    await ended();
    expect(cardsIn('done')).to.equal('roof domain returns vouchers');
    expect(ideas.keys).not.to.include('vouchers');
  });

  it('passes axe, with a selection and a refusal on show', async () => {
    const app = await openBoard(pretendServer({ delay: 0, refusals: 1 }));
    await dragByKeys(row('sign'), 'ArrowDown');
    await mouse.click(row('order'));
    expect(all('.move-here', app)).to.have.length(4);
    await expectAccessible(app);
  });
});

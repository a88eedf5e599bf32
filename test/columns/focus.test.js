import { expect, html } from '@open-wc/testing';
import fc from 'fast-check';
import { arrange } from '../../src/columns/arrange.ts';
import '../../src/columns/index.ts';
import '../../src/textarea/index.ts';
import { settings } from '../helpers/browser.js';
import { keyboard, mouse } from '../helpers/input.js';
import { nextFrame, settled, until } from '../helpers/wait.js';
import { columnsOf, expectPlaces, places } from './helpers.js';

const field = html`<div>
  <input style="display: block; width: 50px; height: 20px; box-sizing: border-box" />
</div>`;
const placeOf = (card) => places(card.closest('cs-columns'), [card]);

/** Six cards of 20 px, two in each column. The one at `index` has the focus. */
async function focusedAt(index, attributes) {
  const columns = await columnsOf(Array(6).fill(field), attributes);
  const card = columns.children[index];
  await mouse.click(card.firstElementChild);
  // The columns notice the focus in the next frame.
  await nextFrame();
  return { columns, card };
}

describe('a card that has the focus in cs-columns', () => {
  it('stays in place while typing makes it grow, and moves when the user leaves', async () => {
    const editor = html`<div><cs-textarea rows="1"></cs-textarea></div>`;
    const columns = await columnsOf([60, editor, 60, 60, 60, 60]);
    const card = columns.children[1];
    await mouse.click(card);
    const seen = new Set([placeOf(card)]);
    for (let line = 0; line < 12; line++) {
      await keyboard.press('Enter');
      await nextFrame();
      seen.add(placeOf(card));
    }
    expect([...seen]).to.eql(['0,70']);
    document.activeElement.blur();
    await expectPlaces(columns, '0,0 110,0 220,0 220,70 220,140 220,210');
  });

  it('lets the cards after it balance meanwhile', async () => {
    const { columns, card } = await focusedAt(2);
    card.style.height = '200px';
    await expectPlaces(columns, '0,0 0,30 110,0 220,0 220,30 220,60');
  });

  it('keeps its column when an earlier card grows, in either flow', async () => {
    for (const flow of ['down', 'across']) {
      const { columns, card } = await focusedAt(flow === 'down' ? 1 : 3, { flow });
      columns.children[0].style.height = '100px';
      await until(() => placeOf(card) === '0,110');
      card.firstElementChild.blur();
      await until(() => placeOf(card).startsWith('110,'));
      columns.remove();
    }
  });

  it('keeps its column when cards are added or removed before it', async () => {
    const { columns, card } = await focusedAt(3);
    const added = [1, 2, 3, 4].map(() => card.cloneNode(true));
    columns.prepend(...added);
    await until(() => placeOf(card) === '110,90');
    for (const each of [...columns.children].slice(0, 7)) each.remove();
    await until(() => placeOf(card) === '110,0');
  });

  it('moves when the cards are reordered, or the number of columns changes', async () => {
    const { columns, card } = await focusedAt(0);
    card.before(...[...columns.children].slice(1));
    await until(() => placeOf(card) === '220,30');
    columns.style.width = '210px';
    await until(() => placeOf(card) === '110,60');
    expect(card.matches(':focus-within')).to.be.true;
  });

  it('stays until the press that took its focus has ended', async () => {
    const { columns, card } = await focusedAt(1);
    card.style.height = '200px';
    await until(() => columns.offsetHeight === 230);
    const button = Object.assign(document.createElement('button'), { textContent: 'Save' });
    columns.after(button);
    let clicks = 0;
    button.addEventListener('click', () => clicks++);
    await mouse.move(button);
    await mouse.down();
    await settled();
    expect([card.matches(':focus-within'), placeOf(card)]).to.eql([false, '0,30']);
    await mouse.up();
    await until(() => placeOf(card) === '110,0');
    expect(clicks).to.equal(1);
  });

  it('keeps its column for any heights, with the cards in order and in range', () => {
    const height = fc.integer({ min: 1, max: 500 });
    const property = fc.property(
      fc.array(fc.tuple(height, height, fc.boolean()), { minLength: 1, maxLength: 12 }),
      fc.integer({ min: 1, max: 5 }),
      fc.constantFrom('down', 'across'),
      fc.nat(),
      (all, count, flow, pick) => {
        const before = { flow, count, cards: all, heights: all.map(([first]) => first) };
        const previous = { ...before, columns: arrange(before) };
        const pinned = all[pick % all.length];
        expect(arrange(before, previous, pinned)).to.eql(previous.columns);

        const cards = all.filter((card) => card[2] || card === pinned);
        const after = { flow, count, cards, heights: cards.map(([, second]) => second) };
        const columns = arrange(after, previous, pinned);
        expect(columns[cards.indexOf(pinned)]).to.equal(previous.columns[all.indexOf(pinned)]);
        expect(columns.filter((column) => column >= 0 && column < count)).to.have.length(
          cards.length,
        );
        if (flow === 'down') expect(columns).to.eql(columns.toSorted());
      },
    );
    fc.assert(property, { numRuns: 300, seed: Number(settings.seed ?? 4) });
  });
});

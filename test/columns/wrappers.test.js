import { expect, html } from '@open-wc/testing';
import '../../src/columns/index.ts';
import { until } from '../helpers/wait.js';
import { block, columnsOf, expectPlaces, places, SAMPLE, SAMPLE_PLACES } from './helpers.js';

const wrap = (...content) => html`<span style="display: contents">${content}</span>`;
const cardsIn = (columns) => columns.getElementsByTagName('div');
const expectCards = (columns, expected) => expectPlaces(columns, expected, cardsIn(columns));

describe('cs-columns with cards in display: contents wrappers', () => {
  const [a, b, c, d, e] = SAMPLE.map(block);

  it('places them by the first frame, as it places bare cards', async () => {
    for (const attributes of [{}, { flow: 'across' }, { dir: 'rtl' }]) {
      const bare = await columnsOf(SAMPLE, attributes);
      const columns = await columnsOf([wrap(a), b, wrap(c, wrap(d)), wrap(), wrap(e)], attributes);
      expect(places(columns, cardsIn(columns))).to.equal(places(bare));
      expect([columns.offsetHeight, columns.scrollWidth]).to.eql([bare.offsetHeight, 320]);
    }
  });

  it('measures wrapping text at the width of a column', async () => {
    const text = html`<div style="padding: 5px; margin: 9px">${'word '.repeat(12)}</div>`;
    const bare = await columnsOf([text, text, text, text]);
    const columns = await columnsOf([wrap(text, text, text, text)]);
    expect(places(columns, cardsIn(columns))).to.equal(places(bare));
  });

  it('places a card whose own direction differs', async () => {
    const card = html`<div dir="rtl" style="height: 30px"></div>`;
    await expectCards(await columnsOf([wrap(a, b, c, card, e)]), SAMPLE_PLACES);
  });

  it('follows cards that grow, leave and arrive', async () => {
    const columns = await columnsOf([wrap(a, b, c, d, e)]);
    const [first] = cardsIn(columns);
    first.style.height = '300px';
    await expectCards(columns, '0,0 110,0 110,50 220,0 220,40');
    await until(() => columns.offsetHeight === 300);
    columns.after(first);
    await expectCards(columns, '0,0 110,0 110,60 220,0');
    expect([getComputedStyle(first).float, first.getAnimations()]).to.eql(['none', []]);
    columns.firstElementChild.append(first);
    await expectCards(columns, '0,0 0,50 110,0 110,40 220,0');
  });

  it('places the cards of a wrapper that is shown later', async () => {
    const columns = await columnsOf([a, html`<span hidden>${[b, c, d, e]}</span>`]);
    columns.lastElementChild.style.display = 'contents';
    await expectCards(columns, SAMPLE_PLACES);
  });

  it('places cards in the shadow root of a wrapper', async () => {
    const columns = await columnsOf([a, wrap(c, d, e)]);
    const wrapper = columns.lastElementChild;
    wrapper.attachShadow({ mode: 'open' }).innerHTML = '<div style="height: 40px"></div><slot>';
    const cards = [...cardsIn(columns)].toSpliced(1, 0, wrapper.shadowRoot.firstChild);
    await expectPlaces(columns, SAMPLE_PLACES, cards);
  });

  it('leaves nothing on the cards once it is removed', async () => {
    const columns = await columnsOf([a, wrap(b)]);
    const cards = [...cardsIn(columns)];
    columns.replaceWith(...cards);
    await until(() => cards.every((card) => !card.getAnimations().length));
    expect(cards[1].offsetTop - cards[0].offsetTop).to.equal(100);
  });
});

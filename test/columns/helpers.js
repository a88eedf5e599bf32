import { expect, fixture, html } from '@open-wc/testing';
import { nextFrame, until } from '../helpers/wait.js';

export const block = (height) => html`<div style="height: ${height}px">${height}</div>`;

/** 320 px wide: three columns of 100 px, with gaps of 10. */
export async function columnsOf(cards, attributes = {}) {
  const columns = await fixture(
    html`<cs-columns column-width="100" style="width: 320px; --cs-columns-gap: 10px">
      ${cards.map((card) => (typeof card === 'number' ? block(card) : card))}
    </cs-columns>`,
  );
  for (const entry of Object.entries(attributes)) columns.setAttribute(...entry);
  await columns.updateComplete;
  await nextFrame();
  return columns;
}

/** Each shown card's `left,top` within the columns. */
export function places(columns, cards = columns.children) {
  const origin = columns.getBoundingClientRect();
  return [...cards]
    .filter((card) => card.checkVisibility())
    .map((card) => card.getBoundingClientRect())
    .map(({ left, top }) => [left - origin.left, top - origin.top].map(Math.round))
    .join(' ');
}

export async function expectPlaces(columns, expected, cards) {
  await until(() => places(columns, cards) === expected, 5000).catch(() => {});
  expect(places(columns, cards)).to.equal(expected);
}

export const SAMPLE = [100, 40, 50, 30, 60];
export const SAMPLE_PLACES = '0,0 110,0 110,50 220,0 220,40';

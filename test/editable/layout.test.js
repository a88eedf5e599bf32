import { expect } from '@open-wc/testing';
import '../../src/card/index.ts';
import '../../src/sortable/index.ts';
import { part } from '../forms/helpers.js';
import { devtools, itWith } from '../helpers/browser.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { editorOf, glyph, labelOf, mount, settled, within } from './helpers.js';

const PARAGRAPH =
  'Wombats mow the warm meadow  by moonlight, and\n\nwhen morning comes we wander homeward.\n';
const PLACES = {
  'a heading': (x) => `<h1 style="width: 330px; letter-spacing: 1px; text-wrap: balance">${x}</h1>`,
  'centred capitals': (x) =>
    `<p style="width: 301px; text-align: center; text-transform: uppercase; font: italic 17px/1.37 serif">${x}</p>`,
  'a table cell': (x) => `<table><tr><td>Note</td><td>${x}</td></tr></table>`,
  'a narrow table cell': (x) =>
    `<table style="width: 260px"><tr><td>Note</td><td>${x}</td></tr></table>`,
  'a sortable card': (x) =>
    `<cs-sortable><cs-card style="width: 280px"><div style="display: flex"><b>1.</b>${x}</div></cs-card></cs-sortable>`,
};

const edges = (element) => element.getBoundingClientRect().toJSON();

describe('<cs-editable> layout', () => {
  for (const [place, around] of Object.entries(PLACES)) {
    const mountIn = () =>
      mount(`multiline value="${PARAGRAPH}" style="--cs-fade-duration: 0ms"`, around);

    it(`has each word in the same place in both modes, in ${place}`, async () => {
      const { element } = await mountIn();
      const offsets = [...PARAGRAPH.matchAll(/\b[mw]/gi)].map(({ index }) => index);
      const points = offsets.map((offset) => within(glyph(element, offset), 0.25));
      const before = edges(element);
      element.edit();
      const control = part(editorOf(element), 'control');
      expect([edges(element), control.scrollHeight]).to.eql([before, control.clientHeight]);
      // The browser's own hit test tells where the textarea has put each word.
      const found = [];
      for (const point of points) {
        await mouse.click(point);
        found.push(control.selectionStart);
      }
      expect(found).to.eql(offsets);
    });

    itWith('devtools', `paints the same pixels in both modes, in ${place}`, async () => {
      const { element } = await mountIn();
      const { x, y, width, height } = edges(element);
      const clip = { x, y, width, height, scale: 1 };
      await mouse.move({ x: 790, y: 590 });
      const atRest = await devtools('Page.captureScreenshot', { clip });
      element.spellcheck = false;
      element.editing = true;
      await settled(element);
      const open = await devtools('Page.captureScreenshot', { clip });
      expect(getComputedStyle(labelOf(element)).visibility).to.equal('hidden');
      expect(open.data === atRest.data).to.be.true;
    });
  }

  it('widens with the draft where it shrinks to fit, and does not move on commit', async () => {
    const { element } = await mount('value="Old"', PLACES['a table cell']);
    const before = edges(element);
    element.edit();
    await keyboard.type(' and new');
    const open = edges(element);
    expect([open.width > before.width, open.height]).to.eql([true, before.height]);
    await keyboard.press('Enter');
    await settled(element);
    expect(edges(element)).to.eql(open);
  });

  it('can be clicked when empty, and shows its placeholder', async () => {
    const { element } = await mount('', PLACES['a table cell']);
    await mouse.click(element);
    expect(element.editing).to.be.true;
    element.cancel();
    element.placeholder = 'Add a note';
    expect([labelOf(element).textContent, element.value]).to.eql(['Add a note', '']);
  });

  it("is cut short by the page's ellipsis until it opens", async () => {
    const style = `<style>cs-editable::part(text) { overflow: hidden; white-space: nowrap; text-overflow: ellipsis }</style>`;
    const { element } = await mount(
      `value="${'word '.repeat(40)}" style="width: 200px; line-height: 20px"`,
      (x) => style + x,
    );
    expect([element.offsetHeight, getComputedStyle(labelOf(element)).textOverflow]).to.eql([
      20,
      'ellipsis',
    ]);
    await mouse.click(within(glyph(element, 5), 0.2));
    expect([element.offsetHeight > 80, editorOf(element).selectionStart]).to.eql([true, 5]);
  });

  it('measures only the clicked lines of a long text', async () => {
    const { element } = await mount('multiline style="width: 400px"');
    element.value = `${'many words that wrap '.repeat(24)}\n`.repeat(60);
    const offset = element.value.indexOf('words', 15_000);
    scrollBy(0, glyph(element, offset).top - 200);
    const point = within(glyph(element, offset), 0.25);
    const { getClientRects } = Range.prototype;
    let measured = 0;
    Range.prototype.getClientRects = function () {
      measured++;
      return getClientRects.call(this);
    };
    await mouse.click(point).finally(() => (Range.prototype.getClientRects = getClientRects));
    expect(editorOf(element).selectionStart).to.equal(offset);
    expect(measured).to.be.within(1, 600);
  });

  describe('a click puts the caret', () => {
    const CLICKS = {
      'before a letter': ['Wombat', (element) => within(glyph(element, 2), 0.25), 2],
      'after a letter': ['Wombat', (element) => within(glyph(element, 2), 0.75), 3],
      'at the end of a short line': ['ab\nlonger', (element) => at(element, 0.9, 0.25), 2],
      'at the end of the text': ['ab\nlonger', (element) => at(element, 0.9, 0.75), 9],
      'on an empty line': ['ab\n\ncd', (element) => at(element), 3],
      'on an empty last line': ['ab\n', (element) => at(element, 0.5, 0.8), 3],
      'on a wrapped line': [
        'mmmmmmmmmm wwwwwwwwww',
        (element) => within(glyph(element, 11), 0.2),
        11,
      ],
      'in right-to-left text': ['שלום עולם', (element) => within(glyph(element, 3), 0.8), 3],
      'never inside an emoji': ['a👩‍👩‍👧', (element) => at(element, 0.9), 9],
    };
    for (const [where, [value, point, offset]] of Object.entries(CLICKS)) {
      it(where, async () => {
        const { element } = await mount(
          `multiline value="${value}" style="width: 200px; font-size: 20px"`,
        );
        await mouse.click(point(element));
        expect([editorOf(element).selectionStart, editorOf(element).selectionEnd]).to.eql([
          offset,
          offset,
        ]);
      });
    }
  });
});

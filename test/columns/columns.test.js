import { expect, fixture, html } from '@open-wc/testing';
import '../../src/card/index.ts';
import '../../src/columns/index.ts';
import { captureErrors } from '../helpers/browser.js';
import { keyboard, mouse } from '../helpers/input.js';
import { frames, nextFrame, settled, until } from '../helpers/wait.js';
import { block, columnsOf, expectPlaces, places, SAMPLE, SAMPLE_PLACES } from './helpers.js';

describe('cs-columns', () => {
  afterEach(() => scrollTo(0, 0));

  it('balances cards in order by its first frame, and is as tall as the tallest column', async () => {
    const columns = await columnsOf(SAMPLE);
    expect(places(columns)).to.equal(SAMPLE_PLACES);
    expect([columns.offsetHeight, columns.children[0].offsetWidth]).to.eql([100, 100]);
    expect(columns.scrollWidth).to.equal(320);
  });

  it('leaves no column empty', async () => {
    expect(places(await columnsOf([20, 20, 20, 20]))).to.equal('0,0 0,30 110,0 220,0');
  });

  it('puts each card under the shortest column with flow="across"', async () => {
    const columns = await columnsOf(SAMPLE, { flow: 'across' });
    expect(places(columns)).to.equal('0,0 110,0 220,0 110,50 220,60');
    expect(columns.offsetHeight).to.equal(120);
  });

  it('starts from the right in a right-to-left page', async () => {
    const columns = await columnsOf(SAMPLE, { dir: 'rtl' });
    expect(places(columns)).to.equal('220,0 110,0 110,50 0,0 0,40');
    expect(columns.scrollWidth).to.equal(320);
  });

  it('places a card whose own direction differs, in either direction', async () => {
    const columns = await columnsOf(SAMPLE);
    columns.children[0].dir = 'ltr';
    columns.children[1].dir = 'auto';
    columns.children[3].dir = 'rtl';
    await expectPlaces(columns, SAMPLE_PLACES);
    columns.dir = 'rtl';
    await expectPlaces(columns, '220,0 110,0 110,50 0,0 0,40');
  });

  it('follows width and content with no observer error, also for an ancestor', async () => {
    const errors = captureErrors();
    const columns = await columnsOf(SAMPLE);
    const watcher = new ResizeObserver(() => {});
    watcher.observe(columns.parentNode);
    columns.style.width = '210px';
    await expectPlaces(columns, '0,0 0,110 110,0 110,60 110,100');
    columns.children[0].style.height = '300px';
    await expectPlaces(columns, '0,0 110,0 110,50 110,110 110,150');
    columns.append(columns.children[0]);
    await expectPlaces(columns, '0,0 0,50 0,110 0,150 110,0');
    columns.lastElementChild.remove();
    columns.children[1].hidden = true;
    await expectPlaces(columns, '0,0 0,50 110,0');
    columns.style.width = '60px';
    await expectPlaces(columns, '0,0 0,50 0,90');
    expect(columns.children[0].offsetWidth).to.equal(60);
    watcher.disconnect();
    expect(errors).to.eql([]);
  });

  it('takes the column width as a length or from the token, and follows both', async () => {
    const columns = await columnsOf([20, 20, 20], { 'column-width': '9rem' });
    expect(places(columns)).to.equal('0,0 0,30 165,0');
    columns.removeAttribute('column-width');
    await expectPlaces(columns, '0,0 0,30 0,60');
    await nextFrame();
    columns.style.setProperty('--cs-column-width', '100px');
    await expectPlaces(columns, '0,0 110,0 220,0');
    columns.style.setProperty('--cs-columns-gap', '4px');
    await expectPlaces(columns, '0,0 108,0 216,0');
  });

  it('falls back to the defaults for bad values', async () => {
    for (const width of ['abc', '-5', '0', '50%', 'auto', '1px}*{color:red', '-3em']) {
      const columns = await columnsOf([20, 20, 20], { 'column-width': width, flow: 'sideways' });
      columns.style.width = '530px';
      await expectPlaces(columns, '0,0 0,30 270,0');
    }
  });

  it('never writes to its children, and keeps the tab order', async () => {
    const fields = SAMPLE.map((height) => html`<input style="height: ${height}px" />`);
    const columns = await columnsOf(fields, { flow: 'across' });
    expect([...columns.children].map((card) => card.attributes.length + card.style.length)).to.eql(
      SAMPLE.map(() => 2),
    );
    await mouse.click(columns.children[0]);
    columns.style.width = '210px';
    for (const card of [...columns.children].slice(1)) {
      await keyboard.press('Tab');
      expect(document.activeElement === card).to.be.true;
    }
  });

  it('moves the cards below in the same frame as typing grows one', async () => {
    const editor = html`<div contenteditable style="line-height: 30px">a</div>`;
    const columns = await columnsOf([editor, 20], { 'column-width': 300 });
    const seen = new Set();
    // Observers run after layout and just before the frame is painted.
    const painted = new ResizeObserver(() => seen.add(places(columns)));
    await mouse.click(columns.children[0]);
    painted.observe(columns.children[0]);
    await until(() => seen.size);
    seen.clear();
    await keyboard.press('Enter');
    await until(() => seen.size);
    painted.disconnect();
    expect([...seen]).to.eql(['0,0 0,70']);
  });

  it("copes with cards' own margins, full heights, scaling and an svg", async () => {
    const columns = await columnsOf(
      [
        html`<p style="margin: 30px; height: 20px; scale: 1 2; transform-origin: top"></p>`,
        html`<div style="height: 100%">${block(30)}</div>`,
        html`<svg height="40"></svg>`,
        10,
      ],
      { 'column-width': 300 },
    );
    await nextFrame();
    await nextFrame();
    expect(places(columns)).to.equal('0,0 0,30 0,70 0,120');
  });

  it("overrides a card's important margins, as utility classes have", async () => {
    const card = html`<p style="margin: 30px !important; height: 40px"></p>`;
    await expectPlaces(await columnsOf(SAMPLE.with(1, card)), SAMPLE_PLACES);
  });

  it("places a card again if the page cancels the card's animations", async () => {
    const columns = await columnsOf(SAMPLE);
    await settled();
    for (const animation of columns.children[2].getAnimations()) animation.cancel();
    await expectPlaces(columns, SAMPLE_PLACES);
  });

  it('does not pass its positions on to columns inside a card', async () => {
    const inner = html`<cs-columns column-width="40">${block(20)}${block(30)}</cs-columns>`;
    const columns = await columnsOf([50, inner]);
    await expectPlaces(columns, '110,0 165,0', columns.children[1].children);
  });

  it('fills a flex row without overflowing it', async () => {
    const columns = await columnsOf(SAMPLE);
    columns.style.width = '';
    columns.parentNode.style.cssText = 'display: flex; width: 320px';
    await expectPlaces(columns, SAMPLE_PLACES);
    expect(columns.offsetWidth).to.equal(320);
  });

  it('is right once shown, and after being removed and put back', async () => {
    const columns = await columnsOf(SAMPLE, { hidden: '' });
    expect(columns.checkVisibility()).to.be.false;
    columns.hidden = false;
    await expectPlaces(columns, SAMPLE_PLACES);
    const { parentNode } = columns;
    columns.remove();
    columns.children[0].remove();
    await nextFrame();
    parentNode.append(columns);
    await expectPlaces(columns, '0,0 110,0 110,60 220,0');
    columns.children[2].style.height = '70px';
    await expectPlaces(columns, '0,0 0,50 110,0 220,0');
  });

  it("places cards that come through another element's slot", async () => {
    const outer = await fixture(html`<div><b slot="title">Title</b>${SAMPLE.map(block)}</div>`);
    outer.attachShadow({ mode: 'open' }).innerHTML =
      '<cs-columns column-width="100" style="width: 320px; --cs-columns-gap: 10px"><slot>';
    await expectPlaces(outer, SAMPLE_PLACES, outer.children);
  });

  it('asks for no frames once settled', async () => {
    await columnsOf(SAMPLE);
    await settled();
    const request = requestAnimationFrame;
    let asked = 0;
    window.requestAnimationFrame = (callback) => ++asked && request(callback);
    await frames(3);
    window.requestAnimationFrame = request;
    expect(asked).to.equal(0);
  });

  it('passes axe', async () => {
    const cards = ['Ovens', 'Till'].map((text) => html`<cs-card><p>${text}</p></cs-card>`);
    await expect(await columnsOf(cards)).to.be.accessible();
  });

  describe('print()', () => {
    const { print } = window;
    afterEach(() => (window.print = print));

    it('leaves the page as it was, and where it was scrolled to', async () => {
      const columns = await columnsOf([900, 800, 700, 600], { fit: 'page' });
      columns.parentNode.style.paddingBottom = '3000px';
      for (const top of [300, 2000]) {
        scrollTo(0, top);
        await nextFrame();
        const look = () => [document.documentElement.outerHTML, places(columns), scrollY];
        const before = look();
        const sheetCount = document.adoptedStyleSheets.length;
        window.print = () => dispatchEvent(new Event('beforeprint'));
        await columns.print();
        expect(look()[0]).not.to.equal(before[0]);
        dispatchEvent(new Event('afterprint'));
        await nextFrame();
        expect(look()).to.eql(before);
        expect(document.adoptedStyleSheets).to.have.length(sheetCount);
      }
    });

    it("leaves it so after the browser's own command too", async () => {
      const columns = await columnsOf([900, 800, 700, 600], { fit: 'page' });
      columns.before('Words that wrap differently on paper. '.repeat(300));
      columns.parentNode.style.paddingBottom = '3000px';
      for (const top of [300, 1500, 4000]) {
        scrollTo(0, top);
        await nextFrame();
        const look = () => [document.documentElement.outerHTML, places(columns), scrollY];
        const before = look();
        dispatchEvent(new Event('beforeprint'));
        dispatchEvent(new Event('afterprint'));
        await nextFrame();
        expect(look()).to.eql(before);
      }
    });

    it('tidies up at the next input if printing was blocked', async () => {
      const columns = await columnsOf(SAMPLE);
      const before = document.documentElement.outerHTML;
      window.print = () => {};
      await columns.print();
      await columns.print();
      await keyboard.press('a');
      expect(document.documentElement.outerHTML).to.equal(before);
    });

    it('says why it cannot print while detached', async () => {
      const error = await document.createElement('cs-columns').print().catch(String);
      expect(error).to.include('must be in a document');
    });
  });

  it('leaves no gap for a card with no height', async () => {
    const columns = await columnsOf([0, 20, 20, 20]);
    expect(places(columns)).to.equal('0,0 0,0 110,0 220,0');
  });
});

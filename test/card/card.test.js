import { expect, fixture, html } from '@open-wc/testing';
import '../../src/card/index.ts';
import { accessibilityTree, emulate, itWith } from '../helpers/browser.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const part = (card, name) => card.shadowRoot.querySelector(`[part=${name}]`);
const style = getComputedStyle;
const box = (element) => element.getBoundingClientRect();
const hit = ({ x, y }) => document.elementFromPoint(x, y);
const blur = (card) => parseFloat(style(card).boxShadow.match(/-?[\d.]+px/g)[2]);

/** Clockwise from the top left. */
const corners = (element) =>
  ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'].map((corner) =>
    parseFloat(style(element)[`border${corner}Radius`]),
  );

const picture = () =>
  html`<img
    slot="media"
    alt=""
    src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='300' height='90'/%3E"
  />`;

async function fullCard(attributes = {}) {
  const card = await fixture(
    html`<cs-card style="width: 400px; --cs-radius: 10px 20px 16px 4px">
      ${picture()}
      <h2 slot="header">Harbour walk</h2>
      <button slot="actions">Save</button>
      <p><input aria-label="Notes" /></p>
      <div slot="footer" style="background: #ddd">4 km</div>
    </cs-card>`,
  );
  for (const entry of Object.entries(attributes)) card.setAttribute(...entry);
  await Promise.all([card.updateComplete, card.querySelector('img').decode()]);
  return card;
}

function textBox(node) {
  const range = document.createRange();
  range.selectNodeContents(node);
  return [...range.getClientRects()].filter(({ width }) => width);
}

describe('cs-card', () => {
  it('passes axe in each variant, collapsible and nested', async () => {
    for (const variant of ['elevated', 'outlined', 'filled']) {
      await expect(await fullCard({ variant, collapsible: '' })).to.be.accessible();
    }
    await expect(
      await fixture(html`<cs-card collapsible collapsed><cs-card>Ovens</cs-card></cs-card>`),
    ).to.be.accessible();
  });

  it('adds no attribute to a bare tag, and obeys hidden', async () => {
    const card = await fixture(html`<cs-card>Row</cs-card>`);
    expect(card.getAttributeNames()).to.eql([]);
    card.hidden = true;
    expect(card.checkVisibility()).to.be.false;
  });

  itWith(
    'textTone',
    'inherits font and colour, and takes a surface that suits the text',
    async () => {
      const page = await fixture(
        html`<div style="font: 21px serif; color: rgb(1, 2, 3)">
          <cs-card><p>Light</p></cs-card>
          <cs-card style="color: #eee">Dark</cs-card>
        </div>`,
      );
      const { fontSize, color } = style(page.querySelector('p'));
      expect([fontSize, color]).to.eql(['21px', 'rgb(1, 2, 3)']);
      const red = (card) => +style(card).backgroundColor.match(/[\d.]+/)[0];
      expect(red(page.children[0])).to.equal(1);
      expect(red(page.children[1])).to.be.below(0.2);
    },
  );

  it('shows none of the <style> that a server puts in its shadow root', async () => {
    const card = await fixture(html`<cs-card><b slot="footer">Foot</b></cs-card>`);
    const height = card.offsetHeight;
    const sheet = Object.assign(document.createElement('style'), { textContent: 'x {}' });
    card.shadowRoot.prepend(sheet);
    card.requestUpdate();
    await card.updateComplete;
    expect(card.offsetHeight).to.equal(height);
  });

  describe('sections', () => {
    const sized = (content) =>
      fixture(
        html`<cs-card style="width: 200px; line-height: 20px; --cs-card-padding: 10px">
          ${content}
        </cs-card>`,
      );

    it('take no space when empty', async () => {
      expect((await sized('')).offsetHeight).to.equal(2);
      for (const slot of ['', 'header', 'actions', 'footer']) {
        const card = await sized(html`<span slot=${slot}>Text</span>`);
        expect(card.offsetHeight, slot).to.equal(42);
      }
    });

    it('come and go with their content', async () => {
      const card = await sized('Body');
      const footer = Object.assign(document.createElement('span'), { slot: 'footer' });
      footer.append('Foot');
      card.append(footer);
      await until(() => card.offsetHeight === 83);
      footer.remove();
      await until(() => card.offsetHeight === 42);
    });

    it('show text that is written into an empty node', async () => {
      const card = await sized('');
      card.lastChild.data = 'Late';
      await until(() => card.offsetHeight === 42);
    });

    it("look through another element's slots", async () => {
      const outer = await fixture(html`<div>Body</div>`);
      outer.attachShadow({ mode: 'open' }).innerHTML =
        '<cs-card><slot></slot><slot name="title" slot="header"></slot></cs-card>';
      const card = outer.shadowRoot.firstChild;
      await card.updateComplete;
      expect(part(card, 'header').checkVisibility()).to.be.false;
      outer.insertAdjacentHTML('beforeend', '<b slot="title">Title</b>');
      await until(() => part(card, 'header').checkVisibility());
    });

    it('trim the outer margins of paragraphs, and keep the inner', async () => {
      const card = await sized(
        html`<p>One</p>
          <p>Two</p>`,
      );
      expect(card.offsetHeight).to.equal(2 + 20 + 40 + 16);
    });

    it('take a padding of two values', async () => {
      const card = await sized('Body');
      card.style.setProperty('--cs-card-padding', '3px 30px');
      expect(style(part(card, 'body')).padding).to.equal('3px 30px');
    });

    it('keep the footer at the foot of a stretched card', async () => {
      for (const orientation of ['vertical', 'horizontal']) {
        const card = await fullCard({ orientation });
        card.style.height = '500px';
        expect(box(part(card, 'footer')).bottom).to.be.closeTo(box(card).bottom - 1, 0.1);
        expect(part(card, 'footer').offsetHeight).to.be.below(60);
      }
    });

    it('wrap a long word without widening a grid', async () => {
      const word = 'm'.repeat(100);
      const grid = await fixture(
        html`<div style="display: grid; width: 200px">
          <cs-card><b slot="header">${word}</b><button slot="actions">Save</button>${word}</cs-card>
        </div>`,
      );
      expect(grid.scrollWidth).to.equal(200);
      expect(grid.querySelector('button').offsetHeight).to.be.below(32);
    });

    it('give a leading handle a gutter, at no cost in height', async () => {
      const handle = html`<cs-handle
        style="display: inline-block; width: 24px; height: 24px"
      ></cs-handle>`;
      expect((await sized(html`${handle} Row`)).offsetHeight).to.equal(42);
      const card = await sized(
        html`${handle}<span>A row that is long enough to wrap twice over</span>`,
      );
      const lefts = textBox(card.querySelector('span')).map(({ left }) => left);
      expect(lefts.length).to.be.above(2);
      expect(new Set(lefts).size).to.equal(1);
      expect(box(card.firstElementChild).right).to.be.at.most(lefts[0]);
      const trailing = await sized(html`Row ${handle}`);
      expect(box(trailing.firstElementChild).left).to.be.above(box(trailing).left + 30);
    });
  });

  describe('corners', () => {
    it('pass to the media and to a footer with a background', async () => {
      const card = await fullCard();
      const footer = card.querySelector('div');
      expect(corners(card.querySelector('img'))).to.eql([10, 20, 0, 0]);
      expect(corners(part(card, 'header'))).to.eql([0, 0, 0, 0]);
      expect(corners(part(card, 'footer'))).to.eql([0, 0, 16, 4]);
      expect(corners(footer)).to.eql([0, 0, 16, 4]);
      const { right, bottom } = box(card);
      expect(hit({ x: right - 3, y: bottom - 20 }) === footer).to.be.true;
      expect(hit({ x: right - 2, y: bottom - 2 }) === footer).to.be.false;
    });

    it('pass to the header once it is first and last', async () => {
      const card = await fullCard({ collapsible: '', collapsed: '' });
      card.querySelector('img').remove();
      await until(() => `${corners(part(card, 'header'))}` === '10,20,16,4');
    });

    it('pass to media at the side, in either direction', async () => {
      const card = await fullCard({ orientation: 'horizontal' });
      const image = card.querySelector('img');
      expect(corners(image)).to.eql([10, 0, 0, 4]);
      expect(corners(part(card, 'header'))).to.eql([0, 20, 0, 0]);
      expect(box(image).height).to.be.closeTo(box(card).height, 0.1);
      expect(box(image).right).to.be.closeTo(box(part(card, 'body')).left, 1.1);
      card.dir = 'rtl';
      expect(corners(image)).to.eql([0, 20, 16, 0]);
      expect(box(image).right).to.be.closeTo(box(card).right, 0.1);
    });

    it('clip no menu that hangs out of a section', async () => {
      for (const slot of ['', 'header', 'actions', 'footer']) {
        const card = await fixture(
          html`<cs-card style="width: 100px">
            <span slot=${slot} style="position: relative">
              More<b style="position: absolute; left: 200px">Menu</b>
            </span>
          </cs-card>`,
        );
        const menu = card.querySelector('b');
        expect(hit(at(menu)) === menu, slot).to.be.true;
      }
    });
  });

  describe('look', () => {
    it('has a shadow that deepens with elevation, in any variant', async () => {
      const card = await fixture(html`<cs-card variant="outlined">Row</cs-card>`);
      expect(blur(card)).to.equal(0);
      const blurs = [];
      for (const elevation of [0, 1, 2, 3, 4, 5]) {
        card.elevation = elevation;
        await card.updateComplete;
        blurs.push(blur(card));
      }
      expect(blurs).to.eql([0, 5, 10, 15, 20, 25]);
    });

    it('is lighter on a dark page for each step above the default elevation', async () => {
      const card = await fixture(html`<cs-card style="--cs-surface: #000">Row</cs-card>`);
      const percentages = [];
      for (const elevation of [0, 1, 2, 3, 4, 5]) {
        card.elevation = elevation;
        await card.updateComplete;
        const [red, , , alpha = 1] = style(card).backgroundColor.match(/[\d.]+/g);
        expect(alpha).to.equal(1);
        percentages.push(Math.round(red * 100));
      }
      expect(percentages).to.eql([0, 0, 3, 6, 9, 12]);
    });

    it('falls back to the default for bad values', async () => {
      const plain = await fullCard();
      const odd = await fullCard({ variant: 'x', elevation: 'abc', orientation: 'diagonal' });
      expect(style(odd).boxShadow).to.equal(style(plain).boxShadow);
      expect(odd.offsetHeight).to.equal(plain.offsetHeight);
    });

    it('reads as a subsection when nested, three deep', async () => {
      const outer = await fixture(
        html`<cs-card>
          One
          <div>
            <cs-card>Two<cs-card>Three</cs-card></cs-card>
          </div>
        </cs-card>`,
      );
      const cards = [outer, ...outer.querySelectorAll('cs-card')];
      expect(cards.map(blur)).to.eql([5, 0, 0]);
      expect(cards.map((card) => corners(card)[0])).to.eql([12, 9, 6]);
      expect(new Set(cards.map((card) => style(card).backgroundColor)).size).to.equal(3);
      expect(style(cards[2]).marginTop).to.equal('6px');
    });

    it('gets its outline back from a reset in any layer with revert-layer', async () => {
      const page = await fixture(
        html`<div>
          <style>
            @layer defaults {
              * {
                border: 0 solid;
                margin: 0;
                padding: 0;
              }
              cs-card {
                border: revert-layer;
              }
            }
          </style>
          <cs-card>Row</cs-card>
        </div>`,
      );
      const card = page.lastElementChild;
      expect(style(card).borderTopWidth).to.equal('1px');
      expect(style(part(card, 'body')).padding).to.equal('12px 16px');
    });

    for (const [name, media] of [
      ['on paper', { media: 'print' }],
      ['in forced colours', { 'forced-colors': 'active' }],
    ]) {
      itWith(
        'devtools',
        `has a solid outline and no shadow ${name}, even when filled`,
        async () => {
          const card = await fixture(html`<cs-card variant="filled" elevation="2">Row</cs-card>`);
          await emulate(media);
          expect(style(card).borderTopColor).to.match(/^rgb\(/);
          expect(style(card).boxShadow).to.equal('none');
        },
      );
    }
  });

  describe('collapsible', () => {
    it('toggles by mouse, Enter and Space, with one cs-toggle each', async () => {
      const card = await fullCard({ collapsible: '' });
      const seen = [];
      card.parentNode.addEventListener('cs-toggle', (event) => seen.push(event.collapsed));
      await mouse.click(part(card, 'toggle'));
      expect(card.hasAttribute('collapsed')).to.be.true;
      expect(card.querySelector('input').checkVisibility()).to.be.false;
      expect(card.querySelector('div').checkVisibility()).to.be.false;
      await keyboard.press('Enter', 'Space', 'Space');
      expect(seen).to.eql([true, false, true, false]);
      expect(card.querySelector('input').checkVisibility()).to.be.true;
      await keyboard.press('Tab', 'Shift+Tab');
      expect(style(part(card, 'toggle')).outlineStyle).to.equal('solid');
      expect(part(card, 'toggle').offsetHeight).to.be.at.least(24);
    });

    it('fires nothing for a property or an action, and keeps what was typed', async () => {
      const card = await fullCard({ collapsible: '' });
      let events = 0;
      card.addEventListener('cs-toggle', () => events++);
      await mouse.click(card.querySelector('input'));
      await keyboard.type('tide');
      await mouse.click(card.querySelector('button'));
      for (const collapsed of [true, false]) {
        card.collapsed = collapsed;
        await card.updateComplete;
      }
      expect([events, card.querySelector('input').value]).to.eql([0, 'tide']);
    });

    it('hides nothing that the user could not bring back', async () => {
      const card = await fullCard({ collapsed: '' });
      expect(card.querySelector('input').checkVisibility()).to.be.true;
    });

    it('still works after being moved', async () => {
      const card = await fullCard({ collapsible: '' });
      const { parentNode } = card;
      card.remove();
      card.querySelector('img').remove();
      parentNode.append(card);
      await until(() => !part(card, 'media').checkVisibility());
      await mouse.click(part(card, 'toggle'));
      expect(card.collapsed).to.be.true;
    });

    itWith('devtools', 'names its button after the header, else by toggle-label', async () => {
      await fullCard({ collapsible: '' });
      await fixture(html`<cs-card collapsible collapsed toggle-label="Mehr">Text</cs-card>`);
      const toggles = (await accessibilityTree()).filter((node) => 'expanded' in node);
      expect(toggles.map(({ name, expanded }) => [name, expanded])).to.have.deep.members([
        ['Harbour walk', true],
        ['Mehr', false],
      ]);
    });
  });
});

// Sections follow what is really shown. Each card is compared with a plainer one that should look the same.
import { expect, fixture } from '@open-wc/testing';
import '../../src/card/index.ts';
import '../../src/label/index.ts';
import { captureErrors } from '../helpers/browser.js';
import { nextFrame, settled, until } from '../helpers/wait.js';

const SOURCE = `src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='900' height='300'/%3E" alt=""`;
const STYLES = `<style>
  cs-card { width: 300px }
  .gone, .compact .optional { display: none }
  .spoken { position: absolute; width: 1px; height: 1px; overflow: hidden }
  cs-handle { display: inline-block; width: 24px; height: 24px }
</style>`;

async function cardsOf(contents, attributes = '') {
  const markup = contents.map((content) => `<cs-card ${attributes}>${content}</cs-card>`);
  const page = await fixture(`<div>${STYLES}${markup.join('')}</div>`);
  await Promise.all([...page.querySelectorAll('img')].map((image) => image.decode()));
  return [...page.querySelectorAll('cs-card')];
}

/** The card's height, and where the chosen element is within it. */
function layoutOf(card, selector = 'b') {
  const origin = card.getBoundingClientRect();
  const { left, top, width, height } = card.querySelector(selector).getBoundingClientRect();
  return [origin.height, left - origin.left, top - origin.top, width, height]
    .map(Math.round)
    .join();
}

async function expectSame(card, reference, selector) {
  const isSame = () => layoutOf(card, selector) === layoutOf(reference, selector);
  await until(isSame, 3000).catch(() => {});
  expect(layoutOf(card, selector), card.innerHTML).to.equal(layoutOf(reference, selector));
}

const SLOTS = ['media', 'header', 'actions', '', 'footer'];
/** Content for another section than the one being tested. */
const besides = (slot) => (slot ? '<b>Text</b>' : '<b slot="header">Text</b>');

describe('the sections of cs-card', () => {
  for (const [what, markup] of Object.entries({
    'a hidden element': '<p slot hidden>No</p>',
    'an element that CSS hides': '<p slot class="gone">No</p>',
    'an empty element': '<div slot> </div>',
    'a wrapper around hidden content': '<span slot><i class="gone">No</i></span>',
    'an empty boxless wrapper': '<div slot style="display: contents"></div>',
    'a template, a closed dialog and a hidden input':
      '<template slot></template><dialog slot>No</dialog><input slot type="hidden">',
    'a collapsed label': '<cs-label slot faded collapse>No</cs-label>',
  })) {
    it(`take no space for ${what}`, async () => {
      const cards = await cardsOf(
        SLOTS.flatMap((slot) => [
          markup.replaceAll(' slot', ` slot="${slot}"`) + besides(slot),
          besides(slot),
        ]),
      );
      while (cards.length) await expectSame(cards.shift(), cards.shift());
    });
  }

  it('take no space for a title that is only for screen readers', async () => {
    await expectSame(
      ...(await cardsOf(['<h2 slot="header" class="spoken">No</h2><b>Text</b>', '<b>Text</b>'])),
    );
  });

  it('keep their padding for a float, and for text in a boxless wrapper', async () => {
    const [reference, ...cards] = await cardsOf([
      '<b>Text</b>',
      '<div><b style="float: left">Text</b></div>',
      '<div style="display: contents"><b>Text</b></div>',
      '<p class="gone">No</p><b>Text</b>',
    ]);
    await settled();
    for (const card of cards) expect(card.offsetHeight).to.equal(reference.offsetHeight);
  });

  it('go and return with a class on an ancestor, and cause no observer error', async () => {
    const errors = captureErrors();
    for (const tag of ['p', 'span']) {
      const cards = await cardsOf(
        SLOTS.flatMap((slot) => [
          `<${tag} slot="${slot}" class="optional">Extra</${tag}>${besides(slot)}`,
          `<${tag} slot="${slot}">Extra</${tag}>${besides(slot)}`,
          besides(slot),
        ]),
      );
      const page = cards[0].parentNode;
      const ancestorWatcher = new ResizeObserver(() => {});
      ancestorWatcher.observe(page);
      await settled();
      for (const isCompact of [true, false]) {
        page.classList.toggle('compact', isCompact);
        for (let index = 0; index < cards.length; index += 3)
          await expectSame(cards[index], cards[index + (isCompact ? 2 : 1)]);
      }
      ancestorWatcher.disconnect();
    }
    expect(errors).to.eql([]);
  });

  it('take no space for hidden content once the card is shown or expanded', async () => {
    const contents = ['<b>Text</b><p slot="footer" class="gone">No</p>', '<b>Text</b>'];
    for (const attribute of ['hidden', 'collapsed']) {
      const cards = await cardsOf(contents, `collapsible ${attribute}`);
      await settled();
      for (const card of cards) card[attribute] = false;
      await nextFrame();
      await expectSame(...cards);
    }
  });

  it('follow the hidden attribute before the next frame', async () => {
    const [card, full, bare] = await cardsOf([
      '<b>Text</b><p slot="footer" hidden>Foot</p>',
      '<b>Text</b><p slot="footer">Foot</p>',
      '<b>Text</b>',
    ]);
    await settled();
    for (const reference of [full, bare]) {
      card.lastChild.hidden = reference === bare;
      await Promise.resolve();
      expect(card.offsetHeight).to.equal(reference.offsetHeight);
    }
  });

  it('return when an empty wrapper is filled, also after it has moved to another card', async () => {
    const [first, second, full, bare] = await cardsOf([
      '<b>Text</b><div slot="footer"></div>',
      '<b>Text</b>',
      '<b>Text</b><div slot="footer">Foot</div>',
      '<b>Text</b>',
    ]);
    await expectSame(first, bare);
    second.append(first.lastChild);
    await expectSame(second, bare);
    second.lastChild.append('Foot');
    await expectSame(second, full);
  });

  it('show text that is written into a node of an outer element', async () => {
    const outer = await fixture('<div> </div>');
    outer.attachShadow({ mode: 'open' }).innerHTML = '<cs-card><slot></slot></cs-card>';
    await until(() => outer.offsetHeight === 2);
    outer.firstChild.data = 'Late';
    await until(() => outer.offsetHeight > 30);
  });

  it('give the place of hidden media to the body of a horizontal card, and back', async () => {
    const image = (attributes) => `<img slot="media" ${SOURCE} ${attributes}><b>Text</b>`;
    const [card, full, bare] = await cardsOf(
      [image('class="optional"'), image(''), '<b>Text</b>'],
      'orientation="horizontal"',
    );
    card.parentNode.classList.add('compact');
    await expectSame(card, bare);
    card.parentNode.classList.remove('compact');
    await expectSame(card, full);
  });

  it('keep the footer at the bottom of a stretched card whose body is hidden', async () => {
    const [card] = await cardsOf(
      ['<i slot="header">Title</i><p class="optional">Body</p><b slot="footer">Foot</b>'],
      'style="height: 300px"',
    );
    const body = card.shadowRoot.querySelector('[part=body]');
    const before = layoutOf(card);
    card.parentNode.classList.add('compact');
    await until(() => !body.offsetHeight);
    expect(layoutOf(card)).to.equal(before);
  });

  it('leave no gutter for a hidden handle, and no margin for a hidden first paragraph', async () => {
    const [bare, handled, paragraph] = await cardsOf([
      '<b>Text</b>',
      '<cs-handle class="optional"></cs-handle><b>Text</b>',
      '<p hidden>No</p><p><b>Text</b></p><template></template>',
    ]);
    await expectSame(paragraph, bare);
    const withGutter = layoutOf(handled);
    expect(withGutter).not.to.equal(layoutOf(bare));
    bare.parentNode.classList.add('compact');
    await expectSame(handled, bare);
    bare.parentNode.classList.remove('compact');
    await until(() => layoutOf(handled) === withGutter);
  });

  it('let a dialog open from an otherwise empty body', async () => {
    const [card] = await cardsOf(['<dialog>Sure?</dialog>']);
    card.firstChild.showModal();
    await settled();
    expect([card.firstChild.checkVisibility(), card.offsetHeight]).to.eql([true, 2]);
    card.firstChild.close();
  });
});

describe('the media of cs-card', () => {
  const WRAPPED = [
    `<picture slot="media"><source media="print"><img ${SOURCE}></picture>`,
    `<a slot="media" href="#"><img ${SOURCE} width="900" height="300"></a>`,
    `<a slot="media" href="#"><picture><img ${SOURCE}></picture></a>`,
    `<figure slot="media"><a href="#"><img ${SOURCE}></a></figure>`,
    `<div slot="media" style="display: contents"><img ${SOURCE}></div>`,
  ];

  for (const orientation of ['vertical', 'horizontal']) {
    it(`scales a wrapped image like a bare one, in a ${orientation} card`, async () => {
      const [bare, ...cards] = await cardsOf(
        [`<img slot="media" ${SOURCE}>`, ...WRAPPED].map((media) => `${media}One<br>Two<br>Three`),
        `orientation="${orientation}"`,
      );
      await settled();
      for (const card of cards) {
        await expectSame(card, bare, 'img');
        expect(getComputedStyle(card.querySelector('img')).objectFit).to.equal('cover');
      }
    });
  }

  it('keeps the caption of a figure in view', async () => {
    const figure = `<figure slot="media"><img ${SOURCE}><figcaption>Sun</figcaption></figure>`;
    const [card] = await cardsOf([`${figure}One<br>Two<br>Three`], 'orientation="horizontal"');
    const bottomOf = (element) => element.getBoundingClientRect().bottom;
    expect(bottomOf(card.querySelector('figcaption'))).to.be.closeTo(bottomOf(card), 1);
  });

  it('scales an image that comes through an outer element’s slot', async () => {
    const outer = await fixture(
      `<div style="width: 300px"><a slot="cover" href="#"><img ${SOURCE}></a></div>`,
    );
    outer.attachShadow({ mode: 'open' }).innerHTML =
      '<cs-card><slot name="cover" slot="media"></slot></cs-card>';
    await until(() => outer.querySelector('img').offsetWidth === 300);
  });

  it('gives way to the page’s rules and utility layers, and leaves other images alone', async () => {
    const [card] = await cardsOf([
      `<style>@layer base, utilities; @layer utilities { .short { height: 40px } }</style>
       <a slot="media" href="#"><img class="short" ${SOURCE}></a><a><img ${SOURCE}></a>`,
    ]);
    const [media, other] = card.querySelectorAll('img');
    expect([media.offsetWidth, media.offsetHeight, other.offsetWidth]).to.eql([300, 40, 900]);
  });
});

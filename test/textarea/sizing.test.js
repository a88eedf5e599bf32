// Chromium and Firefox pass these by `field-sizing`. WebKit, and any field with `max-rows`, use the mirror.
import { expect, fixture } from '@open-wc/testing';
import '../../src/textarea/index.ts';
import { listen, part } from '../forms/helpers.js';
import { captureErrors, emulate, itWith } from '../helpers/browser.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { nextFrame, settled, until } from '../helpers/wait.js';

const LINE = 20;
const numbered = (count) => Array.from({ length: count }, (_, index) => index + 1).join('\n');

async function mount(attributes = '', around = (inner) => inner) {
  const markup = around(`<cs-textarea label="Note" ${attributes}></cs-textarea>`);
  const page = await fixture(
    `<form style="width: 300px; font: 16px/${LINE}px sans-serif">${markup}</form>`,
  );
  return [page.querySelector('cs-textarea'), page];
}

/** How many lines of text the control has room for. */
function lines(element) {
  const control = part(element, 'control');
  const { paddingTop, paddingBottom, lineHeight } = getComputedStyle(control);
  const room = control.clientHeight - parseFloat(paddingTop) - parseFloat(paddingBottom);
  return Math.round((room / parseFloat(lineHeight)) * 5) / 5;
}

function scrolls(element) {
  const control = part(element, 'control');
  return control.scrollHeight > control.clientHeight;
}

/** `scrollHeight` and `clientHeight` are each rounded, so under zoom they cannot tell. */
function hasScrollbar(element) {
  const control = part(element, 'control');
  control.scrollTop = 100;
  return control.scrollTop > 0 || control.offsetWidth - control.clientWidth > 4;
}

describe('<cs-textarea> sizing', () => {
  it('grows and shrinks as the user types', async () => {
    const [element] = await mount();
    expect(lines(element)).to.equal(1);
    element.focus();
    await keyboard.type('a\nb\n');
    expect([lines(element), scrolls(element), part(element, 'control').scrollTop]).to.eql([
      3,
      false,
      0,
    ]);
    await keyboard.press('Backspace');
    expect(lines(element)).to.equal(2);
  });

  it('fits a written value, a replaced range and a reset at once', async () => {
    const [element, form] = await mount('value="a&#10;b"');
    element.value = numbered(6);
    expect(lines(element)).to.equal(6);
    element.setRangeText('', 0, 4);
    expect(lines(element)).to.equal(4);
    form.reset();
    expect([element.value, lines(element)]).to.eql(['a\nb', 2]);
  });

  it('follows its width and font, with no error on the page', async () => {
    const errors = captureErrors();
    const [element, page] = await mount(`value="${'word '.repeat(30)}"`);
    let before = lines(element);
    // Each step is large enough to put fewer words on a line in any font.
    for (const change of [{ width: '200px' }, { fontSize: '32px' }, { letterSpacing: '40px' }]) {
      Object.assign(page.style, change);
      await nextFrame();
      expect([lines(element) > before, scrolls(element)], JSON.stringify(change)).to.eql([
        true,
        false,
      ]);
      before = lines(element);
    }
    expect(errors).to.eql([]);
  });

  it('shows no scrollbar with a normal or fractional line height', async () => {
    const [element, page] = await mount('max-rows="7"');
    element.value = numbered(7);
    for (const zoom of [1, 1.1, 0.9, 1.75]) {
      for (const font of [
        '16px sans-serif',
        '14px/1.5 sans-serif',
        '15px/1.43 sans-serif',
        '13.3px/1.7 serif',
      ]) {
        Object.assign(page.style, { zoom, font });
        await settled();
        expect(hasScrollbar(element), `${font} at ${zoom}`).to.be.false;
      }
    }
  });

  it('counts lines that are taller than its font’s as one row each', async () => {
    // The digits come from a fallback font with taller lines, as Thai or Korean letters do.
    const src = 'url(/node_modules/storybook/assets/browser/nunito-sans-regular.woff2)';
    const style = `<style>
      @font-face { font-family: Usual; src: ${src}; unicode-range: U+0-2F, U+3A-FF }
      @font-face { font-family: Tall; src: ${src}; unicode-range: U+30-39; size-adjust: 150% }
    </style>`;
    const [element] = await mount('max-rows="3" style="font: 16px Usual, Tall"', (x) => style + x);
    expect(await document.fonts.load('16px Usual, Tall', 'a1')).to.have.length(2);
    element.value = numbered(3);
    await settled();
    const { offsetHeight } = element;
    expect(scrolls(element)).to.be.false;
    element.value = numbered(4);
    await settled();
    expect([element.offsetHeight, scrolls(element)]).to.eql([offsetHeight, true]);
  });

  it('shows `max-rows` lines above a sideways scrollbar', async () => {
    const [element] = await mount(`max-rows="2" wrap="off" value="${'word '.repeat(60)}&#10;two"`);
    await settled();
    expect([lines(element), scrolls(element)]).to.eql([2, false]);
  });

  it('is not stretched past `max-rows`, and follows a new limit', async () => {
    const [element] = await mount(`max-rows="3" style="height: 300px" value="${numbered(9)}"`);
    for (const maxRows of [3, 5, 2]) {
      element.maxRows = maxRows;
      await settled();
      expect(lines(element)).to.equal(maxRows);
    }
    element.maxRows = undefined;
    expect(scrolls(element)).to.be.false;
  });

  const HIDERS = {
    'a hidden tab': [(x) => `<div hidden>${x}</div>`, (tab) => (tab.hidden = false)],
    'closed details': [(x) => `<details>${x}</details>`, (details) => (details.open = true)],
    'a closed dialog': [(x) => `<dialog>${x}</dialog>`, (dialog) => dialog.show()],
  };
  for (const [place, [around, show]] of Object.entries(HIDERS)) {
    it(`has its height as soon as it shows, when made in ${place}`, async () => {
      const [element, page] = await mount(`value="${numbered(4)}"`, around);
      show(page.firstChild);
      expect(lines(element)).to.equal(4);
    });
  }

  it('does not make the page jump when taller than the window', async () => {
    const [element] = await mount(`value="${numbered(100)}"`);
    const middle = numbered(50).length;
    element.focus();
    element.setSelectionRange(middle, middle);
    await nextFrame();
    scrollTo(0, 700);
    for (const [key, count] of [
      ['Enter', 101],
      ['Backspace', 100],
    ]) {
      await keyboard.press(key);
      await nextFrame();
      expect([scrollY, lines(element)]).to.eql([700, count]);
    }
  });

  it('shows all of a long placeholder, and shrinks to the text', async () => {
    const [element] = await mount(`placeholder="${'mmmmmmmmmmmm '.repeat(3)}"`);
    expect(lines(element)).to.equal(3);
    element.value = 'a';
    expect(lines(element)).to.equal(1);
  });

  it('keeps `rows` as its least height', async () => {
    const [element] = await mount('rows="3"');
    expect(lines(element)).to.equal(3);
    element.value = numbered(4);
    expect(lines(element)).to.equal(4);
    element.rows = 6;
    expect(lines(element)).to.equal(6);
    element.value = '';
    element.removeAttribute('rows');
    expect([element.rows, lines(element)]).to.eql([1, 1]);
  });

  for (const model of ['content-box', 'border-box']) {
    it(`stops at exactly \`max-rows\` lines, with the page's padding and ${model}`, async () => {
      const style = `<style>cs-textarea::part(control) { box-sizing: ${model}; padding: 17px 30px; line-height: 30px }</style>`;
      const [element] = await mount('max-rows="3"', (inner) => style + inner);
      const seen = [2, 3, 4, 3].map((count) => {
        element.value = numbered(count);
        return [lines(element), scrolls(element)];
      });
      expect(seen).to.eql([
        [2, false],
        [3, false],
        [3, true],
        [3, false],
      ]);
      expect(part(element, 'control').offsetWidth).to.equal(300);
    });
  }

  for (const bad of ['abc', '-1', '0', '', 'Infinity']) {
    it(`falls back from rows and max-rows of "${bad}"`, async () => {
      const [element] = await mount(`rows="${bad}" max-rows="${bad}"`);
      expect(lines(element)).to.equal(1);
      element.value = numbered(5);
      expect(lines(element)).to.equal(5);
    });
  }

  it('lets `rows` win over a smaller `max-rows`', async () => {
    const [element] = await mount('rows="4" max-rows="2"');
    expect(lines(element)).to.equal(4);
  });

  for (const layout of [
    'display: block',
    'display: flex',
    'display: grid; grid-template-columns: 1fr 1fr',
  ]) {
    it(`wraps a 500-character word and holds its width in ${layout}`, async () => {
      const [element] = await mount('', (x) => `<div style="${layout}">${x}<p>Beside</p></div>`);
      const { offsetWidth } = element;
      element.value = 'x'.repeat(500) + '\n';
      const control = part(element, 'control');
      expect(offsetWidth).to.be.within(140, 300);
      expect([element.offsetWidth, control.offsetWidth]).to.eql([offsetWidth, offsetWidth]);
      expect([scrolls(element), control.scrollWidth > control.clientWidth]).to.eql([false, false]);
      expect(lines(element)).to.be.above(10);
    });
  }

  describe('by the CSS of its host', () => {
    const bottom = (element) => element.getBoundingClientRect().bottom;
    const column = (x) =>
      `<div style="display: flex; flex-direction: column; height: 200px">${x}</div>`;
    const PLACES = {
      height: ['height: 200px'],
      'flex: 1 in a column': ['flex: 1', column],
      'a flex row': ['', (x) => `<div style="display: flex; height: 200px">${x}</div>`],
      'a grid': ['', (x) => `<div style="display: grid; height: 200px">${x}</div>`],
      'min-height and max-height': ['min-height: 200px; max-height: 200px'],
    };
    for (const [place, [style, around]] of Object.entries(PLACES)) {
      it(`fills the height from ${place}, and then scrolls`, async () => {
        const [element] = await mount(`hint="Hint" style="${style}"`, around);
        await nextFrame();
        const room = lines(element);
        expect(room).to.be.within(5, 8);
        expect(bottom(part(element, 'hint'))).to.be.closeTo(bottom(element), 1);
        element.value = numbered(30);
        expect([element.offsetHeight, lines(element), scrolls(element)]).to.eql([200, room, true]);
      });
    }

    it('grows from min-height to max-height', async () => {
      const [element] = await mount('style="min-height: 100px; max-height: 160px"');
      const heights = [1, 5, 30].map((count) => {
        element.value = numbered(count);
        expect(bottom(part(element, 'control'))).to.be.closeTo(bottom(element), 1);
        return element.offsetHeight;
      });
      expect([heights[0], heights[2], scrolls(element)]).to.eql([100, 160, true]);
      expect(heights[1]).to.be.within(101, 159);
    });

    for (const layout of ['display: flex; flex-direction: column', 'display: grid']) {
      it(`is not squashed in a scroller with ${layout}`, async () => {
        const scroller = (x) =>
          `<div style="${layout}; height: 100px; overflow: auto">${x}${x}</div>`;
        const [element] = await mount(`value="${numbered(8)}"`, scroller);
        await nextFrame();
        expect(lines(element)).to.equal(8);
      });
    }

    const itWithStretch = CSS.supports('max-height', 'stretch') ? it : it.skip;
    itWithStretch(
      'stays inside its host when the page sizes the control at 100% (needs `stretch`)',
      async () => {
        const style = '<style>cs-textarea::part(control) { width: 100%; height: 100% }</style>';
        for (const height of ['auto', '200px']) {
          const [element] = await mount(`style="height: ${height}"`, (x) => style + x);
          const control = part(element, 'control');
          expect(
            [bottom(control) - bottom(element), control.offsetWidth].map(Math.round),
            height,
          ).to.eql([0, 300]);
        }
      },
    );

    it('scrolls at a max-height that the page gives its control', async () => {
      const style = '<style>cs-textarea::part(control) { max-height: 60px }</style>';
      const [element] = await mount(`value="${numbered(9)}"`, (x) => style + x);
      expect([lines(element), scrolls(element)]).to.eql([3, true]);
      expect(bottom(part(element, 'control'))).to.be.closeTo(bottom(element), 1);
    });

    it('gives a single line a height too', async () => {
      const [element] = await mount('single-line style="height: 90px"');
      expect(bottom(part(element, 'control'))).to.be.closeTo(bottom(element), 1);
    });

    it('has a resize grip with `resize`, which overrules the text', async () => {
      const [element] = await mount(`style="resize: vertical" value="${numbered(6)}"`);
      const { x, y } = at(part(element, 'control'), 1, 1);
      await mouse.move({ x: x - 6, y: y - 6 });
      await mouse.down();
      await mouse.move({ x: x - 6, y: y - 26 }, { x: x - 6, y: y - 66 });
      await mouse.up();
      await until(() => lines(element) < 4);
      expect(bottom(part(element, 'control'))).to.be.closeTo(bottom(element), 1);
    });

    itWith('devtools', 'shows all its text on paper', async () => {
      for (const style of ['height: 80px', 'max-height: 80px']) {
        const [element] = await mount(`style="${style}" value="${numbered(9)}"`);
        await emulate({ media: 'print' });
        expect(lines(element), style).to.equal(9);
      }
    });
  });

  describe('scrolling', () => {
    it('scrolls by scrollTop and scrollTo(), and fires scroll', async () => {
      const [element] = await mount(`max-rows="4" value="${numbered(12)}"`);
      const heard = listen(element, 'scroll');
      element.scrollTop = element.scrollHeight;
      expect(part(element, 'control').scrollTop).to.be.closeTo(8 * LINE, 1);
      expect(element.scrollTop + element.clientHeight).to.be.closeTo(element.scrollHeight, 1);
      await until(() => heard.length);
      element.scrollTo({ top: 30 });
      element.scrollBy(0, 10);
      expect(element.scrollTop).to.equal(40);
      element.scroll(0, 20);
      expect(element.scrollTop).to.equal(20);
    });

    it('scrolls sideways with wrap="off", and keeps its width and all its lines', async () => {
      const [element] = await mount(`wrap="off" value="${'word '.repeat(60)}&#10;two"`);
      element.scrollLeft = 50;
      expect([element.scrollLeft, element.offsetWidth]).to.eql([50, 300]);
      expect([lines(element), scrolls(element)]).to.eql([2, false]);
    });

    it('keeps a floating label clear of text that scrolls for any reason', async () => {
      const [element] = await mount(
        `label-placement="floating" style="height: 80px" value="${numbered(9)}"`,
      );
      element.scrollTop = 30;
      await until(() => getComputedStyle(part(element, 'control')).maskImage !== 'none');
    });
  });

  it('stays one line with single-line, whatever the text and rows', async () => {
    const [element, page] = await mount('single-line rows="3"');
    // WebKit makes no input's line shorter than its font's, which in Noto is more than 20px.
    page.style.lineHeight = '40px';
    element.value = 'word '.repeat(50) + '\nmore';
    expect([lines(element), part(element, 'control').offsetWidth]).to.eql([1, 300]);
  });

  itWith('devtools', 'drops `max-rows` on paper', async () => {
    const [element] = await mount(`max-rows="2" value="${numbered(9)}"`);
    await emulate({ media: 'print' });
    expect(lines(element)).to.equal(9);
  });
});

// Chromium and Firefox pass these by `field-sizing`, and WebKit by the mirror.
import { expect, fixture } from '@open-wc/testing';
import '../../src/textarea/index.ts';
import { part } from '../forms/helpers.js';
import { captureErrors, emulate, itWith } from '../helpers/browser.js';
import { keyboard } from '../helpers/input.js';
import { nextFrame } from '../helpers/wait.js';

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
    for (const change of [{ width: '180px' }, { fontSize: '19px' }, { letterSpacing: '12px' }]) {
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
    for (const font of ['16px sans-serif', '15px/1.43 sans-serif', '13.3px/1.7 serif']) {
      page.style.font = font;
      expect(scrolls(element), font).to.be.false;
    }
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

  it('stays one line with single-line, whatever the text and rows', async () => {
    const [element] = await mount('single-line rows="3"');
    element.value = 'word '.repeat(50) + '\nmore';
    expect([lines(element), part(element, 'control').offsetWidth]).to.eql([1, 300]);
  });

  itWith('devtools', 'drops `max-rows` on paper', async () => {
    const [element] = await mount(`max-rows="2" value="${numbered(9)}"`);
    await emulate({ media: 'print' });
    expect(lines(element)).to.equal(9);
  });
});

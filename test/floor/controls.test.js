// What every supported browser must do. test/oldest-browsers/ runs this again as the oldest ones.
import { expect } from '@open-wc/testing';
import '../../src/index.ts';
import { accessibilityTree, itWith, readPixels, settings } from '../helpers/browser.js';
import { $, drag, order, page, rect, row, rows, still } from '../helpers/drag.js';
import { at, keyboard } from '../helpers/input.js';
import { nextFrame, until } from '../helpers/wait.js';

const THEMES = {
  light: '.page { background: #fff; color: #222; }',
  dark: '.page { background: #121212; color: #eee; color-scheme: dark; }',
  'dark with no color-scheme': '.page { background: #121212; color: #eee; }',
};

/** WCAG's contrast ratio. */
function contrast(...colors) {
  const linear = (value) => ((value / 255 + 0.055) / 1.055) ** 2.4;
  const [darker, lighter] = colors
    .map(([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b))
    .sort((a, b) => a - b);
  return (lighter + 0.05) / (darker + 0.05);
}

/** The pixels of a horizontal line. */
const line = (pixel, from, to, y) =>
  Array.from({ length: to - from }, (_, step) => pixel({ x: Math.round(from) + step, y }));

const textColorOf = (element) => getComputedStyle(element).color.match(/\d+/g).map(Number);

if (settings.floor) {
  it(`lacks what the oldest ${settings.floor} lacks`, () => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('a, :state(b) { top: 0 } b { color: light-dark(red, blue) }');
    const has = {
      state: sheet.cssRules.length === 2,
      lightDark: !![...sheet.cssRules].at(-1).style.color,
      fieldSizing: CSS.supports('field-sizing', 'content'),
      checkVisibility: 'checkVisibility' in document.body,
      references: 'ariaLabelledByElements' in document.body,
      groupBy: 'groupBy' in Map,
      signalAny: 'any' in AbortSignal,
      moveBefore: 'moveBefore' in document.body,
      popover: 'popover' in document.body,
    };
    const expected = {
      chrome: ['checkVisibility', 'groupBy', 'signalAny', 'popover'],
      firefox: ['state', 'lightDark', 'checkVisibility', 'groupBy', 'signalAny', 'popover'],
      safari: ['references', 'popover'],
    };
    expect(Object.keys(has).filter((name) => has[name])).to.eql(expected[settings.floor]);
  });
}

for (const [theme, styles] of Object.entries(THEMES)) {
  describe(`on a page that is ${theme}`, () => {
    it('paints a ticked box, its tick, and readable cards and buttons', async () => {
      await page(
        `<cs-checkbox checked style="font-size: 32px"></cs-checkbox>
        <cs-card><cs-card><cs-card id="inner">Text</cs-card></cs-card></cs-card><cs-drop-zone accept="files"></cs-drop-zone>`,
        styles,
      );
      await still();
      const pixel = await readPixels();
      const box = $('svg');
      const fill = pixel(at(box, 0.3, 0.3));
      expect(contrast(fill, pixel({ x: 5, y: 5 })), 'box').to.be.above(3);
      const across = line(pixel, at(box, 0.25).x, at(box, 0.75).x, at(box).y);
      expect(Math.max(...across.map((each) => contrast(each, fill))), 'tick').to.be.above(2.5);
      const picker = $('[part=picker]');
      expect(contrast(pixel(at($('#inner'), 0.9)), textColorOf($('#inner')))).to.be.above(4.5);
      expect(contrast(pixel(at(picker, 0.05)), textColorOf(picker))).to.be.above(4.5);
    });

    it('paints a focus ring on each control', async () => {
      const root = await page(
        `<cs-checkbox></cs-checkbox><cs-textarea></cs-textarea><cs-editable value="."></cs-editable>
        <cs-draggable>.</cs-draggable><cs-sortable><p><cs-handle></cs-handle></p></cs-sortable>`,
        `${styles} .page > * { display: block; margin-bottom: 16px; }`,
      );
      const controls = [...root.querySelectorAll(':not(style, p, cs-sortable)')];
      const before = await readPixels();
      for (const control of controls) {
        if (control === controls[0]) control.focus();
        else await keyboard.press('Tab');
        const after = await readPixels();
        const { x } = rect(control);
        const [old, now] = [before, after].map((each) => line(each, x - 8, x + 4, at(control).y));
        const change = Math.max(...now.map((each, index) => contrast(each, old[index])));
        expect(change, control.localName).to.be.above(3);
      }
    });
  });
}

describe('looks that depend on a state', () => {
  it('hides what is hidden or faded', async () => {
    const root = await page(`<cs-label hidden>a</cs-label><cs-label faded collapse>b</cs-label>
      <cs-textarea faded collapse></cs-textarea><cs-label id="faded" faded>c</cs-label>`);
    expect(rect(root).height - 40).to.equal(rect($('#faded')).height);
    expect(getComputedStyle($('#faded')).visibility).to.equal('hidden');
  });

  it('marks a field that has an error', async () => {
    await page('<cs-textarea></cs-textarea>');
    const color = () => getComputedStyle($('textarea')).borderTopColor;
    const plain = color();
    $('cs-textarea').setAttribute('aria-invalid', 'true');
    expect(color()).not.to.equal(plain);
  });

  it('keeps room in an empty list, even after a morph, and takes a drop there', async () => {
    await page(`<cs-sortable type="a">${rows('ab')}</cs-sortable>
      <cs-sortable id="empty" type="a"></cs-sortable>`);
    const empty = $('#empty');
    empty.removeAttribute('data-cs-state');
    await nextFrame();
    expect(rect(empty).height).to.be.above(40);
    await drag(row('a'), empty);
    expect([order(), order(empty)]).to.eql(['b', 'a']);
  });
});

describe('fields', () => {
  it('submit the values that a script sets', async () => {
    const root = await page(`<form><cs-textarea name="a"></cs-textarea>
      <cs-checkbox name="b"></cs-checkbox><cs-editable name="c"></cs-editable></form>`);
    const [text, box, editable] = root.querySelector('form').elements;
    [text.value, box.checked, editable.value] = ['one', true, 'two'];
    expect([...new FormData(text.form).values()]).to.eql(['one', 'on', 'two']);
  });

  it('fill their width, and grow with their text', async () => {
    await page('<cs-textarea single-line></cs-textarea><cs-textarea id="long"></cs-textarea>');
    for (const field of [$('cs-textarea'), $('#long')]) {
      const control = field.shadowRoot.getElementById('control');
      expect(rect(control).width).to.be.closeTo(rect(field).width, 1);
    }
    const { height } = rect($('textarea'));
    $('#long').value = '1\n2\n3';
    expect(rect($('textarea')).height).to.be.closeTo(height + 40, 1);
  });
});

describe('what a screen reader is given', () => {
  const ROLES = { 'cs-textarea': 'textbox', 'cs-checkbox': 'checkbox', 'cs-editable': 'button' };
  const find = async (role) => (await accessibilityTree()).find((node) => node.role === role);

  for (const [tag, role] of Object.entries(ROLES)) {
    itWith('devtools', `names <${tag}> by a label, and follows its text`, async () => {
      await page(`<label for="field"><img alt="Town" src="data:,"><b aria-hidden="true">*</b></label>
        <${tag} id="field"></${tag}>`);
      expect((await find(role)).name).to.equal('Town');
      $('label').textContent = 'Stadt';
      await nextFrame();
      expect((await find(role)).name).to.equal('Stadt');
    });

    itWith('devtools', `describes <${tag}> by the page's text and its error`, async () => {
      await page(`<${tag} aria-label="Town" aria-describedby="note" error="Too long"></${tag}>
        <p id="note">Where you live</p>`);
      expect((await find(role)).description.trim()).to.equal('Where you live Too long');
      $('#note').firstChild.data = 'Where you work';
      $(tag).error = '';
      await nextFrame();
      expect((await find(role)).description.trim()).to.equal('Where you work');
    });
  }

  itWith('devtools', 'names and describes an open editable', async () => {
    await page(
      '<label for="a">Town</label><cs-editable id="a" editing error="Too long"></cs-editable>',
    );
    const { name, description } = await until(() => find('textbox'));
    expect([name, description]).to.eql(['Town', 'Too long']);
  });

  itWith('devtools', 'gives a list and a draggable their instructions', async () => {
    await page(`<cs-sortable>${rows('ab')}</cs-sortable><cs-draggable>Ink</cs-draggable>`);
    for (const role of ['list', 'button'])
      expect((await find(role)).description, role).to.match(/Space/);
  });
});

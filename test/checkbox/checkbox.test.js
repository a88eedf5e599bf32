import { expect, fixture } from '@open-wc/testing';
import '../../src/checkbox/index.ts';
import { entries, exposed, inForm, listen, part } from '../forms/helpers.js';
import { emulate, itWith } from '../helpers/browser.js';
import { at, keyboard, mouse, touch } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

const mount = (attributes = '', label = '<b>Gift wrap</b>') =>
  fixture(`<cs-checkbox ${attributes}>${label}</cs-checkbox>`);
const paint = (element, selector) => getComputedStyle(part(element, 'box').querySelector(selector));
const drawn = (element) =>
  ['#tick', '#dash'].filter((mark) => !parseFloat(paint(element, mark).strokeDashoffset)).join();

describe('<cs-checkbox>', () => {
  const PRESSES = {
    'a click on the box': (element) => mouse.click(part(element, 'control')),
    'a click on the label': (element) => mouse.click(element.firstChild),
    Space: (element) => (element.focus(), keyboard.press('Space')),
    'click()': (element) => element.click(),
  };
  for (const [how, press] of Object.entries(PRESSES)) {
    it(`fires one click, input and change for ${how}`, async () => {
      const element = await mount();
      const heard = listen(element.parentNode, 'click', 'input', 'change');
      element.addEventListener('click', () => heard.push(element.checked));
      await press(element);
      expect(heard).to.eql([true, 'click', 'input', 'change']);
    });
  }

  itWith('touch', 'is ticked by a tap on its label', async () => {
    const element = await mount();
    const heard = listen(element, 'click', 'change');
    await touch.tap(element.firstChild);
    await until(() => element.checked);
    expect(heard).to.eql(['click', 'change']);
  });

  it('stays as it was when the click on its label is refused', async () => {
    const element = await mount();
    element.addEventListener('click', (event) => event.preventDefault());
    await mouse.click(element.firstChild);
    expect([element.checked, element.matches(':state(checked)')]).to.eql([false, false]);
  });

  it('gives listeners the very click on its words, with its keys, and the new state', async () => {
    const { form, element } = await inForm(
      '<cs-checkbox name="a"><b>Gift wrap</b></cs-checkbox>',
      'cs-checkbox',
    );
    const heard = [];
    const note = ({ isTrusted, shiftKey, target }) =>
      heard.push([isTrusted, shiftKey, target.localName, entries(form)]);
    form.addEventListener('click', note, true);
    await keyboard.down('Shift');
    await mouse.click(element.firstChild);
    expect(heard).to.eql([[true, true, 'b', [['a', 'on']]]]);
    expect(element.matches(':focus-within')).to.be.true;
  });

  it('is not ticked when its words are selected, but is by the next click', async () => {
    const element = await mount('', '<b>Send me the weekly letter by post</b>');
    const words = element.firstChild;
    await mouse.move(at(words, 0.1));
    await mouse.down();
    await mouse.move(at(words, 0.4), at(words, 0.7));
    await mouse.up();
    expect([element.checked, `${getSelection()}`.includes('weekly')]).to.eql([false, true]);
    await mouse.click(at(words, 0.9));
    expect(element.checked).to.be.true;
  });

  it('is ticked once, and nothing else happens, inside a summary or a label', async () => {
    const page = await fixture(`<div>
      <details><summary><cs-checkbox><b>Summary</b></cs-checkbox></summary></details>
      <label><cs-checkbox><b>Label</b></cs-checkbox></label>
    </div>`);
    const heard = listen(page, 'change');
    for (const words of page.querySelectorAll('b')) await mouse.click(words);
    const ticked = page.querySelectorAll(':state(checked)');
    expect([ticked.length, heard.length, page.firstElementChild.open]).to.eql([2, 2, false]);
  });

  it('is not ticked by a click on its words while disabled', async () => {
    const element = await mount('disabled');
    await mouse.click(element.firstChild);
    element.firstChild.click();
    expect(element.checked).to.be.false;
  });

  it('shows a hint under its label, where a click does not tick it', async () => {
    for (const [attribute, slotted] of [
      ['hint="Costs extra"', ''],
      ['', '<i slot="hint">Costs extra</i>'],
    ]) {
      const element = await mount(attribute, `<b>Gift wrap</b>${slotted}`);
      const [label, hint] = [element.firstChild, part(element, 'hint')];
      expect(at(hint, 0, 0).y).to.be.at.least(at(label, 0, 1).y);
      expect(hint.offsetHeight).to.be.above(10);
      expect(at(hint, 0).x).to.be.closeTo(at(label, 0).x, 1);
      await mouse.click(hint);
      expect(element.checked).to.be.false;
    }
  });

  itWith('devtools', 'is described by its hint, and not named by it', async () => {
    await mount('', 'Gift wrap<i slot="hint">Costs extra</i>');
    expect(await exposed('checkbox')).to.include({ name: 'Gift wrap', description: 'Costs extra' });
  });

  it('leaves a click on a link or button in its label to that', async () => {
    const element = await mount('', '<a href="#terms"><b>Terms</b></a> <button>More</button>');
    const targets = [];
    element.parentNode.addEventListener('click', ({ target }) => targets.push(target.localName));
    await mouse.click(element.querySelector('button'));
    await mouse.click(element.querySelector('b'));
    expect([element.checked, targets, location.hash]).to.eql([false, ['button', 'b'], '#terms']);
  });

  it('draws its tick over time, and a dash while mixed', async () => {
    const element = await mount();
    expect(drawn(element)).to.equal('');
    element.checked = true;
    expect([drawn(element), element.matches(':state(checked)')]).to.eql(['', true]);
    await until(() => drawn(element) === '#tick');
    element.indeterminate = true;
    await until(() => drawn(element) === '#dash');
    element.click();
    expect([element.indeterminate, element.matches(':state(indeterminate)')]).to.eql([
      false,
      false,
    ]);
  });

  itWith('devtools', 'ticks at once with reduced motion', async () => {
    await emulate({ 'prefers-reduced-motion': 'reduce' });
    const element = await mount();
    expect(drawn(element)).to.equal('');
    element.checked = true;
    expect(drawn(element)).to.equal('#tick');
  });

  itWith('devtools', 'shows a tick that stands out in forced colours', async () => {
    await emulate({ 'forced-colors': 'active' });
    const [ticked, empty] = [await mount('checked'), await mount()];
    expect(paint(ticked, 'rect').fill).to.not.be.oneOf([
      paint(empty, 'rect').fill,
      paint(ticked, '#tick').stroke,
    ]);
    expect(paint(empty, 'rect').stroke).to.equal(getComputedStyle(empty).color);
  });

  it('has a 24 px target in small text, and grows with large text', async () => {
    const sizes = [];
    for (const size of [10, 32]) {
      const { offsetWidth, offsetHeight } = part(
        await mount(`style="font-size: ${size}px"`),
        'control',
      );
      sizes.push([offsetWidth, offsetHeight]);
    }
    expect(sizes).to.eql([
      [24, 24],
      [48, 48],
    ]);
  });

  it('wraps its label, with the box on the first line, in either direction', async () => {
    for (const dir of ['ltr', 'rtl']) {
      const element = await mount(
        `dir="${dir}" style="width: 150px; line-height: 30px"`,
        `<span>${'word '.repeat(9)}${'x'.repeat(60)}</span>`,
      );
      const [firstLine, ...rest] = element.firstChild.getClientRects();
      const box = at(part(element, 'box'));
      expect([rest.length > 2, element.scrollWidth, box.x < firstLine.left]).to.eql([
        true,
        150,
        dir === 'ltr',
      ]);
      expect(box.y).to.be.closeTo(firstLine.top + firstLine.height / 2, 1.5);
    }
  });

  it('lines its label up with the text around it', async () => {
    const line = await fixture('<p><b>Before</b> <cs-checkbox><b>Label</b></cs-checkbox></p>');
    const [before, label] = [...line.querySelectorAll('b')].map((text) => at(text).y);
    expect(label).to.be.closeTo(before, 0.6);
  });

  it('moves only its own scroller when it gets the focus', async () => {
    const outer = await fixture(`<div style="height: 200px; overflow: hidden">
      <div style="height: 150px; overflow: auto"><div style="height: 3000px"></div><cs-checkbox>Far</cs-checkbox></div>
    </div>`);
    outer.querySelector('cs-checkbox').focus();
    await until(() => outer.firstElementChild.scrollTop > 2800);
    expect([outer.scrollTop, scrollY, document.documentElement.scrollHeight]).to.eql([
      0,
      0,
      innerHeight,
    ]);
  });

  itWith('devtools', 'is a checkbox named by its label, in each state', async () => {
    const element = await mount('indeterminate');
    expect(await exposed('checkbox')).to.include({ name: 'Gift wrap', checked: 'mixed' });
    element.click();
    element.disabled = true;
    expect(await exposed('checkbox')).to.include({ checked: 'true', disabled: true });
  });

  it('is required to a screen reader, but not natively invalid, until it is reported', async () => {
    const element = await mount('required inline-errors');
    const control = part(element, 'control');
    element.setCustomValidity('No.');
    expect([control.ariaRequired, control.validity.valid, element.validity.valid]).to.eql([
      'true',
      true,
      false,
    ]);
    element.reportValidity();
    expect(control.validity.valueMissing).to.be.true;
    element.setCustomValidity('');
    element.required = false;
    expect([control.ariaRequired, element.validity.valid]).to.eql([null, true]);
  });

  it('passes axe in each state', async () => {
    const boxes = ['', 'checked', 'indeterminate', 'disabled', 'required'].map(
      (state) => `<cs-checkbox ${state}>Gift wrap</cs-checkbox>`,
    );
    await expect(await fixture(`<div>${boxes.join('')}</div>`)).to.be.accessible();
  });
});

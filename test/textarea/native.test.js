import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../src/textarea/index.ts';
import { expectSame, labelled } from '../forms/differential.js';
import { inForm, listen } from '../forms/helpers.js';
import { formSuite } from '../forms/suite.js';
import { settings } from '../helpers/browser.js';
import { keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

formSuite({
  tag: 'cs-textarea',
  role: 'textbox',
  property: 'value',
  empty: '',
  filled: 'x',
  filledAttribute: 'value="x"',
  emptyData: [['a', '']],
  submitted: 'x',
  async fill() {
    await keyboard.type('x');
    document.activeElement.blur();
  },
});

const properties = `value defaultValue type name disabled required readOnly minLength maxLength
  selectionStart selectionEnd selectionDirection`.split(/\s+/);

const set = (name, value) =>
  labelled(`${name} = ${JSON.stringify(value)}`, (element) => void (element[name] = value));
const call = (name, ...args) =>
  labelled(`${name}(${JSON.stringify(args).slice(1, -1)})`, (element) => {
    try {
      return element[name](...args);
    } catch (error) {
      return error.name;
    }
  });
const type = (text) => labelled(`type ${JSON.stringify(text)}`, () => keyboard.type(text));
const press = (...keys) => labelled(`press ${keys}`, () => keyboard.press(...keys));
const reset = labelled('reset', (_, form) => form.reset());
const fieldset = (disabled) =>
  labelled(`fieldset ${disabled}`, (_, form) => void (form.firstChild.disabled = disabled));
const check = labelled('checkValidity()', (element) => {
  // WebKit's own textarea keeps a stale verdict after typing, until a constraint changes.
  element.required = !element.required;
  element.required = !element.required;
  return element.checkValidity();
});
const focus = call('focus');
const blur = call('blur');

const AWKWARD = 'a\r\nb\rc 👩‍👩‍👧 שלום <b>&amp;</b>\n';

const SCRIPTS = {
  'typing and committing': [focus, type('ab'), press('Backspace'), blur, focus, blur],
  'an edit that is undone by hand': [focus, type('a'), press('Backspace'), blur],
  'line breaks': [focus, type('a'), press('Enter'), type('b'), press('ArrowUp'), blur],
  undo: [focus, type('ab'), () => document.execCommand('undo'), blur],
  'awkward values': [AWKWARD, null, 7, '', ' '].map((value) => set('value', value)),
  'a write between typing and leaving': [focus, type('a'), set('value', 'b'), blur],
  'writing the same value': [
    set('value', 'abc'),
    call('setSelectionRange', 1, 2),
    set('value', 'abc'),
  ],
  'the default': [
    set('defaultValue', 'one'),
    set('value', 'two'),
    set('defaultValue', AWKWARD),
    reset,
    set('defaultValue', 'four'),
  ],
  'cut and paste': [
    set('value', AWKWARD),
    focus,
    press('Control+a', 'Control+x'),
    press('Control+v', 'Control+v'),
    blur,
  ],
  'length limits': [
    set('minLength', 3),
    set('maxLength', 4),
    set('value', 'a'),
    focus,
    type('b'),
    check,
    type('cde'),
    set('maxLength', 3),
    set('value', 'too long'),
  ],
  'required and custom errors': [
    set('required', true),
    set('value', ''),
    check,
    call('setCustomValidity', 'No.'),
    set('value', 'a'),
    reset,
    call('setCustomValidity', ''),
  ],
  'read-only': [
    set('required', true),
    set('readOnly', true),
    focus,
    type('a'),
    set('readOnly', false),
    type('b'),
  ],
  disabling: [
    set('disabled', true),
    fieldset(true),
    set('disabled', false),
    set('value', 'a'),
    fieldset(false),
  ],
  selecting: [
    set('value', 'abcdef'),
    focus,
    press('Shift+ArrowLeft'),
    set('selectionStart', 1),
    set('selectionEnd', 99),
    set('selectionDirection', 'backward'),
    call('setSelectionRange', 4, 2),
    call('select'),
    type('x'),
  ],
  setRangeText: [
    set('value', 'abcdef'),
    call('setSelectionRange', 1, 3),
    call('setRangeText', 'X'),
    ...['select', 'start', 'end', 'preserve'].map((mode) =>
      call('setRangeText', 'y\nz', 1, 2, mode),
    ),
    call('setRangeText', 'z', 3, 1),
    set('defaultValue', 'ignored'),
  ],
};

const text = fc.string({
  unit: fc.constantFrom('a', 'b', ' ', '\n', '\r', '😀', 'א'),
  maxLength: 6,
});
const index = fc.nat(7);
const anyStep = fc.oneof(
  text.map((value) => set('value', value)),
  text.map((value) => set('defaultValue', value)),
  fc.tuple(fc.constantFrom('required', 'readOnly'), fc.boolean()).map((pair) => set(...pair)),
  fc.integer({ min: 0, max: 3 }).map((length) => set('minLength', length)),
  fc.integer({ min: 3, max: 8 }).map((length) => set('maxLength', length)),
  fc.tuple(index, index).map((range) => call('setSelectionRange', ...range)),
  fc
    .tuple(text, index, index, fc.constantFrom('select', 'start', 'end', 'preserve'))
    .map((args) => call('setRangeText', ...args)),
  fc.constantFrom('', 'No.').map((message) => call('setCustomValidity', message)),
  fc.constantFrom(reset, check, call('select')),
  fc.constantFrom(focus, focus, blur),
  fc.constantFrom(
    type('x'),
    type('y'),
    ...['Backspace', 'Enter', 'Shift+ArrowLeft'].map((key) => press(key)),
  ),
);

const KINDS = {
  textarea: (text) => [
    `<textarea name="a">${text}</textarea>`,
    `<cs-textarea name="a">${text}</cs-textarea>`,
  ],
  input: (text) => [
    `<input name="a" value="${text}">`,
    `<cs-textarea single-line name="a" value="${text}"></cs-textarea>`,
  ],
};

for (const [kind, twins] of Object.entries(KINDS)) {
  describe(`<cs-textarea> beside <${kind}>`, () => {
    // Firefox keeps the caret by other rules in a field that the mouse has been over.
    before(() => mouse.move({ x: 790, y: 590 }));

    const options = { properties: kind === 'input' ? properties : [...properties, 'textLength'] };

    for (const [title, steps] of Object.entries(SCRIPTS)) {
      it(`is the same in ${title}`, () => expectSame(...twins('to'), steps, options));
    }

    // For a longer run: npm test -- test/textarea/native --grep random --set runs=500 --set seed=7
    it('is the same after random steps', async function () {
      this.timeout(0);
      const property = fc.asyncProperty(
        fc.array(anyStep, { minLength: 1, maxLength: 14, size: 'max' }),
        (steps) => expectSame(...twins('to'), [focus, ...steps], options),
      );
      await fc.assert(property, {
        seed: +(settings.seed ?? 1),
        numRuns: +(settings.runs ?? 25),
        includeErrorInReport: true,
      });
    });
  });
}

describe('<cs-textarea> beside the native controls', () => {
  it('fires select', async () => {
    const { form, element } = await inForm('<cs-textarea>abc</cs-textarea>', 'cs-textarea');
    const heard = listen(form, 'select');
    element.focus();
    await keyboard.press('Control+a');
    await until(() => heard.length);
    expect([element.selectionStart, element.selectionEnd]).to.eql([0, 3]);
  });

  const FORMS = {
    alone: '',
    'with a submit button': '<input><button name="go">Go</button>',
    'with a disabled submit button': '<button disabled>Go</button>',
    'with a second field and no button': '<input type="email">',
    'with a second single line and no button': '<cs-textarea single-line></cs-textarea>',
    'with only a textarea and a plain button':
      '<textarea></textarea><button type="button">Go</button>',
  };
  for (const [title, rest] of Object.entries(FORMS)) {
    it(`submits on Enter as <input> does, ${title}`, async () => {
      const [native, ours] = KINDS.input('');
      const nativeRest = rest.replace(/<cs-textarea.*/, '<input>');
      await expectSame(native + nativeRest, ours + rest, [focus, type('a'), press('Enter')], {
        properties,
        events: ['click'],
      });
    });
  }

  it('does not submit when the page takes the Enter', async () => {
    const takeEnter = (_, form) =>
      form.addEventListener('keydown', (event) => event.preventDefault());
    await expectSame(...KINDS.input(''), [takeEnter, focus, press('Enter')], { properties });
  });
});

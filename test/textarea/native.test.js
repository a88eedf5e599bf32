import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../src/textarea/index.ts';
import {
  attribute,
  call,
  expectSame,
  labelled,
  ODD_VALUES,
  onNext,
  reset,
  set,
} from '../forms/differential.js';
import { inForm, itClonesAncestor, listen } from '../forms/helpers.js';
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

const type = (text) => labelled(`type ${JSON.stringify(text)}`, () => keyboard.type(text));
const press = (...keys) => labelled(`press ${keys}`, () => keyboard.press(...keys));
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
  'listeners that prevent an edit': [
    focus,
    ...['first', 'target', 'last'].flatMap((place) => [
      onNext('beforeinput', place, (event) => event.preventDefault()),
      type('ab'),
    ]),
    blur,
  ],
  ...Object.fromEntries(
    ['beforeinput', 'input', 'change'].map((name) => [
      `listeners of ${name} that write`,
      [
        ['first', (_, field) => (field.value = 'first')],
        ['target', (_, field) => field.setRangeText('range', 0, 1)],
        ['first', (_, field) => (field.defaultValue = 'default')],
        ['last', (_, field) => field.setCustomValidity('No.')],
        ['first', (_, field, form) => form.reset()],
      ].flatMap(([place, write]) => [onNext(name, place, write), focus, type('a'), blur]),
    ]),
  ),
  'a listener of invalid that corrects the value': [
    set('required', true),
    set('value', ''),
    onNext('invalid', 'first', (_, field) => (field.value = 'filled')),
    call('checkValidity'),
    call('checkValidity'),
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

    const SETTERS = `value defaultValue name placeholder disabled required readOnly minLength
      maxLength selectionStart selectionEnd selectionDirection scrollTop
      ${kind === 'input' ? 'pattern' : 'wrap'}`.split(/\s+/);
    for (const name of SETTERS) {
      it(`is the same with odd values for ${name}`, () => {
        // Our `defaultValue` is an attribute, as on <input>.
        const read = name === 'defaultValue' ? [] : [attribute(name)];
        const steps = [...ODD_VALUES, -5].flatMap((value) => [set(name, value), ...read]);
        return expectSame(...twins('to'), steps, { properties: [...properties, name] });
      });
    }

    it('is the same with odd values for setCustomValidity()', () => {
      const steps = [...ODD_VALUES, null, undefined].map((each) => call('setCustomValidity', each));
      return expectSame(...twins('to'), steps, options);
    });

    it('reads odd length limits from attributes in the same way', () => {
      const steps = [' 4', '+4', '4px', '4.9', '-0', '1e3', '99999999999', 'x4'].map((text) =>
        call('setAttribute', 'maxlength', text),
      );
      return expectSame(...twins('to'), steps, options);
    });

    const cloning = (clone) => {
      const readCopy = labelled('clone it, and change the default', (field, form) => {
        const copy = clone(field, form);
        const before = copy.value;
        copy.defaultValue = 'changed';
        return [before, copy.value];
      });
      const steps = [set('defaultValue', 'followed'), set('value', 'kept'), set('value', '')];
      return expectSame(
        ...twins('to'),
        steps.flatMap((step) => [step, readCopy]),
        options,
      );
    };
    it('is the same when cloned', () => cloning((field) => field.cloneNode(true)));
    itClonesAncestor('is the same when its form is cloned', () =>
      cloning((_, form) => form.cloneNode(true).elements.a),
    );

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
  it('follows its own text at once, even after defaultValue was set', () => {
    const steps = [
      set('textContent', 'one'),
      set('defaultValue', 'saved'),
      set('textContent', 'newer'),
      call('append', ' still'),
      (field) => void (field.firstChild.data = 'older'),
      set('value', 'typed'),
      set('textContent', 'ignored'),
      reset,
    ];
    return expectSame(...KINDS.textarea('to'), steps, { properties: ['value', 'defaultValue'] });
  });

  it('keeps its place among entries of the same name when its text changes', () => {
    const around = (field) => `<input type="hidden" name="b" value="1">${field}
      <input name="c"><textarea name="a">to</textarea>`;
    const steps = [
      (field) => void field.insertAdjacentHTML('beforebegin', '<input name="a" value="to">'),
      set('textContent', 'new'),
    ];
    return expectSame(...KINDS.textarea('to').map(around), steps, { properties: ['value'] });
  });

  it('checks a pattern as <input> does', () => {
    const steps = [
      set('pattern', '[a-z]+'),
      focus,
      type('1'),
      set('pattern', '('),
      set('value', ''),
    ];
    const options = { properties: ['value', 'pattern'] };
    return expectSame(...KINDS.input('to'), [...steps, set('pattern', 'x'), type('x')], options);
  });

  it('submits a line break where the text wraps, with wrap="hard"', async () => {
    const style = 'font: 16px monospace; box-sizing: border-box; padding: 0; border: 0';
    const text = 'aaaa bbbb cccc dddd eeee';
    const { form, element } = await inForm(
      `<style>cs-textarea::part(control), textarea { ${style} } form > * { width: 12ch; ${style} }</style>
      <cs-textarea name="a" wrap="hard" cols="12">${text}</cs-textarea>
      <textarea name="b" wrap="hard" cols="12" rows="9">${text}</textarea>`,
      'cs-textarea',
    );
    const data = new FormData(form);
    expect(data.get('a')).to.include('\n').and.to.equal(data.get('b'));
    expect([[...data.keys()], element.value]).to.eql([['a', 'b'], text]);
  });

  it('follows its default again after a reset off the page', () => {
    const form = document.createElement('form');
    form.innerHTML = '<cs-textarea name="a" value="one"></cs-textarea>';
    form.firstChild.value = 'typed';
    form.reset();
    form.firstChild.defaultValue = 'two';
    expect([...new FormData(form)]).to.eql([['a', 'two']]);
  });

  it('fires selectionchange for keys and for a script', async () => {
    const { form, element } = await inForm('<cs-textarea>abc</cs-textarea>', 'cs-textarea');
    let seen;
    form.addEventListener('selectionchange', ({ target }) => {
      seen = `${target.selectionStart}-${target.selectionEnd}`;
    });
    element.setSelectionRange(1, 2);
    await until(() => seen === '1-2');
    element.focus();
    await keyboard.press('End');
    await until(() => seen === '3-3');
  });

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
    'with an image button': '<input><input type="image" alt="Go">',
    'with a read-only field and no button': '<input readonly>',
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
      });
    });
  }

  it('does not submit when the page takes the Enter', async () => {
    const takeEnter = (_, form) =>
      form.addEventListener('keydown', (event) => event.preventDefault());
    await expectSame(...KINDS.input(''), [takeEnter, focus, press('Enter')], { properties });
  });
});

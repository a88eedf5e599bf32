import fc from 'fast-check';
import '../../src/checkbox/index.ts';
import { expectSame, labelled } from '../forms/differential.js';
import { part } from '../forms/helpers.js';
import { formSuite } from '../forms/suite.js';
import { settings } from '../helpers/browser.js';
import { keyboard, mouse } from '../helpers/input.js';

formSuite({
  tag: 'cs-checkbox',
  role: 'checkbox',
  property: 'checked',
  empty: false,
  filled: true,
  filledAttribute: 'checked',
  emptyData: [],
  submitted: 'on',
  fill: () => keyboard.press('Space'),
});

const options = {
  properties: 'checked defaultChecked indeterminate value type name disabled required'.split(' '),
  events: ['click'],
};

const set = (name, value) => labelled(`${name} = ${value}`, (box) => void (box[name] = value));
const call = (name, ...args) => labelled(`${name}(${args})`, (box) => box[name](...args));
const click = labelled('click', (box) => mouse.click(box.shadowRoot ? part(box, 'control') : box));
const clickLabel = labelled('click the label', (_, form) => mouse.click(form.querySelector('b')));
const key = (name) => labelled(name, (box) => (box.focus(), keyboard.press(name)));
const reset = labelled('reset', (_, form) => form.reset());
const refuseNext = labelled('refuse the next click', (box) =>
  box.addEventListener('click', (event) => event.preventDefault(), { once: true }),
);

const twins = (attributes = '', around = (box) => box) => [
  around(`<input type="checkbox" id="it" name="a" ${attributes}>`),
  around(`<cs-checkbox id="it" name="a" ${attributes}></cs-checkbox>`),
];

describe('<cs-checkbox> beside <input type="checkbox">', () => {
  const SCRIPTS = {
    presses: [click, click, key('Space'), call('click')],
    'a refused click': [
      set('indeterminate', true),
      refuseNext,
      click,
      click,
      refuseNext,
      key('Space'),
    ],
    'the mixed state': [set('indeterminate', true), set('checked', true), reset, click],
    'the default': [
      set('defaultChecked', true),
      click,
      set('defaultChecked', false),
      set('defaultChecked', true),
      reset,
      set('defaultChecked', false),
    ],
    values: [
      set('checked', 1),
      set('value', 'yes'),
      set('value', ''),
      (box) => box.removeAttribute('value'),
      set('checked', null),
    ],
    validation: [
      set('required', true),
      call('checkValidity'),
      click,
      call('setCustomValidity', 'No.'),
      click,
    ],
    disabling: [
      set('disabled', true),
      click,
      call('click'),
      set('checked', true),
      set('disabled', false),
    ],
  };
  for (const [title, steps] of Object.entries(SCRIPTS)) {
    it(`is the same in ${title}`, () => expectSame(...twins(), steps, options));
  }

  it('is the same with a label beside it', () => {
    const around = (box) => `${box}<label for="it"><b>Gift wrap</b></label>`;
    return expectSame(
      ...twins('checked', around),
      [clickLabel, click, refuseNext, clickLabel],
      options,
    );
  });

  it('is the same inside a label', () => {
    const around = (box) => `<label>${box}<b>Gift wrap</b></label>`;
    return expectSame(
      ...twins('', around),
      [clickLabel, click, key('Space'), call('click')],
      options,
    );
  });

  it('is the same on Enter', () => {
    const around = (box) => `${box}<button>Send</button>`;
    return expectSame(...twins('', around), [key('Enter')], options);
  });

  it('is the same after random steps', async function () {
    this.timeout(0);
    const flags = fc.constantFrom(
      'checked',
      'defaultChecked',
      'indeterminate',
      'required',
      'disabled',
    );
    const anyStep = fc.oneof(
      fc.tuple(flags, fc.boolean()).map((pair) => set(...pair)),
      fc.constantFrom(
        click,
        call('click'),
        reset,
        refuseNext,
        call('checkValidity'),
        set('value', 'yes'),
      ),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(anyStep, { maxLength: 12, size: 'max' }), (steps) =>
        expectSame(...twins(), steps, options),
      ),
      { seed: +(settings.seed ?? 1), numRuns: +(settings.runs ?? 25), includeErrorInReport: true },
    );
  });
});

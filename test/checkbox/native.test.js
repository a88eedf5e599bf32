import fc from 'fast-check';
import '../../src/checkbox/index.ts';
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
import { itClonesAncestor, part } from '../forms/helpers.js';
import { formSuite } from '../forms/suite.js';
import { captureWarnings, settings } from '../helpers/browser.js';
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
};

const click = labelled('click', (box) => mouse.click(box.shadowRoot ? part(box, 'control') : box));
const clickLabel = labelled('click the label', (_, form) => mouse.click(form.querySelector('b')));
const key = (name) => labelled(name, (box) => (box.focus(), keyboard.press(name)));
const refuseNext = labelled('refuse the next click', (box) =>
  box.addEventListener('click', (event) => event.preventDefault(), { once: true }),
);

const send = (init, Type = MouseEvent) =>
  labelled(`send a ${Type.name} with ${JSON.stringify(init)}`, (box) => [
    box.dispatchEvent(new Type('click', init)),
    box.matches(':focus-within'),
  ]);
const sendClick = send({ bubbles: true, cancelable: true, shiftKey: true });
const withShift = (step) =>
  labelled(`${step} with Shift`, async (...args) => {
    await keyboard.down('Shift');
    await step(...args);
    await keyboard.up('Shift');
  });

/** What a listener can do to the event or to the box. */
const MEDDLING = [
  (event) => event.preventDefault(),
  (event, box) => (event.preventDefault(), box.setCustomValidity('')),
  (event, box) => (event.preventDefault(), (box.checked = true)),
  (event) => (event.stopImmediatePropagation(), event.preventDefault()),
  (event) => event.stopImmediatePropagation(),
  (event) => event.stopPropagation(),
  (_, box) => (box.checked = !box.checked),
  (_, box) => (box.indeterminate = true),
  (_, box) => (box.defaultChecked = !box.defaultChecked),
  // WebKit's own checkbox fires no `change` if its value is set during `input`.
  (event, box) => event.type !== 'input' && (box.value += '!'),
  (_, box, form) => form.requestSubmit(),
  (_, box, form) => form.reset(),
];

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
    'clicks that a script sends': [
      sendClick,
      refuseNext,
      sendClick,
      send({}),
      send({ bubbles: true, composed: true }),
      send({ bubbles: true }, Event),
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

  const beside = (box) => `${box}<label for="it"><b>Gift wrap</b></label>`;
  for (const press of [click, call('click'), sendClick, clickLabel]) {
    // A label's own click goes first, and is not the one to meddle with.
    for (const place of press === clickLabel ? ['target'] : ['first', 'target', 'last']) {
      it(`is the same when the ${place} listener meddles with: ${press}`, () => {
        const steps = MEDDLING.flatMap((action) => [onNext('click', place, action), press]);
        return expectSame(...twins('required', beside), steps, options);
      });
    }
  }

  for (const type of ['input', 'change']) {
    it(`is the same when a listener of ${type} meddles`, () => {
      const steps = MEDDLING.flatMap((action) => [onNext(type, 'first', action), call('click')]);
      return expectSame(...twins('required'), steps, options);
    });
  }

  it('is the same with odd values for every setter', () => {
    captureWarnings();
    const steps = ['checked', 'indeterminate', 'defaultChecked', 'required', 'disabled', 'value']
      .flatMap((name) => [...ODD_VALUES, null].map((value) => set(name, value)))
      .flatMap((step) => [step, attribute('value'), attribute('checked')]);
    return expectSame(...twins(), steps, options);
  });

  const cloning = (clone) => {
    const readCopy = labelled('clone it, and change the default', (box, form) => {
      const copy = clone(box, form);
      const before = copy.checked;
      copy.defaultChecked = !before;
      return [before, copy.checked];
    });
    const steps = [set('defaultChecked', true), click, set('checked', true)];
    return expectSame(
      ...twins(),
      steps.flatMap((step) => [step, readCopy]),
      options,
    );
  };
  it('is the same when cloned', () => cloning((box) => box.cloneNode()));
  itClonesAncestor('is the same when its form is cloned', () =>
    cloning((_, form) => form.cloneNode(true).elements.a),
  );

  it('is the same with Shift held', () =>
    expectSame(...twins('', beside), [withShift(click), withShift(clickLabel)], options));

  it('is the same with a label beside it', () => {
    return expectSame(
      ...twins('checked', beside),
      [clickLabel, click, refuseNext, clickLabel],
      options,
    );
  });

  it('is the same inside a label', () => {
    const around = (box) => `<label>${box}<b>Gift wrap</b></label>`;
    return expectSame(
      ...twins('', around),
      [clickLabel, click, key('Space'), call('click'), send({ bubbles: true, cancelable: true })],
      options,
    );
  });

  it('is the same on Enter', () => {
    const around = (box) => `${box}<button>Send</button>`;
    const refuseKey = onNext('keypress', 'last', (event) => event.preventDefault());
    return expectSame(...twins('', around), [key('Enter'), refuseKey, key('Enter')], options);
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
        sendClick,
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

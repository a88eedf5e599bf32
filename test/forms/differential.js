// Takes the same steps on a native control and on ours, and compares all that a page can read.
import { expect, fixtureCleanup } from '@open-wc/testing';
import { entries, failures, inForm } from './helpers.js';

const EVENTS = ['click', 'beforeinput', 'input', 'change', 'invalid', 'submit', 'reset'];

/** The form is asked first, as a look at the control itself could bring the form up to date. */
const stateOf = (element, form) => ({
  data: entries(form).join(' '),
  // WebKit's own textarea leaves its form with a stale verdict after typing.
  formIsValid: element.shadowRoot
    ? form.matches(':valid')
    : !element.willValidate || element.validity.valid,
  value: element.value,
  checked: [!!element.checked, !!element.indeterminate].join(),
  failures: element.willValidate && failures(element).join(),
});

async function record(markup, steps, { properties }) {
  const { form, element } = await inForm(`<fieldset>${markup}</fieldset>`, '[name=a]');
  let heard = [];
  const listening = new AbortController();
  for (const [place, node] of Object.entries({ window, form, element })) {
    for (const capture of [true, false]) {
      const note = ({ type, target, bubbles, composed, cancelable, inputType, data, shiftKey }) =>
        heard.push({
          event: `${type} ${capture ? 'capturing' : 'bubbling'} on ${place}`,
          target: target === element ? 'control' : target.localName,
          flags: [bubbles, composed, cancelable, inputType, data, shiftKey].join(),
          ...stateOf(element, form),
        });
      const options = { capture, signal: listening.signal };
      for (const type of EVENTS) node.addEventListener(type, note, options);
    }
  }
  const readings = [];
  for (const step of [() => {}, ...steps]) {
    // Only real input is waited for: the rest must be right at once.
    let result = step(element, form, listening.signal);
    if (result instanceof Promise) result = await result;
    readings.push({
      step: step.label ?? `${step}`,
      result,
      data: entries(form),
      ...Object.fromEntries(properties.map((name) => [name, element[name]])),
      willValidate: element.willValidate,
      // Engines disagree on the flags of a control that is not validated.
      failures: element.willValidate && failures(element),
      message: element.willValidate && element.validationMessage,
      heard,
    });
    heard = [];
  }
  listening.abort();
  fixtureCleanup();
  return readings;
}

export async function expectSame(native, ours, steps, options) {
  const expected = await record(native, steps, options);
  const actual = await record(ours, steps, options);
  expected.forEach((reading, index) => {
    const step = `step ${index}, ${reading.step}`;
    reading.heard.forEach((each, at) => expect(actual[index].heard[at], `in ${step}`).to.eql(each));
    expect(actual[index], `after ${step}`).to.eql(reading);
  });
}

/** A step that says what it does when fast-check prints a counterexample. */
export function labelled(label, step) {
  return Object.assign(step, { label, toString: () => label });
}

const show = (value) =>
  typeof value === 'string' || Array.isArray(value) ? JSON.stringify(value) : String(value);

function attempt(action) {
  try {
    return action();
  } catch (error) {
    return error.name;
  }
}

/** Sets a property. Its result is the name of the error, if there is one. */
export const set = (name, value) =>
  labelled(`${name} = ${show(value)}`, (element) => attempt(() => void (element[name] = value)));

export const call = (name, ...args) =>
  labelled(`${name}(${args.map(show)})`, (element) => attempt(() => element[name](...args)));

export const reset = labelled('reset', (_, form) => form.reset());

export const attribute = (name) =>
  labelled(`read the ${name} attribute`, (element) => element.getAttribute(name));

/** Has the next event of a type run `action(event, element, form)`, at one place on its path. */
export const onNext = (type, place, action) =>
  labelled(`on the next ${type}, ${place}: ${action}`, (element, form, signal) => {
    const node = { first: window, target: element, last: window }[place];
    const options = { capture: place === 'first', once: true, signal };
    node.addEventListener(type, (event) => action(event, element, form), options);
  });

/** Values of the wrong type. Null and undefined are apart, as they clear a property of ours. */
export const ODD_VALUES = ['', '10', ' 3x', 'abc', 0, 2.9, NaN, true, false, [], [4], {}, Symbol()];

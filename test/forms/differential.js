// Takes the same steps on a native control and on ours, and compares all that a page can read.
import { expect, fixtureCleanup } from '@open-wc/testing';
import { entries, failures, inForm } from './helpers.js';

const EVENTS = ['input', 'change', 'invalid', 'submit', 'reset'];

async function record(markup, steps, { properties, events = [] }) {
  const { form, element } = await inForm(`<fieldset>${markup}</fieldset>`, '[name=a]');
  let heard = [];
  for (const type of [...EVENTS, ...events]) {
    const note = ({ target, bubbles, composed, cancelable, inputType, data }) =>
      heard.push({
        type,
        target: target === element ? 'control' : target.localName,
        flags: [bubbles, composed, cancelable, inputType, data].join(),
        state: [element.value, !!element.checked],
      });
    form.addEventListener(type, note, type === 'invalid');
  }
  const readings = [];
  for (const step of [() => {}, ...steps]) {
    // Only real input is waited for: the rest must be right at once.
    let result = step(element, form);
    if (result instanceof Promise) result = await result;
    readings.push({
      step: step.label ?? `${step}`,
      result,
      ...Object.fromEntries(properties.map((name) => [name, element[name]])),
      willValidate: element.willValidate,
      // Engines disagree on the flags of a control that is not validated.
      failures: element.willValidate && failures(element),
      message: element.willValidate && element.validationMessage,
      data: entries(form),
      heard,
    });
    heard = [];
  }
  fixtureCleanup();
  return readings;
}

export async function expectSame(native, ours, steps, options) {
  const expected = await record(native, steps, options);
  const actual = await record(ours, steps, options);
  expected.forEach((reading, index) => {
    expect(actual[index], `after step ${index}, ${reading.step}`).to.eql(reading);
  });
}

/** A step that says what it does when fast-check prints a counterexample. */
export function labelled(label, step) {
  return Object.assign(step, { label, toString: () => label });
}

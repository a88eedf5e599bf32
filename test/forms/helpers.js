import { fixture } from '@open-wc/testing';
import { accessibilityTree, engine } from '../helpers/browser.js';

/** Puts markup in a form, and gives the form its first `tag`, and what it submits. */
export async function inForm(markup, tag) {
  const form = await fixture(`<form>${markup}</form>`);
  const submits = [];
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    submits.push(entries(form));
  });
  return { form, submits, element: form.querySelector(tag) };
}

export const entries = (form) => [...new FormData(form)];

/** Collects the types of the given events as they reach an element. */
export function listen(element, ...types) {
  const heard = [];
  for (const type of types) element.addEventListener(type, () => heard.push(type));
  return heard;
}

/** The focused element, however deep in shadow roots. */
export function deepFocus() {
  let element = document.activeElement;
  while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const part = (element, name) => element.shadowRoot.querySelector(`[part~=${name}]`);

/** The names of the constraints that a control fails. */
export function failures({ validity }) {
  const flags = Object.keys(ValidityState.prototype);
  return flags.filter((flag) => flag !== 'valid' && validity[flag]);
}

/** The node with this role in the browser's own accessibility tree. */
export const exposed = async (role) => (await accessibilityTree()).find((n) => n.role === role);

/** `it`, for a test that clones a field's ancestor. */
export function itClonesAncestor(title, test) {
  if (!('clonable' in ShadowRoot.prototype)) it.skip(`${title} (no clonable shadow roots)`, test);
  else if (engine !== 'firefox') it(title, test);
  else it.skip(`${title} (no validation in a clonable shadow root)`, test);
}

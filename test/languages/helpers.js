import { expect } from '@open-wc/testing';
import { $ } from '../helpers/drag.js';
import { until } from '../helpers/wait.js';

/** A part of an element, which is given as itself or as a selector. */
export const part = (host, name) =>
  (typeof host === 'string' ? $(host) : host).shadowRoot.querySelector(`[part~=${name}]`);

export const nameOf = (element) => element?.getAttribute('aria-label');
export const textOf = (element) => element?.textContent.trim();

export async function expectText(read, expected) {
  const isRight = async () => JSON.stringify(await read()) === JSON.stringify(expected);
  await until(isRight, 5000).catch(async () => expect(await read()).to.eql(expected));
}

export function restorePageLanguage() {
  const { lang } = document.documentElement;
  afterEach(() => (document.documentElement.lang = lang));
}

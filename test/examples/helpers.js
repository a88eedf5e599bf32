// Opens an example app, and drives it.
import { expect } from '@open-wc/testing';
import { $, events, hover, page, plus, skipSlides, still } from '../helpers/drag.js';
import { at, keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';

let current;

/** Shows the app with the given properties, in the whole window or at a `width`. */
export async function open(tag, properties, width = '100%') {
  const root = await page('', '.page { padding: 0; }');
  const app = Object.assign(document.createElement(tag), properties);
  Object.assign(app.style, { width, height: '100vh' });
  root.append((current = app));
  await still();
  return app;
}

export const words = (element) => element?.textContent.replace(/\s+/g, ' ').trim();
export const all = (selector, app) => [...app.shadowRoot.querySelectorAll(selector)];
export const toast = () => words($('.toast span'));

export function button(name, root = current) {
  const buttons = [...(root.shadowRoot ?? root).querySelectorAll('button')];
  return buttons.find((each) => (each.ariaLabel ?? words(each)) === name);
}

export async function click(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  await mouse.click(element);
}

export async function clickUndo() {
  await until(toast);
  await still();
  await click(button('Undo', $('app-toast')));
}

/** Picks up with the mouse and holds. `to` is measured before anything moves. */
export async function carry(from, to) {
  const [start, end] = [at(from), to instanceof Element ? at(to) : to];
  await mouse.move(start);
  await mouse.down();
  await mouse.move(plus(start, 6, 0));
  await hover(end);
}

/** Picks up with Space, presses the keys and drops. */
export async function dragByKeys(element, ...keys) {
  const ends = events('cs-dragend').length;
  element.focus();
  await keyboard.press('Space', ...keys, 'Space');
  return until(() => events('cs-dragend')[ends]);
}

/** Waits for a value, and shows the difference if it never comes. */
export async function expectSoon(read, expected) {
  const isThere = () => JSON.stringify(read()) === JSON.stringify(expected);
  await until(isThere, 8000).catch(() => {});
  expect(read()).to.eql(expected);
}

/** Every rule in light, and contrast again in dark. */
export async function expectAccessible(app) {
  await import('axe-core/axe.min.js');
  for (const [colorScheme, options] of [
    ['light', { rules: { region: { enabled: false } } }],
    ['dark', { runOnly: ['color-contrast'] }],
  ]) {
    app.style.colorScheme = colorScheme;
    // In Firefox, a transition inside a collapsed card never ends by itself.
    await skipSlides();
    const { violations } = await window.axe.run(app, { ...options, resultTypes: ['violations'] });
    const found = violations.map(
      ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
    );
    expect(found, colorScheme).to.eql([]);
  }
}

/** Really fills `localStorage`. */
export function fillStorage() {
  for (let size = 2 ** 22, count = 0; size >= 1;) {
    try {
      localStorage.setItem(`filler${count++}`, 'x'.repeat(size));
    } catch {
      size /= 2;
    }
  }
}

export const fixtureText = async (name) =>
  (await fetch(new URL(`fixtures/${name}`, import.meta.url))).text();

afterEach(() => localStorage.clear());

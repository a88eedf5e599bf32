// Runs the scenarios of other test files again, with `external` on every source that the mouse presses.
import { expect } from '@open-wc/testing';
import '../../src/external/index.ts';
import { itWith, lacks } from '../helpers/browser.js';
import './desktop-input.js';

function makeExternal(press) {
  if (press.pointerType !== 'mouse') return;
  for (const element of press.composedPath())
    if (element.external === false) element.external = true;
}

/** `exceptions` has, for the title of each test that does not apply, the reason. */
export async function runAgain(files, exceptions = {}) {
  if (lacks('nativeDrag')) return itWith('nativeDrag', `runs ${files.join(', ')} with external`);
  let ordinaryDrags;
  addEventListener('pointerdown', makeExternal, true);
  addEventListener('cs-dragstart', ({ input, dataTransfer }) => {
    if (input === 'mouse' && !dataTransfer) ordinaryDrags++;
  });
  const { it } = window;
  window.it = Object.assign((title, test) => {
    if (!test) return it(title);
    if (title in exceptions) return it.skip(`${title} (${exceptions[title]})`, test);
    return it(title, async function () {
      ordinaryDrags = 0;
      await test.call(this);
      expect(ordinaryDrags, "drags that were not the browser's").to.equal(0);
    });
  }, it);
  for (const file of files) await import(`../${file}.test.js`);
}

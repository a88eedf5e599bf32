import { expect } from '@open-wc/testing';
import { html } from 'lit';
import {
  $,
  ended,
  events,
  expectSpeech,
  focused,
  grab,
  handle,
  holdByKeys,
  hover,
  listenToSpeech,
  release,
  row,
} from '../helpers/drag.js';
import { keyboard } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { onLine, tree } from './helpers.js';

function fold({ currentTarget: button }) {
  const wrapper = button.parentElement.nextElementSibling;
  wrapper.hidden = !wrapper.hidden;
  button.setAttribute('aria-expanded', String(!wrapper.hidden));
}

/** The buttons before the fold have `aria-expanded` for other reasons. */
const withOwnFold = (id, branch) =>
  html`<div data-key=${id}>
    <div class="row">
      <cs-handle></cs-handle>
      <button aria-haspopup="menu" aria-expanded="false">…</button>
      <button aria-controls="notes-${id}" aria-expanded="false">i</button>
      <span id="notes-${id}" hidden></span>
      ${branch && html`<button class="fold" aria-expanded="false" @click=${fold}>+</button>`} ${id}
    </div>
    <div hidden>${branch}</div>
  </div>`;

const isOpen = () => row('b').checkVisibility();

describe('a fold that the app draws', () => {
  it('opens and closes by Right and Left, and no other control is clicked', async () => {
    const { root } = await tree('a(b),z', { template: withOwnFold });
    const clicked = [];
    root.addEventListener('click', ({ target }) => clicked.push(target.className));
    handle('a').focus();
    await keyboard.press('ArrowRight');
    expect(isOpen()).to.be.true;
    await keyboard.press('ArrowRight', 'ArrowRight');
    expect(focused() === handle('b')).to.be.true;
    await keyboard.press('ArrowLeft', 'ArrowLeft');
    expect([isOpen(), clicked]).to.eql([false, ['fold', 'fold']]);
  });

  it('stays as it is while its control is disabled', async () => {
    await tree('a(b),z', { template: withOwnFold });
    $('.fold').disabled = true;
    handle('a').focus();
    await keyboard.press('ArrowRight');
    expect(isOpen()).to.be.false;
  });

  it('opens under a resting pointer, and closes after a cancel', async () => {
    await tree('a(b),z', { template: withOwnFold });
    await grab(handle('z'));
    await hover(onLine('a'));
    await until(isOpen);
    await keyboard.press('Escape');
    await release();
    await until(() => !isOpen());
  });

  it('opens for a row that keys hold, which stays in hand', async () => {
    const heard = listenToSpeech();
    const { outline } = await tree('a(b),z', { template: withOwnFold });
    row('a').dataset.label = 'a';
    await holdByKeys('z', 'ArrowRight');
    await expectSpeech(heard, 'Opened a.');
    expect(events('cs-drop')).to.eql([]);
    await keyboard.press('ArrowUp', 'Space');
    await ended();
    expect(outline()).to.equal('a(z,b)');
  });
});

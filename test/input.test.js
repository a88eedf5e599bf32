import { expect, fixture, html } from '@open-wc/testing';
import { itWith } from './helpers/browser.js';
import { keyboard, mouse, touch } from './helpers/input.js';
import { until } from './helpers/wait.js';

describe('the test harness', () => {
  it('has the same viewport in every engine', () => {
    expect([innerWidth, innerHeight]).to.eql([800, 600]);
  });

  it('sends trusted mouse and key input', async () => {
    const field = await fixture(html`<textarea></textarea>`);
    const trusted = [];
    field.addEventListener('click', (event) => trusted.push(event.isTrusted));
    await mouse.click(field);
    await keyboard.type('Ab\nc');
    await keyboard.press('Space', 'Shift+Home');
    expect(trusted).to.eql([true]);
    expect([field.value, field.selectionStart]).to.eql(['Ab\nc ', 3]);
  });

  itWith('touch', 'sends trusted touch input', async () => {
    const button = await fixture(html`<button>Go</button>`);
    let event;
    button.addEventListener('pointerup', (released) => (event = released));
    await touch.tap(button);
    await until(() => event);
    expect([event.pointerType, event.isTrusted]).to.eql(['touch', true]);
  });
});

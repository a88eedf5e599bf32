// Users copy these stories, so their scripts must work.
import { expect, fixture } from '@open-wc/testing';
import '../../src/checkbox/index.ts';
import '../../src/editable/index.ts';
import { AtLeastOne } from '../../stories/checkbox.stories.js';
import { ChatComposer, ServerErrors } from '../../stories/textarea.stories.js';
import { keyboard, mouse } from '../helpers/input.js';
import { until } from '../helpers/wait.js';
import { part } from './helpers.js';

async function formOf(story) {
  const first = await fixture(story.render());
  const page = first.parentNode;
  // A script that comes from a template does not run, so Storybook too makes a new one.
  const { text } = page.querySelector('script');
  page.append(Object.assign(document.createElement('script'), { text }));
  return page.querySelector('form');
}

describe('the story of', () => {
  it('a chat composer sends on Enter or by its button, and stops growing', async () => {
    const form = await formOf(ChatComposer);
    const field = form.elements.message;
    const last = () => form.querySelector('p:last-child').textContent;
    field.focus();
    await keyboard.press('a', 'Shift+Enter', 'b', 'Enter');
    expect([last(), field.value]).to.eql(['a\nb', '']);
    field.value = `${'line\n'.repeat(30)}end`;
    expect([field.offsetHeight, field.scrollHeight > field.clientHeight]).to.eql([128, true]);
    await mouse.click(field.querySelector('button'));
    expect([last().endsWith('line\nend'), field.value]).to.eql([true, '']);
  });

  it("a server's errors shows them, and books once they are corrected", async () => {
    const form = await formOf(ServerErrors);
    const { boat, berth, result } = form.elements;
    await mouse.click(form.querySelector('button'));
    await until(() => boat.error && berth.error);
    await keyboard.press('End', 's', 'Tab', 'End', 'Backspace');
    expect([boat.error, berth.error]).to.eql(['', '']);
    await keyboard.press('Enter');
    await until(() => result.value === 'Booked.');
  });

  it('a group that needs at least one blocks a submit until a box is ticked', async () => {
    const form = await formOf(AtLeastOne);
    const [first, , last] = form.elements.crossing;
    await mouse.click(form.querySelector('button'));
    expect(part(last, 'error').textContent).to.equal('Choose at least one crossing.');
    expect(form.elements.result.value).to.equal('');
    await mouse.click(part(first, 'control'));
    expect(last.matches(':state(error)')).to.be.false;
    await mouse.click(form.querySelector('button'));
    expect(form.elements.result.value).to.equal('Booked.');
  });
});

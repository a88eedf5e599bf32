// The fields, each beside the native control that it must sound like.
import assert from 'node:assert/strict';
import { countIn } from './reader.js';

const BETWEEN = '<p><button>Between</button></p>';

/** Does the same with our field and then with the native one, and compares what Orca says. */
async function expectAsNative(reader, ours, native, keys) {
  await reader.open(`${ours}${BETWEEN}${native}${BETWEEN}`);
  const heard = [];
  for (const field of [[], []]) {
    field.push(await reader.press('Tab', 'Bio'));
    for (const [key, ...texts] of keys) field.push(await reader.press(key, ...texts));
    field.push(await reader.press('Tab', 'Between'));
    heard.push(field);
  }
  // Firefox calls a native required field invalid before the user has typed. Ours must not be.
  const expected = heard[1].map((speech) => speech.replace('invalid entry. | ', ''));
  assert.deepEqual(heard[0], expected);
}

export const FIELDS = {
  'an untouched required textarea sounds like a native one': (reader) =>
    expectAsNative(
      reader,
      '<cs-textarea label="Bio" hint="Keep it short" required></cs-textarea>',
      `<label for="native">Bio</label><textarea id="native" required aria-describedby="hint"></textarea>
      <div id="hint">Keep it short</div>`,
      [],
    ),

  'a single line sounds like an input, with no form around it': (reader) =>
    expectAsNative(
      reader,
      '<cs-textarea label="Bio" single-line required></cs-textarea>',
      '<label for="native">Bio</label><input id="native" required>',
      [],
    ),

  'a checkbox sounds like a native one': (reader) =>
    expectAsNative(
      reader,
      '<cs-checkbox>Bio</cs-checkbox>',
      '<input id="native" type="checkbox"><label for="native">Bio</label>',
      [['space', 'checked']],
    ),

  async 'a counter is read on arrival, and not at each letter'(reader) {
    await reader.open(
      '<cs-textarea label="Bio" hint="Keep it short" counter maxlength="20"></cs-textarea>',
    );
    await reader.press('Tab', 'Keep it short', '0/20');
    assert.doesNotMatch(await reader.pressAll(['a', 'b', 'c']), /short|20/);
    await reader.press('Tab', 'Finish');
    // Firefox may report the new description only now, and Orca then reads it a second time.
    assert.match(await reader.press('shift+Tab'), /Keep it short 3\/20/);
  },

  async 'the error of a focused field is heard once at each try, and on coming back'(reader) {
    await reader.open(`<form onsubmit="this.firstChild.error = 'That name is taken'; return false"
      ><cs-textarea label="Name" single-line></cs-textarea></form>`);
    await reader.press('Tab', 'Name');
    await reader.pressTwice('Return', 'That name is taken');
    await reader.press('Tab', 'Finish');
    await reader.press('shift+Tab', 'That name is taken', 'invalid');
  },

  async 'an error is read as a native description is, when the focus is sent to its field'(reader) {
    await reader.open(`<button onclick="ours.error = 'Too dull'; ours.focus()">Check</button>
      <cs-textarea id="ours" label="Bio"></cs-textarea>
      <p><button onclick="why.textContent = 'Too dull'; plain.ariaInvalid = true; plain.focus()">Check</button></p>
      <textarea id="plain" aria-label="Bio" aria-describedby="why"></textarea><div id="why"></div>`);
    const check = async () => {
      await reader.press('Tab', 'Check');
      return countIn(await reader.press('Return'), 'Too dull');
    };
    // With Chromium, Orca reads a description that has just changed a second time.
    const [ours, native] = [await check(), await check()];
    assert.ok(ours === 1 || (ours === 2 && native === 2), `${ours} times, and natively ${native}`);
  },

  async 'the error of a field that lacks the focus is heard with its name'(reader) {
    await reader.open(`<button onclick="this.nextSibling.error = 'Please agree'"
      >Check</button><cs-checkbox>Terms</cs-checkbox>`);
    await reader.press('Tab', 'Check');
    await reader.pressTwice('Return', 'Terms: Please agree');
  },

  async "an editable's refusal is heard once at each try"(reader) {
    await reader.open('<cs-editable label="Title" value="Plan"></cs-editable>');
    await reader.page.$eval('cs-editable', (editable) =>
      editable.addEventListener('cs-commit', (event) => {
        event.reason = 'No digits here';
        event.preventDefault();
      }),
    );
    await reader.press('Tab', 'Plan');
    await reader.press('Return', 'entry');
    await reader.press('7');
    await reader.pressTwice('Return', 'No digits here');
    await reader.press('Escape');
    await reader.press('Tab', 'Finish');
  },
};

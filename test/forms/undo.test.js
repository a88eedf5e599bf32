import { expect, fixture } from '@open-wc/testing';
import '../../src/editable/index.ts';
import '../../src/textarea/index.ts';
import { focused } from '../helpers/drag.js';
import { keyboard, mouse } from '../helpers/input.js';

async function textAfterUndo(markup) {
  await mouse.click(await fixture(markup));
  await keyboard.type('deckle');
  const field = focused();
  expect(field.value).to.equal('deckle');
  document.execCommand('undo');
  return field.value;
}

describe('one undo takes back as much typing as in a native textarea', () => {
  for (const markup of [
    '<cs-textarea label="Paper" counter></cs-textarea>',
    '<cs-textarea label="Paper" single-line counter maxlength="9"></cs-textarea>',
    '<cs-editable label="Paper" placeholder="Name it"></cs-editable>',
  ]) {
    it(markup, async () => {
      expect(await textAfterUndo(markup)).to.equal(await textAfterUndo('<textarea></textarea>'));
    });
  }
});

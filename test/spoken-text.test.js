// Text that is meant only for screen readers is never painted, in any element.
import { expect } from '@open-wc/testing';
import '../src/index.ts';
import { readPixels } from './helpers/browser.js';
import { $, deepQueryAll, HANDLE, holdByKeys, page, rows } from './helpers/drag.js';
import { keyboard } from './helpers/input.js';
import { until } from './helpers/wait.js';

const generatesText = (element) =>
  ['::before', '::after'].some((pseudo) =>
    /\w/.test(getComputedStyle(element, pseudo).content.replace(/^(none|normal|"\\a ?")$/, '')),
  );

const hasText = (element) =>
  generatesText(element) ||
  [...element.childNodes].some((node) => node instanceof Text && node.data.trim());

/** All that an element means to show is in a part. Any other text of its own is for screen readers. */
const spokenOnly = () =>
  deepQueryAll('*').filter(
    (element) =>
      (element.closest('[aria-live]') ||
        (element.getRootNode() !== document && !element.closest('[part], style'))) &&
      hasText(element),
  );

/** Draws the elements' text thickly in magenta, and looks for that colour in a picture of the page. */
async function isPainted(elements) {
  for (const { style } of elements) style.webkitTextStroke = '8px #f0f';
  const pixelAt = await readPixels();
  for (let y = 0; y < innerHeight; y += 5) {
    for (let x = 0; x < innerWidth; x += 5) {
      const [red, green, blue] = pixelAt({ x, y });
      if (Math.min(red, blue) - green > 60) return true;
    }
  }
  return false;
}

async function expectUnpainted(...texts) {
  const textOf = (element) => element.dataset.text ?? element.textContent;
  await until(() => texts.every((text) => spokenOnly().some((each) => text.test(textOf(each)))));
  const elements = spokenOnly();
  expect(await isPainted(elements), elements.map(textOf).join(' | ')).to.be.false;
}

const EVERY_ELEMENT = `
  <cs-textarea label="Note" hint="Hint" counter maxlength="200" max-rows="2" value="Text"></cs-textarea>
  <cs-textarea label="Line" single-line label-placement="floating" counter error="Wrong"></cs-textarea>
  <label>Outside <cs-editable label="Title" value="Text" actions></cs-editable></label>
  <cs-checkbox hint="Hint">Paid</cs-checkbox>
  <cs-label live>Saved</cs-label>
  <cs-columns><cs-card heading="Card" collapsible>Body</cs-card></cs-columns>
  <cs-tree label="Tree"><cs-sortable>${rows('xy', HANDLE)}</cs-sortable></cs-tree>
  <cs-draggable type="chip">Chip</cs-draggable>
  <cs-drop-zone accept="files" label="Files"></cs-drop-zone>`;

describe('text for screen readers', () => {
  it('would be noticed if it were painted', async () => {
    await page('<cs-textarea counter></cs-textarea>');
    expect(await isPainted([$('[part=counter]')])).to.be.true;
  });

  it('is not painted in any element at rest', async () => {
    await page(EVERY_ELEMENT);
    await expectUnpainted(/4\/200/, /Title Text/);
  });

  for (const tag of ['cs-textarea', 'cs-editable', 'cs-checkbox']) {
    it(`is not painted while a ${tag} speaks its error`, async () => {
      await page(`<${tag} aria-label="Name"></${tag}>`);
      $(tag).error = 'Taken';
      await expectUnpainted(/Name: Taken/);
    });
  }

  it('is not painted while the keys hold an item', async () => {
    await page(`<cs-sortable label="List" type="row">${rows('abc')}</cs-sortable>
      <cs-drop-zone accept="row" label="Bin"></cs-drop-zone>`);
    await holdByKeys('a');
    await expectUnpainted(/Bin/, /Picked up/);
    await keyboard.press('Escape');
  });
});

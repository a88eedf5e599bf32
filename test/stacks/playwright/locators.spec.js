// Each row of the table of locators in the guide to testing.
import { expect, test } from '@playwright/test';

async function show(page, markup) {
  await page.goto('/order.html');
  await page.evaluate((markup) => (document.body.innerHTML = markup), markup);
}

const byLabel = (page) => page.getByLabel('Notes');
const byRole = (role) => (page) => page.getByRole(role, { name: 'Notes' });

/** In these, Playwright takes the tag itself for a labelled element too. */
const labelledFromOutside = (tag) => [
  `<label for="field">Notes</label><${tag} id="field"></${tag}>`,
  `<label>Notes <${tag}></${tag}></label>`,
  `<cs-label for="field">Notes</cs-label><${tag} id="field"></${tag}>`,
  `<b id="name">Notes</b><${tag} aria-labelledby="name"></${tag}>`,
  `<${tag} aria-label="Notes"></${tag}>`,
];

const TEXTAREAS = [
  ['<cs-textarea label="Notes"></cs-textarea>', byLabel],
  ['<cs-textarea label="Notes" single-line></cs-textarea>', byLabel],
  ['<cs-textarea><b slot="label">Notes</b></cs-textarea>', byLabel],
  ['<cs-textarea placeholder="Notes"></cs-textarea>', byRole('textbox')],
  [
    '<cs-textarea data-testid="t"></cs-textarea>',
    (page) => page.getByTestId('t').getByRole('textbox'),
  ],
  ...labelledFromOutside('cs-textarea').map((markup) => [markup, byRole('textbox')]),
];

for (const [markup, locate] of TEXTAREAS) {
  test(`fills ${markup}`, async ({ page }) => {
    await show(page, markup);
    await locate(page).fill('abc');
    await expect(locate(page)).toHaveValue('abc');
    await expect(page.locator('cs-textarea')).toHaveJSProperty('value', 'abc');
  });
}

test('fills a native control that a cs-label names', async ({ page }) => {
  await show(page, '<cs-label for="field">Notes</cs-label><input id="field">');
  await byLabel(page).fill('abc');
  await expect(page.locator('input')).toHaveValue('abc');
});

const CHECKBOXES = [
  ['<cs-checkbox>Notes</cs-checkbox>', byLabel],
  ['<cs-checkbox>\n  Notes <i slot="hint">Optional</i></cs-checkbox>', byLabel],
  ['<cs-checkbox><b>Notes</b></cs-checkbox>', byLabel],
  ['<cs-checkbox>Send <b>notes</b></cs-checkbox>', byRole('checkbox')],
  ...labelledFromOutside('cs-checkbox').map((markup) => [markup, byRole('checkbox')]),
];

for (const [markup, locate] of CHECKBOXES) {
  test(`ticks ${markup}`, async ({ page }) => {
    await show(page, markup);
    await locate(page).check();
    await expect(page.locator('cs-checkbox')).toHaveJSProperty('checked', true);
  });
}

for (const markup of labelledFromOutside('cs-editable')) {
  test(`edits ${markup}`, async ({ page }) => {
    await show(page, markup);
    await byRole('button')(page).click();
    await byRole('textbox')(page).fill('abc');
    await page.keyboard.press('Enter');
    await expect(page.locator('cs-editable')).toHaveJSProperty('value', 'abc');
  });
}

test('follows the text of a checkbox as it changes', async ({ page }) => {
  await show(page, '<cs-checkbox>Paid</cs-checkbox>');
  await page.locator('cs-checkbox').evaluate((box) => (box.firstChild.data = 'Notes'));
  await expect(byLabel(page)).toHaveCount(1);
  await expect(page.getByText('Notes')).toHaveCount(1);
});

test('moves a row by its handle', async ({ page }) => {
  const row = (text) => `<p><cs-handle></cs-handle>${text}</p>`;
  await show(page, `<cs-sortable label="Steps">${row('Cut')}${row('Fold')}</cs-sortable>`);
  await page.getByRole('button', { name: 'Move Cut' }).press('Space');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Space');
  const rows = page.getByRole('list', { name: 'Steps' }).getByRole('listitem');
  await expect(rows).toHaveText(['Fold', 'Cut']);
});

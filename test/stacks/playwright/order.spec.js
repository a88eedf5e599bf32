import { expect, test } from '@playwright/test';

test('fills in an order', async ({ page }) => {
  await page.goto('/order.html');

  await page.getByLabel('Notes').fill('By Friday');
  await page.getByLabel('Paid').check();

  // The same locator finds the editable's text, and then its editor.
  const title = page.getByLabel('Title');
  await title.click();
  await title.fill('Order for Ada');
  await title.press('Enter');
  await expect(title).toHaveText('Order for Ada');

  const steps = page.getByRole('list', { name: 'Steps' }).getByRole('listitem');
  await steps.last().dragTo(steps.first(), { targetPosition: { x: 10, y: 1 } });
  await expect(steps).toHaveText(['Bind', 'Cut', 'Fold']);

  await expect(page.getByLabel('Notes')).toHaveValue('By Friday');
  await expect(page.getByLabel('Paid')).toBeChecked();
});

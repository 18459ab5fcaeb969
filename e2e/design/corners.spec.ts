import { readFileSync } from 'node:fs';
import { expect, openApp, openTab, panel, test } from '../support';

const tiny = (extension: string) => readFileSync(`src/formats/fixtures/tiny.${extension}`, 'utf8');
const file = (name: string, text: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

test('a second SPEF becomes a corner, which survives a reload and can be removed', async ({ page }) => {
  await openApp(page);
  const input = page.locator('input[type=file]').first();
  await input.setInputFiles(['v', 'lib', 'sdc', 'spef'].map((kind) => file(`tiny.${kind}`, tiny(kind))));
  const worst = page.getByRole('region', { name: 'Worst slack' });
  await expect(worst).toContainText('Setup');

  await input.setInputFiles(file('tiny.max.spef', tiny('spef').replace(/\*C_UNIT 1\b/, '*C_UNIT 3')));
  const dialog = page.getByRole('dialog', { name: 'Add a corner?' });
  await dialog.getByLabel('Name of corner 1').fill('max');
  await dialog.getByRole('button', { name: 'Add a corner' }).click();
  await expect(dialog.getByRole('alert')).toHaveText('Two corners are named "max".');
  await dialog.getByLabel('Name of corner 1').fill('typ');
  await dialog.getByRole('button', { name: 'Add a corner' }).click();
  await expect(worst.getByRole('row', { name: /Setup/ })).toContainText('max');
  await expect(worst.getByRole('row', { name: /Hold/ })).toContainText('typ');

  await page.getByRole('radio', { name: 'typ' }).check();
  await expect(panel(page, 'Nets')).toContainText('in typ');
  await openTab(page, 'Slack');
  await expect(panel(page, 'Slack')).toContainText('(max) with crosstalk');

  const corners = await openTab(page, 'Corners');
  await expect(corners).toContainText('fastest in typ');
  await corners.getByRole('button', { name: 'Worst' }).click();
  await expect(corners).toContainText('slowest in max');

  await page.reload();
  await expect(page.getByRole('radio', { name: 'typ' })).toBeChecked();
  await page.getByRole('button', { name: 'Remove corner max' }).click();
  await expect(worst).not.toContainText('max');
});

import { readFileSync } from 'node:fs';
import { expect, openApp, test } from '../support';

const SLOW = { timeout: 90_000 };

test('checks the alignment with SPICE, cancels a sweep, and drops the result after a change', async ({ page }) => {
  test.setTimeout(180_000);
  await openApp(page, './?example=weak-victim');
  expect(page.workers().filter((worker) => worker.url().includes('/spice-'))).toEqual([]);
  await page.getByRole('combobox', { name: 'Driver model' }).selectOption('nonlinear');

  await page.getByRole('button', { name: 'Check with SPICE' }).click();
  const check = page.getByRole('group', { name: 'SPICE check' });
  await expect(check.getByRole('status')).toContainText(/ngspice \+[\d.]+\sps · Nonlinear/, SLOW);
  const [spice, ours] = (await check.locator('b').allTextContents()).map(parseFloat);
  expect(Math.abs(ours / spice - 1)).toBeLessThan(0.05);
  await expect(page.getByRole('region', { name: 'Waveforms' }).getByText('ngspice', { exact: true })).toBeVisible();

  const sweep = page.getByRole('group', { name: 'SPICE sweep' });
  await check.getByRole('button', { name: 'Sweep curve' }).click();
  await sweep.getByRole('button', { name: 'Cancel' }).click();
  await expect(sweep).toBeHidden();
  await check.getByRole('button', { name: 'Sweep curve' }).click();
  await expect(sweep.getByRole('status')).toContainText('largest slowdown', SLOW);

  await page.getByRole('button', { name: 'Glitch', exact: true }).click();
  await expect(check).toBeHidden();
  await expect(sweep).toBeHidden();
});

test('simulates a drawing as drawn, and searches around the cliff with transistors', async ({ page }) => {
  test.setTimeout(180_000);
  await openApp(page, './?example=several-passes');
  await page.getByRole('button', { name: 'Check with SPICE' }).click();
  const check = page.getByRole('group', { name: 'SPICE check' });
  await expect(check.getByRole('status')).toContainText('ngspice, as drawn', SLOW);
  const [spice, ours] = (await check.locator('b').allTextContents()).map(parseFloat);
  expect(Math.abs(ours / spice - 1)).toBeLessThan(0.02);

  await check.getByRole('button', { name: 'With transistors' }).click();
  await expect(check).toContainText(/cliff.*stand-in inverter/, SLOW);
});

test('asks for a design’s cells, and uses and exports them once they are added', async ({ page }) => {
  test.setTimeout(180_000);
  const add = (...endings: string[]) =>
    page
      .locator('input[type=file]')
      .first()
      .setInputFiles(endings.map((ending) => `src/formats/fixtures/tiny.${ending}`));
  const check = page.getByRole('group', { name: 'SPICE check' });
  await openApp(page, './');
  await add('v', 'lib', 'spef', 'sdc');
  await expect(page.getByRole('tab', { name: 'Import' })).toBeVisible(SLOW);
  await page.getByRole('button', { name: 'Check with SPICE' }).click();
  await expect(check).toContainText('open their SPICE netlist', SLOW);

  await add('spice');
  await expect(check).toBeHidden(SLOW);
  await page.getByRole('button', { name: 'File', exact: true }).click();
  const download = page.waitForEvent('download', SLOW);
  await page.getByRole('menuitem', { name: 'SPICE deck of the victim' }).click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/^\.subckt c0_(INV|DFF) /m);
  await expect(check).toContainText('The design’s own cells');
});

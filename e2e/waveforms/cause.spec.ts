import { dragBy, expect, headline, openApp, openExample, panel, test } from '../support';

test('the headline and the working follow the window model and the start', async ({ page }) => {
  await openApp(page, './?example=two-answers');
  expect(await headline(page, 'slowdown')).toBe(0);
  await expect(page.getByTestId('headline-model')).toHaveText('Switch factor 0/2, from below');
  await expect(panel(page, 'Waveforms')).toContainText('By waveforms, not Switch factor 0/2');
  await page.getByRole('button', { name: 'Working', exact: true }).click();
  const sums = panel(page, 'Working').locator('table[data-net="a"]').first();
  await expect(sums).toContainText(/10 kΩ × 11 fF.*no overlap.*Window out110.0111.0/);
  await page.getByLabel('Start that the windows follow').selectOption('greatest');
  await expect(sums).toContainText(/overlaps.*counts 2× \+100.0Window out10.0211.0/);
  expect(await headline(page, 'slowdown')).toBeCloseTo(100, 3);

  await page.getByRole('button', { name: 'Schematic' }).click();
  await expect(page.getByRole('figure', { name: 'Schematic' })).toContainText('10.0 fF couples a and b');
});

test('a drag leaves a ghost of the result before it, and its wire in sight', async ({ page }) => {
  await openApp(page);
  const ghosts = page.locator('.plot-legend').getByText(/^Before/);
  await expect(page.locator('[data-cause="a1"]')).toBeAttached();
  await expect(ghosts).toHaveCount(0);
  const wire = page.locator('[data-wire="a1"]');
  await dragBy(wire, 450, 0);
  await expect(ghosts).toHaveCount(4);
  const [box, canvas] = [await wire.boundingBox(), await page.getByRole('application').boundingBox()];
  expect((box?.x ?? NaN) + (box?.width ?? NaN)).toBeLessThan((canvas?.x ?? NaN) + (canvas?.width ?? NaN));
  await openExample(page, 'Eight aggressors');
  await expect(ghosts).toHaveCount(0);
});

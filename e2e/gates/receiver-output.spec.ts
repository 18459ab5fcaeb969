import { dragBy, expect, openApp, openTab, panel, test } from '../support';

test('the curve can be measured at the receiver’s output', async ({ page }) => {
  await openApp(page, './?example=weak-victim');
  const curve = panel(page, 'Delay change curve');
  const marker = curve.getByRole('slider', { name: 'Skew of aggressor' });
  const skew = async () => Number(await marker.getAttribute('aria-valuenow'));
  const atInput = await skew();

  await curve.getByRole('button', { name: 'Output' }).click();
  await expect(curve.getByText(/◇ Input’s worst: .* ps earlier, .* ps less/)).toBeVisible();
  await expect.poll(skew).toBeGreaterThan(atInput + 10);
  const atOutput = await skew();

  await dragBy(marker, -60, 0);
  await expect.poll(skew).toBeLessThan(atOutput - 10);
  await curve.getByRole('button', { name: 'Worst' }).click();
  await expect.poll(skew).toBe(atOutput);
  await curve.getByRole('button', { name: 'Input' }).click();
  await expect.poll(skew).toBe(atInput);
});

test('a path can be timed with equivalent waveforms', async ({ page }) => {
  await openApp(page, './?example=routed-design');
  await openTab(page, 'Paths');
  const paths = panel(page, 'Paths');
  await paths.getByRole('button', { name: 'Equivalent waveforms' }).click();
  await expect(paths.getByRole('columnheader', { name: 'Δ slew' })).toBeVisible();
  await expect(paths).toContainText(/ps with equivalent waveforms/);
});

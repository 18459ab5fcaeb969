import { expect, headline, openApp, openTab, panel, settled, test } from '../support';

test('walks a design’s worst paths, and opens a stage’s net', async ({ page }) => {
  await openApp(page, './?example=routed-design');
  await openTab(page, 'Paths');
  const paths = panel(page, 'Paths');
  await expect(paths).toContainText(/Slack −[\d.]+ ps graph-based.*pessimism recovered/);

  const second = paths.getByRole('button', { name: /^Path to/ }).nth(1);
  await second.click();
  await expect(second).toHaveAttribute('aria-pressed', 'true');

  const stage = paths.getByRole('table').getByRole('button').last();
  await stage.press('Enter');
  await settled(page);
  await expect(stage).toHaveAttribute('aria-pressed', 'true');

  const noisiest = paths.locator('.path-stage', { hasText: 'bus_a[0]' });
  await paths
    .getByRole('button', { name: /^Path to/ })
    .first()
    .click();
  await noisiest.click();
  await settled(page);
  const edge = (await noisiest.innerText()).includes('↑') ? 'rise' : 'fall';
  await expect(panel(page, 'Waveforms').getByLabel('Edge')).toHaveValue(edge);
  const listed = async () => parseFloat(await noisiest.locator('.path-noise').first().innerText());
  await expect.poll(async () => Math.abs((await headline(page, 'slowdown')) / (await listed()) - 1)).toBeLessThan(0.02);

  await paths.getByRole('button', { name: 'Hold' }).click();
  await expect(paths.getByRole('table')).toContainText('Hold time');
});

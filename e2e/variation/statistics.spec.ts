import { readFileSync } from 'node:fs';
import { expect, openApp, panel, test } from '../support';

test('an arrival’s mean and phase change the distribution', async ({ page }) => {
  await openApp(page, './?example=uncertain-arrivals');
  const statistics = panel(page, 'Statistics');
  const legend = statistics.getByText(/^Waveforms \d+ ps, σ/);
  const mean = async () => Number(/\d+/.exec((await legend.textContent()) ?? '')?.[0]);
  const opposed = await mean();
  await statistics.getByLabel('Phase').selectOption('in');
  await expect.poll(mean).toBeLessThan(opposed - 5);
  const helped = await mean();
  await statistics.getByLabel('Mean', { exact: true }).fill('5 ns');
  await page.keyboard.press('Enter');
  await expect.poll(mean).toBeGreaterThan(helped + 2);
});

test('the map of two skews marks its worst point, swaps its axes and exports', async ({ page }) => {
  await openApp(page, './?example=uncertain-arrivals');
  const map = panel(page, 'Two skews');
  await expect(map.getByRole('figure')).toHaveAccessibleDescription(
    /a9 and a10\. The worst reachable change is \+\d+ ps/,
  );
  await map.getByLabel('Aggressor across').selectOption('a10');
  await expect(map.getByRole('figure')).toHaveAccessibleDescription(/a10 and a9/);
  expect(await map.getByRole('figure').locator('*').count()).toBeLessThan(200);

  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Figure' }).click();
  await page.getByRole('combobox', { name: 'Figure' }).selectOption({ label: 'Two skews' });
  const saved = async (name) => {
    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name, exact: true }).click(),
    ]);
    return readFileSync(await download.path(), 'utf8');
  };
  const svg = await saved('SVG');
  expect(svg).not.toMatch(/var\(|color-mix|NaN/);
  expect(new Set(svg.match(/fill="#\w+"/g)).size).toBeGreaterThan(6);
  expect((await saved('CSV')).trim().split('\n')).toHaveLength(1 + 57 * 57);
});

import { expect, headline, openApp, panel, test } from '../support';

test('the headline and the plots follow the driver model', async ({ page }) => {
  await openApp(page, './?example=weak-victim');
  const slowdown = () => headline(page, 'slowdown');
  await expect(panel(page, 'Waveforms')).toContainText('real gates');
  await expect(panel(page, 'Delay change curve')).toContainText('real gates');
  const real = await slowdown();

  await page.getByRole('combobox', { name: 'Driver model' }).selectOption('linear');
  await expect(panel(page, 'Waveforms')).toContainText('linear drivers');
  await expect.poll(slowdown).toBeLessThan(0.6 * real);
});

test('linear drivers fetch no simulator', async ({ page }) => {
  const fetched: string[] = [];
  page.context().on('request', (request) => fetched.push(request.url()));
  await openApp(page, './');
  await expect(panel(page, 'Waveforms')).toContainText('linear drivers');
  expect(fetched.filter((url) => /\/(currents|simulate|driver-models|cases|detail)-/.test(url))).toEqual([]);
});

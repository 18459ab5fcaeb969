import { centreOf, expect, headline, openApp, panel, test } from '../support';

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

test('a drag shows a marked estimate, and never leaves it standing', async ({ page }) => {
  await openApp(page, './?example=noisy-receiver');
  const seen = await page.evaluateHandle(() => {
    const captions: string[] = [];
    const note = () => captions.push(document.querySelector('[data-provisional]') ? document.body.innerText : '');
    new MutationObserver(note).observe(document.body, { subtree: true, attributeFilter: ['data-provisional'] });
    return captions;
  });
  const before = await headline(page, 'slowdown');
  const { x, y } = await centreOf(page.getByRole('slider', { name: 'Input window of aggressor', exact: true }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 40, y, { steps: 4 });
  // The pointer rests, and is not yet released.
  await expect.poll(async () => (await seen.jsonValue()).at(-1)).toBe('');
  expect((await seen.jsonValue())[0]).toContain('provisional estimate');
  await page.mouse.move(x - 60, y);
  await page.mouse.up();
  const dragged = await headline(page, 'slowdown');
  await expect(page.getByText(/provisional/)).toHaveCount(0);
  expect(dragged).not.toBe(before);
  await page.keyboard.press('Control+z');
  expect(await headline(page, 'slowdown')).toBe(before);
  await page.keyboard.press('Control+y');
  expect(await headline(page, 'slowdown')).toBe(dragged);
});

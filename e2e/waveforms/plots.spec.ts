import type { Page } from '@playwright/test';
import { dragBy, expect, headline, openApp, openExample, panel, settled, test } from '../support';

const summary = (page: Page, title: string) => panel(page, title).locator('desc');

test.beforeEach(({ page }) => openApp(page));

test('dragging an input window changes the headline, and is one undo step', async ({ page }) => {
  const handle = page.getByRole('slider', { name: 'Input window of a1' });
  const [before, window] = [await headline(page, 'slowdown'), await handle.getAttribute('aria-valuetext')];
  await dragBy(handle, -50, 0);
  await expect.poll(() => headline(page, 'slowdown')).toBeLessThan(before);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(handle).toHaveAttribute('aria-valuetext', window ?? '');
  expect(await headline(page, 'slowdown')).toBeCloseTo(before, 6);
});

test('an end of an input window moves by keyboard and leaves the other alone', async ({ page }) => {
  const [early, late] = ['Earliest', 'Latest'].map((end) => page.getByRole('slider', { name: `${end} input of a1` }));
  const before = [await early.getAttribute('aria-valuenow'), await late.getAttribute('aria-valuenow')];
  await late.press('ArrowRight');
  await expect.poll(async () => Number(await late.getAttribute('aria-valuenow'))).toBeGreaterThan(Number(before[1]));
  await expect(early).toHaveAttribute('aria-valuenow', before[0] ?? '');
});

test('dragging the marker slides the pulse, and Worst snaps it back', async ({ page }) => {
  const curve = panel(page, 'Delay change curve');
  const waveforms = panel(page, 'Waveforms');
  const aggressor = await curve.getByRole('combobox', { name: 'Aggressor', exact: true }).inputValue();
  const pulse = waveforms.locator(`[data-net="${aggressor}"] polyline`).last();
  const [shape, worst] = [await pulse.getAttribute('points'), await summary(page, 'Waveforms').textContent()];
  await dragBy(curve.getByRole('slider'), -70, 0);
  await expect(pulse).not.toHaveAttribute('points', shape ?? '');
  await expect(summary(page, 'Waveforms')).not.toHaveText(worst ?? '');
  await curve.getByRole('button', { name: 'Worst' }).click();
  await expect(summary(page, 'Waveforms')).toHaveText(worst ?? '');
  await expect(waveforms).toContainText('Worst case');
});

test('clicking the other branch of the curve switches the effect', async ({ page }) => {
  const surface = panel(page, 'Delay change curve').locator('.plot-surface');
  const { width, height } = (await surface.boundingBox()) ?? { width: 0, height: 0 };
  await surface.click({ position: { x: width / 2, y: height - 4 } });
  await expect(panel(page, 'Waveforms').getByRole('button', { name: 'Speedup' })).toHaveAttribute(
    'aria-pressed',
    'true',
  );
});

test('stepping and playing the iteration moves the windows', async ({ page }) => {
  await openExample(page, 'Windows that take several passes');
  const convergence = panel(page, 'Convergence');
  const windows = async () => (await summary(page, 'Windows').textContent())?.replace(/^[^.]*\./, '');
  const result = await windows();
  await convergence.getByRole('slider').press('Home');
  await expect(panel(page, 'Windows')).toContainText('Start from below');
  await expect.poll(windows).not.toBe(result);
  const start = await windows();
  await convergence.getByRole('button', { name: 'Next pass' }).click();
  await expect.poll(windows).not.toBe(start);
  await convergence.getByRole('button', { name: 'Play the passes' }).click();
  await expect(panel(page, 'Windows')).toContainText('Result from below');
  await expect.poll(windows).toBe(result);
});

test('a circuit with two answers states its gap, and shows either', async ({ page }) => {
  const convergence = panel(page, 'Convergence');
  await expect(convergence).toContainText('One answer');
  await openExample(page, 'Two answers to one circuit');
  await expect(convergence.locator('header')).toContainText(/Two answers, [\d.]+\sps\sapart/);
  await convergence.getByRole('combobox').selectOption('greatest');
  await settled(page);
  await expect(panel(page, 'Windows')).toContainText('Result from above');
});

import { readFileSync } from 'node:fs';
import { dragBy, expect, headline, openApp, openExample, panel, settled, test } from '../support';

const SUPPLY_VOLTS = 1.8;

async function openFigures(page) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Figure' }).click();
}

async function saved(page, figure, format) {
  await page.getByRole('combobox', { name: 'Figure' }).selectOption({ label: figure });
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: format, exact: true }).click(),
  ]);
  return readFileSync(await download.path());
}

test.beforeEach(({ page }) => openApp(page));

test('the drawing and each plot open on their own, and a PNG is three times as large', async ({ page, context }) => {
  test.slow();
  await page.emulateMedia({ colorScheme: 'dark' });
  const alone = await context.newPage();
  await openFigures(page);
  const texts = { Drawing: 'VICTIM', Windows: 'Time (ps)', Waveforms: 'Voltage (V)', Convergence: 'From below' };
  for (const [figure, text] of Object.entries({ ...texts, 'Delay change curve': 'Reachable' })) {
    const svg = await saved(page, figure, 'SVG');
    expect(String(svg)).not.toMatch(/var\(|light-dark|color\(|calc\(|currentcolor|class=|style=|NaN|Drag/i);
    await alone.goto(`data:image/svg+xml;base64,${svg.toString('base64')}`);
    await expect(alone.locator('parsererror')).toHaveCount(0);
    await expect(alone.locator('svg > title')).toHaveText(figure);
    await expect(alone.locator('svg > rect')).toHaveAttribute('fill', '#ffffff');
    await expect(alone.locator('text', { hasText: text }).last()).toBeInViewport();
    const png = await saved(page, figure, 'PNG');
    expect(png.readUInt32BE(16)).toBe(3 * Number(await alone.locator('svg').getAttribute('width')));
  }
});

test('the CSV of the waveforms holds the slowdown of the headline', async ({ page }) => {
  const slowdown = await headline(page, 'slowdown');
  await openFigures(page);
  const [header, ...lines] = String(await saved(page, 'Waveforms', 'CSV'))
    .trim()
    .split('\n');
  expect(header).toContain('Time (ps),Quiet (V),With noise (V)');
  const rows = lines.map((line) => line.split(',').map(Number));
  const half = SUPPLY_VOLTS / 2;
  const lastCrossing = (column) => {
    const at = rows.findLastIndex((row, k) => k > 0 && row[column] > half !== rows[k - 1][column] > half);
    const [a, b] = [rows[at - 1], rows[at]];
    return a[0] + ((half - a[column]) / (b[column] - a[column])) * (b[0] - a[0]);
  };
  expect(lastCrossing(2) - lastCrossing(1)).toBeCloseTo(slowdown, 1);
});

test('a pinned result is compared after an edit, hidden where it would mislead, and cleared by a load', async ({
  page,
}) => {
  const ghosts = page.locator('.plot-legend').getByText(/^Pinned( \(.*)?$/);
  const before = await headline(page, 'slowdown');
  await page.getByRole('button', { name: 'Pin this result' }).click();
  await expect(ghosts).toHaveCount(4);
  await dragBy(page.getByRole('slider', { name: 'Input window of a1', exact: true }), -160, 0);
  const gain = before - (await headline(page, 'slowdown'));
  expect(gain).toBeGreaterThan(1);
  await expect(page.getByTestId('change-slowdown')).toHaveText(`${gain.toFixed(1)} ps less`);
  await page.getByRole('button', { name: 'Pin this result' }).click();
  await expect(page.getByTestId('change-slowdown')).toHaveText('same');
  await page.getByRole('button', { name: 'Glitch', exact: true }).click();
  await expect(panel(page, 'Waveforms')).toContainText('Pinned hidden: it was a slowdown');
  await page.getByRole('button', { name: 'Make a1 the victim' }).click();
  await settled(page);
  await expect(panel(page, 'Delay change curve')).toContainText('Pinned hidden: victim was victim');
  await expect(page.getByTestId('change-slowdown')).toHaveCount(0);
  await page.getByRole('button', { name: 'Unpin' }).click();
  await expect(ghosts).toHaveCount(0);
  await page.getByRole('button', { name: 'Pin this result' }).click();
  await openExample(page, 'Eight aggressors');
  await expect(page.getByText(/^Pinned/)).toHaveCount(0);
});

import type { Page } from '@playwright/test';
import { expect, openApp, openTab, panel, settled, test } from '../support';

const wire = (page: Page, name: string) => page.locator(`[data-wire="${name}"]`);

test('moving a neighbour closer makes a latch miss setup', async ({ page }) => {
  await openApp(page, './?example=time-borrowing');
  const clocking = panel(page, 'Clocking');
  await expect(clocking).toContainText('Every cycle passes');
  await expect(clocking).toContainText('borrows');
  const [from, to] = await Promise.all(
    ['neighbour', 'slow'].map((name) => wire(page, name).locator('.wire-run').boundingBox()),
  );
  if (!from || !to) throw new Error('The wires are not on the page.');
  const x = from.x + from.width * 0.75;
  await page.mouse.move(x, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(x, to.y + (from.y - to.y) / 3 + to.height / 2, { steps: 6 });
  await page.mouse.up();
  await expect(clocking).toContainText('Some cycle fails: at q2, setup fails by');
});

test('accumulation finds the violation that the steady state misses', async ({ page }) => {
  await openApp(page, './?example=latch-violation');
  const clocking = panel(page, 'Clocking');
  await expect(clocking).toContainText('Steady state passes');
  await expect(clocking.getByRole('figure')).toContainText('setup fails by');
  await clocking.getByRole('button', { name: 'Steady state' }).click();
  await expect(clocking.getByRole('figure')).not.toContainText('fails');
});

test('the first latch brings a clock, and undoing a rename keeps the victim', async ({ page }) => {
  await openApp(page, './?example=two-answers');
  await wire(page, 'b').locator('.wire-tag').click();
  const name = page.getByRole('textbox', { name: 'Name', exact: true });
  await name.fill('q');
  await name.press('Enter');
  await expect(wire(page, 'q')).toHaveAttribute('data-victim');
  await page.getByRole('button', { name: 'Undo' }).click();
  await settled(page);
  await expect(wire(page, 'b')).toHaveAttribute('data-victim');
  await page.getByRole('combobox', { name: 'Driver kind' }).selectOption('Latch');
  await page.getByRole('combobox', { name: 'Data input' }).selectOption('a');
  await openTab(page, 'Clocking');
  await expect(panel(page, 'Clocking').getByRole('figure')).toContainText('b: latch on φ1');
});

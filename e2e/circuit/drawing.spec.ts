import type { Page } from '@playwright/test';
import { centreOf, dragBy, expect, headline, openApp, openExample, settled, test } from '../support';

const canvas = (page: Page) => page.getByRole('application', { name: 'Drawing' });
const wire = (page: Page, name: string) => page.locator(`[data-wire="${name}"]`);
const part = (page: Page, name: string, which: string) => wire(page, name).locator(`[data-part="${which}"]`);
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });
const valueOf = async (page: Page, name: string) => Number(await field(page, name).inputValue());
const descriptions = (page: Page) =>
  page.locator('[data-wire]').evaluateAll((wires) => wires.map((each) => each.getAttribute('aria-label')));

async function type(page: Page, name: string, text: string) {
  await field(page, name).fill(text);
  await field(page, name).press('Enter');
}

/** An empty canvas shows tracks 0 to 4 about its middle, with a spare track's room above and below. */
async function geometry(page: Page) {
  const box = await canvas(page).boundingBox();
  if (!box) throw new Error('There is no canvas.');
  const pitch = Math.min(48, (box.height - 22) / 6);
  const at = (fraction: number, track: number) => ({
    x: box.x + box.width * fraction,
    y: box.y + (box.height + 22) / 2 + (track - 2) * pitch,
  });
  return { pitch, at };
}

async function drag(page: Page, from: { x: number; y: number }, to: { x: number; y: number }, release = true) {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y, { steps: 5 });
  if (release) await page.mouse.up();
}

/** Draws w1 on track 0, the victim, and w2 on track 3, which stays selected. */
test.beforeEach(async ({ page }) => {
  await openApp(page);
  await openExample(page, 'Blank drawing');
  await expect(page.getByText('Drag along a track to draw a wire')).toBeVisible();
  const { at } = await geometry(page);
  await drag(page, at(0.2, 0), at(0.7, 0));
  await wire(page, 'w1').click();
  await drag(page, at(0.2, 3), at(0.7, 3));
  await expect(page.locator('[data-wire]')).toHaveCount(2);
});

test('dragging a wire closer slows the victim more, in one undo step', async ({ page }) => {
  const { pitch } = await geometry(page);
  const apart = await headline(page, 'slowdown');
  const before = await descriptions(page);
  expect(apart).toBeGreaterThan(0);
  await dragBy(wire(page, 'w2'), 0, -2 * pitch);
  await expect(wire(page, 'w2')).toHaveAccessibleName(/track 1/);
  await expect(wire(page, 'w1')).toHaveAccessibleName(/victim/);
  expect(await headline(page, 'slowdown')).toBeGreaterThan(2 * apart);
  await page.keyboard.press('Control+z');
  await expect.poll(() => descriptions(page)).toEqual(before);
  await page.keyboard.press('Control+Shift+z');
  await expect(wire(page, 'w2')).toHaveAccessibleName(/track 1/);
  await wire(page, 'w2').click();
  await expect(wire(page, 'w2')).toHaveAccessibleName(/victim/);
});

test('Escape cancels a drag and leaves no undo step', async ({ page }) => {
  const { at } = await geometry(page);
  const before = await descriptions(page);
  await drag(page, at(0.5, 3), at(0.6, 1), false);
  await expect(wire(page, 'w2')).toHaveAccessibleName(/track 1/);
  await page.keyboard.press('Escape');
  await page.mouse.up();
  await expect.poll(() => descriptions(page)).toEqual(before);
  await page.keyboard.press('Control+z');
  await expect(wire(page, 'w2')).toHaveCount(0);
});

test('the mouse stretches, flips, branches, shields, duplicates and deletes', async ({ page }) => {
  const { pitch, at } = await geometry(page);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const length = await valueOf(page, 'Length');
  await dragBy(part(page, 'w2', 'end'), 80, 0);
  await expect.poll(() => valueOf(page, 'Length')).toBeGreaterThan(length + 15);
  await dragBy(part(page, 'w2', 'end'), -77, 0);
  await expect(field(page, 'Length')).toHaveValue(String(length));

  const start = await valueOf(page, 'Starts at');
  await press('Flip');
  await expect(field(page, 'Starts at')).toHaveValue(String(start + length));

  await press('Add a branch');
  await expect(field(page, 'Branch track')).toHaveValue('4');
  await drag(page, at(0.28, 4), at(0.28, 2));
  await expect(field(page, 'Branch track')).toHaveValue('2');
  await press('Delete');
  await expect(part(page, 'w2', 'receiver')).toHaveCount(1);

  await press('Duplicate');
  await dragBy(wire(page, 'w3'), 0, -2 * pitch);
  expect(await headline(page, 'slowdown')).toBeGreaterThan(0);
  await press('Grounded shield');
  await expect(wire(page, 'w3')).toHaveAccessibleName(/^Shield/);
  await expect(page.locator('.shade-coupling')).toHaveCount(0);
  await press('Delete');
  await expect(wire(page, 'w3')).toHaveCount(0);
});

test('a marquee or Shift-click selects several wires, which move together', async ({ page }) => {
  const { pitch, at } = await geometry(page);
  await page.keyboard.press('Escape');
  await page.keyboard.down('Shift');
  await drag(page, at(0.9, -0.4), at(0.5, 3.4));
  await wire(page, 'w1').click();
  await expect(wire(page, 'w1')).toHaveAttribute('aria-pressed', 'false');
  await wire(page, 'w1').click();
  await page.keyboard.up('Shift');
  await dragBy(wire(page, 'w2'), 0, pitch);
  await expect(wire(page, 'w1')).toHaveAccessibleName(/track 1/);
  await expect(wire(page, 'w2')).toHaveAccessibleName(/track 4/);
});

test('the keyboard makes every edit', async ({ page }) => {
  const keys = async (...names: string[]) => {
    for (const name of names) await page.keyboard.press(name);
  };
  await keys('Tab');
  await expect(field(page, 'Name')).toHaveValue('w1');
  await keys('ArrowDown', 'ArrowDown', 'ArrowDown');
  await expect(field(page, 'Track')).toHaveValue('4');
  const [start, length] = [await valueOf(page, 'Starts at'), await valueOf(page, 'Length')];
  await keys('ArrowRight', 'Shift+ArrowLeft');
  await expect.poll(() => valueOf(page, 'Starts at')).toBeGreaterThan(start);
  await expect.poll(() => valueOf(page, 'Length')).toBeLessThan(length);
  await keys('f', 'b');
  await expect.poll(() => valueOf(page, 'Starts at')).toBeGreaterThan(length);
  await expect(part(page, 'w1', 'receiver')).toHaveCount(2);
  await keys('Tab', 'Enter');
  await expect(wire(page, 'w2')).toHaveAccessibleName(/victim/);
  await keys('n', 'g', 'd');
  await expect(wire(page, 'w4')).toHaveAccessibleName(/^Shield/);
  await keys('Control+a', 'Delete');
  await expect(page.locator('[data-wire]')).toHaveCount(0);
  await keys('n');
  await expect(wire(page, 'w1')).toBeVisible();
});

test('the view pans, zooms and fits', async ({ page }) => {
  const width = async () => (await wire(page, 'w1').boundingBox())?.width ?? 0;
  const left = async () => Math.round((await centreOf(wire(page, 'w1'))).x);
  const [drawn, x] = [await width(), await left()];
  await page.mouse.wheel(50, 0);
  await expect.poll(left).toBe(x - 50);
  await page.keyboard.down('Space');
  await dragBy(wire(page, 'w2'), 50, 0);
  await page.keyboard.up('Space');
  await expect.poll(left).toBe(x);
  await page.keyboard.press('-');
  await expect.poll(width).toBeLessThan(drawn * 0.9);
  await page.getByRole('button', { name: 'Fit the drawing' }).click();
  await expect.poll(width).toBeGreaterThan(drawn * 1.5);
});

test('two fingers zoom and draw nothing', async ({ page }) => {
  const { at } = await geometry(page);
  const before = await descriptions(page);
  const drawn = (await wire(page, 'w1').boundingBox())?.width ?? 0;
  const touch = await page.context().newCDPSession(page);
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [at(0.3, 2), at(0.7, 2)] });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [at(0.4, 2), at(0.6, 2)] });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  await expect.poll(async () => (await wire(page, 'w1').boundingBox())?.width).toBeLessThan(drawn * 0.6);
  expect(await descriptions(page)).toEqual(before);
});

test('a receiver connects to a driver through a gate, and a loop is refused by name', async ({ page }) => {
  const connect = async (from: string, to: string) =>
    drag(page, await centreOf(part(page, from, 'receiver')), await centreOf(wire(page, to).locator('.wire-driver')));
  await connect('w1', 'w2');
  await page.getByRole('combobox', { name: 'Gate', exact: true }).selectOption('Inverter');
  await expect(wire(page, 'w2')).toHaveAccessibleName(/Inverter of w1/);
  await settled(page);

  const before = await descriptions(page);
  await connect('w2', 'w1');
  await expect(page.getByRole('alert')).toContainText('combinational loop: w1 → w2 → w1');
  expect(await descriptions(page)).toEqual(before);

  await wire(page, 'w2').click();
  await page.getByRole('button', { name: 'Disconnect w1' }).click();
  await expect(wire(page, 'w2')).toHaveAccessibleName(/input/);
  await page.getByRole('combobox', { name: 'Add a gate input' }).selectOption('w1');
  await expect(wire(page, 'w2')).toHaveAccessibleName(/Buffer of w1/);
});

test('fields take units, override the geometry, and refuse bad values', async ({ page }) => {
  const geometric = await headline(page, 'slowdown');
  await type(page, 'Coupling to w1', '40f');
  await expect(canvas(page)).toContainText('40.0 fF, set by hand');
  expect(await headline(page, 'slowdown')).toBeGreaterThan(geometric);
  await page.getByRole('button', { name: 'Reset Coupling to w1' }).click();
  expect(await headline(page, 'slowdown')).toBeCloseTo(geometric, 6);

  await type(page, 'Driver resistance', '1.5k');
  await expect(field(page, 'Driver resistance')).toHaveValue('1500');
  await type(page, 'Ramp', '0.2 ns');
  await field(page, 'Ramp').press('ArrowUp');
  await expect(field(page, 'Ramp')).toHaveValue('210');
  await dragBy(page.locator('label').getByText('Ramp', { exact: true }), 40, 0);
  await expect(field(page, 'Ramp')).toHaveValue('310');
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(field(page, 'Ramp')).toHaveValue('210');

  await type(page, 'Ramp', 'soon');
  await expect(page.getByRole('alert').filter({ hasText: 'soon' })).toBeVisible();
  await expect(field(page, 'Ramp')).toHaveValue('210');
  await type(page, 'Receiver load', '-2');
  await expect(page.getByText('Wire "w2": the load cannot be negative')).toBeVisible();
  await expect(field(page, 'Receiver load')).toHaveValue('3');
});

test('a renamed victim stays the victim', async ({ page }) => {
  await wire(page, 'w1').click();
  await type(page, 'Name', '<b>clk');
  await expect(wire(page, '<b>clk')).toHaveAccessibleName(/victim/);
  await expect(wire(page, '<b>clk')).toContainText('<b>clk');
});

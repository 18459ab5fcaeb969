import { dragBy, expect, headline, openApp, openExample, panel, search, settled, test } from '../support';

const ways = (page) => page.getByRole('navigation', { name: 'Ways in' });
const heading = (page, name) => page.getByRole('heading', { name, exact: true });

async function pick(page, view) {
  await page.getByRole('button', { name: 'Views', exact: true }).click();
  await page.getByRole('menuitem', { name: view, exact: true }).click();
  await settled(page);
}

test('the first screen is live under its three ways in, which stay hidden once dismissed', async ({ page }) => {
  await openApp(page);
  const strip = await ways(page).boundingBox();
  expect((await page.locator('.layout').boundingBox()).y).toBeGreaterThanOrEqual(strip.y + strip.height);
  const before = await headline(page, 'slowdown');
  await dragBy(page.getByRole('slider', { name: 'Input window of a1' }), 120, 0);
  expect(await headline(page, 'slowdown')).not.toBe(before);
  await page.getByRole('button', { name: 'Hide the ways in' }).click();
  const next = await page.context().newPage();
  await openApp(next);
  await expect(ways(next)).toHaveCount(0);
});

const ARRIVALS = {
  Learn: (page) => expect(page.getByRole('button', { name: /^Next/ })).toBeVisible(),
  Draw: (page) => expect(page.getByText('Drag along a track to draw a wire')).toBeVisible(),
  'Open a design': async (page) => {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('button', { name: 'Choose files' }).click();
    await (await chooser).setFiles('src/formats/fixtures/pair.spef');
    await expect(heading(page, 'pair')).toBeVisible();
  },
};
for (const [way, arrived] of Object.entries(ARRIVALS)) {
  test(`“${way}” leads in`, async ({ page }) => {
    await openApp(page);
    await ways(page).getByRole('button', { name: way }).click();
    await arrived(page);
    await expect(ways(page)).toHaveCount(0);
  });
}

test('the gallery starts with a blank drawing, and pictures each circuit', async ({ page }) => {
  await openApp(page);
  await page.getByRole('button', { name: 'Examples' }).click();
  const cards = page.locator('.gallery-card');
  await expect(cards.first()).toHaveAccessibleName('Blank drawing');
  const pictures = await cards.locator('svg').evaluateAll((all) => all.map((svg) => svg.innerHTML));
  expect(pictures.filter((picture) => !picture.includes('<path') || /NaN|Infinity/.test(picture))).toEqual([]);
  // Some examples put one circuit under several models.
  expect(new Set(pictures).size).toBeGreaterThan(0.8 * pictures.length);
  await page.keyboard.press('Escape');
  await openExample(page, 'Eight aggressors');
  await expect(page.locator('[data-wire]')).toHaveCount(9);
});

test('the search finds every kind of thing, and keys typed at once do not reach the drawing', async ({ page }) => {
  await openApp(page);
  await page.getByRole('application', { name: 'Drawing' }).focus();
  await page.keyboard.press('Control+k');
  await page.keyboard.type('in\n');
  await expect(page.locator('.headline .net-name')).toHaveText('in');
  await expect(page.locator('[data-wire]')).toHaveCount(4);
  const kinds = {
    cobweb: 'View',
    'eight agg': 'Example',
    glitch: 'Lesson',
    florentin: 'Paper',
    slack: 'Term',
    svg: 'Command',
  };
  for (const [typed, kind] of Object.entries(kinds)) {
    expect(await (await search(page, typed)).locator('small').allTextContents(), typed).toContain(kind);
  }
  await search(page, '<img src=x>(');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('Nothing matches “<img src=x>(”.');
  await search(page, 'aggressor');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog', { name: 'Glossary' }).locator('[aria-current=true] dt')).toHaveText(
    'aggressor',
  );
  for (const look of ['Schematic', 'Working']) {
    await (await search(page, look)).first().click();
    await expect(page.getByRole('button', { name: look, exact: true, pressed: true })).toBeVisible();
  }
  await search(page, 'dark');
  await page.keyboard.press('Enter');
  await expect(page.locator('html')).toHaveAttribute('data-appearance', 'dark');
  await expect(page.getByRole('dialog')).toHaveCount(0);
});

test('a phone searches a routed design’s nets by a button', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openApp(page, './?example=routed-design');
  await page.getByRole('button', { name: 'Search everything' }).click();
  await page.keyboard.type('BUS_B\\[4');
  await page.getByRole('option', { name: 'bus_b[4]' }).click();
  await expect(page.locator('.headline .net-name')).toHaveText('bus_b[4]');
});

test('the picker opens a merged view, and an example for a view that the circuit cannot show', async ({ page }) => {
  await openApp(page);
  await pick(page, 'Next gate');
  await expect(panel(page, 'Receiver')).toBeVisible();
  await page.getByRole('combobox', { name: 'Part of Next gate' }).selectOption('Base waveforms');
  await page.getByRole('tab', { name: 'Waveforms' }).click();
  await page.getByRole('tab', { name: 'Next gate' }).click();
  await page.reload();
  await expect(page.locator('[data-panel=waveforms]').getByRole('tabpanel')).toHaveAccessibleName('Base waveforms');
  await pick(page, 'Inside the model');
  await expect(panel(page, 'Skew windows')).toBeVisible();
  await expect(page.getByRole('combobox', { name: 'Window model' })).toHaveValue('skew-window');
  await pick(page, 'Clocking');
  await expect(panel(page, 'Clocking')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expect(heading(page, 'A victim between two aggressors')).toBeVisible();
});

test('an embed’s header never overprints, and its picker reaches a panel that is not on show', async ({ page }) => {
  await openApp(page, './?embed&example=two-glitches');
  const parts = page.locator('.embed-bar').locator('h1, button, .headline-victim');
  for (const width of [1200, 900, 720, 640, 390]) {
    await page.setViewportSize({ width, height: 600 });
    const boxes = await parts.evaluateAll((all) => all.map((part) => part.getBoundingClientRect().toJSON()));
    const overlap = (a, b) =>
      a.left < b.right - 1 && b.left < a.right - 1 && a.top < b.bottom - 1 && b.top < a.bottom - 1;
    const isFaulty = (a, k) =>
      a.left < 0 || a.right > width || a.width < 20 || boxes.slice(0, k).some((b) => overlap(a, b));
    expect(boxes.filter(isFaulty), `${width} px`).toEqual([]);
  }
  await page.setViewportSize({ width: 900, height: 600 });
  await pick(page, 'Windows');
  await expect(panel(page, 'Windows')).toBeVisible();
  await pick(page, 'Convergence');
  await expect(panel(page, 'Convergence')).toBeVisible();
});

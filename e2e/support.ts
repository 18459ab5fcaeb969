import { test as base, expect, type Locator, type Page } from '@playwright/test';

/** Fails any test in which the page throws. */
export const test = base.extend({
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});
export { expect };

/** Waits until the plots answer the latest edit. */
export async function settled(page: Page) {
  await expect(page.locator('[data-state="ready"]')).toBeAttached();
}

export async function openApp(page: Page, path = './') {
  await page.goto(path);
  await settled(page);
}

export async function openExample(page: Page, title: string | RegExp) {
  await page.getByRole('button', { name: 'Examples' }).click();
  await page.getByRole('dialog').getByRole('listitem').getByRole('button', { name: title }).click();
  await settled(page);
}

export async function chooseFromFile(page: Page, name: string | RegExp) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  await page.getByRole('menuitem', { name }).click();
}

/** Opens the search, types, and returns its matches. */
export async function search(page: Page, text: string) {
  await page.keyboard.press('Control+k');
  await page.getByRole('combobox', { name: 'Search', exact: true }).fill(text);
  const matches = page.getByRole('listbox', { name: 'Matches', includeHidden: true });
  await expect(matches).toHaveAttribute('aria-busy', 'false');
  return matches.getByRole('option');
}

/** The views, and the parts of merged ones, that the open circuit can show. */
async function viewsOnOffer(page: Page, text: string) {
  const matches = await search(page, text);
  const isView = {
    has: page.locator('small', { hasText: 'View' }),
    hasNotText: /opens an example|Sets the window model/,
  };
  return matches.filter(isView).locator('strong');
}

/** The title of every view on offer that opens in a tab. A merged one is listed by its parts. */
export async function tabTitles(page: Page) {
  const titles = await (await viewsOnOffer(page, '')).allTextContents();
  await page.keyboard.press('Escape');
  const untabbed = await page.locator('.tabbed[data-tabs=false] .panel-bar h2').allTextContents();
  return titles.filter((title) => ![...untabbed, 'Real driver', 'Next gate', 'False noise'].includes(title));
}

/** Opens a view, from its tab or by the search, and returns its body. */
export async function openTab(page: Page, title: string) {
  const tab = page.getByRole('tab', { name: title, exact: true });
  await settled(page);
  if (await tab.isVisible()) await tab.click();
  else await (await viewsOnOffer(page, title)).and(page.getByText(title, { exact: true })).click();
  return page.getByRole('tabpanel', { name: title, exact: true });
}

export async function openFiles(page: Page, files: Parameters<Locator['setInputFiles']>[0]) {
  await page.locator('input[type=file]').setInputFiles(files);
}

export const panel = (page: Page, title: string) => page.getByRole('region', { name: title, exact: true });

/** One of the victim's figures in the top bar: slowdown and speedup in ps, glitch as a fraction of the supply. */
export async function headline(page: Page, figure: 'slowdown' | 'speedup' | 'glitch') {
  await settled(page);
  return Number(await page.getByTestId(`headline-${figure}`).getAttribute('value'));
}

export async function centreOf(target: Locator) {
  const box = await target.boundingBox();
  if (!box) throw new Error('The target is not on the page.');
  return { x: box.x + box.width / 2, y: box.y + box.height / 2 };
}

export async function dragBy(target: Locator, dx: number, dy: number) {
  const { mouse } = target.page();
  const { x, y } = await centreOf(target);
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 6 });
  await mouse.up();
  await settled(target.page());
}

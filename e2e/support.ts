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
  await page.getByRole('menuitem', { name: title }).click();
  await settled(page);
}

const moreMenus = (page: Page) => page.getByRole('button', { name: /^More views/ });

/** Opens each panel's More menu in turn, until `visit` takes an item. */
async function inMoreMenus(page: Page, visit: (items: Locator) => Promise<boolean>) {
  for (const more of await moreMenus(page).all()) {
    await more.click();
    await page.getByRole('menu').waitFor();
    const taken = await visit(page.getByRole('menuitem').locator('[slot=label]'));
    if (!taken) await page.keyboard.press('Escape');
    await page.getByRole('menu').waitFor({ state: 'detached' });
    if (taken) return;
  }
}

/** The title of every view on offer, in a tab row or under More. */
export async function tabTitles(page: Page) {
  const titles = await page.getByRole('tab').allTextContents();
  await inMoreMenus(page, async (items) => {
    titles.push(...(await items.allTextContents()));
    return false;
  });
  return [...new Set(titles)];
}

/** Opens a view, in a tab row or under More, and returns its body. */
export async function openTab(page: Page, title: string) {
  const tab = page.getByRole('tab', { name: title, exact: true });
  await settled(page);
  if (!(await tab.isVisible()))
    await inMoreMenus(page, async (items) => {
      const at = (await items.allTextContents()).indexOf(title);
      if (at >= 0) await items.nth(at).click();
      return at >= 0;
    });
  await tab.click();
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

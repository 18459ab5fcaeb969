import { mkdirSync, writeFileSync } from 'node:fs';
import { chooseFromFile, dragBy, expect, headline, openApp, test } from '../support';

const BLOCK_SITE_DATA = { profile: { default_content_setting_values: { cookies: 2 } } };

// The browser's own setting, because a mock in the page does not reach the workers.
test('a browser that blocks site data throws nothing', async ({ playwright, launchOptions, baseURL }, info) => {
  const profile = info.outputPath('profile');
  mkdirSync(`${profile}/Default`, { recursive: true });
  writeFileSync(`${profile}/Default/Preferences`, JSON.stringify(BLOCK_SITE_DATA));
  const options = { ...launchOptions, baseURL, serviceWorkers: 'allow' } as const;
  const context = await playwright.chromium.launchPersistentContext(profile, options);
  const errors: string[] = [];
  context.on('weberror', (error) => errors.push(error.error().message));
  const page = await context.newPage();
  page.on('dialog', (dialog) => void dialog.accept());
  for (const address of ['./?embed', './']) {
    await openApp(page, address);
    await expect(page.evaluate(() => localStorage.length)).rejects.toThrow('denied');
    await expect(page.evaluate(() => navigator.locks.query())).rejects.toThrow('denied');
    const before = await headline(page, 'slowdown');
    await dragBy(page.getByRole('slider', { name: 'Input window of a1' }), 120, 0);
    expect(await headline(page, 'slowdown')).not.toBe(before);
  }
  await expect(page.getByRole('alert')).toContainText('storage is blocked');
  await page.getByRole('button', { name: 'Presentation mode' }).click();
  await page.getByRole('button', { name: 'Help' }).click();
  await page.getByRole('button', { name: 'Dark' }).click();
  await page.keyboard.press('Escape');
  await chooseFromFile(page, 'Recent');
  await expect(page.getByRole('dialog')).toContainText('blocks the storage');
  await context.close();
  expect(errors).toEqual([]);
});

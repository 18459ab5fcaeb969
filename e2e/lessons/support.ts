import { readFile } from 'node:fs/promises';
import type { Locator, Page } from '@playwright/test';
import { panel } from '../support';

export const button = (page: Page, name: string | RegExp) =>
  panel(page, 'Lesson').getByRole('button', { name, exact: true });
export const heading = (page: Page) => panel(page, 'Lesson').getByRole('heading', { level: 3 });
export const exercise = (page: Page) => page.getByRole('group', { name: 'Exercise' });

export async function enter(field: Locator, value: string) {
  await field.fill(value);
  await field.press('Enter');
}

export async function downloaded(trigger: Locator) {
  const [download] = await Promise.all([trigger.page().waitForEvent('download'), trigger.click()]);
  return {
    name: download.suggestedFilename(),
    mimeType: 'application/json',
    buffer: await readFile(await download.path()),
  };
}

import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Page } from '@playwright/test';
import { designPaths } from '../../src/testing/designs';
import { hasShared, sharedPath } from '../../src/testing/shared';
import { expect, headline, openApp, openExample, openFiles, openTab, panel, settled, test } from '../support';

test.skip(!hasShared, 'The designs are in ../shared.');
test.slow();

const [VERILOG, SPEF, SDC, LIBERTY] = designPaths('gcd');
const OPENING = { timeout: 60_000 };

async function drop(page: Page, paths: string[]) {
  const files = paths.map((path) => ({ name: basename(path), data: readFileSync(path, 'base64') }));
  await page.evaluate((dropped) => {
    const dataTransfer = new DataTransfer();
    for (const { name, data } of dropped) {
      const bytes = Uint8Array.from(Array.from(atob(data), (letter) => letter.charCodeAt(0)));
      dataTransfer.items.add(new File([bytes], name));
    }
    window.dispatchEvent(new DragEvent('drop', { dataTransfer }));
  }, files);
}

const rows = (page: Page) => panel(page, 'Nets').locator('button.net-row');

/** Runs in the page. Opening a database that is not there yet would make an empty one. */
async function isStored() {
  if (!(await indexedDB.databases()).some(({ name }) => name === 'crosstalk-explorer')) return false;
  const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
  const database = await done(indexedDB.open('crosstalk-explorer'));
  const keys = await done(database.transaction('work').objectStore('work').getAllKeys());
  database.close();
  return keys.some((key) => key.startsWith('file:'));
}

async function expectOpen(page: Page, row: number) {
  await expect(rows(page).nth(row)).toHaveAttribute('aria-pressed', 'true', OPENING);
  const listed = async () => parseFloat(await rows(page).nth(row).locator('span').nth(2).innerText());
  await expect.poll(async () => Math.abs((await headline(page, 'slowdown')) / (await listed()) - 1)).toBeLessThan(0.02);
}

test('four dropped files open on the first bottleneck, and survive a reload', async ({ page }) => {
  await openApp(page);
  await drop(page, [SDC, LIBERTY, SPEF, VERILOG]);
  await expectOpen(page, 0);
  await rows(page).nth(2).click();
  await expectOpen(page, 2);

  await openTab(page, 'Slack');
  await expect(panel(page, 'Slack')).toContainText(/Worst .* with crosstalk/);
  await page.getByRole('button', { name: 'File', exact: true }).click();
  const saving = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /SDF/ }).click();
  expect(readFileSync(await (await saving).path(), 'utf8')).toContain('(DESIGN "gcd")');

  await page.reload();
  await expectOpen(page, 2);
});

test('a tighter clock leads to the net and the aggressor that break it', async ({ page }) => {
  await openApp(page);
  await openFiles(page, [VERILOG, SPEF, SDC, LIBERTY]);
  await expectOpen(page, 0);
  const total = panel(page, 'Worst slack').getByRole('row', { name: /Total negative/ });
  const period = panel(page, 'Clock period').getByRole('textbox');
  await period.fill('4 ns');
  await period.press('Enter');
  await expect(total).toContainText(/−.*−/, OPENING);
  await page.getByLabel('Victims’ setup slack').selectOption('Failing');
  await expect(rows(page).first().locator('span').last()).toContainText('−');

  await page.getByRole('button', { name: 'Aggressors', exact: true }).click();
  await expect(panel(page, 'Nets')).toContainText('Chief victim', OPENING);
  await rows(page).first().click();
  await expect(rows(page).first()).toHaveAttribute('aria-pressed', 'true');
  await expect(page.locator('.headline')).toContainText(await rows(page).first().locator('span').last().innerText());

  await period.fill('6 ns');
  await period.press('Enter');
  await expect(panel(page, 'Nets')).toContainText('No net slows a victim', OPENING);
  await expect(total).not.toContainText('−');
});

test('asks for the missing files and a clock, and undo brings the drawing back', async ({ page }) => {
  await openApp(page);
  await openFiles(page, [VERILOG, SPEF]);
  const dialog = page.getByRole('dialog', { name: 'Open a routed design' });
  await expect(dialog).toContainText('Missing: the cell library');
  await drop(page, [LIBERTY]);
  await expect(dialog.getByLabel('Clock port')).toHaveValue('clk', OPENING);
  await dialog.getByLabel('Period').fill('2 ns');
  await dialog.getByRole('button', { name: 'Open with this clock' }).click();
  await expect(panel(page, 'Worst slack').getByRole('row', { name: /Setup/ })).toContainText('−', OPENING);
  await page.getByRole('button', { name: 'Undo' }).click();
  await settled(page);
  await expect(panel(page, 'Circuit')).toBeVisible();
});

test('a design that comes back shows its stages, and can be cancelled', async ({ page }) => {
  // A small design's stages can come and go between two looks, so the page records them.
  await page.addInitScript(() => {
    globalThis.stages = [];
    const record = () => globalThis.stages.push(document.querySelector('.message[role=status]')?.textContent);
    new MutationObserver(record).observe(document, { subtree: true, childList: true, characterData: true });
  });
  const expectStages = async () => {
    await expectOpen(page, 0);
    expect(await page.evaluate(() => globalThis.stages.splice(0).join())).toMatch(/Linking.*Iterating/);
  };
  await openApp(page);
  await openFiles(page, [VERILOG, SPEF, SDC, LIBERTY]);
  await expectOpen(page, 0);
  // A design can be on show before its files are stored.
  await expect.poll(() => page.evaluate(isStored), OPENING).toBe(true);
  await page.reload();
  await expectStages();

  await openExample(page, /Time borrowing/);
  // A worker that never starts leaves time to cancel.
  await page.route(/assets.engine-/, () => undefined, { times: 1 });
  await page.getByRole('button', { name: 'Undo' }).click();
  await page.getByRole('button', { name: 'Cancel' }).click();
  await page.unrouteAll({ behavior: 'ignoreErrors' });
  await settled(page);
  await expect(panel(page, 'Circuit')).toBeVisible();
  await page.getByRole('button', { name: 'Undo' }).click();
  await expectStages();
});

test('a large benchmark says that it is being analysed after an edit', async ({ page }) => {
  await openApp(page);
  await openFiles(page, sharedPath('designs/iscas/c7552.v'));
  const seed = page.getByLabel('Seed of the synthetic couplings');
  await seed.waitFor(OPENING);
  await settled(page);
  // A fast machine would be done before the notice shows, so the workers' questions are held back.
  const release = await page.evaluateHandle(() => {
    const { postMessage } = Worker.prototype;
    const held: (() => void)[] = [];
    Worker.prototype.postMessage = function (...message) {
      held.push(() => postMessage.apply(this, message));
    };
    return () => {
      Worker.prototype.postMessage = postMessage;
      for (const send of held) send();
    };
  });
  await seed.fill('7');
  await seed.blur();
  await expect(page.getByRole('progressbar', { name: 'Analysing' })).toBeVisible();
  await release.evaluate((send) => send());
  await expect(page.getByRole('progressbar')).toBeHidden(OPENING);
});

import { readFileSync } from 'node:fs';
import { chooseFromFile, dragBy, expect, headline, openApp, openFiles, settled, test } from '../support';

const FIXTURES = 'src/formats/link/fixtures';
const LINK = readFileSync(`${FIXTURES}/v1-drawing.link`, 'utf8').trim();
const handle = (page) => page.getByRole('slider', { name: 'Input window of a1' });

async function shared(page, name) {
  await page.getByRole('button', { name: 'Share' }).click();
  const text = await page.getByRole('textbox', { name, exact: true }).inputValue();
  await page.keyboard.press('Escape');
  return text;
}

for (const kind of ['drawing', 'extraction']) {
  test(`a link carries the ${kind} and its view`, async ({ page, context }) => {
    await openApp(page);
    await openFiles(page, `${FIXTURES}/v1-${kind}.json`);
    await expect(handle(page)).toHaveCount(0);
    await page.getByTestId('headline-slowdown').click();
    const link = await shared(page, 'Link');
    const other = await context.newPage();
    await openApp(other, link);
    expect(await headline(other, 'glitch')).toBe(await headline(page, 'glitch'));
    await expect(other.getByRole('button', { name: /^slowdown/, pressed: true }).first()).toBeVisible();
    expect(await other.getByRole('tab', { selected: true }).allTextContents()).toEqual(
      await page.getByRole('tab', { selected: true }).allTextContents(),
    );
    expect(await shared(other, 'Link')).toBe(link);
  });
}

test('an edit outlives its link, and a link in an open page leaves that edit alone', async ({ page }) => {
  await openApp(page);
  const link = await shared(page, 'Link');
  await page.goto('about:blank');
  await openApp(page, link);
  await dragBy(handle(page), 90, 0);
  const edited = await headline(page, 'slowdown');
  await page.reload();
  expect(await headline(page, 'slowdown')).toBe(edited);
  await page.evaluate((hash) => (location.hash = hash), LINK);
  await expect(page.getByRole('heading', { name: 'Time borrowing between latches' })).toBeVisible();
  await chooseFromFile(page, 'Recent');
  await expect(page.getByRole('dialog').getByRole('listitem')).toHaveCount(1);
  await page.getByRole('button', { name: /^A victim between/ }).click();
  await expect(handle(page)).toBeVisible();
  expect(await headline(page, 'slowdown')).toBe(edited);
});

test('a newer link is refused by name and stays in the address', async ({ page }) => {
  await openApp(page, './#scenario=7.future');
  await expect(page.getByRole('alert')).toContainText('newer format, version 7');
  await dragBy(handle(page), 90, 0);
  const edited = await headline(page, 'slowdown');
  await page.reload();
  expect(await headline(page, 'slowdown')).toBe(edited);
  expect(page.url()).toContain('#scenario=7.future');
});

test('the embed code is live in a course page, and stores nothing', async ({ page, context }) => {
  const title = '"><img src=x>';
  await page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error('refused'))));
  await openApp(page);
  const home = page.url();
  await page.getByRole('button', { name: 'Edit the title' }).click();
  await page.getByRole('textbox', { name: 'Title' }).fill(title);
  await page.getByRole('button', { name: 'Share' }).click();
  await page.getByRole('button', { name: 'Copy code' }).click();
  const field = page.getByRole('textbox', { name: 'Embed code' });
  await expect(field).toBeFocused();
  const code = await field.evaluate(({ value, selectionStart, selectionEnd }) =>
    value.slice(selectionStart, selectionEnd),
  );

  const fresh = await context.browser().newContext({ serviceWorkers: 'block' });
  const course = await fresh.newPage();
  await course.route('**/course.html', (route) => route.fulfill({ contentType: 'text/html', body: code }));
  await course.goto(`${home}course.html`);
  await expect(course.locator('iframe')).toHaveAttribute('title', title);
  const frame = course.frameLocator('iframe');
  await expect(frame.getByRole('heading', { name: title })).toBeVisible();
  await settled(frame);
  const before = await headline(frame, 'slowdown');
  const box = await handle(frame).boundingBox();
  await course.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
  await course.mouse.down();
  await course.mouse.move(box.x + box.width / 2 + 120, box.y, { steps: 4 });
  await course.mouse.up();
  await expect.poll(() => headline(frame, 'slowdown')).not.toBe(before);
  await expect(frame.getByRole('link', { name: 'Open in Crosstalk Explorer' })).toHaveAttribute(
    'href',
    /\/#scenario=1\./,
  );
  await course.reload();
  expect(await headline(frame, 'slowdown')).toBe(before);
  expect(
    await course.evaluate(async () => [localStorage.length, sessionStorage.length, await indexedDB.databases()]),
  ).toEqual([0, 0, []]);
  await fresh.close();
});

test('presentation mode is larger, remembered, and keeps the inspector within reach', async ({ page }) => {
  await openApp(page);
  await page.getByRole('button', { name: 'Presentation mode' }).click();
  await page.reload();
  await settled(page);
  expect(
    await page.evaluate(() => parseFloat(getComputedStyle(document.documentElement).fontSize)),
  ).toBeGreaterThanOrEqual(20);
  await page.getByRole('button', { name: 'Inspector', exact: true }).click();
  await expect(page.getByRole('button', { name: 'Edit the title' })).toBeVisible();
});

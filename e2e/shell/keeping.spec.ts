import { readFileSync } from 'node:fs';
import { chooseFromFile, expect, headline, openApp, openExample, openFiles, settled, test } from '../support';

const heading = (page, name) => page.getByRole('heading', { name, exact: true });

async function retitle(page, title) {
  await page.getByRole('button', { name: 'Edit the title' }).click();
  await page.getByRole('textbox', { name: 'Title' }).fill(title);
  await page.getByRole('button', { name: 'Finish editing' }).click();
}

async function recent(page) {
  await chooseFromFile(page, 'Recent');
  const titles = page.getByRole('dialog').locator('li strong');
  await expect(titles.first()).toBeVisible();
  const all = await titles.allTextContents();
  await page.keyboard.press('Escape');
  return all.sort();
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()]);
  return JSON.parse(readFileSync(await download.path(), 'utf8'));
}

/** Merges `change` into every entry, and returns the store's keys. */
const tamper = (page, change) =>
  page.evaluate(async (change) => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await done(indexedDB.open('crosstalk-explorer')))
      .transaction('work', 'readwrite')
      .objectStore('work');
    const keys = await done(store.getAllKeys());
    for (const key of keys.filter((each) => each.startsWith('entry:'))) {
      await done(store.put({ ...(await done(store.get(key))), ...change }, key));
    }
    return keys;
  }, change);

test('a reload right after an edit brings back the edit and the view', async ({ page }) => {
  await openApp(page, './?example=jumping-curve');
  await page.getByTestId('headline-glitch').click();
  await retitle(page, 'Mine');
  await page.reload();
  await settled(page);
  expect(await heading(page, 'Mine').isVisible()).toBe(true);
  await expect(page.getByRole('button', { name: /^glitch/, pressed: true }).first()).toBeVisible();
  expect(await recent(page)).toEqual(['Mine']);
});

test('a tab that is left right after an edit hands it to the next', async ({ page, context }) => {
  await openApp(page);
  await page.evaluate(() => (indexedDB.open = () => ({})));
  await retitle(page, 'Last words');
  await page.goto('about:blank');
  const next = await context.newPage();
  await openApp(next);
  await expect.poll(() => next.evaluate(() => localStorage.length)).toBe(0);
  expect(await recent(next)).toEqual(['Last words']);
});

test('a duplicated tab and its original keep their own work', async ({ page }) => {
  await openApp(page);
  await retitle(page, 'Original');
  await recent(page);
  const [copy] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
  await expect(heading(copy, 'Original')).toBeVisible();
  await retitle(copy, 'Copy');
  expect(await recent(copy)).toEqual(['Copy', 'Original']);
  await retitle(page, 'Original 2');
  await Promise.all([page.reload(), copy.reload()]);
  await expect(heading(page, 'Original 2')).toBeVisible();
  await expect(heading(copy, 'Copy')).toBeVisible();
  expect(await recent(page)).toEqual(['Copy', 'Original 2']);
});

/** Leaves the page with an edit that never reached IndexedDB, as a reload just after an edit can. */
async function leaveUnsaved(page, title) {
  await page.evaluate(() => (IDBObjectStore.prototype.get = () => ({})));
  await retitle(page, title);
  await page.goto('about:blank');
}

/** Opens a tab that has read what another left unsaved, and waits with filing it until it is told to go on. */
async function pausedFiler(context) {
  const filer = await context.newPage();
  await filer.addInitScript(() => {
    const query = navigator.locks.query.bind(navigator.locks);
    const gate = new Promise((resolve) => (window.goOn = resolve));
    navigator.locks.query = () => ((window.paused = true), gate.then(query));
    const remove = localStorage.removeItem.bind(localStorage);
    Storage.prototype.removeItem = (key) => ((window.filed = true), remove(key));
  });
  await openApp(filer);
  await filer.waitForFunction(() => window.paused);
  return async () => {
    await filer.evaluate(() => window.goOn());
    await filer.waitForFunction(() => window.filed);
  };
}

for (const otherFiles of ['before the tab is back', 'once it is back', 'after its next edit']) {
  test(`an unsaved edit is listed once if another tab files it ${otherFiles}`, async ({ page, context }) => {
    await openApp(page);
    await retitle(page, 'Saved');
    await recent(page);
    await leaveUnsaved(page, 'Unsaved');
    const file = await pausedFiler(context);
    if (otherFiles === 'before the tab is back') await file();
    await openApp(page);
    if (otherFiles === 'once it is back') await file();
    expect(await recent(page)).toEqual(['Unsaved']);
    await retitle(page, 'Later');
    await recent(page);
    if (otherFiles === 'after its next edit') await file();
    expect(await recent(page)).toEqual(['Later']);
  });
}

test('an open tab lists an edit once while its own tab is away', async ({ page, context }) => {
  const other = await context.newPage();
  await openApp(other);
  await openApp(page);
  await retitle(page, 'Saved');
  await recent(page);
  await leaveUnsaved(page, 'Unsaved');
  await other.waitForFunction(() => localStorage.length > 0);
  expect(await recent(other)).toEqual(['Unsaved']);
});

test('a duplicated tab’s first edit becomes one copy, however many tabs file it', async ({ page, context }) => {
  await openApp(page);
  await retitle(page, 'Original');
  await recent(page);
  const [copy] = await Promise.all([page.waitForEvent('popup'), page.evaluate(() => void open(location.href))]);
  await expect(heading(copy, 'Original')).toBeVisible();
  await leaveUnsaved(copy, 'Copy');
  const file = await pausedFiler(context);
  await openApp(copy);
  await file();
  await retitle(copy, 'Copy 2');
  expect(await recent(copy)).toEqual(['Copy 2', 'Original']);
});

test('loading, and undoing across a load, keep one entry for each document', async ({ page }) => {
  await openApp(page);
  await retitle(page, 'First');
  await openExample(page, 'Eight aggressors');
  expect(await recent(page)).toEqual(['First']);
  await openFiles(page, 'src/formats/link/fixtures/v1-drawing.json');
  await expect(heading(page, 'Time borrowing between latches')).toBeVisible();
  for (let step = 0; step < 2; step++) await page.getByRole('button', { name: 'Undo' }).click();
  await retitle(page, 'First again');
  expect(await recent(page)).toEqual(['First again', 'Time borrowing between latches']);
});

test('a large file is stored once, comes back, and goes with its entry', async ({ page }) => {
  const spef = readFileSync('src/formats/fixtures/pair.spef', 'utf8') + `// ${'x'.repeat(97)}\n`.repeat(60_000);
  await openApp(page);
  await openFiles(page, { name: 'pair.spef', mimeType: 'text/plain', buffer: Buffer.from(spef) });
  await expect(heading(page, 'pair')).toBeVisible();
  const glitch = await headline(page, 'glitch');
  await recent(page);
  await retitle(page, 'Big');
  await recent(page);
  await page.reload();
  expect(await headline(page, 'glitch')).toBe(glitch);
  await page.getByRole('button', { name: 'Share' }).click();
  await expect(page.getByRole('dialog')).toContainText('too large for a link');
  await page.keyboard.press('Escape');
  await chooseFromFile(page, 'Recent');
  await page.getByRole('button', { name: 'Rename Big' }).click();
  await page.getByRole('textbox', { name: 'Title' }).fill('Bigger');
  await page.keyboard.press('Enter');
  expect((await downloaded(page, 'Download Bigger')).circuit.spef.lines.join('\n') === spef).toBe(true);
  // The entry, and one copy of the file in pieces of a million characters.
  expect(await tamper(page, {})).toHaveLength(1 + Math.ceil(spef.length / 1e6));
  await page.getByRole('button', { name: 'Delete Bigger' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await expect(page.getByText('Nothing yet')).toBeVisible();
  expect(await tamper(page, {})).toEqual([]);
});

for (const cause of ['blocked', 'full']) {
  test(`${cause} storage says so and offers the file`, async ({ page }) => {
    await page.addInitScript((cause) => {
      const refuse = (name) => () => {
        throw new DOMException('refused', name);
      };
      if (cause === 'full') IDBObjectStore.prototype.put = refuse('QuotaExceededError');
      else
        for (const key of ['indexedDB', 'localStorage', 'sessionStorage'])
          Object.defineProperty(window, key, { get: refuse('SecurityError') });
    }, cause);
    await openApp(page);
    await retitle(page, 'Precious');
    await expect(page.getByRole('alert')).toContainText(`storage is ${cause}`);
    expect((await downloaded(page, 'Download the file')).title).toBe('Precious');
  });
}

for (const [fault, change] of Object.entries({ damaged: { body: '{"form' }, 'newer format': { version: 9 } })) {
  test(`an entry that cannot be read (${fault}) is named and kept`, async ({ page }) => {
    await openApp(page);
    await retitle(page, 'Old');
    await recent(page);
    await tamper(page, change);
    await page.reload();
    await expect(page.getByRole('alert')).toContainText(new RegExp(`Old.*${fault}`));
    await retitle(page, 'New');
    expect(await recent(page)).toEqual(['New', 'Old']);
    await chooseFromFile(page, 'Recent');
    expect((await downloaded(page, 'Download Old')).entry).toMatchObject(change);
  });
}

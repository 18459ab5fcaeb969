import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { Page } from '@playwright/test';
import { expect, headline, openApp, openExample, openFiles, settled, test as base } from '../support';

const FOLDER = '/courses/vlsi/';

/** A plain static host with the build in a sub-folder. `publish` gives every script a new name and drops the old. */
const test = base.extend<{ host: { url: string; asked: string[]; stop(): void; publish(): void } }>({
  host: async ({ baseURL }, use) => {
    const asked: string[] = [];
    let suffix = '';
    const server = createServer(async ({ url = '' }, response) => {
      const [path] = url.split('?');
      asked.push(path);
      const name = path.slice(FOLDER.length);
      const withdrawn = /^assets.*\.js$/.test(name) && !name.endsWith(`${suffix}.js`);
      if (!path.startsWith(FOLDER) || withdrawn) return response.writeHead(404).end();
      const built = await fetch(new URL(name.replace(`${suffix}.js`, '.js'), baseURL));
      const type = built.headers.get('Content-Type') ?? '';
      let body = Buffer.from(await built.arrayBuffer());
      if (suffix && /html|javascript/.test(type)) {
        const renamed = body.toString().replace(/(-[\w-]{8})\.js/g, `$1${suffix}.js`);
        body = Buffer.from(renamed.replace('"revision":"', `$&${suffix}`));
      }
      response.writeHead(built.status, { 'Content-Type': type }).end(body);
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    const stop = () => server.close().closeAllConnections();
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
    await use({ url, asked, stop, publish: () => void (suffix = '.next') });
    stop();
  },
});

test.use({ serviceWorkers: 'allow' });

async function visit(page: Page, url: string) {
  await openApp(page, url);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
}

/** Needs code that neither the page nor its worker has loaded yet. */
async function exportScenario(page: Page) {
  await page.getByRole('button', { name: 'File', exact: true }).first().click();
  const download = page.waitForEvent('download');
  await page.getByRole('menuitem', { name: /Scenario file/ }).click();
  return readFileSync(await (await download).path());
}

test('one visit to a sub-path is enough to work offline', async ({ page, host }) => {
  await visit(page, host.url);
  const online = await headline(page, 'slowdown');
  expect(host.asked.filter((path) => !path.startsWith(FOLDER))).toEqual([]);
  host.stop();
  const buffer = await exportScenario(page);
  await openApp(page, `${host.url}index.html?example=lattice`);
  await expect(page.getByRole('region', { name: 'Lattice', exact: true })).toBeVisible();
  await openExample(page, 'Blank drawing');
  await openFiles(page, { name: 'saved.json', mimeType: 'application/json', buffer });
  await expect.poll(() => headline(page, 'slowdown')).toBe(online);
});

test('Help reaches the manual offline', async ({ page, context, host }) => {
  await visit(page, host.url);
  host.stop();
  await page.getByRole('button', { name: 'Help' }).click();
  const opened = context.waitForEvent('page');
  await page.getByRole('link', { name: 'All pages' }).click();
  const manual = await opened;
  await manual.getByRole('link', { name: 'fixpoints', exact: true }).click();
  await expect(manual.getByRole('heading', { level: 1 })).toHaveText(/fixpoints/i);
});

test('a new release reaches a new tab at once, and leaves an open one working', async ({ page, context, host }) => {
  await visit(page, host.url);
  host.publish();
  const second = await context.newPage();
  await second.goto(host.url);
  await settled(second);
  await expect(second.locator('script[type=module]')).toHaveAttribute('src', /\.next\.js$/);
  const isWaiting = async () => Boolean((await (await navigator.serviceWorker.ready).update()).waiting);
  await expect.poll(() => second.evaluate(isWaiting)).toBe(true);
  host.stop();
  expect(String(await exportScenario(page))).toContain('wires');
  expect(String(await exportScenario(second))).toContain('wires');
});

test('the files that the command line serves are never cached', async ({ page, host }) => {
  await visit(page, host.url);
  for (const path of ['files', 'files/0']) {
    const response = page.waitForResponse(host.url + path);
    await page.evaluate((address) => void fetch(address), path);
    expect((await response).fromServiceWorker()).toBe(false);
  }
});

test('the copy for offline use waits for a drag to end', async ({ page, host }) => {
  // So that the copying begins in the drag, however slow the machine.
  await page.addInitScript(() => {
    const { serviceWorker } = navigator;
    const register = serviceWorker.register.bind(serviceWorker);
    const pressed = new Promise((resolve) => addEventListener('pointerdown', resolve));
    serviceWorker.register = (url) => pressed.then(() => register(url));
  });
  await openApp(page, host.url);
  await page
    .getByRole('slider', { name: /^Input window/ })
    .first()
    .hover();
  await page.mouse.down();
  await expect
    .poll(() => page.evaluate(async () => (await navigator.locks.query()).pending))
    .toContainEqual(expect.objectContaining({ name: 'crosstalk-explorer drag' }));
  expect(await page.evaluate(() => navigator.serviceWorker.controller)).toBeNull();
  await page.mouse.up();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe('activated');
});

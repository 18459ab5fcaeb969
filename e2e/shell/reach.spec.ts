import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import type { Locator, Page } from '@playwright/test';
import {
  centreOf,
  expect,
  headline,
  openApp,
  openExample,
  openFiles,
  openTab,
  panel,
  settled,
  tabTitles,
  test,
} from '../support';

const LONG_NAME = 'core/execute/multiplier/partial_products/row_12/carry_out';
const net = (name: string, own: number, other: number) =>
  `*D_NET ${name} 9\n*CONN\n*I d${own}:Y O\n*I r${own}:A I\n*CAP\n1 r${own}:A 6\n2 r${own}:A r${other}:A 3\n` +
  `*RES\n1 d${own}:Y r${own}:A 50\n*END\n`;
const SPEF =
  '*SPEF "IEEE 1481-1999"\n*DESIGN "pair"\n*DELIMITER :\n*T_UNIT 1 PS\n*C_UNIT 1 FF\n*R_UNIT 1 OHM\n' +
  net(`${LONG_NAME}_a`, 1, 2) +
  net(`${LONG_NAME}_b`, 2, 1);

const EXAMPLES_WITH_EVERY_VIEW = [
  'lattice',
  'two-aggressors',
  'clock-phases',
  'gaps-in-a-window',
  'skew-windows',
  'time-borrowing',
  'weak-victim',
  'routed-design',
];

async function openSpef(page: Page) {
  await openFiles(page, { name: 'pair.spef', mimeType: 'text/plain', buffer: Buffer.from(SPEF) });
  await expect(panel(page, 'Nets')).toBeVisible();
  await settled(page);
}

async function openLesson(page: Page) {
  await page.getByRole('button', { name: 'Lessons' }).click();
  await page.getByRole('menuitem').first().click();
  await expect(page.locator('.lesson-screen').getByRole('heading').first()).toBeVisible();
  await settled(page);
}

async function audit(page: Page, what: string, within = 'html') {
  await expect(page.getByText('Loading…')).toHaveCount(0);
  const { violations } = await new AxeBuilder({ page })
    .include(within)
    .options({ resultTypes: ['violations'] })
    .setLegacyMode()
    .analyze();
  const problems = violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  expect.soft(problems, what).toEqual([]);
}

for (const colorScheme of ['light', 'dark'] as const) {
  test.describe(`axe in the ${colorScheme} theme`, () => {
    test.use({ colorScheme });

    test('passes the first screen, a menu, the dialogs and a SPEF', async ({ page }) => {
      await openApp(page);
      await audit(page, 'the first screen');
      for (const name of ['Examples', 'Views', 'Search everything', 'Help', 'Share']) {
        await page.getByRole('button', { name, exact: true }).click();
        await expect(page.getByRole('dialog')).toBeVisible();
        await audit(page, name, 'dialog, .popover');
        await page.keyboard.press('Escape');
      }
      await openSpef(page);
      await audit(page, 'a SPEF');
    });

    test('passes a lesson', async ({ page }) => {
      await openApp(page);
      await openLesson(page);
      await audit(page, 'a lesson');
    });

    test('passes every tab', async ({ page }) => {
      test.setTimeout(300_000);
      const seen = new Set(['Windows', 'Waveforms', 'Convergence', 'Delay change curve']);
      for (const example of EXAMPLES_WITH_EVERY_VIEW) {
        await openApp(page, `./?example=${example}`);
        for (const name of await tabTitles(page)) {
          if (seen.has(name)) continue;
          seen.add(name);
          const body = `[id="${await (await openTab(page, name)).getAttribute('id')}"]`;
          await expect(page.locator(body).locator('.panel-body > *').first()).toBeVisible();
          await expect(page.locator(body).getByText(/…$/).and(page.locator('.empty-state'))).toHaveCount(0);
          await audit(page, name, body);
        }
      }
    });
  });
}

test('the first screen needs at most 300 kB of gzipped JavaScript, all from its own origin', async ({ page }) => {
  const fetched = new Set<string>();
  page.context().on('request', (request) => fetched.add(request.url()));
  await openApp(page);
  const urls = [...fetched].filter((url) => url.startsWith('http'));
  expect(new Set(urls.map((url) => new URL(url).origin)).size).toBe(1);
  const scripts = urls.filter((url) => url.endsWith('.js'));
  expect(scripts.join()).toContain('/engine-');
  let bytes = 0;
  for (const url of scripts) bytes += gzipSync(await (await page.request.get(url)).body()).length;
  console.log(`First screen: ${Math.round(bytes / 1000)} kB of gzipped JavaScript`);
  expect(bytes).toBeLessThanOrEqual(300_000);
});

test('the keyboard skips to the drawing, edits it, and tabs through every panel', async ({ page }) => {
  await openApp(page);
  const wires = await page.locator('[data-wire]').count();
  for (const key of ['Tab', 'Enter', 'n']) await page.keyboard.press(key);
  await expect(page.locator('[data-wire]')).toHaveCount(wires + 1);
  const inInspector = () => page.evaluate(() => Boolean(document.activeElement?.closest('.inspector')));
  for (let stops = 0; stops < 20 && !(await inInspector()); stops++)
    await Promise.all(Array.from({ length: 8 }, () => page.keyboard.press('Tab')));
  expect(await inInspector()).toBe(true);
});

test('? lists the shortcuts, and the theme chosen there outlasts a reload', async ({ page }) => {
  await openApp(page);
  await page.keyboard.press('?');
  await expect(page.getByRole('dialog')).toContainText('Add a wire');
  await page.getByRole('button', { name: 'Dark' }).click();
  await page.reload();
  await expect(page.locator('body')).toHaveCSS('background-color', 'rgb(11, 14, 19)');
});

test.describe('on a tablet', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 1024, height: 768 } });

  async function swipe(target: Locator, dx: number, dy: number) {
    const { x, y } = await centreOf(target);
    const screen = await target.page().context().newCDPSession(target.page());
    for (let step = 0; step <= 6; step++) {
      const touchPoints = [{ x: x + (dx * step) / 6, y: y + (dy * step) / 6 }];
      await screen.send('Input.dispatchTouchEvent', { type: step ? 'touchMove' : 'touchStart', touchPoints });
    }
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await settled(target.page());
  }

  test('a finger drags the marker and a window, draws a wire and moves it', async ({ page }) => {
    await openApp(page);
    const marker = panel(page, 'Delay change curve').getByRole('slider');
    for (const handle of [marker, page.getByRole('slider', { name: 'Input window of a1' })]) {
      const before = Number(await handle.getAttribute('aria-valuenow'));
      await swipe(handle, -40, 0);
      await expect.poll(async () => Number(await handle.getAttribute('aria-valuenow'))).toBeLessThan(before);
    }
    await openExample(page, 'Blank drawing');
    await swipe(page.getByRole('application', { name: 'Drawing' }), 200, 0);
    const wire = page.locator('[data-wire]');
    const track = (await wire.getAttribute('aria-label'))?.match(/track \d+/)?.[0];
    await swipe(wire, 0, 50);
    await expect(wire).not.toHaveAccessibleName(new RegExp(`${track}`));
  });
});

const sidewaysScroll = (page: Page) =>
  page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth);

test('the top bar fits one line at 1024 px with a long net name', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openApp(page);
  await openSpef(page);
  expect(await headline(page, 'glitch')).toBeGreaterThan(0);
  expect((await page.locator('.top-bar').boundingBox())?.height).toBeLessThan(50);
  expect((await page.locator('.headline .net-name').boundingBox())?.width).toBeGreaterThan(40);
  expect(await sidewaysScroll(page)).toBe(0);
});

test('a phone shows one column, with the ways in first', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await openApp(page);
  const parts = page.locator('.welcome, .tabbed, .inspector');
  const boxes = await parts.evaluateAll((all) => all.map((part) => part.getBoundingClientRect().toJSON()));
  expect(boxes.map(({ width }) => width)).toEqual(Array(7).fill(390));
  boxes.slice(1).forEach(({ top }, k) => expect(top).toBeGreaterThanOrEqual(boxes[k].bottom - 1));
  expect(await sidewaysScroll(page)).toBe(0);
});

test('the first screen has one tab a panel, and a view from the picker fits its row at 1024 px', async ({ page }) => {
  await page.setViewportSize({ width: 1024, height: 768 });
  await openApp(page);
  await expect(page.getByRole('tab')).toHaveText(['Windows', 'Waveforms', 'Convergence', 'Delay change curve']);
  await expect(page.getByLabel('Driver resistance', { exact: true })).toBeInViewport({ ratio: 1 });
  await openTab(page, 'Base waveforms');
  for (const control of await page.locator('.tab-row :is(button, select)').all()) await control.click({ trial: true });
  await page.getByRole('button', { name: 'Examples' }).click();
  await expect(page.getByRole('button', { name: 'Blank drawing' })).toBeInViewport({ ratio: 1 });
});

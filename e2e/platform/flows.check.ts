/** The main flows, for the browsers that Playwright does not drive. Each leaves a light and a dark screenshot. */
import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { after, test } from 'node:test';
import { Page, until } from './browser';
import { launchFirefox } from './firefox';
import { serve } from './serve';
import { launchWebKit } from './webkit';

const name = process.argv[2];
const launch = { firefox: launchFirefox, webkit: launchWebKit }[name];
assert.ok(launch, 'Name the browser: firefox or webkit.');
const OUT = `test-results/${name}`;
mkdirSync(OUT, { recursive: true });

const browser = await launch();
const server = process.env.E2E_URL ? undefined : await serve(process.execPath, ['dist/cli/main.js']);
const page = new Page(browser, server?.url ?? process.env.E2E_URL ?? '');

after(async () => {
  server?.stop();
  await browser.close();
});

function flow(title: string, address: string, steps: () => Promise<unknown>): void {
  test(title, async (context) => {
    await browser.takeErrors();
    try {
      await page.open(address);
      await steps();
    } finally {
      for (const scheme of ['light', 'dark']) {
        await page.run((scheme) => (document.documentElement.dataset.appearance = scheme), scheme);
        const picture = await browser.screenshot();
        if (picture) writeFileSync(`${OUT}/${title.replace(/\W+/g, '-')}-${scheme}.png`, picture);
        else context.diagnostic(`The browser gave no ${scheme} screenshot.`);
      }
    }
    assert.deepEqual(await browser.takeErrors(), []);
  });
}

/** Returns the smaller slowdown that follows. */
async function dragWindow(): Promise<number> {
  const before = await page.slowdown();
  await page.drag('[role=slider]', /^Input window of a1$/, -50, 0);
  await until('a smaller slowdown', async () => (await page.slowdown()) < before);
  return page.slowdown();
}

const slowdownBecomes = (ps: number) => until(`a slowdown of ${ps} ps`, async () => (await page.slowdown()) === ps);
const openFixtures = (...names: string[]) => browser.upload(names.map((file) => resolve('src/formats/fixtures', file)));

const FIRST = './?example=two-aggressors';

flow('first screen', './', async () => {
  assert.ok((await page.slowdown()) > 0);
  for (const axis of [/Time \(ps\)/, /Voltage \(V\)/]) await page.find('svg text', axis);
});

flow('draw and drag a wire', FIRST, async () => {
  const blank = resolve(OUT, 'blank.json');
  const circuit = { kind: 'drawing', technology: 'sky130', wires: [] };
  writeFileSync(blank, JSON.stringify({ format: 'crosstalk-explorer', version: 1, circuit }));
  await browser.upload([blank]);
  await page.find('body', /Drag along a track to draw a wire/);
  const box = await page.find('[role=application]', /^Drawing$/);
  const pitch = Math.min(48, (box.height - 22) / 6);
  const start = (track: number) => ({
    x: box.x + box.width / 5,
    y: box.y + (box.height + 22) / 2 + (track - 2) * pitch,
  });
  await page.dragFrom(start(0), box.width / 2, 0);
  await page.click('[data-wire="w1"]');
  await page.dragFrom(start(3), box.width / 2, 0);
  const apart = await until('a slowdown', () => page.slowdown());
  await page.drag('[data-wire="w2"]', undefined, 0, -2 * pitch);
  await until('twice the slowdown', async () => (await page.slowdown()) > 2 * apart);
});

flow('drag the marker', FIRST, async () => {
  const summary = async () => (await page.find('[aria-label="Waveforms"] desc')).text;
  const worst = await summary();
  await page.drag('[aria-label="Delay change curve"] [role=slider]', undefined, -70, 0);
  await until('other waveforms', async () => (await summary()) !== worst);
});

flow('drag a window and reload', FIRST, async () => {
  const edited = await dragWindow();
  await browser.reload();
  await slowdownBecomes(edited);
});

flow('link', FIRST, async () => {
  const edited = await dragWindow();
  await page.click('button', /^Share$/);
  const link = await until('the link', async () => (await page.find('textarea[readonly]')).value);
  await page.open('./?example=weak-victim');
  await page.open(link);
  await slowdownBecomes(edited);
});

flow('lesson', './?lesson=first-glitch', async () => {
  const heading = async () => (await page.find('[aria-label=Lesson] h3')).text;
  const first = await heading();
  await page.click('button', /^Next$/);
  await until('the next step', async () => (await heading()) !== first);
});

flow('open a SPEF', FIRST, async () => {
  await openFixtures('pair.spef', 'pair.csv');
  await page.find('svg', /bus\[0\]/);
  assert.ok((await page.slowdown()) > 0);
});

flow('open a design', FIRST, async () => {
  await openFixtures('tiny.v', 'tiny.lib', 'tiny.spef', 'tiny.sdc');
  await page.find('button.net-row', /^out/);
});

flow('routed design', './?example=routed-design', async () => {
  await page.find('th[scope=row][title]');
  await until('a slowdown', () => page.slowdown());
});

flow('export', FIRST, async () => {
  await page.click('button', /^File/);
  await page.click('[role=menuitem]', /^Figure/);
  const svg = String(await page.downloaded(() => page.click('button', /^SVG$/)));
  assert.doesNotMatch(svg, /var\(|light-dark|color\(|calc\(|currentcolor|NaN/i);
  const png = await page.downloaded(() => page.click('button', /^PNG$/));
  assert.equal(png.readUInt32BE(16), 3 * Number(/<svg[^>]* width="([\d.]+)"/.exec(svg)?.[1]));
});

flow('SPICE', './?example=weak-victim', async () => {
  await page.click('button', /^Check with SPICE/);
  const { text } = await page.find('[aria-label="SPICE check"] [role=status]', /ngspice \+[\d.]+\sps/);
  const [spice, ours] = Array.from(text.matchAll(/\+([\d.]+)\sps/g), ([, ps]) => Number(ps));
  assert.ok(Math.abs(ours / spice - 1) < 0.05, text);
});

flow('logic', './?example=logic-glitch', () => page.find('svg desc', /Logic only: [\d.]+\s?%, too low/));

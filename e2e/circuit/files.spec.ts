import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { hasShared, sharedPath } from '../../src/testing/shared';
import { expect, headline, openApp, openExample, openFiles, panel, settled, test } from '../support';

const SPEF = `*SPEF "IEEE 1481-1999"
*DESIGN "pair"
*DELIMITER :
*T_UNIT 1 PS
*C_UNIT 1 FF
*R_UNIT 1 OHM
*D_NET left 9
*CONN
*I u1:Y O
*I u2:A I
*CAP
1 u2:A 6
2 u2:A u4:A 3
*RES
1 u1:Y u2:A 50
*END
*D_NET right 9
*CONN
*I u3:Y O
*I u4:A I
*CAP
1 u4:A 6
2 u4:A u2:A 3
*RES
1 u3:Y u4:A 50
*END
`;
const TABLE = 'net,resistance_ohm,ramp_ps,load_ff,early_ps,late_ps\n*,2000,30,1,0,50\n';
const file = (name, content) => ({ name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) });

async function exported(page, item) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: item }).click(),
  ]);
  return readFileSync(await download.path(), 'utf8');
}

test.beforeEach(({ page }) => openApp(page));

test('gcd with its table gives the known figures for req_rdy', async ({ page }) => {
  test.skip(!hasShared, '../shared is absent');
  await openFiles(page, [sharedPath('designs/gcd/gcd.spef'), sharedPath('designs/gcd/drivers.csv')]);
  await page.getByRole('searchbox', { name: 'Search nets' }).fill('req_rdy');
  await panel(page, 'Nets')
    .getByRole('button', { name: /^req_rdy/ })
    .click();
  await expect(panel(page, 'Cluster')).toContainText('req_rdy: 62 aggressors');
  await page.getByLabel('Receiver', { exact: true }).selectOption('req_rdy');
  await page.getByLabel('Aggressors that count').selectOption('1');
  const [expected] = JSON.parse(readFileSync(sharedPath('designs/gcd/probe.expected.json'), 'utf8'))[0].sinks;
  const row = /^req_rdy,.*,(.*),(.*)$/m.exec(readFileSync(sharedPath('designs/gcd/drivers.csv'), 'utf8'));
  const tolerance = 0.002 * expected.quietDelayPs;
  const slowdown = expected.latestPs - Number(row[2]) - expected.quietDelayPs;
  const speedup = expected.earliestPs - Number(row[1]) - expected.quietDelayPs;
  expect(Math.abs((await headline(page, 'slowdown')) - slowdown)).toBeLessThan(tolerance);
  expect(Math.abs((await headline(page, 'speedup')) - speedup)).toBeLessThan(tolerance);
  expect(Math.abs((await headline(page, 'glitch')) / expected.glitch - 1)).toBeLessThan(0.01);
});

test('a gzipped SPEF opens alone with a notice, takes a table later, and its drivers can be edited', async ({
  page,
}) => {
  await openFiles(page, [file('pair.spef.gz', gzipSync(SPEF))]);
  await expect(page.getByLabel('Inspector')).toContainText('any time');
  await openFiles(page, [file('drivers.csv', TABLE)]);
  await expect(page.getByLabel('Late', { exact: true })).toHaveValue('50');
  const before = await headline(page, 'glitch');
  await page.getByLabel('Resistance', { exact: true }).fill('0.2k');
  await page.keyboard.press('Enter');
  expect(await headline(page, 'glitch')).toBeLessThan(before / 2);
  expect(await exported(page, 'Driver table')).toContain('left,200,30,1,0,50');
});

test('a cut-off or wrong file is refused by name, and the work stays', async ({ page }) => {
  const before = await headline(page, 'slowdown');
  await openFiles(page, [file('cut.spef', SPEF.slice(0, SPEF.lastIndexOf('*RES')))]);
  await expect(page.getByRole('alert')).toContainText(/cut\.spef:\d+/);
  await openFiles(page, [file('letter.txt', 'Dear all')]);
  await expect(page.getByRole('alert')).toContainText('letter.txt');
  expect(await headline(page, 'slowdown')).toBe(before);
});

test('a saved scenario opens to the same result, and undo leaves it again', async ({ page }) => {
  const first = await headline(page, 'slowdown');
  await openExample(page, 'Eight aggressors');
  const eight = await headline(page, 'slowdown');
  const saved = await exported(page, 'Scenario file');
  await openApp(page);
  await openExample(page, 'A victim between two aggressors');
  await openFiles(page, [file('saved.json', saved)]);
  await expect.poll(() => headline(page, 'slowdown')).toBe(eight);
  await page.keyboard.press('Control+z');
  await expect.poll(() => headline(page, 'slowdown')).toBe(first);
});

for (const [how, crash] of Object.entries({
  throws: 'setTimeout(() => { throw new Error("crash") })',
  dies: 'setTimeout(close)',
})) {
  test(`a worker that ${how} is replaced`, async ({ page }) => {
    page.removeAllListeners('pageerror');
    const before = await headline(page, 'slowdown');
    const [worker] = page.workers();
    await Promise.all([worker.waitForEvent('close'), worker.evaluate(crash)]);
    await openExample(page, 'Eight aggressors');
    await settled(page);
    expect(await headline(page, 'slowdown')).not.toBe(before);
    await expect(page.getByRole('alert')).toHaveCount(0);
  });
}

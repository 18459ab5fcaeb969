import { readFileSync } from 'node:fs';
import Papa from 'papaparse';
import { expect, openApp, openFiles, openTab, settled, tabTitles, test } from '../support';

const [MARKUP, FORMULA] = ['<img src=x>', '=1+1'];

const net = (name, [driver, sink, far]) =>
  `*D_NET ${name.replace(/\W/g, '\\$&')} 9\n*CONN\n*I ${driver}:Y O\n*I ${sink}:A I\n*CAP\n1 ${sink}:A 6\n` +
  `2 ${sink}:A ${far}:A 3\n*RES\n1 ${driver}:Y ${sink}:A 50\n*END\n`;
const SPEF =
  '*SPEF "IEEE 1481-1999"\n*DESIGN "pair"\n*DELIMITER :\n*T_UNIT 1 PS\n*C_UNIT 1 FF\n*R_UNIT 1 OHM\n' +
  net(MARKUP, ['u1', 'u2', 'u4']) +
  net(FORMULA, ['u3', 'u4', 'u2']);
const TABLE = `net,resistance_ohm,ramp_ps,load_ff,early_ps,late_ps\n${MARKUP},2000,30,1,0,50\n${FORMULA},900,30,1,0,50\n`;
const file = (name, text) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

async function downloaded(page, control) {
  const [download] = await Promise.all([page.waitForEvent('download'), control.click()]);
  return readFileSync(await download.path(), 'utf8');
}

async function exportItem(page, name) {
  await page.getByRole('button', { name: 'File', exact: true }).click();
  return page.getByRole('menuitem', { name });
}

const exported = async (page, name) => downloaded(page, await exportItem(page, name));

function expectNoFormula(csv) {
  const cells = Papa.parse<string[]>(csv).data.flat();
  expect(cells.filter((cell) => /^[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
}

/** Every SVG and CSV of the figures on screen, run together. */
async function checkFigures(page) {
  await (await exportItem(page, 'Figure')).click();
  const chooser = page.getByRole('combobox', { name: 'Figure' });
  await chooser.waitFor();
  let all = '';
  for (const index of (await chooser.locator('option').all()).keys()) {
    await chooser.selectOption({ index });
    const svg = await downloaded(page, page.getByRole('button', { name: 'SVG' }));
    expect(svg).not.toContain('<img');
    const button = page.getByRole('button', { name: 'CSV' });
    const csv = (await button.isEnabled()) ? await downloaded(page, button) : '';
    expectNoFormula(csv);
    all += svg + csv;
  }
  await page.keyboard.press('Escape');
  return all;
}

async function checkEverywhere(page) {
  await expect(page.getByLabel('Inspector')).toContainText(FORMULA);
  await expect(page.locator('.headline')).toContainText(MARKUP);
  const figures = await checkFigures(page);
  expect(figures).toContain('&lt;img src=x&gt;');
  expect(figures).toContain(`'${FORMULA}`);
  for (const title of await tabTitles(page)) {
    const body = await openTab(page, title);
    await expect(page.getByText('Loading…')).toHaveCount(0);
    await expect(body.locator('.plot > svg, table, .empty-state').first()).toBeVisible();
    await expect(page.locator('img[src="x"]')).toHaveCount(0);
  }
  const deck = await exported(page, 'SPICE deck');
  expect(deck.split('\n').filter((line) => !line.startsWith('*') && /<img|=1\+1/.test(line))).toEqual([]);
  const scenario = await exported(page, 'Scenario file');
  await openApp(page, './?example=eight-aggressors');
  await openFiles(page, [file('saved.json', scenario)]);
  await expect(page.locator('.headline')).toContainText(MARKUP);
  await expect(page.locator('img[src="x"]')).toHaveCount(0);
}

test.beforeEach(({ page }) => {
  test.slow();
  return openApp(page);
});

test('the names of drawn wires stay text', async ({ page }) => {
  const scenario = await exported(page, 'Scenario file');
  const renamed = scenario.replace(/(?<=: ?)"victim"/g, `"${MARKUP}"`).replaceAll('"a1"', `"${FORMULA}"`);
  await openFiles(page, [file('named.json', renamed)]);
  await settled(page);
  await checkEverywhere(page);
});

test('the names in a SPEF stay text', async ({ page }) => {
  await openFiles(page, [file('pair.spef', SPEF), file('drivers.csv', TABLE)]);
  await expect(page.locator('.headline')).toContainText(MARKUP);
  const table = await exported(page, 'Driver table');
  expectNoFormula(table);
  expect(table).toContain(MARKUP);
  await checkEverywhere(page);
});

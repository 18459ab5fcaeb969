import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Page } from '@playwright/test';
import { routedDesign } from '../../src/examples/design/routed-design';
import { chooseFromFile, dragBy, expect, openApp, openFiles, openTab, panel, settled, test } from '../support';

const { verilog, liberty, spef, sdc, def } = routedDesign.saved.scenario.circuit;
const asDef = (text: string) => ({ name: 'new.def', mimeType: 'text/plain', buffer: Buffer.from(text) });
const victim = (page: Page) => page.locator('.layout-surface [data-victim]');

test('the layout shows where the victim runs beside its aggressors, and chooses nets', async ({ page }) => {
  await openApp(page, './?example=routed-design');
  await openTab(page, 'Layout');
  await expect(victim(page)).toHaveAttribute('data-victim', 'bus_a[0]');
  const row = panel(page, 'Layout').getByRole('row', { name: 'bus_b[6]' });
  await expect(row).toContainText(/metal2.*298\.40.*60\.85, 16\.00/);
  await row.hover();
  await expect(page.locator('[data-hovered]')).toHaveAttribute('data-hovered', 'bus_b[6]');

  const picture = () => page.locator('.layout-surface canvas').evaluate((canvas) => canvas.toDataURL());
  for (const change of [
    () => row.click(),
    () => dragBy(page.locator('.layout-surface'), 30, 10),
    () => page.getByRole('button', { name: 'Zoom in' }).click(),
    () => page.getByRole('group', { name: 'Colour by' }).getByRole('button', { name: 'Slack' }).click(),
  ]) {
    const before = await picture();
    await change();
    await expect.poll(picture).not.toBe(before);
  }
  await expect(victim(page)).toHaveAttribute('data-victim', 'bus_a[0]');

  const wire = await page.locator('[data-aggressor="bus_b[7]"]').boundingBox();
  await page.mouse.click(wire.x + wire.width / 2, wire.y + wire.height / 2);
  await expect(victim(page)).toHaveAttribute('data-victim', 'bus_b[7]');
  await page.getByRole('checkbox', { name: 'metal2' }).uncheck();
  await expect(victim(page)).toHaveAttribute('d', '');
});

test('a DEF of another revision is named, and one of another design is refused', async ({ page }) => {
  await openApp(page, './?example=routed-design');
  await openFiles(page, asDef(def.text.replace('drive_a0 BUF_X1', 'drive_a0 BUF_X2')));
  await expect(page.locator('.layout-doubts')).toContainText('another revision');
  await openFiles(page, asDef('VERSION 5.8 ;\nDESIGN uart ;\nEND DESIGN\n'));
  await expect(page.getByText('This DEF is of another design: it is uart')).toBeVisible();
  await expect(victim(page)).toHaveAttribute('data-victim', 'bus_a[0]');
});

function writeRun(folder: string): string {
  const files = {
    'final/nl/bus_adder.nl.v': verilog[0].text,
    'final/spef/nom/bus_adder.nom.spef': spef.text,
    'final/sdc/bus_adder.sdc': sdc[0].text,
    'final/def/bus_adder.def': def.text,
    'final/lib/bus_adder.lib': 'not to be read',
    '06-synthesis/bus_adder.nl.v': 'not to be read',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(`${folder}/${path}`), { recursive: true });
    writeFileSync(`${folder}/${path}`, text);
  }
  return folder;
}

for (const way of ['chosen', 'dropped']) {
  test(`a run folder can be ${way}, and completed with the library`, async ({ page }, info) => {
    const folder = writeRun(info.outputPath('RUN_1'));
    await openApp(page);
    if (way === 'chosen') {
      const chooser = page.waitForEvent('filechooser');
      await chooseFromFile(page, 'run folder');
      await (await chooser).setFiles(folder);
    } else {
      const session = await page.context().newCDPSession(page);
      for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
        await session.send('Input.dispatchDragEvent', {
          type,
          x: 400,
          y: 300,
          data: { items: [], files: [folder], dragOperationsMask: 1 },
        });
      }
    }
    const dialog = page.getByRole('dialog');
    await expect(dialog).toContainText('Missing: the cell library');
    await expect(dialog).toContainText('06-synthesis/bus_adder.nl.v');
    await dialog
      .locator('input[type=file]')
      .setInputFiles({ name: 'cells.lib', mimeType: 'text/plain', buffer: Buffer.from(liberty[0].text) });
    await expect(dialog).toBeHidden();
    await settled(page);
    await openTab(page, 'Import');
    await expect(panel(page, 'Import')).toContainText('Picked from the folder: final/nl/bus_adder.nl.v');
    await openTab(page, 'Layout');
    await expect(victim(page)).toBeAttached();
  });
}

import { centreOf, expect, openApp, openTab, panel, test } from '../support';

test('the receiver’s output follows the pulse during a drag, and the load', async ({ page }) => {
  await openApp(page, './?example=noisy-receiver');
  const receiver = panel(page, 'Receiver');
  const output = async (): Promise<number> => parseFloat(await page.getByTestId('receiver-output').innerText());
  const before = await output();
  await receiver.getByText('Quiet slew', { exact: true }).click();
  await expect(receiver.getByRole('figure')).toHaveAccessibleDescription(/\(P1\): its output is off by \+2\d\d ps/);

  const { x, y } = await centreOf(receiver.getByRole('slider', { name: 'Pulse of aggressor' }));
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x - 90, y, { steps: 5 });
  await expect.poll(output).toBeGreaterThan(before + 100);
  await page.mouse.up();

  const dragged = await output();
  await receiver.getByLabel('Load', { exact: true }).fill('80');
  await receiver.getByLabel('Load', { exact: true }).press('Enter');
  await expect.poll(output).toBeGreaterThan(dragged + 100);
});

test('a glitch gets a message and a way back', async ({ page }) => {
  await openApp(page, './');
  await page.getByRole('button', { name: 'Glitch', exact: true }).click();
  await openTab(page, 'Receiver');
  await expect(panel(page, 'Receiver')).toContainText('never completes');
  await page.getByRole('button', { name: 'Show the slowdown' }).click();
  await expect(panel(page, 'Receiver').getByRole('radio')).toHaveCount(10);
});

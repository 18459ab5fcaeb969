import { expect, headline, openApp, settled, test } from '../support';

test('a paper’s card computes our figures, and opens its circuits live', async ({ page }) => {
  await openApp(page, './?paper=nobody');
  const list = page.getByRole('dialog', { name: 'The papers' });
  await expect(list.getByRole('alert')).toContainText('There is no paper "nobody"');
  await expect(list.getByRole('listitem')).toHaveCount(23);

  await list.getByRole('link', { name: /Viswanathan/ }).click();
  const card = page.getByRole('dialog', { name: /Lattice Theory/ });
  await expect(card.getByRole('row', { name: /Latest arrival of a, greatest/ }).getByRole('cell')).toHaveText([
    '211 ps',
    '211 ps agrees',
  ]);
  await expect(card.getByRole('figure')).toContainText(/too low.*111\sps.*15\d\sps/);

  await card.getByRole('button', { name: 'Open the experiment' }).click();
  await expect(card).toBeHidden();
  await expect(page.getByRole('tabpanel', { name: 'Lattice' })).toBeVisible();

  // The address has forgotten the paper, so a reload shows the circuit.
  await page.reload();
  await settled(page);
  await expect(page.getByRole('tabpanel', { name: 'Lattice' })).toBeVisible();
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await openApp(page, './?paper=kuhlmann-noise-metric');
  const exact = page.getByRole('dialog').getByRole('figure').getByText(/%$/).last();
  const reported = parseFloat(await exact.innerText());
  await page.getByRole('button', { name: 'Open the failing circuit' }).click();
  await expect.poll(async () => 100 * (await headline(page, 'glitch'))).toBeCloseTo(reported, 0);
});

import { expect, openApp, openTab, test } from '../support';

test('opens the lattice of each group of a routed design’s nets', async ({ page }) => {
  await openApp(page, './?example=routed-design');
  const lattice = await openTab(page, 'Lattice');
  await expect(lattice).toContainText('agree on every net');
  await lattice.getByRole('button', { name: 'Try switch factors' }).click();
  await expect(lattice).toContainText('Group 1 of 3');
  await lattice.getByLabel('Group of nets').selectOption({ index: 0 });
  await expect(lattice.getByRole('radio')).toHaveCount(9);
  await lattice.getByLabel('Group of nets').selectOption({ index: 1 });
  await expect(lattice.getByRole('radio')).toHaveCount(2);
});

import { dragBy, expect, openApp, openTab, panel, test } from '../support';

test('clicks through the lattice and drags a start', async ({ page }) => {
  await openApp(page, './?example=lattice');
  const lattice = panel(page, 'Lattice');
  await expect(lattice.getByRole('radio')).toHaveCount(13);
  await lattice.getByRole('radio', { name: /: a–b, b–c$/ }).click();
  await lattice.getByRole('button', { name: 'Turn off a–b' }).click();
  await expect(lattice).toContainText('b–c would drop too');
  await lattice.getByRole('radio', { checked: true }).press('ArrowDown');
  await expect(lattice.getByRole('radio', { name: /: a–b$/ })).toBeChecked();
  await page.keyboard.press('Home');
  await dragBy(lattice.getByRole('slider', { name: 'Starting late edge of a' }), 40, 0);
  await expect(lattice).toContainText(/lands on fixpoint [2-9]/);
});

test('scrubs the cobweb across its unstable fixpoint', async ({ page }) => {
  await openApp(page, './?example=two-waveform-answers');
  const cobweb = panel(page, 'Cobweb');
  await expect(cobweb).toContainText('2 stable, 1 unstable');
  await expect(cobweb.getByRole('status')).toContainText('Settles at 179 ps');
  await dragBy(cobweb.getByRole('slider', { name: 'Starting x' }), -60, 0);
  await expect(cobweb.getByRole('status')).toContainText('Settles at 142 ps');
});

test('edits the circuit from the sweep', async ({ page }) => {
  await openApp(page, './?example=hysteresis');
  await expect(panel(page, 'Cobweb')).toContainText('2 stable fixpoints');
  await panel(page, 'Sweep').getByRole('slider').press('End');
  await expect(panel(page, 'Cobweb')).toContainText('1 stable fixpoint');
  await openTab(page, 'Lattice');
  await expect(panel(page, 'Lattice')).toContainText('One fixpoint');
});

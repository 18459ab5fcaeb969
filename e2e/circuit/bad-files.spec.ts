import { twoAggressors } from '../../src/examples/waveforms/basics';
import { writeScenario } from '../../src/formats/scenario/file';
import { expect, openApp, openFiles, test } from '../support';

const file = (name: string, buffer: Buffer) => ({ name, mimeType: 'application/octet-stream', buffer });

test('an unknown tab or sink in a scenario is reported', async ({ page }) => {
  await openApp(page);
  const { scenario, view } = twoAggressors.saved;
  const text = writeScenario({
    scenario,
    view: { ...view, sink: 'u9:A', tabs: { curve: 'latice', windows: 'compare' } },
  });
  await openFiles(page, [file('typo.json', Buffer.from(text))]);
  await expect(page.getByText('Unknown tabs in the view, ignored (1): latice in panel curve.')).toBeVisible();
  await expect(page.getByText('Pins in the view that the victim lacks, ignored (1): u9:A.')).toBeVisible();
});

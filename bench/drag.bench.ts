// From a pointer move to the plots showing its answer, with eight aggressors, in the built page.
import type { Locator, Page } from '@playwright/test';
import { percentile, withPage, type Figure } from './measure';

const MOVES = 200;

/** Times each move from its event to the moment the answer is in the document and laid out. */
function watchLatency(): void {
  const app = document.querySelector<HTMLElement>('.app');
  const latencies: number[] = [];
  let moved = 0;
  addEventListener('pointermove', () => (moved = performance.now()), true);
  new MutationObserver(() => {
    if (app?.dataset.state !== 'ready') return;
    app.getBoundingClientRect();
    latencies.push(performance.now() - moved);
  }).observe(app ?? document, { attributeFilter: ['data-state'] });
  Object.assign(globalThis, { latencies });
}

async function drag(page: Page, target: Locator): Promise<number[]> {
  const box = await target.boundingBox();
  if (!box) throw new Error('Nothing to drag.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  await page.mouse.down();
  for (let move = 1; move <= MOVES; move++) {
    await page.mouse.move(x + (move % 2 ? 1 : -1) * (8 + (move % 20)), y);
    await page.waitForTimeout(40);
  }
  await page.mouse.up();
  const latencies: number[] = await page.evaluate('latencies.splice(0)');
  if (latencies.length < MOVES / 2) throw new Error(`Only ${latencies.length} moves changed the plots.`);
  return latencies;
}

export function measure(): Promise<Figure[]> {
  return withPage(['--example', 'eight-aggressors'], async (page) => {
    await page.evaluate(watchLatency);
    const targets = {
      'a wire': page.locator('[data-wire="a2"]'),
      'a window': page.getByRole('slider', { name: 'Input window of a2', exact: true }),
    };
    const figures: Figure[] = [];
    for (const [what, target] of Object.entries(targets)) {
      const value = percentile(await drag(page, target), 0.95);
      figures.push({
        name: `Dragging ${what}: pointer move to updated plots, 95th percentile`,
        value,
        unit: 'ms',
        atMost: 33,
      });
    }
    return figures;
  });
}

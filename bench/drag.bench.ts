// How the built page keeps up: from a pointer move to the plots showing its answer, its longest tasks, and its memory.
import type { Locator, Page } from '@playwright/test';
import { designPaths } from '../src/testing/designs';
import { hasShared } from '../src/testing/shared';
import { heaps } from './heap';
import { percentile, withPage, type Figure } from './measure';

const MOVES = 200;
const EDITS = 2000;
/** More than the undo history holds, and enough for the heap to have settled. */
const EDITS_BEFORE = 1500;
/** 8 bytes an edit, less than the smallest object. */
const DATA_NOISE_KB = 16;
const FRAME_MS = 16;

/** Times each move from its event to the moment every plot has its answer in the document and laid out. */
function watchLatency(): void {
  const app = document.querySelector<HTMLElement>('.app');
  const latencies: number[] = [];
  let moved = 0;
  const isAnswered = (): boolean => app?.dataset.state === 'ready' && !app.querySelector('[aria-busy=true]');
  // A late answer counts from the first move that waits for it.
  addEventListener('pointermove', () => isAnswered() && (moved = performance.now()), true);
  new MutationObserver(() => {
    if (!isAnswered()) return;
    app?.getBoundingClientRect();
    latencies.push(performance.now() - moved);
  }).observe(app ?? document, { attributeFilter: ['data-state', 'aria-busy'], subtree: true });
  Object.assign(globalThis, { latencies });
}

/** The longest main-thread task during `work`. The browser reports only those over 50 ms, so with none it is 0. */
async function longestTask(page: Page, work: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const durations = [0];
    new PerformanceObserver((tasks) => durations.push(...tasks.getEntries().map(({ duration }) => duration))).observe({
      type: 'longtask',
    });
    return durations;
  });
  await work();
  return Math.max(...(await watch.jsonValue()));
}

async function drag(page: Page, target: Locator): Promise<number[]> {
  const box = await target.boundingBox();
  if (!box) throw new Error('Nothing to drag.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  // A hand takes at least this long to get there, and the engine warms up meanwhile.
  await page.waitForTimeout(600);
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

const windowOf = (page: Page, net: string): Locator =>
  page.getByRole('slider', { name: `Input window of ${net}`, exact: true });

function dragFigures(example: string, net: string): Promise<Figure[]> {
  return withPage(['--example', example], async (page) => {
    await page.evaluate(watchLatency);
    const targets = { 'a wire': page.locator(`[data-wire="${net}"]`), 'a window': windowOf(page, net) };
    const figures: Figure[] = [];
    const longest = await longestTask(page, async () => {
      for (const [what, target] of Object.entries(targets)) {
        const latencies = await drag(page, target);
        const name = `${example}, ${what}: move to updated plots`;
        figures.push(
          { name: `${name}, median`, value: percentile(latencies, 0.5), unit: 'ms' },
          { name: `${name}, 95th percentile`, value: percentile(latencies, 0.95), unit: 'ms', atMost: FRAME_MS },
        );
      }
    });
    return [...figures, { name: `${example}: longest task over 50 ms`, value: longest, unit: 'ms', atMost: 50 }];
  });
}

function openingFigures(): Promise<Figure[]> {
  return withPage([], async (page) => {
    // Through the protocol, because Playwright's own scripts would make a long task in the page.
    const session = await page.context().newCDPSession(page);
    const { result } = await session.send('Runtime.evaluate', {
      expression: `document.querySelector('.top-bar input[type=file]')`,
    });
    const value = await longestTask(page, async () => {
      await session.send('DOM.setFileInputFiles', { objectId: result.objectId, files: designPaths('dinogame') });
      await page.waitForSelector('[data-state="ready"]:not(:has([data-wire]))', { timeout: 300_000 });
      // The tables and the first save follow the plots.
      await page.waitForTimeout(3000);
    });
    return [{ name: 'Opening dinogame: longest task over 50 ms', value, unit: 'ms', atMost: 50 }];
  });
}

/** Steps a window to and fro by keyboard, each step its own undo step, and waits for each answer. */
async function editMany(slider: Element, count: number): Promise<void> {
  const app = document.querySelector('.app') ?? document.body;
  for (let edit = 0; edit < count; edit++) {
    await new Promise<void>((resolve) => {
      const observer = new MutationObserver(() => {
        if (app.getAttribute('data-state') !== 'ready') return;
        observer.disconnect();
        resolve();
      });
      observer.observe(app, { attributeFilter: ['data-state'] });
      const key = edit % 20 < 10 ? 'ArrowRight' : 'ArrowLeft';
      slider.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
    });
  }
}

function memoryFigures(): Promise<Figure[]> {
  return withPage(['--example', 'eight-aggressors'], async (page) => {
    const session = await page.context().newCDPSession(page);
    const after = async (edits: number): ReturnType<typeof heaps> => {
      await windowOf(page, 'a2').evaluate(editMany, edits);
      // Until the autosave is done.
      await page.waitForTimeout(1000);
      return heaps(session);
    };
    const [first, last] = [await after(EDITS_BEFORE), await after(EDITS)];
    return (['page', 'worker'] as const).flatMap((part) => [
      { name: `The ${part}'s data with the undo history full`, value: first[part].data, unit: 'kB' },
      {
        name: `its growth over ${EDITS} more edits`,
        value: last[part].data - first[part].data,
        unit: 'kB',
        atMost: DATA_NOISE_KB,
      },
      {
        name: "compiled code and the browser's own records added meanwhile",
        value: last[part].browser - first[part].browser,
        unit: 'kB',
      },
    ]);
  });
}

export async function measure(): Promise<Figure[]> {
  return [
    ...(await dragFigures('eight-aggressors', 'a2')),
    ...(await dragFigures('weak-victim', 'aggressor')),
    ...(await dragFigures('noisy-receiver', 'aggressor')),
    ...(hasShared ? await openingFigures() : []),
    ...(await memoryFigures()),
  ];
}

// How the built page keeps up: from a pointer move to the plots showing its answer, and its longest tasks.
import type { Locator, Page } from '@playwright/test';
import { designPaths } from '../src/testing/designs';
import { hasShared } from '../src/testing/shared';
import { percentile, withPage, type Figure } from './measure';

const MOVES = 60;
const RESTS = 8;
const FRAME_MS = 16;
const REFINED_MS = 150;
const MANY_AGGRESSORS = 60;

type Stage = 'answered' | 'refined';

/**
 * Gives the page `answered`, which waits until every plot has painted the last move's answer, and `refined`, which waits
 * until that is no longer provisional. Both give the time since the move's event, less the wait for the display's next frame.
 */
function watchLatency(): void {
  const app = document.querySelector<HTMLElement>('.app');
  if (!app) throw new Error('The page has no app.');
  let moved = 0;
  let times: Partial<Record<Stage, Promise<number>>> = {};
  let wake = (): void => undefined;
  const onMove = (): void => {
    moved = performance.now();
    times = {};
  };
  const painted = async (): Promise<number> => {
    const untilRendered = performance.now() - moved;
    await new Promise(requestAnimationFrame);
    const frameStart = performance.now();
    // The first task after the frame's style, layout and paint.
    await scheduler.postTask(() => undefined, { priority: 'user-blocking' });
    return untilRendered + performance.now() - frameStart;
  };
  addEventListener('pointermove', onMove, true);
  new MutationObserver(() => {
    if (app.dataset.state !== 'ready' || app.querySelector('[aria-busy=true]')) return;
    times.answered ??= painted();
    if (!app.querySelector('[data-provisional]')) times.refined ??= painted();
    wake();
  }).observe(app, { attributeFilter: ['data-state', 'aria-busy', 'data-provisional'], subtree: true });
  const until = (stage: Stage) => () =>
    new Promise<number>((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error('A move did not change the plots.')), 30_000);
      wake = () => {
        const time = times[stage];
        if (time === undefined) return;
        clearTimeout(timer);
        resolve(time);
      };
      wake();
    });
  Object.assign(globalThis, { answered: until('answered'), refined: until('refined') });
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

/** Each move follows once the last one has reached its stage. */
async function drag(page: Page, target: Locator, stages: readonly Stage[]): Promise<number[]> {
  const box = await target.boundingBox();
  if (!box) throw new Error('Nothing to drag.');
  const [x, y] = [box.x + box.width / 2, box.y + box.height / 2];
  await page.mouse.move(x, y);
  // A hand takes at least this long to get there, and the engine warms up meanwhile.
  await page.waitForTimeout(500);
  await page.mouse.down();
  const latencies: number[] = [];
  for (const [move, stage] of stages.entries()) {
    await page.mouse.move(x + (move % 2 ? -1 : 1) * (8 + (move % 20)), y);
    latencies.push(await page.evaluate(`${stage}()`));
  }
  await page.mouse.up();
  await page.waitForSelector('[data-state="ready"]');
  return latencies;
}

function repeated(stages: readonly Stage[], times: number): Stage[] {
  return Array.from({ length: times }, () => stages).flat();
}

function spread(name: string, latencies: readonly number[], atMost: number): Figure[] {
  return [
    { name: `${name}, median`, value: percentile(latencies, 0.5), unit: 'ms' },
    { name: `${name}, 95th percentile`, value: percentile(latencies, 0.95), unit: 'ms', atMost },
  ];
}

async function dragFigures(page: Page, title: string, targets: Record<string, Locator>): Promise<Figure[]> {
  await page.evaluate(watchLatency);
  const figures: Figure[] = [];
  const longest = await longestTask(page, async () => {
    for (const [what, target] of Object.entries(targets))
      figures.push(
        ...spread(
          `${title}, ${what}: move to painted plots`,
          await drag(page, target, repeated(['answered'], MOVES)),
          FRAME_MS,
        ),
      );
  });
  return [...figures, { name: `${title}: longest task over 50 ms`, value: longest, unit: 'ms', atMost: 50 }];
}

const wireOf = (page: Page, net: string): Locator => page.locator(`[data-wire="${net}"]`);

function exampleFigures(example: string, net: string): Promise<Figure[]> {
  return withPage(['--example', example], (page) =>
    dragFigures(page, example, {
      'a wire': wireOf(page, net),
      'a window': page.getByRole('slider', { name: `Input window of ${net}`, exact: true }),
    }),
  );
}

function realGateFigures(): Promise<Figure[]> {
  return withPage(['--example', 'eight-aggressors'], async (page) => {
    const title = 'eight-aggressors with nonlinear drivers';
    const choice = page.getByRole('combobox', { name: 'Driver model' });
    if (!(await choice.isVisible())) await page.getByText('Driver model', { exact: true }).click();
    await choice.selectOption('nonlinear');
    await page.getByRole('figure', { name: 'Waveforms' }).getByText('Linear', { exact: true }).waitFor();
    const quick = await dragFigures(page, title, { 'a wire': wireOf(page, 'a2') });
    const nudges = await drag(page, wireOf(page, 'a2'), repeated(['refined'], RESTS));
    const sweeps = repeated(['answered', 'answered', 'answered', 'refined'], RESTS);
    const stops = (await drag(page, wireOf(page, 'a2'), sweeps)).filter((_, move) => sweeps[move] === 'refined');
    return [
      ...quick,
      ...spread(`${title}: a nudge to refined plots`, nudges, REFINED_MS),
      ...spread(`${title}: a sudden stop to refined plots`, stops, REFINED_MS),
    ];
  });
}

function designFigures(): Promise<Figure[]> {
  return withPage([], async (page) => {
    // Through the protocol, because Playwright's own scripts would make a long task in the page.
    const session = await page.context().newCDPSession(page);
    const { result } = await session.send('Runtime.evaluate', {
      expression: `document.querySelector('input[type=file]')`,
    });
    const value = await longestTask(page, async () => {
      await session.send('DOM.setFileInputFiles', { objectId: result.objectId, files: designPaths('dinogame') });
      await page.waitForSelector('[data-state="ready"]:not(:has([data-wire]))', { timeout: 300_000 });
      // The tables and the first save follow the plots.
      await page.waitForTimeout(2000);
    });
    const aggressors = await page.getByRole('combobox', { name: 'Aggressor', exact: true }).locator('option').count();
    if (aggressors < MANY_AGGRESSORS) throw new Error(`The victim has only ${aggressors} aggressors.`);
    const marker = page.getByRole('slider', { name: /^Skew of/ });
    return [
      { name: 'Opening dinogame: longest task over 50 ms', value, unit: 'ms', atMost: 50 },
      ...(await dragFigures(page, `dinogame, a net with ${aggressors} aggressors`, { 'the marker': marker })),
    ];
  });
}

export async function measure(): Promise<Figure[]> {
  return [
    ...(await exampleFigures('eight-aggressors', 'a2')),
    ...(await exampleFigures('weak-victim', 'aggressor')),
    ...(await exampleFigures('noisy-receiver', 'aggressor')),
    ...(await realGateFigures()),
    ...(hasShared ? await designFigures() : []),
  ];
}

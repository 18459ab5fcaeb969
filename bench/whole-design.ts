// What a design costs as a whole process and in the page.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { withPage } from './measure';

export interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

export interface PageCost extends Cost {
  /** Until the slacks without crosstalk are shown, and until the table of nets is. */
  readonly quietSeconds: number;
  readonly tableSeconds: number;
}

export const COMMAND = 'dist/cli/main.js';
const REPORT_MEMORY = `data:text/javascript,process.on('exit', () => console.error('kB', process.resourceUsage().maxRSS))`;
const PATIENCE = { timeout: 1_200_000 };

export function analyze(command: string, paths: readonly string[], ...flags: string[]): Cost {
  const start = performance.now();
  const args = ['--import', REPORT_MEMORY, command, 'analyze', ...paths, ...flags, '--json'];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', maxBuffer: Infinity });
  if (status !== 0) throw new Error(stderr);
  const kilobytes = Math.max(...Array.from(stderr.matchAll(/^kB (\d+)/gm), ([, size]) => Number(size)));
  return { seconds: (performance.now() - start) / 1000, megabytes: kilobytes / 1024 };
}

/** The peak of the process that holds the page and its workers. Only Linux tells it. */
async function pageMegabytes(page: Page): Promise<number> {
  const session = await page.context().browser()?.newBrowserCDPSession();
  if (!session || process.platform !== 'linux') return NaN;
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const peakOf = (id: number): number => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, 'utf8'))?.[1]);
  return Math.max(...processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => peakOf(id))) / 1024;
}

/** From choosing the files until the worst net is drawn. */
export function openInPage(paths: string[]): Promise<PageCost> {
  return withPage([], async (page) => {
    const start = performance.now();
    const secondsUntil = async (selector: string): Promise<number> => {
      await page.waitForSelector(selector, PATIENCE);
      return (performance.now() - start) / 1000;
    };
    await page.locator('input[type=file]').setInputFiles(paths);
    const quietSeconds = await secondsUntil('.message:has-text("without crosstalk"), .design-nets button.net-row');
    const tableSeconds = await secondsUntil('.design-nets button.net-row');
    await secondsUntil('button.net-row[aria-pressed="true"]');
    const seconds = await secondsUntil('[data-state="ready"]');
    return { quietSeconds, tableSeconds, seconds, megabytes: await pageMegabytes(page) };
  });
}

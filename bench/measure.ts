import { spawn } from 'node:child_process';
import { chromium, type Page } from '@playwright/test';
import { chromiumLaunchOptions } from '../scripts/chromium.js';

/** One measured figure, with the target that it is held to, if any. */
export interface Figure {
  readonly name: string;
  readonly value: number;
  readonly unit: string;
  readonly atMost?: number;
  readonly atLeast?: number;
}

export function percentile(values: readonly number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(share * values.length))];
}

/** The median time of `runs` calls in ms, after `warmUps` that are not counted. */
export function medianMs(work: () => unknown, runs: number, warmUps = 1): number {
  const times = Array.from({ length: warmUps + runs }, () => {
    const start = performance.now();
    work();
    return performance.now() - start;
  });
  return percentile(times.slice(warmUps), 0.5);
}

/** Serves the built page with the command line's `args`, and opens it in Chromium for the length of `work`. */
export async function withPage<Result>(
  args: readonly string[],
  work: (page: Page) => Promise<Result>,
): Promise<Result> {
  const server = spawn(process.execPath, ['dist/cli/main.js', ...args, '--port', '0']);
  const browser = await chromium.launch(chromiumLaunchOptions());
  try {
    const url = await new Promise<string>((resolve, reject) => {
      server.stdout.on('data', (text) => resolve(/http\S+/.exec(String(text))?.[0] ?? ''));
      server.on('exit', () => reject(new Error('The server stopped. Has the project been built?')));
    });
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    // tsx wraps named functions in this helper, also those that are sent to the page.
    await page.addInitScript('globalThis.__name = (value) => value');
    await page.goto(url);
    await page.waitForSelector('[data-state="ready"]', { timeout: 300_000 });
    return await work(page);
  } finally {
    await browser.close();
    server.kill();
  }
}

/** Drives a stock Firefox over WebDriver BiDi, which Playwright does not speak. */
import { launch } from 'puppeteer-core';
import { findProgram, PATIENCE_MS, WINDOW, type Browser } from './browser';

export async function launchFirefox(): Promise<Browser> {
  const firefox = await launch({
    browser: 'firefox',
    executablePath: findProgram('FIREFOX_PATH', ['firefox', 'firefox-esr'], 'firefox-esr'),
    timeout: PATIENCE_MS,
    defaultViewport: WINDOW,
  });
  const page = await firefox.newPage();
  page.setDefaultTimeout(PATIENCE_MS);
  const errors: string[] = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (expression) => page.evaluate(expression),
    async stroke([first, ...rest]) {
      await page.mouse.move(first.x, first.y);
      await page.mouse.down();
      for (const { x, y } of rest) await page.mouse.move(x, y);
      await page.mouse.up();
    },
    upload: async (paths) => (await page.$('input[type=file]'))?.uploadFile(...paths),
    screenshot: () => page.screenshot(),
    takeErrors: async () => errors.splice(0),
    close: () => firefox.close(),
  };
}

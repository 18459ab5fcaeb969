import { defineConfig } from '@playwright/test';
import { chromiumLaunchOptions } from './scripts/chromium.js';

const PORT = 4317;
// Set E2E_URL to test a page that is already served, such as `npm run dev`.
const served = process.env.E2E_URL;

export default defineConfig({
  testDir: 'e2e',
  timeout: 90_000,
  expect: { timeout: 20_000 },
  workers: 2,
  reporter: 'list',
  forbidOnly: Boolean(process.env.CI),
  use: {
    baseURL: served ?? `http://127.0.0.1:${PORT}`,
    viewport: { width: 1440, height: 900 },
    // Filling the cache would slow every test. offline.spec.ts allows it.
    serviceWorkers: 'block',
    launchOptions: chromiumLaunchOptions(),
  },
  webServer: served ? undefined : { command: `node dist/cli/main.js --port ${PORT}`, port: PORT },
});

// Lets `npm start` and `npm test` work on a fresh clone. With --browser it also provides Chromium.
import { existsSync, statSync } from 'node:fs';
import { findChromium } from './chromium.js';
import { fail, succeeds } from './shell.js';

// The flags undo those that an outer `npm install -g` or `npm pack --dry-run` hands down.
const INSTALL =
  'npm ci --include=dev --prefer-offline --no-audit --no-fund --no-global --location=project --no-dry-run';

function packagesAreCurrent() {
  const stamp = 'node_modules/.package-lock.json';
  return existsSync(stamp) && statSync(stamp).mtimeMs >= statSync('package-lock.json').mtimeMs;
}

async function provideChromium() {
  const { chromium } = await import('@playwright/test');
  if (findChromium() || existsSync(chromium.executablePath())) return true;
  const canUseApt = process.getuid?.() === 0 && existsSync('/etc/debian_version');
  if (canUseApt && succeeds('apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium')) {
    return true;
  }
  return succeeds('npx playwright install chromium');
}

if (!packagesAreCurrent() && !succeeds(INSTALL)) {
  fail('Could not install the packages.');
}
if (process.argv.includes('--browser') && !(await provideChromium())) {
  fail('Could not find or install Chromium. Install it, or set CHROMIUM_PATH.');
}

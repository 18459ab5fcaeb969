// Lets `npm start` and `npm test` work on a fresh clone. With --browser it also provides Chromium.
import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import { findChromium } from './chromium.js';

const succeeds = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;

function fail(message) {
  console.error(message);
  process.exit(1);
}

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

if (!packagesAreCurrent() && !succeeds('npm ci --include=dev --no-audit --no-fund')) {
  fail('Could not install the packages.');
}
if (process.argv.includes('--browser') && !(await provideChromium())) {
  fail('Could not find or install Chromium. Install it, or set CHROMIUM_PATH.');
}

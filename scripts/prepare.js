// npm runs this before it packs and when it installs from git, which both need dist.
// It also runs it after `npm ci`, where whatever comes next builds for itself.
import { existsSync } from 'node:fs';
import { fail, succeeds } from './shell.js';

if (process.env.npm_command !== 'ci') {
  const installed = existsSync('node_modules/vite') || succeeds('node scripts/install-missing.js');
  if (!installed || !succeeds('node scripts/build.js --if-stale')) fail('Could not prepare the package.');
}

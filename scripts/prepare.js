// npm runs this before it packs and when it installs from git, which both need dist.
// It also runs it after `npm ci`, where whatever comes next builds for itself.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fail, succeeds } from './shell.js';

/**
 * `npm install -g git+…` links the global package to npm's temporary clone, then unpacks the clone over itself
 * and deletes it. An empty folder in place of that link receives the package properly.
 */
function unlinkTemporaryClone() {
  const { npm_config_global_prefix: prefix, npm_package_name: name } = process.env;
  const here = realpathSync('.');
  if (!prefix || !name || !basename(here).startsWith('git-clone')) return;
  const target = join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
  if (!existsSync(target) || !lstatSync(target).isSymbolicLink() || realpathSync(target) !== here) return;
  unlinkSync(target);
  mkdirSync(target);
}

if (process.env.npm_command !== 'ci') {
  const installed = existsSync('node_modules/vite') || succeeds('node scripts/install-missing.js');
  if (!installed || !succeeds('node scripts/build.js --if-stale')) fail('Could not prepare the package.');
  unlinkTemporaryClone();
}

import { spawnSync } from 'node:child_process';

/** The command prints to standard error, which leaves standard output to the page's address or to `npm pack --json`. */
export const succeeds = (command) => spawnSync(command, { shell: true, stdio: ['inherit', 2, 2] }).status === 0;

export function fail(message) {
  console.error(message);
  process.exit(1);
}

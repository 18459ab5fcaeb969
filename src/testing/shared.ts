import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** Third-party designs and known answers sit in a `shared` folder beside the checkout, if at all. */
export function sharedPath(path: string): string {
  return fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
}

export const hasShared = existsSync(sharedPath('cases'));

if (!hasShared) console.warn('../shared is absent: skipping the tests that read it.');

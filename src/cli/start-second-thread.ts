import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/umd/node-adapter.js';
import type { Tasks } from '../service/second-thread/tasks';
import type { SecondThread } from '../service/second-thread/thread';

/** `entry` is the built `second-thread.ts`. */
export function startSecondThread(entry: URL): SecondThread | null {
  if (availableParallelism() < 2 || isAddressSpaceCapped()) return null;
  const worker = new Worker(entry);
  const failed = new Promise((resolve) => worker.on('error', resolve).on('exit', resolve));
  return { tasks: wrap<Tasks>(nodeEndpoint(worker)), failed, stop: () => void worker.terminate() };
}

/** As by `ulimit -v`. Where a thread does not fit, V8 ends the whole process. */
function isAddressSpaceCapped(): boolean {
  try {
    return /^Max address space +\d/m.test(readFileSync('/proc/self/limits', 'utf8'));
  } catch {
    return false;
  }
}

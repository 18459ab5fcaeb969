import { hasKernel } from '../../../engine/waveforms/kernel/kernel';
import type { OfferedFile } from '../../../formats/text/offered';
import type { Tasks } from './tasks';

/** A running thread. It only saves time: if it fails, its work is done without it, with the same result. */
export interface SecondThread {
  readonly tasks: {
    readonly [Name in keyof Tasks]: (...args: Parameters<Tasks[Name]>) => Promise<ReturnType<Tasks[Name]>>;
  };
  /** Resolves if the thread dies or never starts. */
  readonly failed: Promise<unknown>;
  stop(): void;
  /** Puts a new thread in its place, which frees all of its memory. */
  renew?(): void;
}

/** Null where there is only one core. */
export type StartThread = () => SecondThread | null;

/** Files smaller than this, zipped or not, are done before a thread could help. */
const LEAST_BYTES = 1_000_000;

export function sizeOf(files: readonly OfferedFile[]): number {
  return files.reduce((sum, file) => sum + ('blob' in file ? file.blob.size : file.bytes.length), 0);
}

/** Runs `work` with a thread, if an input of this many bytes is worth one and one can be had. */
export async function withThread<Result>(
  bytes: number,
  start: StartThread | undefined,
  work: (thread: SecondThread | null) => Promise<Result>,
): Promise<Result> {
  const thread = start && bytes >= LEAST_BYTES && hasKernel() ? renewable(start) : null;
  try {
    return await work(thread);
  } finally {
    thread?.stop();
  }
}

function renewable(start: StartThread): SecondThread | null {
  const first = tryToStart(start);
  if (!first) return null;
  let current = first;
  return {
    get tasks() {
      return current.tasks;
    },
    get failed() {
      return current.failed;
    },
    stop: () => current.stop(),
    renew() {
      const next = tryToStart(start);
      if (!next) return;
      current.stop();
      current = next;
    },
  };
}

function tryToStart(start: StartThread): SecondThread | null {
  try {
    return start();
  } catch {
    return null;
  }
}

/** Null if the thread fails. */
export function resultOf<Result>({ failed }: SecondThread, task: Promise<Result>): Promise<Result | null> {
  return Promise.race([task, failed.then(() => null)]).catch(() => null);
}

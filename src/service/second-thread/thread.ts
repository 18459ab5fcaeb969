import type { Tasks } from './tasks';

/** A running thread. It only saves time: if it fails, its work is done without it, with the same result. */
export interface SecondThread {
  readonly tasks: {
    readonly [Name in keyof Tasks]: (...args: Parameters<Tasks[Name]>) => Promise<ReturnType<Tasks[Name]>>;
  };
  /** Resolves if the thread dies or never starts. */
  readonly failed: Promise<unknown>;
  stop(): void;
}

/** Null where there is only one core. */
export type StartThread = () => SecondThread | null;

/** Files smaller than this, zipped or not, are done before a thread could help. */
const LEAST_BYTES = 1_000_000;

export function threadFor(files: readonly { readonly bytes: Uint8Array }[], start?: StartThread): SecondThread | null {
  if (!start || files.reduce((sum, { bytes }) => sum + bytes.length, 0) < LEAST_BYTES) return null;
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

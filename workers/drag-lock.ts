/** A drag holds a lock, so that work in other threads can keep off the processor meanwhile. */
const NAME = 'crosstalk-explorer drag';

/** Returns what releases it. Plain HTTP and sandboxed frames have no locks, and no service worker to hold back. */
export function holdDragLock(): () => void {
  let release = (): void => undefined;
  const released = new Promise<void>((resolve) => (release = resolve));
  globalThis.navigator?.locks?.request(NAME, { mode: 'shared' }, () => released).catch(() => undefined);
  return release;
}

export async function betweenDrags(): Promise<void> {
  await navigator.locks.request(NAME, () => undefined);
}

/** A cap such as `ulimit -v`, which batch systems set. Where a reservation does not fit it, V8 can end the whole process. */
import { readFileSync } from 'node:fs';

/** WebAssembly's 10 GB, and room for a large design beside it. */
const ROOMY_BYTES = 16 * 2 ** 30;

/** In bytes. Infinite if there is none, or the system does not say. */
export function addressSpaceCap(): number {
  try {
    return Number(/^Max address space +(\d+)/m.exec(readFileSync('/proc/self/limits', 'utf8'))?.[1] ?? Infinity);
  } catch {
    return Infinity;
  }
}

export function hasRoomForWebAssembly(): boolean {
  const reservesNothing = `${process.execArgv} ${process.env.NODE_OPTIONS}`.includes('--disable-wasm-trap-handler');
  return reservesNothing || addressSpaceCap() >= ROOMY_BYTES;
}

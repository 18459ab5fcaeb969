/** The pins that a clock edge must pass. Each points to the one before it, so all trunks of a tree share their start. */
import type { PinPlace } from './pins';

/** A pin, and how far apart the edge's early and late arrivals are there. */
interface Junction extends PinPlace {
  readonly quietSpread: number;
  readonly spread: number;
}

interface TrunkEnd extends Junction {
  readonly before: Trunk;
  readonly length: number;
  /** Whether it or any pin before it has a spread. */
  readonly spreads: boolean;
}

export type Trunk = TrunkEnd | null;

export function extended(before: Trunk, { net, sink, quietSpread, spread }: Junction): Trunk {
  const spreads = spread > 0 || before?.spreads === true;
  return { net, sink, quietSpread, spread, before, length: (before?.length ?? 0) + 1, spreads };
}

/** The start that two trunks were both built on, and the pins that each has after it, in order. */
function fork(a: Trunk, b: Trunk): { stem: Trunk; restOfA: Junction[]; restOfB: Junction[] } {
  const [restOfA, restOfB]: Junction[][] = [[], []];
  while (a !== b) {
    if (a && a.length >= (b?.length ?? 0)) {
      restOfA.push(a);
      a = a.before;
    } else if (b) {
      restOfB.push(b);
      b = b.before;
    }
  }
  return { stem: a, restOfA: restOfA.reverse(), restOfB: restOfB.reverse() };
}

/** The last pin before two trunks part, as each of them passes it. */
export function commonJunction(a: Trunk, b: Trunk): readonly [Junction, Junction] | null {
  const { stem, restOfA, restOfB } = fork(a, b);
  const parting = restOfA.findIndex(({ net, sink }, k) => net !== restOfB[k]?.net || sink !== restOfB[k].sink);
  const last = (parting < 0 ? restOfA.length : parting) - 1;
  return last < 0 ? stem && [stem, stem] : [restOfA[last], restOfB[last]];
}

/** The pins of `a` that `b` passes too. */
export function sharedTrunk(a: Trunk, b: Trunk): Trunk {
  const { stem, restOfA, restOfB } = fork(a, b);
  const passed = new Set(restOfB.map(({ net, sink }) => `${net} ${sink}`));
  const shared = restOfA.filter(({ net, sink }) => passed.has(`${net} ${sink}`));
  return shared.length === restOfA.length ? a : shared.reduce(extended, stem);
}

/** Cuts a wire into RC segments, and shares each stretch of capacitance among the nearest nodes. */
import type { Resistor } from '../circuit';
import type { DrawnWire } from './drawing';

const SEGMENTS = 10;
const SAME_POINT_UM = 1e-3;

/** The nodes along one run, from left to right. */
export interface Ladder {
  readonly nodes: readonly number[];
  /** Where each node's territory ends: halfway to the next. */
  readonly limitsUm: readonly number[];
}

export interface Mesh {
  readonly nodeCount: number;
  readonly resistors: readonly Resistor[];
  /** These two have an entry for each receiver. */
  readonly ladders: readonly Ladder[];
  readonly sinkNodes: readonly number[];
}

/** From `start` to `end`: even steps, and the taps that fall between them. */
function stationsUm(start: number, end: number, taps: readonly number[]): number[] {
  const stations: number[] = [];
  for (let step = 0; step <= SEGMENTS; step++) stations.push(start + ((end - start) * step) / SEGMENTS);
  for (const tap of taps) if (stations.every((x) => Math.abs(x - tap) > SAME_POINT_UM)) stations.push(tap);
  return taps.length > 0 ? stations.sort((a, b) => (a - b) * (end - start)) : stations;
}

/** `perUm` is in kΩ. Node 0 is the driver's end. */
export function meshOf(wire: DrawnWire, perUm: number, pitch: number): Mesh {
  const resistors: Resistor[] = [];
  const ladders: Ladder[] = [];
  const sinkNodes: number[] = [];
  let nodeCount = 0;
  const addRun = (stations: readonly number[]): void => {
    const nodes = stations.map(() => nodeCount++);
    for (let i = 1; i < nodes.length; i++) {
      resistors.push({ from: nodes[i - 1], to: nodes[i], resistance: perUm * Math.abs(stations[i] - stations[i - 1]) });
    }
    const flipped = stations[0] > stations[1];
    const xs = flipped ? stations.toReversed() : stations;
    const limitsUm = xs.map((x, i) => (i + 1 < xs.length ? (x + xs[i + 1]) / 2 : Infinity));
    ladders.push({ nodes: flipped ? nodes.reverse() : nodes, limitsUm });
    sinkNodes.push(nodeCount - 1);
  };
  const taps = wire.branches.map((branch) => branch.atUm);
  addRun(stationsUm(wire.fromUm, wire.toUm, taps));
  for (const { atUm, toUm, track } of wire.branches) {
    const resistance = perUm * Math.abs(track - wire.track) * pitch;
    resistors.push({ from: ladders[0].nodes[cellAt(ladders[0], atUm)], to: nodeCount, resistance });
    addRun(stationsUm(atUm, toUm, []));
  }
  return { nodeCount, resistors, ladders, sinkNodes };
}

function cellAt({ limitsUm }: Ladder, x: number): number {
  return limitsUm.findIndex((limit) => limit > x);
}

/** Visits each slice of a stretch over which the nearest node on both ladders stays the same. */
export function forEachSlice(
  a: Ladder,
  b: Ladder,
  { leftUm, rightUm }: { readonly leftUm: number; readonly rightUm: number },
  visit: (nodeOfA: number, nodeOfB: number, lengthUm: number) => void,
): void {
  let i = cellAt(a, leftUm);
  let j = cellAt(b, leftUm);
  for (let x = leftUm; x < rightUm;) {
    const end = Math.min(a.limitsUm[i], b.limitsUm[j], rightUm);
    visit(a.nodes[i], b.nodes[j], end - x);
    if (a.limitsUm[i] === end) i++;
    if (b.limitsUm[j] === end) j++;
    x = end;
  }
}

/** Pairs nodes at the same fraction of two runs' lengths, for runs that never face each other. */
export function forEachMatch(
  a: Ladder,
  b: Ladder,
  visit: (nodeOfA: number, nodeOfB: number, share: number) => void,
): void {
  for (let step = 0; step <= SEGMENTS; step++) {
    const [nodeOfA, nodeOfB] = [a, b].map(({ nodes }) => nodes[Math.round(((nodes.length - 1) * step) / SEGMENTS)]);
    visit(nodeOfA, nodeOfB, (step % SEGMENTS === 0 ? 0.5 : 1) / SEGMENTS);
  }
}

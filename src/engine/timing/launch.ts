/** When a net's source may pass 50%: its own input window, and whatever comes through its gate. */
import type { Circuit } from '../circuit/circuit';
import type { EdgeWindows } from '../circuit/windows';
import { EDGE_OFFSET, readSlot, SLOT, type Arrivals } from './arrivals';

/** Fills `slot` without allocating, for the models' inner loops. */
export function writeLaunch(circuit: Circuit, net: number, arrivals: Arrivals, slot: Float64Array): void {
  const { input, arcs } = circuit.nets[net];
  slot[0] = input.rise.early;
  slot[1] = input.rise.late;
  slot[2] = input.fall.early;
  slot[3] = input.fall.late;
  for (const arc of arcs) {
    const from = arrivals.sinkIndex(arc.fromNet, arc.fromSink) + EDGE_OFFSET[arc.fromEdge];
    const to = EDGE_OFFSET[arc.toEdge];
    slot[to] = Math.min(slot[to], arrivals.times[from] + arc.minDelay);
    slot[to + 1] = Math.max(slot[to + 1], arrivals.times[from + 1] + arc.maxDelay);
  }
}

const scratch = new Float64Array(SLOT);

export function launchOf(circuit: Circuit, net: number, arrivals: Arrivals): EdgeWindows {
  writeLaunch(circuit, net, arrivals, scratch);
  return readSlot(scratch, 0);
}

/** Visits each net whose arrivals `launchOf` reads, perhaps more than once. */
export function visitFanIn(circuit: Circuit, net: number, visit: (net: number) => void): void {
  for (const arc of circuit.nets[net].arcs) visit(arc.fromNet);
}

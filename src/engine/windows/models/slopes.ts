/** How long an edge takes under the stability-interval model, and what a change in that costs the next gate. */
import type { Circuit } from '../../circuit/circuit';
import { EDGES, type Edge, type Interval } from '../../circuit/windows';
import { couplingTable, elmoreDelay, swingOf, wireSwingOf } from '../coupling-table';
import { linearised } from '../library-gate';

type End = keyof Interval;

/** One end of one edge of a net. `weights` and `factor` scale its couplings as in `delayOf`. */
export interface Slope {
  /** From rail to rail, at the slowest sink for a late edge and the fastest for an early one. */
  duration(factor: number, weights: Float64Array): number;
  /** By sink: the change in the next gate's delay, which is counted at its input. */
  passedOn(factor: number, weights: Float64Array): number[];
}

export function slopeOf(circuit: Circuit, net: number, edge: Edge, end: End): Slope {
  const table = couplingTable(circuit);
  const { sinks, driver } = circuit.nets[net];
  const [drive, falling] = [driver[edge], EDGES.indexOf(edge)];
  const column = 2 * falling + Number(end === 'late');
  const extreme = (of: (sink: number) => number): number =>
    Math[end === 'late' ? 'max' : 'min'](...sinks.map((_, sink) => of(sink)));
  const gate = linearised(drive, end, table.load[net]);
  const levels = drive.gate?.slowest.levels;
  if (!circuit.routed || !gate || !levels) {
    // A ramp through one pole: the two spreads add in quadrature.
    const ramp = end === 'late' ? drive.slowRamp : drive.fastRamp;
    const pole = (factor: number, weights: Float64Array): number =>
      extreme((sink) => elmoreDelay(table, net, sink, falling) + factor * swingOf(table, net, sink, column, weights));
    return {
      duration: (factor, weights) => Math.hypot(ramp, 2 * Math.max(0, pole(factor, weights))),
      passedOn: () => sinks.map(() => 0),
    };
  }
  const capacitances = table.capacitance.subarray(table.firstLink[net], table.firstLink[net + 1]);
  const change = (factor: number, weights: Float64Array): number =>
    Math.max(-gate.slew, factor * gate.slewPerLoad * capacitances.reduce((sum, each, k) => sum + each * weights[k], 0));
  const fullSwing = levels.derate / (levels.high - levels.low);
  const next = nextGates(circuit)[net];
  return {
    duration(factor, weights) {
      const wire = extreme(
        (sink) => wireSwingOf(table, net, sink, null) + factor * wireSwingOf(table, net, sink, weights),
      );
      return Math.hypot(fullSwing * (gate.slew + change(factor, weights)), 2 * wire);
    },
    passedOn(factor, weights) {
      const slew = change(factor, weights);
      return sinks.map((_, sink) => (next.get(4 * sink + column) ?? 0) * slew);
    },
  };
}

const known = new WeakMap<Circuit, Map<number, number>[]>();

/** By net, and then by sink and column: the S_D of the gate that it feeds. */
function nextGates(circuit: Circuit): Map<number, number>[] {
  const kept = known.get(circuit);
  if (kept) return kept;
  const { load } = couplingTable(circuit);
  const byNet = circuit.nets.map(() => new Map<number, number>());
  circuit.nets.forEach(({ arcs, driver }, net) => {
    for (const { fromNet, fromSink, fromEdge, toEdge } of arcs) {
      (['early', 'late'] as const).forEach((end, late) => {
        const key = 4 * fromSink + 2 * EDGES.indexOf(fromEdge) + late;
        const own = linearised(driver[toEdge], end, load[net])?.delayPerSlew ?? 0;
        byNet[fromNet].set(key, Math.max(own, byNet[fromNet].get(key) ?? 0));
      });
    }
  });
  known.set(circuit, byNet);
  return byNet;
}

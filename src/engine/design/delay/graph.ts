/** The timing graph: which arcs are live, which nets carry clocks, and an order without loops. */
import type { Constraints } from '../constraints';
import type { LinkedDesign, Report } from '../link/linked';
import type { PinCheck, PinRef } from '../timed-design';
import { behaviourOf } from './cell-arcs';
import { traceClocks, type ClockNetwork } from './clock-network';
import { propagateConstants, type Constants } from './constants';
import { gatingChecks } from './gating';
import { passesArrivals, type GraphArc, type UntimedArc } from './graph-arc';
import { reportLooseEnds } from './loose-ends';

export interface TimingGraph extends ClockNetwork {
  readonly design: LinkedDesign;
  readonly constraints: Constraints;
  readonly constants: Constants;
  /** By the net that they drive. */
  readonly arcs: readonly (readonly GraphArc[])[];
  readonly untimedArcs: readonly (readonly UntimedArc[])[];
  readonly gatingChecks: readonly PinCheck[];
  /** Each net comes after those that pass arrivals to it. */
  readonly order: readonly number[];
}

export function buildGraph(design: LinkedDesign, constraints: Constraints, report: Report): TimingGraph {
  const constants = propagateConstants(design, constraints.constants);
  const { arcs, untimedArcs } = liveArcs(design, constraints, constants);
  const network = traceClocks(design, constraints, arcs, report);
  const order = breakLoops(arcs, (from, to) =>
    report('Combinational loops, broken at', `${design.nets[from].name} → ${design.nets[to].name}`),
  );
  const clocked = { design, constraints, ...network };
  const gating = gatingChecks(clocked, arcs, report);
  reportLooseEnds(design, constraints, gating, report);
  return { ...clocked, constants, arcs, untimedArcs, order, gatingChecks: gating };
}

const NONE: readonly UntimedArc[] = [];

function liveArcs(
  { nets, instances }: LinkedDesign,
  { disabledArcs }: Constraints,
  constants: Constants,
): Pick<TimingGraph, 'arcs' | 'untimedArcs'> {
  const disabled = new Map<string, Constraints['disabledArcs'][number][]>();
  for (const entry of disabledArcs) disabled.set(entry.instance, [...(disabled.get(entry.instance) ?? []), entry]);
  const untimedArcs = nets.map(() => NONE);
  const addUntimed = (net: number, input: PinRef | undefined, arc: UntimedArc): void => {
    if (input && nets[input.net].drivers.length > 0) untimedArcs[net] = [...untimedArcs[net], arc];
  };
  const live = nets.map(({ drivers }, net) => {
    const arcs: GraphArc[] = [];
    if (constants.nets[net] !== null) return arcs;
    for (let driver = 0; driver < drivers.length; driver++) {
      const { instance, pin } = drivers[driver];
      if (instance < 0) continue;
      const { name, cell, pins } = instances[instance];
      if (!cell) continue;
      const off = disabled.size > 0 ? disabled.get(name) : undefined;
      const behaviour = behaviourOf(cell, pin, constants.pins.get(instance));
      for (let k = 0; k < behaviour.arcs.length; k++) {
        const { from, fromEdge, toEdge, role, tables } = behaviour.arcs[k];
        const input = pins.get(from);
        if (off?.some((entry) => (entry.from ?? from) === from && (entry.to ?? pin) === pin)) {
          addUntimed(net, input, { cause: 'disabled', tables: { [toEdge]: tables } });
        } else if (input) arcs.push({ net: input.net, sink: input.sink, fromEdge, toEdge, role, tables });
      }
      for (const { from, kind, tables } of behaviour.untimed) {
        const arc: UntimedArc = kind === 'async' ? { cause: 'asynchronous', tables } : { cause: 'release', tables: {} };
        addUntimed(net, pins.get(from), arc);
      }
    }
    return arcs;
  });
  return { arcs: live, untimedArcs };
}

/** Depth first from each net towards its inputs. An arc from a net that is still on the path is cut. */
function breakLoops(arcs: readonly (readonly GraphArc[])[], onCut: (from: number, to: number) => void): number[] {
  const ON_PATH = 1;
  const PLACED = 2;
  const mark = new Uint8Array(arcs.length);
  const next = new Int32Array(arcs.length);
  const order: number[] = [];
  const path: number[] = [];
  for (let root = 0; root < arcs.length; root++) {
    if (mark[root] !== PLACED) path.push(root);
    while (path.length > 0) {
      const net = path[path.length - 1];
      mark[net] = ON_PATH;
      if (next[net] === arcs[net].length) {
        mark[net] = PLACED;
        order.push(net);
        path.pop();
        continue;
      }
      const arc = arcs[net][next[net]++];
      if (!passesArrivals(arc) || mark[arc.net] === PLACED) continue;
      if (mark[arc.net] === ON_PATH) {
        arc.role = 'cut';
        onCut(arc.net, net);
      } else path.push(arc.net);
    }
  }
  return order;
}

/** The ways through a circuit's gates. A physical path counts once for each sequence of edges that it can carry. */
import type { Circuit } from '../../circuit/circuit';
import { topologicalOrder } from '../../circuit/graph';
import { byEdge } from '../../circuit/stretches';
import { EDGES, type Edge } from '../../circuit/windows';
import { functionOf } from '../cone';

/** A net whose last transition is this edge, so that it settles to 1 after a rise and to 0 after a fall. */
export interface Transition {
  readonly net: number;
  readonly edge: Edge;
}

/** From a net's source to one of its sinks, and on through the gate there. */
interface Step {
  readonly sink: number;
  /** Null where the path ends at the sink. */
  readonly to: Transition | null;
  readonly gateDelay: number;
}

export interface Stage extends Transition {
  readonly step: Step;
}

export interface PathGraph {
  readonly starts: readonly Transition[];
  /** By net. */
  readonly steps: readonly Readonly<Record<Edge, readonly Step[]>>[];
  /** Each net after those that feed it. */
  readonly order: Int32Array;
}

/** Paths start at inputs, at storage and at gates of unknown function, and never run along a clock. */
export function pathGraph(circuit: Circuit, isClock: (net: number) => boolean = () => false): PathGraph {
  const { nets } = circuit;
  const steps = nets.map(() => byEdge((): Step[] => []));
  const feedsGate = nets.map(() => new Set<number>());
  const starts: Transition[] = [];
  nets.forEach((own, net) => {
    if (isClock(net)) return;
    if (!functionOf(own) || own.arcs.some(({ fromNet }) => isClock(fromNet))) {
      starts.push(...EDGES.map((edge) => ({ net, edge })));
      return;
    }
    // A cell may have several arcs between the same edges, of which the slowest stands for all.
    for (const { fromNet, fromSink, fromEdge, toEdge, maxDelay } of own.arcs.toSorted(
      (a, b) => b.maxDelay - a.maxDelay,
    )) {
      const known = steps[fromNet][fromEdge];
      feedsGate[fromNet].add(fromSink);
      if (known.some(({ sink, to }) => sink === fromSink && to?.net === net && to.edge === toEdge)) continue;
      known.push({ sink: fromSink, to: { net, edge: toEdge }, gateDelay: maxDelay });
    }
  });
  nets.forEach(({ sinks }, net) => {
    for (const sink of sinks.keys()) {
      if (isClock(net) || feedsGate[net].has(sink)) continue;
      for (const edge of EDGES) steps[net][edge].push({ sink, to: null, gateDelay: 0 });
    }
  });
  return { starts, steps, order: topologicalOrder(circuit) };
}

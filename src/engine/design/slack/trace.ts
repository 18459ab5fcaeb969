/** Walks back from an arrival to the start that makes it worst. */
import type { Arc } from '../../circuit/circuit';
import type { Edge } from '../../circuit/windows';
import type { Side } from '../sides';
import { columnOf, signOf } from './crosstalk';
import type { TimingGraph } from './graph';
import type { Start } from './starts';

/** An edge at one sink, under one tag. */
export interface Point {
  readonly net: number;
  readonly sink: number;
  readonly entry: number;
  readonly edge: Edge;
}

export interface Step extends Point {
  /** The way on from this sink. Null at the path's end. */
  readonly onward: { readonly arc: Arc; readonly step: Step } | null;
  /** How far the path from here on falls short of the worst arrival. */
  readonly shortfall: number;
}

export interface Trace {
  readonly start: Start;
  readonly step: Step;
  readonly credit: number;
  /** The credit plus the path's shortfall: what the end's slack gains. */
  readonly relief: number;
}

const TIE = 1e-9;

/**
 * Each start earns its own credit, so the worst arrival need not have the worst slack. Branch and bound: a way back
 * is dropped once it falls short by more than the least relief found, which the worst arrival's own path sets first.
 */
export function traceBack(graph: TimingGraph, end: Point, side: Side, creditOf: (start: Start) => number): Trace {
  const { times } = graph;
  const sign = signOf(side);
  const visited = new Map<number, number>();
  const pending: Step[] = [
    { net: end.net, sink: end.sink, entry: end.entry, edge: end.edge, onward: null, shortfall: 0 },
  ];
  let best: Trace | null = null;
  let bound = Infinity;
  for (let step = pending.pop(); step; step = pending.pop()) {
    const { net, entry, edge, shortfall } = step;
    const at = graph.slotOf[entry] + columnOf(edge, side);
    if (shortfall >= Math.min(bound, visited.get(at) ?? Infinity) - TIE) continue;
    visited.set(at, shortfall);
    for (const start of graph.starts.get(net) ?? []) {
      if (start.tag !== graph.tagOf[entry] || start.edge !== edge) continue;
      const credit = creditOf(start);
      const relief = shortfall + sign * (times[at] - start.atPin[side] - start.delay[side]) + credit;
      if (relief < bound) [best, bound] = [{ start, step, credit, relief }, relief];
    }
    pushWaysInto(graph, step, side, bound, pending);
  }
  if (!best) throw new Error('An arrival has no start.');
  return best;
}

/** The worst way ends up on top. */
function pushWaysInto(graph: TimingGraph, step: Step, side: Side, bound: number, pending: Step[]): void {
  const source = graph.times[graph.slotOf[step.entry] + columnOf(step.edge, side)];
  const bottom = pending.length;
  for (let k = 0; k < graph.arcs[step.net].length; k++) {
    const arc = graph.arcs[step.net][k];
    if (arc.toEdge !== step.edge) continue;
    const { fromNet: net, fromSink: sink, fromEdge: edge } = arc;
    for (let entry = graph.first[net]; entry < graph.end[net]; entry++) {
      const input = graph.times[graph.sinkSlot(entry, sink) + columnOf(edge, side)];
      const gap = side === 'late' ? source - input - arc.maxDelay : input + arc.minDelay - source;
      const shortfall = step.shortfall + gap;
      if (shortfall >= bound || graph.tagThrough(entry, arc, step.net) !== graph.tagOf[step.entry]) continue;
      const top = pending.push({ net, sink, entry, edge, onward: { arc, step }, shortfall }) - 1;
      if (top === bottom || pending[top - 1].shortfall >= shortfall) continue;
      const worse = pending[top - 1];
      pending[top - 1] = pending[top];
      pending[top] = worse;
    }
  }
}

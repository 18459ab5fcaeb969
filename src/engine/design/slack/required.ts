/** Required times, from the endpoints back to the starts. */
import { EDGES, type Edge } from '../../circuit/windows';
import { EDGE_OFFSET, SLOT } from '../../windows/arrivals';
import type { Side } from '../sides';
import type { Check } from './checks';
import { columnOf, quietDelay, SIDES, signOf } from './crosstalk';
import type { TimingGraph } from './graph';

/** When a net's source must switch for a sink to be reached by `required`. `delay` is what the arrival met. */
type StageRule = (net: number, sink: number, edge: Edge, side: Side, required: number, delay: number) => number;

/** Each stage keeps the delay that its arrival met, so a net's slack is that of the worst path through it. */
export const atArrivalDelays: StageRule = (_net, _sink, _edge, _side, required, delay) => required - delay;

const CLOSE_ENOUGH = 0.01;
const MOST_STEPS = 30;

/**
 * Xiao's coupling-aware required time (§4): the stage's delay is that of an edge launched at the
 * required time, not at the arrival. That iteration can swing across a jump in the delay, so the steps are kept
 * inside a bracket, and the answer is its safe end. The arrival at the sink grows with the launch.
 */
export function atRequiredDelays({ design, noise }: TimingGraph): StageRule {
  return (net, sink, edge, side, required) => {
    const sign = signOf(side);
    const quiet = required - quietDelay(design.circuit, net, sink, edge, side);
    // In terms of the lead: how much sooner than `quiet` a late edge leaves, or how much later an early one.
    const harmAt = (lead: number): number => sign * noise.change(net, sink, edge, side, quiet - sign * lead);
    let [tooLittle, enough, lead] = [0, Infinity, 0];
    for (let step = 0; step < MOST_STEPS && enough - tooLittle > CLOSE_ENOUGH; step++) {
      const harm = harmAt(lead);
      if (Math.abs(harm - lead) <= CLOSE_ENOUGH) return quiet - sign * harm;
      if (harm < lead) enough = lead;
      else tooLittle = lead;
      if (enough === Infinity) lead = step < 3 ? harm : 2 * harm;
      else lead = step < 3 && harm > tooLittle && harm < enough ? harm : (tooLittle + enough) / 2;
    }
    return quiet - sign * (enough < Infinity ? enough : lead);
  };
}

/** Laid out like the graph's `times`. A time that nothing limits is infinite. */
export function propagateRequired(graph: TimingGraph, checks: readonly Check[], rule: StageRule): Float64Array {
  const { times, first, end, order } = graph;
  const required = new Float64Array(graph.used);
  for (let at = 0; at < required.length; at++) required[at] = at % 2 === 0 ? -Infinity : Infinity;
  const tighten = (at: number, time: number): void => {
    if (at % 2 === 0 ? time > required[at] : time < required[at]) required[at] = time;
  };
  for (const { capture, entry, sink, edge, arrival, slack } of checks) {
    tighten(graph.sinkSlot(entry, sink) + columnOf(edge, capture.side), arrival + signOf(capture.side) * slack);
  }
  for (let k = order.length - 1; k >= 0; k--) {
    const net = order[k];
    const sinks = graph.design.circuit.nets[net].sinks.length;
    for (let entry = first[net]; entry < end[net]; entry++) {
      for (let column = 0; column < SLOT; column++) {
        const source = graph.slotOf[entry] + column;
        for (let sink = 0, at = source + SLOT; sink < sinks; sink++, at += SLOT) {
          if (!Number.isFinite(required[at] - times[at])) continue;
          tighten(
            source,
            rule(net, sink, EDGES[column >> 1], SIDES[column & 1], required[at], times[at] - times[source]),
          );
        }
      }
    }
    for (let way = 0; way < graph.arcs[net].length; way++) {
      const arc = graph.arcs[net][way];
      for (let entry = first[arc.fromNet]; entry < end[arc.fromNet]; entry++) {
        const tag = graph.tagThrough(entry, arc, net);
        let onward = first[net];
        while (onward < end[net] && graph.tagOf[onward] !== tag) onward++;
        if (onward === end[net]) continue;
        const from = graph.sinkSlot(entry, arc.fromSink) + columnOf(arc.fromEdge, 'early');
        const to = graph.slotOf[onward] + columnOf(arc.toEdge, 'early');
        tighten(from, required[to] - arc.minDelay);
        tighten(from + 1, required[to + 1] - arc.maxDelay);
      }
    }
  }
  return required;
}

/** By net: the least slack at any of its sinks, and the required time there. Both are infinite if there is none. */
export function worstByNet(
  graph: TimingGraph,
  required: Float64Array,
  side: Side,
): { slack: Float64Array; required: Float64Array } {
  const { nets } = graph.design.circuit;
  const sign = signOf(side);
  const worst = {
    slack: new Float64Array(nets.length).fill(Infinity),
    required: new Float64Array(nets.length).fill(sign * Infinity),
  };
  nets.forEach(({ sinks }, net) => {
    for (let entry = graph.first[net]; entry < graph.end[net]; entry++) {
      const stop = graph.sinkSlot(entry, sinks.length);
      for (let at = graph.sinkSlot(entry, 0) + columnOf('rise', side); at < stop; at += EDGE_OFFSET.fall) {
        const slack = sign * (required[at] - graph.times[at]);
        if (!(slack < worst.slack[net])) continue;
        worst.slack[net] = slack;
        worst.required[net] = required[at];
      }
    }
  });
  return worst;
}

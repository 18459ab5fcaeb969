/** The worst path to each endpoint, stage by stage, as the graph timed it. Plain data, in ps. */
import type { Edge } from '../../circuit/windows';
import type { Side } from '../sides';
import { SIDE_OF, type SlackAnalysis, type SlackKind } from './analyse';
import type { CheckKind } from './captures';
import { Checker, otherSide, slackAt, type Check } from './checks';
import type { ClockArrival } from './clock-network';
import { columnOf, quietDelay, signOf } from './crosstalk';
import type { TimingGraph } from './graph';
import type { Start } from './starts';
import { traceBack, type Step, type Trace } from './trace';

export interface StageTiming {
  readonly gateDelay: number;
  readonly wireDelay: number;
  /** Signed: a slowdown on a setup path, a speedup on a hold path. */
  readonly crosstalk: number;
  /** Both at the stage's receiving pin. */
  readonly arrival: number;
  readonly slew: number;
}

/** A gate or an input port, and its net as far as the next pin on the path. */
export interface PathStage extends StageTiming {
  readonly net: number;
  readonly sink: number;
  readonly edge: Edge;
  /** The driving pin, and the receiving one. */
  readonly pin: string;
  readonly toPin: string;
  /** Null for a port or a gate primitive. */
  readonly cell: string | null;
}

export interface PathClock {
  readonly name: string;
  readonly edge: Edge;
}

export interface TimingPath {
  readonly side: Side;
  readonly check: CheckKind;
  readonly exception: Check['exception'];
  readonly launch: {
    readonly kind: Start['kind'];
    readonly pin: string;
    readonly clock: PathClock | null;
    readonly edgeTime: number;
    readonly latency: number;
    /** A port's input delay, or what a latch has lent to the path before. */
    readonly offset: number;
    /** The sum of the three, when `pin` switches. */
    readonly time: number;
  };
  readonly stages: readonly PathStage[];
  readonly capture: {
    readonly pin: string;
    readonly clock: PathClock | null;
    readonly edgeTime: number;
    readonly latency: number;
    /** These four are signed as they add to the required time. `margin` is the library's, or the output delay. */
    readonly uncertainty: number;
    readonly margin: number;
    readonly credit: number;
    readonly borrowed: number;
  };
  readonly arrival: number;
  readonly required: number;
  readonly slack: number;
}

/** One path for each of the `count` worst endpoints, worst first. */
export function worstPaths({ graph, checks }: SlackAnalysis, kind: SlackKind, count: number): TimingPath[] {
  const worst = new Map<string, Check>();
  // Latches that borrow all have no slack, so the one with the least left to lend comes first.
  const ranked = checks
    .filter(({ capture }) => capture.side === SIDE_OF[kind])
    .sort((a, b) => a.slack - b.slack || a.lastChance - a.arrival - (b.lastChance - b.arrival));
  for (const check of ranked) {
    if (worst.size < count && !worst.has(check.capture.pin)) worst.set(check.capture.pin, check);
  }
  return Array.from(worst.values(), (check) => pathOf(graph, check));
}

function pathOf(graph: TimingGraph, check: Check): TimingPath {
  const { side, kind, pin, clock, opening } = check.capture;
  const sign = signOf(side);
  const trace = new Checker(graph).traceOf(check) ?? traceBack(graph, check, side, () => 0);
  const stages = stagesOf(graph, trace, side);
  const { arrival } = stages[stages.length - 1];
  const credit = sign * trace.credit;
  const slack = slackAt(check, arrival - credit);
  const required = arrival + sign * slack;
  const latency = check.exception === 'data-delay' ? 0 : ((opening ?? clock)?.latency[otherSide(side)] ?? 0);
  const uncertainty = -sign * check.uncertainty;
  const { edgeTime, deadline } = check;
  return {
    side,
    check: kind,
    exception: check.exception,
    launch: launchOf(graph, trace.start, side),
    stages,
    capture: {
      pin,
      clock: named(graph, opening ?? clock),
      edgeTime,
      latency,
      uncertainty,
      margin: deadline - edgeTime - latency - uncertainty,
      credit,
      borrowed: opening ? Math.max(0, required - credit - deadline) : 0,
    },
    arrival,
    required,
    slack,
  };
}

function named({ design }: TimingGraph, arrival: ClockArrival | null): PathClock | null {
  return arrival && { name: design.constraints.clocks[arrival.clock].name, edge: arrival.clockEdge };
}

function launchOf(graph: TimingGraph, { kind, pin, clock, atPin }: Start, side: Side): TimingPath['launch'] {
  const edgeTime = clock ? graph.design.constraints.clocks[clock.clock].edges[clock.clockEdge] : 0;
  const latency = clock?.latency[side] ?? 0;
  const time = atPin[side];
  return { kind, pin, clock: named(graph, clock), edgeTime, latency, offset: time - (edgeTime + latency), time };
}

function stagesOf(graph: TimingGraph, { start, step: first }: Trace, side: Side): PathStage[] {
  const { circuit, nets } = graph.design;
  const stages: PathStage[] = [];
  let [arrival, toSource] = [start.atPin[side], start.delay[side]];
  for (let step: Step | undefined = first; step; step = step.onward?.step) {
    const { net, sink, edge, entry, onward } = step;
    const { driverPin, cell, pinDelay, sinkSlews } = nets[net];
    const column = columnOf(edge, side);
    const quiet = quietDelay(circuit, net, sink, edge, side);
    const crosstalk = graph.noise.change(net, sink, edge, side, graph.times[graph.slotOf[entry] + column]);
    arrival += toSource + quiet + crosstalk;
    stages.push({
      net,
      sink,
      edge,
      pin: driverPin ?? circuit.nets[net].name,
      toPin: circuit.nets[net].sinks[sink].pin,
      cell: cell?.name ?? null,
      gateDelay: toSource + pinDelay[edge][side],
      wireDelay: quiet - pinDelay[edge][side],
      crosstalk,
      arrival,
      slew: sinkSlews[sink][edge][side],
    });
    if (onward) toSource = side === 'late' ? onward.arc.maxDelay : onward.arc.minDelay;
  }
  return stages;
}

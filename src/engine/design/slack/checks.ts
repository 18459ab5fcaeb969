/** Pairs each tagged arrival at an endpoint with each clock edge that captures it, and finds when it is required. */
import { EDGES, opposite, ZERO, type Edge } from '../../circuit/windows';
import type { Clock, PathException } from '../constraints';
import type { Side } from '../sides';
import type { Capture } from './captures';
import { commonPathCredit, type ClockArrival } from './clock-network';
import { columnOf, signOf } from './crosstalk';
import type { TimingGraph } from './graph';
import { areExclusive, pulseWidth, relationship, uncertaintyOf } from './relationship';
import type { Start } from './starts';
import { strongest, UNCLOCKED } from './tags';
import { traceBack, type Point, type Trace } from './trace';

export interface Check extends Point {
  readonly capture: Capture;
  /** The capturing edge before any latency, in the launch's cycle. For a latch's setup check, its opening edge. */
  readonly edgeTime: number;
  /** `data-delay` is a delay limit that leaves the clocks' latencies out. */
  readonly exception: 'multicycle' | 'delay' | 'data-delay' | null;
  readonly uncertainty: number;
  /** The worst, before any credit. */
  readonly arrival: number;
  /** Whether one and the same moment launches and captures. */
  readonly sameTime: boolean;
  /** The limit on the arrival, before credit. A latch's data may go on borrowing up to `lastChance`. */
  readonly deadline: number;
  readonly lastChance: number;
  readonly slack: number;
}

export function otherSide(side: Side): Side {
  return side === 'late' ? 'early' : 'late';
}

/** The slack of an arrival that has had its credit. A latch that can lend what is needed leaves exactly none. */
export function slackAt(
  { capture, deadline, lastChance }: Pick<Check, 'capture' | 'deadline' | 'lastChance'>,
  arrival: number,
): number {
  if (capture.side === 'early') return arrival - deadline;
  return arrival <= deadline ? deadline - arrival : Math.min(0, lastChance - arrival);
}

export class Checker {
  /** Null between clocks that are never timed against each other. */
  private readonly relationships = new Map<number, Record<Side, number> | null>();
  private readonly leastLatency: Partial<Record<Side, number>> = {};

  constructor(private readonly graph: TimingGraph) {}

  checksOf(capture: Capture): Check[] {
    const { first, end } = this.graph;
    const checks: Check[] = [];
    for (let entry = first[capture.data.net]; entry < end[capture.data.net]; entry++) {
      for (const edge of EDGES) {
        const check = this.check(capture, entry, edge);
        if (check) checks.push(check);
      }
    }
    return checks;
  }

  /** The path that is left worst once each start has its credit. It is too long to keep for every check. */
  traceOf(check: Point & Pick<Check, 'capture' | 'exception' | 'sameTime'>): Trace | null {
    const { side, opening, clock } = check.capture;
    return check.exception === 'data-delay'
      ? this.withoutLatency(check, side)
      : this.credited(check, side, opening ?? clock, check.sameTime);
  }

  private check(asked: Capture, entry: number, edge: Edge): Check | null {
    const { graph } = this;
    const { side, data, opening } = asked;
    const { constraints } = graph.design;
    const margin = asked.margin[edge];
    const arrival = graph.times[graph.sinkSlot(entry, data.sink) + columnOf(edge, side)];
    if (margin === undefined || !Number.isFinite(arrival)) return null;
    const tag = graph.tags.list[graph.tagOf[entry]];
    const from = tag.clock === UNCLOCKED ? null : constraints.clocks[tag.clock];
    const to = asked.clock && constraints.clocks[asked.clock.clock];
    const width = to && opening ? pulseWidth(to, opening.clockEdge) : 0;
    const allowed = this.allowance(asked, entry, edge, width);
    if (!allowed) return null;
    const capture = allowed.exception === 'delay' ? underLimit(asked) : asked;
    const { clock } = capture;

    const sign = signOf(side);
    const edgeTime = (from?.edges[tag.clockEdge] ?? 0) + allowed.time;
    const { exception } = allowed;
    const clocked = exception !== 'data-delay';
    const uncertainty = clock && clocked ? uncertaintyOf(constraints, tag, clock, side) : 0;
    const latencyOf = (of: ClockArrival | null): number => (of && clocked ? of.latency[otherSide(side)] : 0);
    const closes = edgeTime + width + latencyOf(clock) - sign * (uncertainty + margin);
    const opens = edgeTime + latencyOf(opening) - uncertainty;
    const lastChance = opening ? Math.min(closes, opens + (capture.borrowLimit ?? Infinity)) : closes;
    const deadline = opening ? Math.min(lastChance, opens) : lastChance;
    const { net, sink } = data;

    const sameTime = allowed.time === 0 && !opening;
    const trace = this.traceOf({ net, sink, entry, edge, capture, exception, sameTime });
    const slack = slackAt({ capture, deadline, lastChance }, arrival - sign * (trace?.relief ?? 0));
    return {
      net,
      sink,
      entry,
      edge,
      capture,
      edgeTime,
      exception,
      uncertainty,
      arrival,
      sameTime,
      deadline,
      lastChance,
      slack,
    };
  }

  /** Null where the capturing clock has no spread to give back. */
  private credited(point: Point, side: Side, capture: ClockArrival | null, sameTime: boolean): Trace | null {
    if (!capture?.trunk?.spreads) return null;
    return traceBack(this.graph, point, side, ({ clock, kind }) => {
      if (!clock || kind === 'borrowing') return 0;
      const sameEdge = sameTime && clock.clock === capture.clock && clock.clockEdge === capture.clockEdge;
      return commonPathCredit(clock, capture, sameEdge);
    });
  }

  /** Each start is credited with its own latency. The search needs credits of zero or more, so the least is set aside. */
  private withoutLatency(point: Point, side: Side): Trace {
    const creditOf = ({ clock, kind }: Start): number =>
      clock && kind !== 'clock' ? signOf(side) * clock.latency[side] : 0;
    const least = (this.leastLatency[side] ??= [...this.graph.starts.values()]
      .flat()
      .reduce((all, start) => Math.min(all, creditOf(start)), 0));
    const trace = traceBack(this.graph, point, side, (start) => creditOf(start) - least);
    return { ...trace, credit: trace.credit + least, relief: trace.relief + least };
  }

  /** From the launching edge to the capturing one, after exceptions. Null if the path is not timed. */
  private allowance(
    { kind, side, pin, data, clock, opening }: Capture,
    entry: number,
    edge: Edge,
    width: number,
  ): { time: number; exception: Check['exception'] } | null {
    const { tags, tagOf, design } = this.graph;
    const tag = tags.list[tagOf[entry]];
    const named = opening ?? clock;
    // A driving pin has been passed already.
    const id =
      pin === design.nets[data.net].driverPin && kind !== 'output' ? tagOf[entry] : tags.past(tagOf[entry], pin, edge);
    const { cutAt } = tags.list[id];
    if (cutAt !== undefined && (kind !== 'limit' || cutAt !== pin)) return null;
    const exceptions = tags.covering(id, { pin, edge }, named?.clock ?? UNCLOCKED, named?.clockEdge ?? 'rise');
    const effect = strongest(exceptions, side);
    // A gate's enable is held through the pulse that began last, so that check counts from the pulse's start.
    const held = kind === 'gating' && side === 'early';
    const against = clock && held ? { ...clock, clockEdge: opposite(clock.clockEdge) } : clock;
    const usual = against && tag.clock !== UNCLOCKED ? this.between(tag.clock, tag.clockEdge, against) : undefined;
    if (usual === null || effect?.kind === 'false') return null;
    if (effect?.kind === 'delay')
      return { time: effect.limit, exception: effect.ignoresLatency ? 'data-delay' : 'delay' };
    if (!usual || !clock) return null;
    const { clocks } = design.constraints;
    const shift = multicycleShift(exceptions, side, clocks[tag.clock], clocks[clock.clock]);
    let time = usual[side] - width;
    if (held) time += pulseWidth(clocks[clock.clock], opposite(clock.clockEdge));
    // Two signals race within one cycle, so both checks are a cycle earlier than a flip-flop's.
    if (kind === 'data') time = usual.early - (side === 'early' ? clocks[tag.clock].period : 0);
    return { time: time + shift, exception: shift === 0 ? null : 'multicycle' };
  }

  private between(launch: number, edge: Edge, { clock, clockEdge }: ClockArrival): Record<Side, number> | null {
    const { constraints } = this.graph.design;
    const [from, to] = [constraints.clocks[launch], constraints.clocks[clock]];
    const key = 4 * (launch * constraints.clocks.length + clock) + 2 * EDGES.indexOf(edge) + EDGES.indexOf(clockEdge);
    if (!this.relationships.has(key)) {
      this.relationships.set(key, areExclusive(constraints, from, to) ? null : relationship(from, edge, to, clockEdge));
    }
    return this.relationships.get(key) ?? null;
  }
}

/** As in OpenSTA, a delay limit to a port is not moved by the latency of a clock outside. */
function underLimit(capture: Capture): Capture {
  const { kind, clock, hasReference } = capture;
  if (kind !== 'output' || !clock || hasReference) return capture;

  return { ...capture, clock: { ...clock, latency: ZERO, quiet: ZERO, trunk: null } };
}

/** The hold edge moves with the setup edge, and a hold multiplier moves it back. */
function multicycleShift(exceptions: readonly PathException[], side: Side, from: Clock, to: Clock): number {
  const multicycles = exceptions.filter(({ effect }) => effect.kind === 'multicycle');
  const beyond = (of: Side, usual: number): number => {
    const effect = strongest(multicycles, of);
    if (effect?.kind !== 'multicycle') return 0;
    return (effect.cycles - usual) * (effect.clock === 'launch' ? from : to).period;
  };
  return beyond('late', 1) - (side === 'early' ? beyond('early', 0) : 0);
}

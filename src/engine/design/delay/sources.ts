/** Where each net's switching comes from: ports, clocks, storage or its gate, and in whose time. */
import { ANY_TIME, type Arc, type Timebase } from '../../circuit/circuit';
import {
  EDGES,
  hull,
  NEVER,
  NEVER_SWITCHES,
  opposite,
  ZERO,
  type Edge,
  type EdgeWindows,
  type Interval,
} from '../../circuit/windows';
import type { PortDelay } from '../constraints';
import { cellAt, PORT, type Report } from '../link/linked';
import type { Launch } from '../timed-design';
import { clocksAt, hasUntimedEdges } from './clock-network';
import { idealTime, portTime, referenceFinder, sourceTime, spanOf } from './clock-times';
import type { DelayCalculator } from './delay-calculator';
import { added, byEdge, delaysByEdge, entryDelay, sameInput, timedArcs, type TimedArc } from './derated';

import { clockBit } from './modes';
import { quietArrivals, type ArrivalAt } from './quiet-arrivals';
import { groupClocks, mergeTimebases, NO_TIMEBASE } from './timebases';

export interface NetSource {
  input: EdgeWindows;
  arcs: readonly Arc[];
  timebase: number;
  /** The span of the nominal clock edges from which its arrivals count. */
  origin: Interval;
  /** The clocks that launch it directly, as bits. */
  ownClocks: bigint;
}

/** The arcs that a net had under other fixes, if they still hold. */
export type KeptArcs = (net: number) => readonly Arc[] | undefined;

const NO_ARCS: readonly Arc[] = [];
const NO_CLOCKS: readonly number[] = [];

export class Sources {
  readonly nets: NetSource[];
  readonly launches: Launch[] = [];
  readonly timebases: readonly Timebase[];
  /** Those of the net in hand. */
  private readonly arcs: Arc[] = [];
  private readonly timebaseOf: readonly number[];
  private readonly inputDelays = new Map<string, PortDelay[]>();
  private readonly referencesOf: ReturnType<typeof referenceFinder>;
  /** Input delays that count from a pin, whose time is known only once every net has its source. */
  private readonly waiting: ((arrivalAt: ArrivalAt) => void)[] = [];

  constructor(
    private readonly calculator: DelayCalculator,
    private readonly report: Report,
    keptArcs: KeptArcs,
  ) {
    const { constraints, order, constants } = calculator.graph;
    ({ timebases: this.timebases, ofClock: this.timebaseOf } = groupClocks(constraints));
    for (const delay of constraints.inputDelays) {
      this.inputDelays.set(delay.port, [...(this.inputDelays.get(delay.port) ?? []), delay]);
    }
    this.referencesOf = referenceFinder(calculator.graph);
    for (const delay of [...constraints.inputDelays, ...constraints.outputDelays]) {
      if (delay.referencePin !== undefined && this.referencesOf(delay).length === 0)
        report('Port delays whose clock does not reach their -reference_pin, not checked', delay.port);
    }
    this.nets = order.map(() => ({
      input: NEVER_SWITCHES,
      arcs: NO_ARCS,
      timebase: NO_TIMEBASE,
      origin: NEVER,
      ownClocks: 0n,
    }));
    for (let turn = 0; turn < order.length; turn++) {
      const net = order[turn];
      if (constants.nets[net] !== null) continue;
      const kept = keptArcs(net);
      if (kept) this.reuseGate(kept, net);
      else this.addGate(net);
      this.addOutside(net);
    }
    if (this.waiting.length === 0) return;
    const arrivalAt = quietArrivals(calculator, this.nets);
    for (const add of this.waiting) add(arrivalAt);
  }

  private reuseGate(arcs: readonly Arc[], net: number): void {
    const source = this.nets[net];
    source.arcs = arcs;
    for (let k = 0; k < arcs.length; k++) {
      if (k === 0 || arcs[k].fromNet !== arcs[k - 1].fromNet) this.follow(source, arcs[k].fromNet);
    }
  }

  private addGate(net: number): void {
    const source = this.nets[net];
    const timed = timedArcs(this.calculator, net);
    for (let k = 0; k < timed.length; k++) {
      const each = timed[k];
      const { arc } = each;
      if (arc.role === 'gate') this.addArc(source, each);
      // A loop may oscillate, so nothing says when it switches.
      if (arc.role === 'cut') source.timebase = ANY_TIME;
      if (arc.role !== 'clock' || this.calculator.graph.roots.has(net)) continue;
      const together = timed.filter((other) => sameInput(other.arc, arc));
      if (together[0] === each) this.addLaunch(net, together, timed);
    }
    if (timed.length > 0 && timed.every(({ arc }) => arc.role === 'cut')) this.addUntimed(net);
    // A copy has no room to spare.
    source.arcs = this.arcs.splice(0);
  }

  private addArc(source: NetSource, { arc, delay }: TimedArc): void {
    const { net: fromNet, sink: fromSink, fromEdge, toEdge } = arc;
    this.arcs.push({ fromNet, fromSink, fromEdge, toEdge, minDelay: delay.early, maxDelay: delay.late });
    this.follow(source, fromNet);
  }

  private follow(source: NetSource, fromNet: number): void {
    const { timebase, origin } = this.nets[fromNet];
    source.timebase = mergeTimebases(source.timebase, timebase);
    if (source.origin === NEVER) source.origin = origin;
    else if (origin.early < source.origin.early || origin.late > source.origin.late)
      source.origin = hull(source.origin, origin);
  }

  /** `arcs` are those from one edge of one clock pin. */
  private addLaunch(net: number, arcs: readonly TimedArc[], all: readonly TimedArc[]): void {
    const { graph } = this.calculator;
    const { constraints, design } = graph;
    const source = this.nets[net];
    const { net: clockNet, sink, fromEdge: edge } = arcs[0].arc;
    const delay = delaysByEdge(arcs);
    const through = all.filter(({ arc }) => arc.role === 'transparent');
    const data = through.at(0)?.arc;
    const transparent = data
      ? { net: data.net, sink: data.sink, inverts: data.fromEdge !== data.toEdge, delay: delaysByEdge(through) }
      : null;
    this.launches.push({ net, clockPin: { net: clockNet, sink, edge }, delay, transparent });

    const arriving = clocksAt(graph, arcs[0].arc).filter((on) => on.edge === edge);
    const origin = source.origin;
    if (arriving.length === 0 || arriving.some(({ propagated }) => propagated) || hasUntimedEdges(graph, arcs[0].arc)) {
      for (const arc of arcs) this.addArc(source, arc);
    }
    if (arriving.length === 0) {
      this.report('Storage that no clock reaches, not checked', design.nets[clockNet].sinks[sink].name);
      if (transparent) source.timebase = ANY_TIME;
    } else source.origin = origin;
    for (const on of arriving) {
      const time = idealTime(constraints, on);
      const windows = on.propagated ? NEVER_SWITCHES : byEdge((to) => added(time, delay[to]));
      this.addInput(source, windows, on.clock, on.clockEdge);
    }
  }

  private addOutside(net: number): void {
    const { design, constraints, defined, roots } = this.calculator.graph;
    const source = this.nets[net];
    for (const clock of defined.get(net) ?? NO_CLOCKS) {
      const entry = entryDelay(this.calculator, net);
      const { drivers, sinks } = design.nets[net];
      const root = [...drivers, ...sinks].find(({ name }) => constraints.clocks[clock].pins.includes(name))?.name;
      const windows = byEdge((edge) => added(sourceTime(constraints, clock, edge, root), entry[edge]));
      for (const edge of EDGES) this.addInput(source, roots.has(net) ? windows : NEVER_SWITCHES, clock, edge);
    }
    for (const driver of design.nets[net].drivers) {
      if (driver.instance === PORT) this.addPort(net, driver.name);
      else if (!cellAt(design, driver) && !roots.has(net)) this.addUntimed(net);
    }
  }

  private addPort(net: number, port: string): void {
    const { roots, design } = this.calculator.graph;
    const entry = entryDelay(this.calculator, net);
    this.launches.push({ net, port, clockPin: null, delay: entry, transparent: null });
    if (roots.has(net)) return;
    const delays = this.inputDelays.get(port) ?? [];
    if (delays.length === 0) {
      if (design.nets[net].sinks[0].instance >= PORT) {
        this.report('Inputs without an input delay, which may switch at any time', port);
      }
      this.addUntimed(net);
    }
    for (const delay of delays) this.addDelay(net, delay, delays);
  }

  private addDelay(net: number, own: PortDelay, all: readonly PortDelay[]): void {
    const { constraints } = this.calculator.graph;
    const entry = entryDelay(this.calculator, net);
    const gives = ({ delay }: PortDelay, edge: Edge): boolean => (delay[edge].early ?? delay[edge].late) !== undefined;
    const add = (time: Interval, clock: number, clockEdge: Edge): void => {
      const windows = byEdge((edge) => {
        // An edge that has no delay of its own still happens.
        const timed = all.some((each) => gives(each, edge)) ? edge : opposite(edge);
        const { early, late } = own.delay[timed];
        const delay = spanOf({ early: early ?? late, late: late ?? early });
        return gives(own, timed) ? added(added(time, delay), entry[edge]) : NEVER;
      });
      this.addInput(this.nets[net], windows, clock, clockEdge);
    };
    if (own.referencePin === undefined) {
      const clock = constraints.clocks.findIndex(({ name }) => name === own.clock);
      if (clock < 0) this.report('Input delays without -clock, whose paths only a delay limit checks', own.port);
      return add(clock < 0 ? ZERO : portTime(constraints, clock, own), clock, own.clockEdge);
    }
    const references = this.referencesOf(own);
    if (references.length === 0) this.addUntimed(net);
    for (const { pin, on } of references) {
      const { clock, clockEdge, root, edge } = on;
      add(on.propagated ? NEVER : sourceTime(constraints, clock, clockEdge, root), clock, clockEdge);
      if (on.propagated) this.waiting.push((arrivalAt) => add(arrivalAt(pin, edge), clock, clockEdge));
    }
  }

  private addUntimed(net: number): void {
    this.addInput(this.nets[net], entryDelay(this.calculator, net), -1, 'rise');
  }

  /** A negative `clock` is none. */
  private addInput(source: NetSource, windows: EdgeWindows, clock: number, clockEdge: Edge): void {
    const { input } = source;
    if (windows !== NEVER_SWITCHES) source.input = byEdge((edge) => hull(input[edge], windows[edge]));
    source.timebase = mergeTimebases(source.timebase, clock < 0 ? ANY_TIME : this.timebaseOf[clock]);
    source.ownClocks |= clockBit(clock);
    const time = clock < 0 ? 0 : this.calculator.graph.constraints.clocks[clock].edges[clockEdge];
    source.origin = hull(source.origin, { early: time, late: time });
  }
}

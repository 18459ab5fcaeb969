/** When each clock edge reaches each pin, and what the ways to two pins have in common. */
import { EDGES, hull, type Edge, type Interval } from '../../circuit/windows';
import type { Arc } from '../../circuit/circuit';
import type { Side } from '../constraints';
import type { Launch, PinRef, TimedDesign } from '../timed-design';
import { quietDelay, type StageNoise } from './crosstalk';
import { DRIVER, placesOf, type PinPlace } from './pins';
import { coincide } from './relationship';

/** A pin that the edge must pass, and how far apart its early and late arrivals are there. */
interface Junction extends PinPlace {
  readonly quietSpread: number;
  readonly spread: number;
}

/** Times count from the clock's own edge. */
export interface ClockArrival {
  readonly clock: number;
  readonly clockEdge: Edge;
  readonly latency: Interval;
  readonly quiet: Interval;
  /** From the clock's origin onwards. */
  readonly trunk: readonly Junction[];
}

type Maybe = ClockArrival | null;

export class ClockNetwork {
  /** By clock: where it is defined. */
  readonly roots: readonly (readonly PinPlace[])[];
  private readonly known = new Map<string, Maybe>();

  constructor(
    private readonly design: TimedDesign,
    private readonly arcs: readonly (readonly Arc[])[],
    private readonly launches: ReadonlyMap<number, readonly Launch[]>,
    private readonly noise: StageNoise,
  ) {
    const { clocks } = design.constraints;
    const places = placesOf(design, new Set(clocks.flatMap(({ pins }) => pins)));
    this.roots = clocks.map(({ pins }) => pins.flatMap((pin) => places.get(pin) ?? []));
  }

  /** Every clock edge that reaches the pin as `edge`. */
  at({ net, sink }: PinRef, edge: Edge): ClockArrival[] {
    return this.design.nets[net].clocks.flatMap((each) => {
      if (each.edge !== edge) return [];
      if (!this.design.constraints.clocks[each.clock].propagated) return this.outside(each.clock, each.clockEdge);
      return this.atSink(each.clock, each.clockEdge, net, sink, edge, false) ?? [];
    });
  }

  /** As an ideal clock's pins see it, and the devices beyond the ports. */
  outside(clock: number, clockEdge: Edge): ClockArrival {
    const { propagated, networkLatency } = this.design.constraints.clocks[clock];
    const origin = this.origin(clock, clockEdge);
    return propagated ? origin : delayed(origin, networkLatency.early ?? 0, networkLatency.late ?? 0);
  }

  /** From a driving pin that defines a clock to its net's source. */
  rootDelay(net: number, edge: Edge): Interval {
    const port = this.launches.get(net)?.find(({ clockPin }) => !clockPin)?.delay[edge];
    const { early, late } = this.design.nets[net].pinDelay[edge];
    return port && Number.isFinite(port.late) ? port : { early: -early, late: -late };
  }

  /** At the pins that define the clock. A generated clock's source latency is its propagated master's way there. */
  origin(clock: number, clockEdge: Edge): ClockArrival {
    const { sourceLatency, master } = this.design.constraints.clocks[clock];
    const { early = 0, late = 0 } = sourceLatency;
    const given = sourceLatency.early !== undefined || sourceLatency.late !== undefined;
    const inherited =
      master && !given && this.remembered(`${clock} ${clockEdge}`, () => this.inherit(clock, clockEdge));
    if (inherited) return { ...inherited, clock, clockEdge };
    const latency = { early, late };
    return passing({ clock, clockEdge, latency, quiet: latency, trunk: [] }, -1 - clock, DRIVER);
  }

  private inherit(clock: number, edge: Edge): Maybe {
    const { clocks } = this.design.constraints;
    const master = clocks.findIndex(({ name }) => name === clocks[clock].master?.clock);
    if (master < 0 || !clocks[master].propagated) return null;
    const from = (masterEdge: Edge): Maybe =>
      merged(
        this.roots[clock].map(({ net, sink }) => {
          if (sink !== DRIVER) return this.atSink(master, masterEdge, net, sink, edge, true);
          const source = this.atSource(master, masterEdge, net, edge, true);
          const { early, late } = this.design.nets[net].pinDelay[edge];
          return source && delayed(source, early, late);
        }),
      );
    const aligned = EDGES.filter((masterEdge) => coincide(clocks[clock], edge, clocks[master], masterEdge));
    return merged(aligned.map(from)) ?? merged(EDGES.map(from));
  }

  /** `dividing` follows the edge through flip-flops too, as on the way to a generated clock. */
  private atSink(clock: number, clockEdge: Edge, net: number, sink: number, edge: Edge, dividing: boolean): Maybe {
    const root = edge === clockEdge && this.roots[clock].find((place) => place.net === net);
    if (root && root.sink !== DRIVER) return this.origin(clock, clockEdge);
    const source = this.atSource(clock, clockEdge, net, edge, dividing);
    if (!source) return null;
    const { circuit, constraints } = this.design;
    const wire = (side: Side): number => quietDelay(circuit, net, sink, edge, side);
    const noise = (side: Side): number =>
      this.noise.change(net, sink, edge, side, constraints.clocks[clock].edges[clockEdge] + source.latency[side]);
    const quiet = delayed(source, wire('early'), wire('late'));
    return passing({ ...quiet, latency: moved(quiet.latency, noise('early'), noise('late')) }, net, sink);
  }

  private atSource(clock: number, clockEdge: Edge, net: number, edge: Edge, dividing: boolean): Maybe {
    return this.remembered(`${clock} ${clockEdge} ${net} ${edge} ${dividing}`, () => {
      const { clocks, pinDelay } = this.design.nets[net];
      const carried = clocks.some((each) => each.clock === clock && each.clockEdge === clockEdge && each.edge === edge);
      const isRoot = this.roots[clock].some((place) => place.net === net && place.sink === DRIVER);
      if (isRoot ? edge !== clockEdge : !carried && !dividing) return null;
      const root = this.rootDelay(net, edge);
      const source = isRoot
        ? delayed(this.origin(clock, clockEdge), root.early, root.late)
        : merged(
            this.waysInto(net, edge, dividing && !carried).map((arc) => {
              const from = this.atSink(clock, clockEdge, arc.fromNet, arc.fromSink, arc.fromEdge, dividing);
              return from && delayed(from, arc.minDelay, arc.maxDelay);
            }),
          );
      if (!source) return null;
      const { trunk } = passing(delayed(source, pinDelay[edge].early, pinDelay[edge].late), net, DRIVER);
      return { ...source, trunk };
    });
  }

  private waysInto(net: number, toEdge: Edge, throughStorage: boolean): Arc[] {
    const ways = this.arcs[net].filter((arc) => arc.toEdge === toEdge);
    for (const { clockPin, delay } of (throughStorage && this.launches.get(net)) || []) {
      const { early: minDelay, late: maxDelay } = delay[toEdge];
      if (!clockPin || !Number.isFinite(maxDelay)) continue;
      ways.push({
        fromNet: clockPin.net,
        fromSink: clockPin.sink,
        fromEdge: clockPin.edge,
        toEdge,
        minDelay,
        maxDelay,
      });
    }
    return ways;
  }

  /** A way that comes back on itself finds nothing. */
  private remembered(key: string, find: () => Maybe): Maybe {
    if (!this.known.has(key)) this.known.set(key, null).set(key, find());
    return this.known.get(key) ?? null;
  }
}

/**
 * A shared pin cannot be both early and late, so its spread is given back. Crosstalk may differ from one edge to the
 * next, so its part is given back only where one and the same edge launches and captures.
 */
export function commonPathCredit(launch: ClockArrival, capture: ClockArrival, sameEdge: boolean): number {
  let credit = 0;
  for (let k = 0; k < launch.trunk.length && k < capture.trunk.length; k++) {
    const [a, b] = [launch.trunk[k], capture.trunk[k]];
    if (a.net !== b.net || a.sink !== b.sink) break;
    credit = sameEdge ? Math.min(a.spread, b.spread) : Math.min(a.quietSpread, b.quietSpread);
  }
  return Math.max(0, credit);
}

function moved({ early, late }: Interval, byEarly: number, byLate: number): Interval {
  return { early: early + byEarly, late: late + byLate };
}

function delayed(arrival: ClockArrival, early: number, late: number): ClockArrival {
  return { ...arrival, latency: moved(arrival.latency, early, late), quiet: moved(arrival.quiet, early, late) };
}

function passing(arrival: ClockArrival, net: number, sink: number): ClockArrival {
  const { latency, quiet, trunk } = arrival;
  const junction = { net, sink, quietSpread: quiet.late - quiet.early, spread: latency.late - latency.early };
  return { ...arrival, trunk: [...trunk, junction] };
}

/** Where ways meet, only the pins on all of them stay in the trunk. */
function merged(ways: readonly Maybe[]): Maybe {
  return ways.reduce<Maybe>((a, b) => {
    if (!a || !b) return a ?? b;
    const trunk = a.trunk.filter(({ net, sink }) => b.trunk.some((each) => each.net === net && each.sink === sink));
    return { ...a, latency: hull(a.latency, b.latency), quiet: hull(a.quiet, b.quiet), trunk };
  }, null);
}

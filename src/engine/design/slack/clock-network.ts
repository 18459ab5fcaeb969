/** When each clock edge reaches each pin, and what the ways to two pins have in common. */
import type { Arc } from '../../circuit/circuit';
import { EDGES, hull, ZERO, type Edge, type Interval } from '../../circuit/windows';
import { pastPin, sourceLatencyOf } from '../clock-pins';
import type { PortDelay } from '../constraints';
import type { BySide, Side } from '../sides';
import type { ClockOnNet, Launch, PinRef, TimedDesign } from '../timed-design';
import { quietDelay, type StageNoise } from './crosstalk';
import { DRIVER, placesOf, type PinPlace } from './pins';
import { coincide } from './relationship';
import { commonJunction, extended, sharedTrunk, type Trunk } from './trunk';

/** Times count from the clock's own edge. */
export interface ClockArrival {
  readonly clock: number;
  readonly clockEdge: Edge;
  readonly latency: Interval;
  readonly quiet: Interval;
  /** Null beyond the ports, where no spread is given back. */
  readonly trunk: Trunk;
  readonly uncertainty: BySide;
}

type Maybe = ClockArrival | null;

/** One edge of one clock. `dividing` follows it through flip-flops too, as on the way to a generated clock. */
interface Followed {
  readonly clock: number;
  readonly clockEdge: Edge;
  readonly dividing: boolean;
}

export class ClockNetwork {
  /** By clock: where it is defined. */
  readonly roots: readonly (readonly PinPlace[])[];
  private readonly references: ReadonlyMap<string, readonly PinPlace[]>;
  /** By `keyOf` at a net's source, and by clock and edge at a generated clock's origin. */
  private readonly known = new Map<number | string, Maybe>();
  /** A storage element's clock pin is asked about for each launch and each check. */
  private readonly atPins = new Map<number, ClockArrival[]>();

  constructor(
    private readonly design: TimedDesign,
    private readonly arcs: readonly (readonly Arc[])[],
    private readonly launches: ReadonlyMap<number, readonly Launch[]>,
    private readonly noise: StageNoise,
  ) {
    const { clocks, inputDelays, outputDelays } = design.constraints;
    this.references = placesOf(
      design,
      [...inputDelays, ...outputDelays].flatMap((each) => each.referencePin ?? []),
    );
    const places = placesOf(design, new Set(clocks.flatMap(({ pins }) => pins)));
    this.roots = clocks.map(({ pins }) => pins.flatMap((pin) => places.get(pin) ?? []));
  }

  /** Every clock edge that reaches the pin, which may be the net's driver, as `edge`. */
  at(pin: PinRef, edge: Edge): readonly ClockArrival[] {
    const key = 2 * ((pin.sink - DRIVER) * this.design.nets.length + pin.net) + Number(edge === 'rise');
    let arrivals = this.atPins.get(key);
    if (!arrivals)
      this.atPins.set(
        key,
        (arrivals = this.carried(pin).flatMap((on) => (on.edge === edge && this.arrivalOf(on, pin)) || [])),
      );
    return arrivals;
  }

  /** What a port's delay counts from. Null stands for no clock. */
  outside(delay: PortDelay, direction: 'input' | 'output'): Maybe[] {
    const { clocks } = this.design.constraints;
    const { clock: name, clockEdge, referencePin } = delay;
    const index = clocks.findIndex((each) => each.name === name);
    if (referencePin === undefined) return [index < 0 ? null : this.beyondPorts(index, delay)];
    const pin = this.references.get(referencePin)?.at(0);
    if (!pin) return [];
    return this.carried(pin).flatMap((on) => {
      if (on.edge !== clockEdge || (name !== null && on.clock !== index)) return [];
      if (direction === 'output') return this.arrivalOf(on, pin) ?? [];
      // As in OpenSTA, an input gets no credit, nor an ideal clock's network latency.
      const arrival = this.arrivalOf({ ...on, networkLatency: {} }, pin);
      return arrival ? { ...arrival, trunk: null } : [];
    });
  }

  /** Another device's clock shares nothing with ours, unless ours generates it. */
  private beyondPorts(clock: number, { clockEdge, includesSource, includesNetwork }: PortDelay): ClockArrival {
    const { propagated, networkLatency, master } = this.design.constraints.clocks[clock];
    const origin = this.origin(clock, clockEdge);
    const source = includesSource ? { ...origin, latency: ZERO, quiet: ZERO } : origin;
    const { early = 0, late = 0 } = (!propagated && !includesNetwork && networkLatency[clockEdge]) || {};
    return { ...delayed(source, early, late), trunk: master && !includesSource ? origin.trunk : null };
  }

  private carried({ net, sink }: PinRef): readonly ClockOnNet[] {
    const { nets, circuit, constraints } = this.design;
    return sink === DRIVER
      ? nets[net].clocks
      : pastPin(constraints, nets[net].clocks, circuit.nets[net].sinks[sink].pin);
  }

  private arrivalOf(on: ClockOnNet, pin: PinRef): Maybe {
    const { clock, clockEdge, uncertainty } = on;
    if (on.propagated) {
      const arrival = this.atPin({ clock, clockEdge, dividing: false }, pin, on.edge);
      return arrival && { ...arrival, uncertainty };
    }
    const { early = 0, late = 0 } = on.networkLatency;
    return { ...delayed(this.origin(clock, clockEdge, on.root), early, late), uncertainty };
  }

  private atPin(followed: Followed, { net, sink }: PinRef, edge: Edge): Maybe {
    if (sink !== DRIVER) return this.atSink(followed, net, sink, edge);
    const source = this.atSource(followed, net, edge);
    const { early, late } = this.design.nets[net].pinDelay[edge];
    return source && delayed(source, early, late);
  }

  /** From a driving pin that defines a clock to its net's source. */
  rootDelay(net: number, edge: Edge): Interval {
    const port = this.launches.get(net)?.find(({ clockPin }) => !clockPin)?.delay[edge];
    const { early, late } = this.design.nets[net].pinDelay[edge];
    return port && Number.isFinite(port.late) ? port : { early: -early, late: -late };
  }

  /** At the pins that define the clock. A generated clock's source latency is its propagated master's way there. */
  origin(clock: number, clockEdge: Edge, root?: string): ClockArrival {
    const { master, uncertainty, pins } = this.design.constraints.clocks[clock];
    const sourceLatency = sourceLatencyOf(this.design.constraints, clock, clockEdge, root);
    const { early = 0, late = 0 } = sourceLatency;
    const given = sourceLatency.early !== undefined || sourceLatency.late !== undefined;
    const inherited =
      master && !given && this.remembered(`${clock} ${clockEdge}`, () => this.inherit(clock, clockEdge));
    if (inherited) return { ...inherited, clock, clockEdge, uncertainty };
    const latency = { early, late };
    return passing(
      { clock, clockEdge, latency, quiet: latency, trunk: null, uncertainty },
      -1 - clock,
      pins.indexOf(root ?? pins[0]),
    );
  }

  private inherit(clock: number, edge: Edge): Maybe {
    const { clocks } = this.design.constraints;
    const master = clocks.findIndex(({ name }) => name === clocks[clock].master?.clock);
    if (master < 0 || !clocks[master].propagated) return null;
    const from = (masterEdge: Edge): Maybe =>
      merged(
        this.roots[clock].map((pin) => this.atPin({ clock: master, clockEdge: masterEdge, dividing: true }, pin, edge)),
      );
    const aligned = EDGES.filter((masterEdge) => coincide(clocks[clock], edge, clocks[master], masterEdge));
    return merged(aligned.map(from)) ?? merged(EDGES.map(from));
  }

  /** Whether the clock is defined at the net's sinks, so that nothing before them counts. */
  private startsAtSinks({ clock, clockEdge }: Followed, net: number, edge: Edge): boolean {
    const root = edge === clockEdge ? this.roots[clock].find((place) => place.net === net) : undefined;
    return root !== undefined && root.sink !== DRIVER;
  }

  private atSink(followed: Followed, net: number, sink: number, edge: Edge): Maybe {
    const { clock, clockEdge } = followed;
    if (this.startsAtSinks(followed, net, edge)) return this.origin(clock, clockEdge, this.rootOn(clock, net));
    const same = (on: ClockOnNet): boolean => on.clock === clock && on.clockEdge === clockEdge && on.edge === edge;
    if (this.design.nets[net].clocks.some(same) && !this.carried({ net, sink }).some(same)) return null;
    const source = this.atSource(followed, net, edge);
    if (!source) return null;
    const { circuit, constraints } = this.design;
    const wire = (side: Side): number => quietDelay(circuit, net, sink, edge, side);
    const noise = (side: Side): number =>
      this.noise.change(net, sink, edge, side, constraints.clocks[clock].edges[clockEdge] + source.latency[side]);
    const quiet = delayed(source, wire('early'), wire('late'));
    return passing({ ...quiet, latency: moved(quiet.latency, noise('early'), noise('late')) }, net, sink);
  }

  /** Depth first towards the clock's root, on a stack of its own: a tree may be deeper than the call stack. */
  private atSource(followed: Followed, net: number, edge: Edge): Maybe {
    const known = this.known.get(this.keyOf(followed, net, edge));
    if (known !== undefined) return known;
    const path: { readonly net: number; readonly edge: Edge; ways?: readonly Arc[] }[] = [{ net, edge }];
    for (let step = path.pop(); step; step = path.pop()) {
      const key = this.keyOf(followed, step.net, step.edge);
      if (step.ways) {
        this.known.set(key, this.through(followed, step.net, step.edge, step.ways));
      } else if (!this.known.has(key)) {
        // A way that comes back on itself finds nothing.
        this.known.set(key, null);
        const ways = this.waysInto(followed, step.net, step.edge);
        path.push({ ...step, ways });
        for (const { fromNet, fromEdge } of ways.toReversed())
          if (!this.startsAtSinks(followed, fromNet, fromEdge)) path.push({ net: fromNet, edge: fromEdge });
      }
    }
    return this.known.get(this.keyOf(followed, net, edge)) ?? null;
  }

  private keyOf({ clock, clockEdge, dividing }: Followed, net: number, edge: Edge): number {
    return (
      8 * (clock * this.design.nets.length + net) +
      4 * Number(clockEdge === 'rise') +
      2 * Number(dividing) +
      Number(edge === 'rise')
    );
  }

  private rootOn(clock: number, net: number): string | undefined {
    return this.design.nets[net].clocks.find((on) => on.clock === clock)?.root;
  }

  private isRootDriver(clock: number, net: number): boolean {
    return this.roots[clock].some((place) => place.net === net && place.sink === DRIVER);
  }

  /** At a net's source, once the arrivals at the start of each way into it are known. */
  private through(followed: Followed, net: number, edge: Edge, ways: readonly Arc[]): Maybe {
    const { clock, clockEdge } = followed;
    const root = this.rootDelay(net, edge);
    const source =
      edge === clockEdge && this.isRootDriver(clock, net)
        ? delayed(this.origin(clock, clockEdge, this.rootOn(clock, net)), root.early, root.late)
        : merged(
            ways.map((arc) => {
              const from = this.atSink(followed, arc.fromNet, arc.fromSink, arc.fromEdge);
              return from && delayed(from, arc.minDelay, arc.maxDelay);
            }),
          );
    if (!source) return null;
    const { early, late } = this.design.nets[net].pinDelay[edge];
    return { ...source, trunk: passing(delayed(source, early, late), net, DRIVER).trunk };
  }

  private waysInto({ clock, clockEdge, dividing }: Followed, net: number, toEdge: Edge): Arc[] {
    const { clocks } = this.design.nets[net];
    const carried = clocks.some((each) => each.clock === clock && each.clockEdge === clockEdge && each.edge === toEdge);
    if (this.isRootDriver(clock, net) || (!carried && !dividing)) return [];
    const ways = this.arcs[net].filter((arc) => arc.toEdge === toEdge);
    for (const { clockPin, delay } of (!carried && this.launches.get(net)) || []) {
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
  const common = commonJunction(launch.trunk, capture.trunk);
  if (!common) return 0;
  const [a, b] = common;
  return Math.max(0, sameEdge ? Math.min(a.spread, b.spread) : Math.min(a.quietSpread, b.quietSpread));
}

function moved({ early, late }: Interval, byEarly: number, byLate: number): Interval {
  return { early: early + byEarly, late: late + byLate };
}

function delayed(
  { clock, clockEdge, latency, quiet, trunk, uncertainty }: ClockArrival,
  early: number,
  late: number,
): ClockArrival {
  return {
    clock,
    clockEdge,
    latency: moved(latency, early, late),
    quiet: moved(quiet, early, late),
    trunk,
    uncertainty,
  };
}

function passing(arrival: ClockArrival, net: number, sink: number): ClockArrival {
  const { latency, quiet, trunk } = arrival;
  const junction = { net, sink, quietSpread: quiet.late - quiet.early, spread: latency.late - latency.early };
  return { ...arrival, trunk: extended(trunk, junction) };
}

/** Where ways meet, only the pins on all of them stay in the trunk. */
function merged(ways: readonly Maybe[]): Maybe {
  return ways.reduce<Maybe>((a, b) => {
    if (!a || !b) return a ?? b;
    const trunk = sharedTrunk(a.trunk, b.trunk);
    return { ...a, latency: hull(a.latency, b.latency), quiet: hull(a.quiet, b.quiet), trunk };
  }, null);
}

/** Where paths begin: input ports, flip-flops, latches, clocks that are used as data, and the pins of delay limits. */
import { EDGES, ZERO, type Edge, type Interval } from '../../circuit/windows';
import type { Arc } from '../../circuit/circuit';
import type { Launch, TimedDesign } from '../timed-design';
import type { ClockArrival, ClockNetwork } from './clock-network';
import { DRIVER, placesOf } from './pins';
import { UNCLOCKED, type Tags } from './tags';

export interface Start {
  readonly net: number;
  readonly edge: Edge;
  readonly tag: number;
  readonly kind: 'port' | 'clock' | 'storage' | 'borrowing' | 'limit';
  /** The port, the clock pin, a borrowing latch's data pin, or the pin that a delay limit names. */
  readonly pin: string;
  readonly clock: ClockArrival | null;
  /** When the pin switches. A side that launches nothing is infinite, as in NEVER. */
  readonly atPin: Interval;
  /** From there to the net's source. */
  readonly delay: Interval;
}

export function startsOf(
  design: TimedDesign,
  network: ClockNetwork,
  tags: Tags,
  arcs: readonly (readonly Arc[])[],
): Start[] {
  const all = design.launches.flatMap((launch) =>
    EDGES.filter((edge) => Number.isFinite(launch.delay[edge].late)).flatMap((edge) =>
      (launch.clockPin ? storageStarts : portStarts)(design, network, tags, launch, edge),
    ),
  );
  const limited = design.constraints.exceptions.some(({ effect }) => effect.kind === 'delay');
  return [
    ...all.filter(({ clock }) => clock || limited),
    ...clockStarts(design, network, tags),
    ...limitStarts(design, tags, arcs),
  ];
}

function timeOf({ constraints }: TimedDesign, arrival: ClockArrival | null): Interval {
  if (!arrival) return ZERO;
  const time = constraints.clocks[arrival.clock].edges[arrival.clockEdge];
  return { early: time + arrival.latency.early, late: time + arrival.latency.late };
}

function storageStarts(design: TimedDesign, network: ClockNetwork, tags: Tags, launch: Launch, edge: Edge): Start[] {
  const { net, clockPin } = launch;
  if (!clockPin) return [];
  const { pin } = design.circuit.nets[clockPin.net].sinks[clockPin.sink];
  const output = design.nets[net].driverPin ?? pin;
  const names = [{ pin, edge: clockPin.edge }];
  const clocks = network.at(clockPin, clockPin.edge);
  return (clocks.length > 0 ? clocks : [null]).map((clock) => {
    const tag = tags.past(tags.start(clock?.clock ?? UNCLOCKED, clock?.clockEdge ?? 'rise', names), output, edge);
    return { net, edge, tag, kind: 'storage', pin, clock, atPin: timeOf(design, clock), delay: launch.delay[edge] };
  });
}

function portStarts(design: TimedDesign, network: ClockNetwork, tags: Tags, launch: Launch, edge: Edge): Start[] {
  const { clocks, inputDelays } = design.constraints;
  const { net } = launch;
  const pin = launch.port ?? design.nets[net].driverPin ?? design.circuit.nets[net].name;
  const start = (clock: ClockArrival | null, early: number, late: number): Start => {
    const tag = tags.past(
      tags.start(clock?.clock ?? UNCLOCKED, clock?.clockEdge ?? 'rise', [{ pin, edge }]),
      pin,
      edge,
    );
    const time = timeOf(design, clock);
    const atPin = { early: time.early + early, late: time.late + late };
    return { net, edge, tag, kind: 'port', pin, clock, atPin, delay: launch.delay[edge] };
  };
  if (design.nets[net].constant !== null || clocks.some(({ pins }) => pins.includes(pin))) return [];
  const given = inputDelays.filter(({ port }) => port === pin);
  if (given.length === 0) return [start(null, 0, 0)];
  return given.flatMap((each) => {
    const { early = Infinity, late = -Infinity } = each.delay[edge];
    return network.outside(each, 'input').map((clock) => start(clock, early, late));
  });
}

/** A delay limit from an inner pin counts from that pin, with no clock. */
function limitStarts(design: TimedDesign, tags: Tags, arcs: readonly (readonly Arc[])[]): Start[] {
  const { from } = tags.inner;
  if (from.size === 0) return [];
  const start = (pin: string, net: number, edge: Edge, tag: number, delay: Interval): Start => ({
    net,
    edge,
    tag,
    kind: 'limit',
    pin,
    clock: null,
    atPin: timeOf(design, null),
    delay,
  });
  const tagAt = (pin: string, edge: Edge): number => tags.start(UNCLOCKED, 'rise', [{ pin, edge }]);
  const atDrivers = [...placesOf(design, from)].flatMap(([pin, places]) =>
    places
      .filter(({ net, sink }) => sink === DRIVER && design.nets[net].constant === null)
      .flatMap(({ net }) =>
        EDGES.map((edge) => {
          const { early, late } = design.nets[net].pinDelay[edge];
          return start(pin, net, edge, tagAt(pin, edge), { early: -early, late: -late });
        }),
      ),
  );
  const atInputs = arcs.flatMap((into, net) =>
    into.flatMap(({ fromNet, fromSink, fromEdge, toEdge, minDelay, maxDelay }) => {
      const { pin } = design.circuit.nets[fromNet].sinks[fromSink];
      if (!from.has(pin)) return [];
      const tag = tags.past(tagAt(pin, fromEdge), design.nets[net].driverPin, toEdge);
      return start(pin, net, toEdge, tag, { early: minDelay, late: maxDelay });
    }),
  );
  return [...atDrivers, ...atInputs];
}

function clockStarts(design: TimedDesign, network: ClockNetwork, tags: Tags): Start[] {
  return network.roots.flatMap((roots, index) =>
    roots.flatMap(({ net, sink }) => {
      const pin = design.nets[net].driverPin;
      if (sink !== DRIVER || pin === null) return [];
      return EDGES.map((edge): Start => {
        const clock = network.origin(index, edge, pin);
        const tag = tags.past(tags.start(index, edge, [{ pin, edge }]), pin, edge);
        const delay = network.rootDelay(net, edge);
        return { net, edge, tag, kind: 'clock', pin, clock, atPin: timeOf(design, clock), delay };
      });
    }),
  );
}

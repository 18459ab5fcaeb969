/** Where paths begin: input ports, flip-flops, latches, and clocks that are used as data. */
import { EDGES, type Edge, type Interval } from '../../circuit/windows';
import type { Launch, TimedDesign } from '../timed-design';
import type { ClockArrival, ClockNetwork } from './clock-network';
import { DRIVER } from './pins';
import { UNCLOCKED, type Tags } from './tags';

export interface Start {
  readonly net: number;
  readonly edge: Edge;
  readonly tag: number;
  readonly kind: 'port' | 'clock' | 'storage' | 'borrowing';
  /** The port, the clock pin, or a borrowing latch's data pin. */
  readonly pin: string;
  readonly clock: ClockArrival | null;
  /** When the pin switches. A side that launches nothing is infinite, as in NEVER. */
  readonly atPin: Interval;
  /** From there to the net's source. */
  readonly delay: Interval;
}

export function startsOf(design: TimedDesign, network: ClockNetwork, tags: Tags): Start[] {
  const all = design.launches.flatMap((launch) =>
    EDGES.filter((edge) => Number.isFinite(launch.delay[edge].late)).flatMap((edge) =>
      (launch.clockPin ? storageStarts : portStarts)(design, network, tags, launch, edge),
    ),
  );
  const limited = design.constraints.exceptions.some(({ effect }) => effect.kind === 'delay');
  return [...all.filter(({ clock }) => clock || limited), ...clockStarts(design, network, tags)];
}

function timeOf({ constraints }: TimedDesign, arrival: ClockArrival | null): Interval {
  if (!arrival) return { early: 0, late: 0 };
  const time = constraints.clocks[arrival.clock].edges[arrival.clockEdge];
  return { early: time + arrival.latency.early, late: time + arrival.latency.late };
}

function storageStarts(design: TimedDesign, network: ClockNetwork, tags: Tags, launch: Launch, edge: Edge): Start[] {
  const { net, clockPin } = launch;
  if (!clockPin) return [];
  const { pin } = design.circuit.nets[clockPin.net].sinks[clockPin.sink];
  const output = design.nets[net].driverPin ?? pin;
  const names = [
    { pin, edge: clockPin.edge },
    { pin: output, edge },
  ];
  const clocks = network.at(clockPin, clockPin.edge);
  return (clocks.length > 0 ? clocks : [null]).map((clock) => {
    const tag = tags.past(tags.start(clock?.clock ?? UNCLOCKED, clock?.clockEdge ?? 'rise', names), output);
    return { net, edge, tag, kind: 'storage', pin, clock, atPin: timeOf(design, clock), delay: launch.delay[edge] };
  });
}

function portStarts(design: TimedDesign, network: ClockNetwork, tags: Tags, launch: Launch, edge: Edge): Start[] {
  const { clocks, inputDelays } = design.constraints;
  const { net } = launch;
  const pin = design.nets[net].driverPin ?? design.circuit.nets[net].name;
  const start = (clock: ClockArrival | null, early: number, late: number): Start => {
    const tag = tags.past(tags.start(clock?.clock ?? UNCLOCKED, clock?.clockEdge ?? 'rise', [{ pin, edge }]), pin);
    const time = timeOf(design, clock);
    const atPin = { early: time.early + early, late: time.late + late };
    return { net, edge, tag, kind: 'port', pin, clock, atPin, delay: launch.delay[edge] };
  };
  if (design.nets[net].constant !== null || clocks.some(({ pins }) => pins.includes(pin))) return [];
  const given = inputDelays.filter(({ port }) => port === pin);
  if (given.length === 0) return [start(null, 0, 0)];
  return given.map(({ clock, clockEdge, delay }) => {
    const index = clocks.findIndex(({ name }) => name === clock);
    const { early = Infinity, late = -Infinity } = delay[edge];
    return start(index < 0 ? null : network.outside(index, clockEdge), early, late);
  });
}

function clockStarts(design: TimedDesign, network: ClockNetwork, tags: Tags): Start[] {
  return network.roots.flatMap((roots, index) =>
    roots.flatMap(({ net, sink }) => {
      const pin = design.nets[net].driverPin;
      if (sink !== DRIVER || pin === null) return [];
      return EDGES.map((edge): Start => {
        const clock = network.origin(index, edge);
        const tag = tags.past(tags.start(index, edge, [{ pin, edge }]), pin);
        const delay = network.rootDelay(net, edge);
        return { net, edge, tag, kind: 'clock', pin, clock, atPin: timeOf(design, clock), delay };
      });
    }),
  );
}

/** Where paths end, and the edges that they are checked against there. */
import { EDGES, opposite, ZERO, type Edge } from '../../circuit/windows';
import { byScope } from '../clock-pins';
import type { Scope } from '../constraints';
import type { Side } from '../sides';
import type { PinCheck, PinRef, TimedDesign } from '../timed-design';
import type { ClockArrival } from './clock-network';
import { columnOf, quietDelay, SIDES, signOf } from './crosstalk';
import type { TimingGraph } from './graph';
import { DRIVER, placesOf, splitPin, type PinPlace } from './pins';
import { UNCLOCKED } from './tags';
import { sharedTrunk, type Trunk } from './trunk';

/** `data` is a check against another signal, and `limit` the inner pin at which a delay limit ends. */
export type CheckKind = PinCheck['kind'] | 'output' | 'data' | 'limit';

/** One side of a check, against one clock edge. */
export interface Capture {
  readonly kind: CheckKind;
  readonly side: Side;
  readonly data: PinRef;
  readonly pin: string;
  /** For a latch, its closing edge. For a data check, the other signal, with its whole delay as latency. */
  readonly clock: ClockArrival | null;
  /** For a latch's setup check. */
  readonly opening: ClockArrival | null;
  readonly borrowLimit?: number;
  /** An output whose delay counts from a pin of the design. */
  readonly hasReference?: boolean;
  /** By the data's edge: how long before a late edge, or after an early one, the data must be still. */
  readonly margin: PinCheck['margin'];
}

/** All but the data checks, which wait for arrivals. */
export function capturesOf(graph: TimingGraph): Capture[] {
  return [...cellCaptures(graph), ...outputCaptures(graph), ...limitCaptures(graph)];
}

function cellCaptures({ design, clocks }: TimingGraph): Capture[] {
  const limitsOn = byScope(design.constraints.borrowLimits);
  const nameOf = ({ net, sink }: PinRef): string => design.circuit.nets[net].sinks[sink].pin;
  return design.checks.flatMap(({ kind, side, data, clockPin, isLatch, gating, margin: own }) => {
    const margin = gating?.margin ?? own;
    const pin = nameOf(data);
    const openings = isLatch && kind === 'setup' ? clocks.at(clockPin, opposite(clockPin.edge)) : [];
    const arrivals = clocks.at(clockPin, clockPin.edge).filter(({ clock }) => (gating?.clock ?? clock) === clock);
    return (arrivals.length > 0 ? arrivals : [null]).map((clock): Capture => {
      const opening = openings.find((each) => each.clock === clock?.clock && each.clockEdge !== clock.clockEdge);
      if (!opening) return { kind, side, data, pin, clock, opening: null, margin };
      const scopes: Scope[] = [
        { kind: 'pin', name: pin },
        { kind: 'pin', name: nameOf(clockPin) },
        { kind: 'instance', name: splitPin(pin).instance ?? '' },
        { kind: 'clock', name: design.constraints.clocks[opening.clock].name },
        { kind: 'design', name: '' },
      ];
      return { kind, side, data, pin, clock, opening, borrowLimit: limitsOn(scopes).at(0)?.limit, margin };
    });
  });
}

function outputCaptures({ design, clocks }: TimingGraph): Capture[] {
  const { outputDelays, exceptions } = design.constraints;
  const delayed = new Set(outputDelays.map(({ port }) => port));
  // A delay limit also constrains the ports that have no output delay.
  const bare = exceptions.some(({ effect }) => effect.kind === 'delay')
    ? design.circuit.nets.flatMap(({ sinks }) => sinks.map(({ pin }) => pin)).filter(isPort)
    : [];

  const delays = [
    ...outputDelays,
    ...bare
      .filter((port) => !delayed.has(port))
      .map((port) => ({ port, clock: null, clockEdge: 'rise' as const, delay: { rise: ZERO, fall: ZERO } })),
  ];
  const places = placesOf(design, [...delayed, ...bare]);
  return delays.flatMap((each) => {
    const { port: pin, delay } = each;
    const data = places.get(pin)?.find(({ sink }) => sink !== DRIVER);
    if (!data) return [];
    return clocks.outside(each, 'output').flatMap((clock) =>
      SIDES.map((side): Capture => {
        const [rise, fall] = EDGES.map((edge) => delay[edge][side]).map((value) => value && signOf(side) * value);
        const hasReference = 'referencePin' in each;
        return { kind: 'output', side, data, pin, clock, opening: null, margin: { rise, fall }, hasReference };
      }),
    );
  });
}

function isPort(pin: string): boolean {
  return splitPin(pin).instance === null;
}

function limitCaptures({ design, tags }: TimingGraph): Capture[] {
  return [...placesOf(design, tags.inner.to)].flatMap(([pin, places]) =>
    SIDES.flatMap((side) =>
      endsAt(design, places, side, () => 0).map((end): Capture => ({
        ...end,
        kind: 'limit',
        side,
        pin,
        clock: null,
        opening: null,
      })),
    ),
  );
}

/** A driving pin is checked at each of its sinks, less the quiet wire, so that its net's crosstalk counts. */
function endsAt(
  { circuit, nets }: TimedDesign,
  places: readonly PinPlace[],
  side: Side,
  marginFor: (edge: Edge) => number | undefined,
): Pick<Capture, 'data' | 'margin'>[] {
  return places.flatMap(({ net, sink: own }) =>
    (own === DRIVER ? [...circuit.nets[net].sinks.keys()] : [own]).map((sink) => {
      const [rise, fall] = EDGES.map((edge) => {
        const wire = own === DRIVER ? quietDelay(circuit, net, sink, edge, side) - nets[net].pinDelay[edge][side] : 0;
        const margin = marginFor(edge);
        return margin === undefined ? margin : margin - signOf(side) * wire;
      });
      return { data: { net, sink }, margin: { rise, fall } };
    }),
  );
}

/** Each clocked arrival at a data check's `from` pin stands in for a clock. */
export function dataCaptures(graph: TimingGraph): Capture[] {
  const { design, tags, times } = graph;
  const { dataChecks, clocks } = design.constraints;
  const places = placesOf(
    design,
    dataChecks.flatMap(({ from, to }) => [from, to]),
  );
  const captures: Capture[] = [];
  for (const { from, fromEdge, to: pin, clock: only, margin } of dataChecks) {
    for (const { net, sink } of places.get(from) ?? []) {
      for (let entry = graph.first[net]; entry < graph.end[net]; entry++) {
        const { clock, clockEdge } = tags.list[graph.tagOf[entry]];
        if (clock === UNCLOCKED || (only !== null && clocks[clock].name !== only)) continue;
        const [early, late] = SIDES.map(
          (side) =>
            times[graph.sinkSlot(entry, sink) + columnOf(fromEdge, side)] +
            (sink === DRIVER ? design.nets[net].pinDelay[fromEdge][side] : 0) -
            clocks[clock].edges[clockEdge],
        );
        const latency = { early, late };
        const trunk = trunkBehind(graph, net, clock);
        const arrival = { clock, clockEdge, latency, quiet: latency, trunk, uncertainty: clocks[clock].uncertainty };
        for (const side of SIDES.filter((each) => Number.isFinite(each === 'late' ? early : late))) {
          for (const end of endsAt(design, places.get(pin) ?? [], side, (edge) => margin[edge][side]))
            captures.push({ ...end, kind: 'data', side, pin, clock: arrival, opening: null });
        }
      }
    }
  }
  return captures;
}

/** The clock path that all of one clock's starts behind a net have in common. */
function trunkBehind(graph: TimingGraph, end: number, clock: number): Trunk {
  const trunks: Trunk[] = [];
  const cone = new Set([end]);
  for (const net of cone) {
    for (const start of graph.starts.get(net) ?? []) {
      if (start.clock?.clock === clock) trunks.push(start.kind === 'borrowing' ? null : start.clock.trunk);
    }
    for (const { fromNet } of graph.arcs[net]) cone.add(fromNet);
  }
  return trunks.reduce(sharedTrunk, trunks.at(0) ?? null);
}

/** A cone unrolled in time under fixed delays, on the finest time step that keeps it small enough to solve. */
import { extent, max, median, range, sum } from 'd3';
import type { Circuit, Net } from '../../circuit/circuit';
import { inputsOf } from '../../circuit/logic';
import { ALWAYS, EDGES, type EdgeWindows, happens, type Interval, overlap } from '../../circuit/windows';
import { Aig, FALSE, not } from '../aig';
import { type Cone, coneOf } from '../cone';
import { byEdge, type EdgeDelays, type GateDelays, gateDelays } from './delays';
import { delayed, type Trace, traceOver, valueAt } from './trace';
import type { Options } from './witness';

export interface TimedCone {
  readonly aig: Aig;
  readonly cone: Cone;
  /** In ps. */
  readonly step: number;
  readonly traceOf: (net: number) => Trace;
}

export interface Timing {
  /** When a net's source may switch. */
  readonly launchOf: (net: number) => EdgeWindows;
  /** Whether its times can be compared with those of the victim's cluster. */
  readonly related: (net: number) => boolean;
}

const MAX_NODES = 40_000;
/** Finer steps than these only lengthen the search. */
const FINEST_PS = 1;
const MOST_STEPS = 400;
/** A step may grow to this share of a typical gate's delay. After that the cone is cut instead. */
const COARSEST_SHARE = 0.5;

const STILL: Trace = { steps: [], values: [FALSE] };

export function timedCone(circuit: Circuit, roots: readonly number[], timing: Timing, fixed: Options): TimedCone {
  let cone = coneOf(circuit, roots, fixed.maxGates);
  const delays = new Map(cone.gates.map(({ net }) => [net, gateDelays(circuit, net)]));
  const horizon = horizonOf(cone, delays, timing);
  const finest = Math.max(FINEST_PS, Math.ceil((horizon.late - horizon.early) / MOST_STEPS));
  const coarsest = COARSEST_SHARE * (median(delays.values(), slowest) ?? 0);
  for (let step = fixed.step ?? Math.min(finest, Math.max(FINEST_PS, Math.floor(coarsest) || finest)); ;) {
    const unrolled = unroll(circuit, cone, step, delays, (net) => leafWindows(net, timing, horizon));
    if (unrolled) return unrolled;
    const coarser = Math.ceil(1.4 * step);
    if (cone.gates.length === 0 || (fixed.step === undefined && coarser <= coarsest)) step = coarser;
    else cone = coneOf(circuit, roots, cone.gates.length >> 1);
  }
}

function slowest({ inputs, output }: GateDelays): number {
  return (max(inputs.values(), ({ rise, fall }) => Math.max(rise, fall)) ?? 0) + Math.max(output.rise, output.fall);
}

/** Every finite window. If a leaf may switch at any time, also room to pass through the cone before and after them. */
function horizonOf(cone: Cone, delays: ReadonlyMap<number, GateDelays>, { launchOf, related }: Timing): Interval {
  const endsOf = (net: number): number[] =>
    EDGES.map((edge) => launchOf(net)[edge])
      .filter(happens)
      .flatMap(({ early, late }) => (related(net) ? [early, late] : [Infinity]));
  const [early = 0, late = 0] = extent([...cone.leaves, ...delays.keys()].flatMap(endsOf).filter(Number.isFinite));
  if (cone.leaves.flatMap(endsOf).every(Number.isFinite)) return { early, late };
  const depths = new Map<number, number>();
  for (const [net, gate] of delays)
    depths.set(net, slowest(gate) + (max(gate.inputs.keys(), (k) => depths.get(k)) ?? 0));
  const room = (max(depths.values()) ?? 0) + FINEST_PS;
  return { early: early - room, late: late + room };
}

function leafWindows(net: number, { launchOf, related }: Timing, horizon: Interval): EdgeWindows {
  const launch = launchOf(net);
  return byEdge((edge) => overlap(related(net) || !happens(launch[edge]) ? launch[edge] : ALWAYS, horizon));
}

/** An input or a flip-flop, which one edge launches. A latch, an unknown gate or a cut point may switch again. */
function switchesOnce({ arcs, storage, logic }: Net): boolean {
  const oneTrigger = arcs.every(
    ({ fromNet, fromEdge }) => fromNet === arcs[0].fromNet && fromEdge === arcs[0].fromEdge,
  );
  return storage ? storage.kind === 'flip-flop' : !logic && oneTrigger;
}

/** Null if it grows too large. */
function unroll(
  circuit: Circuit,
  cone: Cone,
  step: number,
  delays: ReadonlyMap<number, GateDelays>,
  windowsOf: (net: number) => EdgeWindows,
): TimedCone | null {
  const aig = new Aig();
  const traces = new Map<number, Trace>();
  const traceOf = (net: number): Trace => traces.get(net) ?? STILL;
  const inSteps = (each?: EdgeDelays): EdgeDelays => byEdge((edge) => Math.round((each?.[edge] ?? 0) / step));
  const leaves = cone.leaves.map((net) => {
    const windows = windowsOf(net);
    return byEdge((edge) => ({
      early: Math.round(windows[edge].early / step),
      late: Math.round(windows[edge].late / step),
    }));
  });
  const choices = sum(leaves, (each) => sum(EDGES, (edge) => Math.max(0, each[edge].late - each[edge].early)));
  if (choices > MAX_NODES / 2) return null;
  cone.leaves.forEach((net, k) => traces.set(net, leafTrace(aig, leaves[k], switchesOnce(circuit.nets[net]))));
  for (const { net, logic } of cone.gates) {
    const gate = delays.get(net);
    const pins = new Map(inputsOf(logic).map((k) => [k, delayed(aig, traceOf(k), inSteps(gate?.inputs.get(k)))]));
    const at = (time: number): number => aig.ofLogic(logic, (input) => valueAt(pins.get(input) ?? STILL, time));
    const steps = [...pins.values()].flatMap((pin) => pin.steps);
    traces.set(net, delayed(aig, traceOver(steps, at(-Infinity), at), inSteps(gate?.output)));
    if (aig.size > MAX_NODES) return null;
  }
  return { aig, cone, step, traceOf };
}

/** A free variable at each step of a window says whether the net switches then. */
function leafTrace(aig: Aig, windows: EdgeWindows, once: boolean): Trace {
  const steps = EDGES.flatMap((edge) =>
    happens(windows[edge]) ? range(windows[edge].early, windows[edge].late + 1) : [],
  );
  const initial = aig.variable();
  return traceOver(steps, initial, (step, previous) => {
    const [rises, falls] = EDGES.map((edge) => windows[edge].early <= step && step <= windows[edge].late);
    const now = aig.variable();
    if (rises && falls) return once ? aig.choose(now, not(initial), previous) : now;
    if (rises) return aig.or(previous, once ? aig.and(now, not(initial)) : now);
    return aig.and(previous, not(once ? aig.and(now, initial) : now));
  });
}

/** Library delays as the circuit counts them: derated, and parted at the driver's source instead of at its pin. */
import { EDGES, hull, NEVER, type Edge, type EdgeWindows, type Interval } from '../../circuit/windows';
import { derateOf, type DerateOwners } from '../derates';
import type { LinkedDesign } from '../link/linked';
import type { Side } from '../sides';
import type { PinCheck, PinRef } from '../timed-design';
import type { DelayCalculator } from './delay-calculator';
import type { GraphArc } from './graph-arc';

export function byEdge(of: (edge: Edge) => Interval): EdgeWindows {
  return { rise: of('rise'), fall: of('fall') };
}

export function added(a: Interval, b: Interval): Interval {
  return { early: a.early + b.early, late: a.late + b.late };
}

function ownersOf({ nets, instances }: LinkedDesign, { net, sink }: PinRef): DerateOwners {
  const { instance } = nets[net].sinks[sink];
  return instance < 0 ? {} : { instance: instances[instance].name, cell: instances[instance].cell?.name };
}

/** The delay of an arc into the net, or without one of its wire, and then `by` more. */
function derated(
  { graph: { constraints, clocks, design } }: DelayCalculator,
  net: number,
  arc: GraphArc | null,
  edge: Edge,
  delay: Interval,
  by: number,
): Interval {
  const path = clocks[net].length > 0 ? 'clock' : 'data';

  const { derates, narrowDerates } = constraints;
  let factors = arc ? derates[path].cell : derates[path].net;
  if (narrowDerates.size > 0) {
    const part = arc ? 'cell' : 'net';
    const owners = arc ? ownersOf(design, arc) : { driver: design.nets[net].drivers.at(0)?.name };
    const factor = (side: Side): number => derateOf(constraints, { path, part, edge, side }, owners);
    factors = { early: factor('early'), late: factor('late') };
  }
  const early = delay.early * factors.early + by;
  const late = delay.late * factors.late + by;
  return { early: Math.min(early, late), late: Math.max(early, late) };
}

/** Only a library's own checks are derated. */
export function deratedCheck({ graph: { constraints, design } }: DelayCalculator, check: PinCheck): PinCheck {
  if (constraints.narrowDerates.size === 0) return check;
  const { instance, pin } = design.nets[check.data.net].sinks[check.data.sink];
  if (instance < 0 || !design.instances[instance].cell?.checks.some(({ data }) => data === pin)) return check;
  const margin = { ...check.margin };
  for (const edge of EDGES) {
    const what = { path: 'data', part: 'check', edge, side: check.side } as const;
    if (margin[edge] !== undefined) margin[edge] *= derateOf(constraints, what, ownersOf(design, check.data));
  }
  return { ...check, margin };
}

export interface TimedArc {
  readonly arc: GraphArc;
  /** From the input pin to the net's source. */
  delay: Interval;
}

/** Arcs that differ only in their `when` are merged. */
export function timedArcs(calculator: DelayCalculator, net: number): TimedArc[] {
  const [arcs, stages] = [calculator.graph.arcs[net], calculator.stages[net]];
  const timed: TimedArc[] = [];
  for (let k = 0; k < arcs.length; k++) {
    const arc = arcs[k];
    const delay = derated(calculator, net, arc, arc.fromEdge, stages.gateDelay(k), -stages.pinDelay(arc.toEdge));
    let twin = 0;
    while (twin < timed.length && !(sameInput(timed[twin].arc, arc) && timed[twin].arc.toEdge === arc.toEdge)) twin++;
    if (twin < timed.length) timed[twin].delay = hull(timed[twin].delay, delay);
    else timed.push({ arc, delay });
  }
  return timed;
}

export function sameInput(a: GraphArc, b: GraphArc): boolean {
  return a.net === b.net && a.sink === b.sink && a.fromEdge === b.fromEdge && a.role === b.role;
}

export function delaysByEdge(arcs: readonly TimedArc[]): EdgeWindows {
  return byEdge((edge) => arcs.reduce((all, { arc, delay }) => (arc.toEdge === edge ? hull(all, delay) : all), NEVER));
}

/** From the net's source to a sink. */
export function sinkDelay(calculator: DelayCalculator, net: number, sink: number, edge: Edge): Interval {
  const stages = calculator.stages[net];
  return derated(calculator, net, null, edge, stages.wireDelay(sink, edge), stages.pinDelay(edge));
}

/** From the time that the constraints give a port, or a clock's pin, to the net's source. It is derated as a wire. */
export function entryDelay(calculator: DelayCalculator, net: number): EdgeWindows {
  const stages = calculator.stages[net];
  return byEdge((edge) => derated(calculator, net, null, edge, stages.portDelay(edge), -stages.pinDelay(edge)));
}

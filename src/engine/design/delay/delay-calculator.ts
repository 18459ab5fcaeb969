/** Times every net's stage in order, carrying the worst slews forward, and reuses each one whose inputs are unchanged. */
import type { Wire } from '../../circuit/circuit';
import { hull, NEVER, type Edge, type Interval } from '../../circuit/windows';
import type { Cell, Library } from '../library';
import { cellAt, PORT, type Report, type Terminal } from '../link/linked';
import type { PinRef } from '../timed-design';
import { behaviourOf } from './cell-arcs';
import type { ArcTables } from './gate';
import { passesArrivals, type TimingGraph } from './graph';
import { levelsOf, type Levels } from './levels';
import { bothSides, portCauses } from './ports';
import { timeStage, unloadedDelay, type Cause, type Stage } from './stage';
import { wireLoad } from './wire-load';

/** A stage with all that it was worked out from. Its causes are the net's arcs to this edge, and then its ports'. */
export interface TimedStage extends Stage {
  readonly wire: Wire;
  readonly cell: Cell | null;
  readonly causes: readonly Cause[];
  /** By sink, and then by driver. */
  readonly loads: readonly number[];
  readonly levels: Levels;
}

export type NetStages = Readonly<Record<Edge, TimedStage>>;

/** For each net and edge: the first results, which are those of the unchanged design, and the latest few. */
export type StageMemory = TimedStage[][];

const KEPT = 2;
const REMEMBERED = 6;

const NO_SLEW: Interval = { early: 0, late: 0 };
const NO_TABLES: readonly ArcTables[] = [];

export class DelayCalculator {
  readonly stages: NetStages[];
  /** Its thresholds stand for those of ports and unknown cells. */
  private readonly typicalCell: Cell | null;

  constructor(
    readonly graph: TimingGraph,
    private readonly library: Library,
    private readonly memory: StageMemory,
    private readonly report: Report,
  ) {
    this.stages = new Array<NetStages>(graph.arcs.length);
    this.typicalCell = graph.design.instances.find(({ cell }) => cell)?.cell ?? null;
    // An arc that passes no arrivals may come from later in the order, so its slew is known only the second time.
    const passes = graph.arcs.every((arcs) => arcs.every(passesArrivals)) ? 1 : 2;
    for (let pass = 0; pass < passes; pass++) {
      for (const net of graph.order)
        this.stages[net] = { rise: this.stage(net, 'rise'), fall: this.stage(net, 'fall') };
    }
  }

  /** In the measure of the sink's own library. */
  slewAt({ net, sink }: PinRef, edge: Edge): Interval {
    const stage = (this.stages[net] as NetStages | undefined)?.[edge];
    if (!stage) return NO_SLEW;
    const { design } = this.graph;
    const slew = stage.pinSlews[sink];
    const levels = levelsOf(cellAt(design, design.nets[net].sinks[sink]) ?? this.typicalCell, edge);
    if (levels === stage.levels) return slew;
    const scale = stage.levels.fullSwing / levels.fullSwing;
    return { early: scale * slew.early, late: scale * slew.late };
  }

  /** An ideal clock arrives with its stated slew, whatever its wires do. */
  clockSlewAt(pin: PinRef, edge: Edge): Interval {
    const { clocks, constraints } = this.graph;
    let slew = NEVER;
    for (const on of clocks[pin.net]) {
      const clock = constraints.clocks[on.clock];
      if (on.edge === edge) slew = hull(slew, clock.propagated ? this.slewAt(pin, edge) : bothSides(clock.slew[edge]));
    }
    return slew === NEVER ? this.slewAt(pin, edge) : slew;
  }

  /** What the net's load adds to the delay of whatever drives it from outside. */
  portDelay(net: number, edge: Edge): Interval {
    const { causes, gateDelays } = this.stages[net][edge];
    let delay = NEVER;
    for (let k = this.graph.arcs[net].filter(({ toEdge }) => toEdge === edge).length; k < causes.length; k++) {
      const { tables, slew } = causes[k];
      const added = tables ? gateDelays[k].late - unloadedDelay(tables, slew.late) : 0;
      delay = hull(delay, { early: added, late: added });
    }
    return delay === NEVER ? NO_SLEW : delay;
  }

  private stage(net: number, edge: Edge): TimedStage {
    const { design } = this.graph;
    const { wire, drivers, sinks } = design.nets[net];
    const cell = drivers.length > 0 ? cellAt(design, drivers[0]) : null;
    const causes = this.causesOf(net, edge);
    const loads: number[] = [];
    for (const sink of sinks) loads.push(this.loadOf(sink, edge));
    for (const driver of drivers) loads.push(sinks.includes(driver) ? 0 : this.loadOf(driver, edge));

    const known = (this.memory[2 * net + (edge === 'rise' ? 0 : 1)] ??= []);
    for (const old of known) if (old.wire === wire && old.cell === cell && sameInputs(old, causes, loads)) return old;

    const nodes = sinks.concat(drivers).map(({ node }) => node);
    const levels = levelsOf(cell ?? this.typicalCell, edge);
    const holders = cell
      ? behaviourOf(cell, drivers[0].pin, undefined).holders[edge]
      : causes.flatMap(({ tables }) => tables ?? NO_TABLES);
    const { drive, gateDelays, pinDelay, slew, wireDelays, pinSlews } = timeStage(
      causes,
      holders,
      wireLoad(wire, net, nodes, loads),
      levels,
    );
    const stage = { drive, gateDelays, pinDelay, slew, wireDelays, pinSlews, wire, cell, causes, loads, levels };
    if (known.push(stage) > REMEMBERED) known.splice(KEPT, 1);
    return stage;
  }

  private causesOf(net: number, edge: Edge): Cause[] {
    const { arcs, design, constraints } = this.graph;
    const causes: Cause[] = [];
    for (const arc of arcs[net]) {
      if (arc.toEdge !== edge) continue;
      const slew = arc.role === 'clock' ? this.clockSlewAt(arc, arc.fromEdge) : this.slewAt(arc, arc.fromEdge);
      causes.push({ tables: arc.tables, slew });
    }
    for (const { instance, name } of design.nets[net].drivers) {
      if (instance === PORT) causes.push(...portCauses(name, edge, constraints, this.library, this.report));
    }
    return causes;
  }

  private loadOf(end: Terminal, edge: Edge): number {
    if (end.loadInWire) return 0;
    if (end.instance === PORT) return this.graph.constraints.loads.get(end.name) ?? end.statedLoad;
    return cellAt(this.graph.design, end)?.pins.get(end.pin)?.capacitance[edge] ?? end.statedLoad;
  }
}

function sameInputs(old: TimedStage, causes: readonly Cause[], loads: readonly number[]): boolean {
  if (old.causes.length !== causes.length) return false;
  for (let k = 0; k < causes.length; k++) {
    const { tables, slew } = old.causes[k];
    if (tables !== causes[k].tables || slew.early !== causes[k].slew.early || slew.late !== causes[k].slew.late) {
      return false;
    }
  }
  return loads.every((load, k) => load === old.loads[k]);
}

/** Times every net's stage in order, carrying the worst slews forward, and reuses each one whose inputs are unchanged. */
import { EDGES, hull, NEVER, ZERO, type Edge, type Interval } from '../../circuit/windows';
import type { Cell, Library } from '../library';
import { cellAt, PORT, type LinkedDesign, type Report, type Terminal } from '../link/linked';
import type { PinRef } from '../timed-design';
import { behaviourOf } from './cell-arcs';
import { cellDrive } from './cell-drive';
import { clocksAt } from './clock-network';
import type { ArcTables } from './gate';
import { gateDrive, type Holders } from './gate-drive';
import type { TimingGraph } from './graph';
import { passesArrivals, type GraphArc } from './graph-arc';
import { levelsOf, type Levels } from './levels';
import { loadsOf, totalOf } from './loads';
import { NetStages, type TimedStage } from './net-stages';
import { portCauses, statedSlew } from './ports';
import { timeStage, unloadedDelay, type Cause, type Stage } from './stage';
import { touchedNets } from './touched';

/** All that is kept of a calculation, for the next set of fixes. */
export interface Calculated {
  readonly design: LinkedDesign;
  /** The stages as each pass left them. */
  readonly passes: readonly (readonly NetStages[])[];
}

const NO_CAUSES: readonly Cause[] = [];

export class DelayCalculator {
  readonly stages: NetStages[];
  readonly calculated: Calculated;
  /** Its thresholds stand for those of ports and unknown cells. */
  private readonly typicalCell: Cell | null;

  /** `base` is of the same design with other fixes, or none. */
  constructor(
    readonly graph: TimingGraph,
    private readonly library: Library,
    private readonly report: Report,
    base?: Calculated,
  ) {
    const { design, arcs, order } = graph;
    const stages = (this.stages = new Array<NetStages>(arcs.length));
    this.typicalCell = design.instances.find(({ cell }) => cell)?.cell ?? null;
    const touched = base && touchedNets(base.design, design);
    // An arc that passes no arrivals may come from later in the order, so its slew is known only the second time.
    const passCount = arcs.every((into) => into.every(passesArrivals)) ? 1 : 2;
    const passes: NetStages[][] = [];
    for (let pass = 0; pass < passCount; pass++) {
      const before = base?.passes.at(pass);
      for (let turn = 0; turn < order.length; turn++) {
        const net = order[turn];
        const old = (touched?.[net] ? undefined : before?.[net]) ?? stages[net];
        stages[net] = old && this.stands(old, net) ? old : this.time(net);
      }
      passes.push(pass + 1 < passCount ? stages.slice() : stages);
    }
    this.calculated = { design, passes };
  }

  slewAt({ net, sink }: PinRef, edge: Edge): Interval {
    const stages: NetStages | undefined = this.stages[net];
    return stages && sink < stages.sinkCount ? stages.pinSlew(sink, edge) : ZERO;
  }

  /** An ideal clock arrives with its stated slew, whatever its wires do. */
  clockSlewAt(pin: PinRef, edge: Edge): Interval {
    let slew = NEVER;
    for (const on of clocksAt(this.graph, pin)) {
      const stated = statedSlew(this.graph.constraints.clocks[on.clock].slew[edge]);
      if (on.edge === edge) slew = hull(slew, on.idealSlew ? stated : this.slewAt(pin, edge));
    }
    return slew === NEVER ? this.slewAt(pin, edge) : slew;
  }

  private inputSlew(arc: GraphArc): Interval {
    return arc.role === 'clock' ? this.clockSlewAt(arc, arc.fromEdge) : this.slewAt(arc, arc.fromEdge);
  }

  /** `old` has the same wire and cells, so it stands if the slews at its inputs do. */
  private stands(old: NetStages, net: number): boolean {
    const { arcs, design } = this.graph;
    const into = arcs[net];
    if (old.arcCount !== into.length) return false;
    for (let arc = 0; arc < into.length; arc++) if (!old.wasTimedAt(arc, this.inputSlew(into[arc]))) return false;
    // A port's causes are the same, but may have something to report.
    if (design.nets[net].drivers.some(isPort)) for (const edge of EDGES) this.causesOf(net, edge);
    return true;
  }

  private time(net: number): NetStages {
    const { design, arcs } = this.graph;
    const { drivers } = design.nets[net];
    const cell = drivers.length > 0 ? cellAt(design, drivers[0]) : null;
    const rising = this.causesOf(net, 'rise');
    const falling = this.causesOf(net, 'fall');
    const high = this.holders(net, cell, 'rise', rising);
    const low = this.holders(net, cell, 'fall', falling);
    return new NetStages(
      this.stage(net, cell, 'rise', rising, high, low),
      this.stage(net, cell, 'fall', falling, low, high),
      arcs[net],
    );
  }

  private holders(net: number, cell: Cell | null, edge: Edge, causes: readonly Cause[]): Holders {
    const { design } = this.graph;
    const { drivers } = design.nets[net];
    const levels = levelsOf(cell ?? this.typicalCell, edge);
    if (!cell) return { arcs: causes.flatMap(({ tables }) => tables ?? []), levels };
    if (drivers.length === 1) return { arcs: holdersOf(design, drivers[0], edge), levels };
    return { arcs: drivers.flatMap((driver) => holdersOf(design, driver, edge)), levels };
  }

  private stage(
    net: number,
    cell: Cell | null,
    edge: Edge,
    causes: readonly Cause[],
    holders: Holders,
    others: Holders,
  ): TimedStage {
    const { design, constraints, arcs } = this.graph;
    const { drivers, sinks } = design.nets[net];
    const { pins: loads, extracted, stated } = loadsOf(design, constraints, net, edge);
    const { levels } = holders;
    const time = (some: readonly Cause[], { early, late } = stated ?? extracted): Stage =>
      timeStage(some, holders.arcs, early, levels, late);
    const stage = time(causes);

    let arcCount = 0;
    let releases = false;
    for (let k = 0; k < arcs[net].length; k++) {
      if (arcs[net][k].toEdge !== edge) continue;
      arcCount++;
      releases ||= arcs[net][k].tables.use === 'release';
    }
    // Noise meets the extracted wire, and the cell that drives it: letting go makes no edge.
    const own =
      cell && (releases || arcCount < causes.length)
        ? causes.filter(({ tables }, k) => tables?.use !== 'release' && k < arcCount)
        : causes;
    const timed = own === causes && !stated ? stage : time(own, extracted);
    const untimed = this.untimedCauses(net, edge);
    const driving =
      untimed.length === 0 ? timed : withUntimed(timed, untimed, (faster) => time([...own, ...faster], extracted));
    const gate = gateDrive(driving, holders, others, {
      early: totalOf(extracted.early),
      late: totalOf(extracted.late),
    });

    // A pad's input hears its port alone.
    const inward = drivers.length > 1 && arcCount < causes.length ? time(causes.slice(arcCount)) : stage;
    const pinSlews: Interval[] = [];
    for (let sink = 0; sink < sinks.length; sink++) {
      const slew = (inward !== stage && drivers.includes(sinks[sink]) ? inward : stage).pinSlews[sink];
      pinSlews.push(remeasured(slew, levels, levelsOf(cellAt(design, sinks[sink]) ?? this.typicalCell, edge)));
    }
    const { gateDelays, pinDelay, slew, wireDelays } = stage;
    const drive = cell && drivers.length === 1 ? cellDrive(driving, gate, cell) : { ...driving.drive, gate };
    const portDelay = arcCount < causes.length ? portDelayOf(causes, gateDelays, arcCount) : ZERO;
    return { drive, gateDelays, pinDelay, slew, wireDelays, pinSlews, causes, loads, portDelay };
  }

  private causesOf(net: number, edge: Edge): Cause[] {
    const { arcs, design, constraints } = this.graph;
    const causes: Cause[] = [];
    for (let k = 0; k < arcs[net].length; k++) {
      const arc = arcs[net][k];
      if (arc.toEdge !== edge) continue;
      causes.push({
        tables: arc.tables,
        slew: this.inputSlew(arc),
        inverts: arc.role !== 'clock' && arc.role !== 'transparent' && arc.fromEdge !== edge,
        only: arc.tables.use === 'retain' ? 'early' : undefined,
      });
    }
    const { drivers } = design.nets[net];
    for (let k = 0; k < drivers.length; k++) {
      const { instance, name } = drivers[k];
      if (instance === PORT) causes.push(...portCauses(name, edge, constraints, this.library, this.report));
    }
    return causes;
  }

  /** Arcs whose input's slew timing does not know, each at the fastest in its table. */
  private untimedCauses(net: number, edge: Edge): readonly Cause[] {
    const { arcs, untimedArcs } = this.graph;
    const all = untimedArcs[net].length === 0 ? [] : untimedArcs[net].flatMap(({ tables }) => tables[edge] ?? []);
    for (let k = 0; k < arcs[net].length; k++) {
      const { net: from, toEdge, tables } = arcs[net][k];
      if (toEdge === edge && !tables.use && untimedArcs[from].length > 0 && arcs[from].length === 0) all.push(tables);
    }
    return all.length === 0
      ? NO_CAUSES
      : all.map((tables) => ({ tables, slew: { early: tables.slew.x[0], late: tables.slew.x[0] } }));
  }
}

/** An aggressor is as fast as its fastest edge, timed or not. Delays and slews keep to the timed ones. */
function withUntimed(timed: Stage, untimed: readonly Cause[], timeWith: (more: readonly Cause[]) => Stage): Stage {
  const all = timeWith(untimed);
  if (!timed.fastest) return all;
  return all.fastest && all.slew.early < timed.slew.early ? timeWith([all.fastest]) : timed;
}

function isPort({ instance }: Terminal): boolean {
  return instance === PORT;
}

/** The ports' causes are those from `first` on. */
function portDelayOf(causes: readonly Cause[], gateDelays: readonly Interval[], first: number): Interval {
  let [early, late] = [Infinity, -Infinity];
  for (let k = first; k < causes.length; k++) {
    const { tables, slew, only } = causes[k];
    const own = tables ? unloadedDelay(tables, slew.late) : 0;
    if (only !== 'late') early = Math.min(early, gateDelays[k].early - own);
    if (only !== 'early') late = Math.max(late, gateDelays[k].late - own);
  }
  return early === Infinity ? ZERO : { early, late: Math.max(early, late) };
}

function holdersOf(design: LinkedDesign, driver: Terminal, edge: Edge): readonly ArcTables[] {
  const cell = cellAt(design, driver);
  return cell ? behaviourOf(cell, driver.pin, undefined).holders[edge] : [];
}

/** From one library's measure of slew to another's. */
function remeasured(slew: Interval, from: Levels, to: Levels): Interval {
  const scale = from.fullSwing / to.fullSwing;
  return scale === 1 ? slew : { early: scale * slew.early, late: scale * slew.late };
}

/**
 * The iteration after an edit to a routed design. It cannot start from the old fixpoint, where windows that the edit
 * should narrow may hold each other open. So it climbs from its bound again, in step with the run before the edit,
 * and searches only where the edit has reached: elsewhere a net's change of delay is the one that it had at that step.
 */
import type { Circuit, Net } from '../circuit/circuit';
import { hasKernel } from '../waveforms/kernel/kernel';
import { SLOT, type Arrivals } from '../windows/arrivals';
import { launchTable, type LaunchTable } from '../windows/launch-table';
import { addQuietArrivals, waveformModel } from '../windows/models/waveform';
import { routedClusters, type RoutedClusters } from '../windows/routed-clusters';
import { RoutedVictim, type LaunchWriter, type Revisit } from '../windows/routed-noise';
import type { Evaluator } from '../windows/window-model';
import type { Adjacency } from './dependencies';
import type { WindowSolver } from './iteration';
import { eventDriven } from './schedules';

/** An answer stands if the windows cannot have moved it this far, in ps. The iteration itself overlooks more. */
const SAME_CHANGE = 0.002;
/** Windows that have moved less than this, in ps, are not even looked at. */
const SAME_TIME = 5e-4;

export interface EarlierRun {
  readonly solver: WindowSolver;
  /** Its bound, and the state after each pass. */
  readonly states: readonly Arrivals[];
}

/** Stands in for the solver's own `evaluate` in one run. Undefined if the earlier run is no guide to it. */
export function replaying(solver: WindowSolver, earlier: EarlierRun): Evaluator['evaluate'] | undefined {
  const suits = ({ circuit, model, schedule }: WindowSolver): boolean =>
    circuit.routed === true && model === waveformModel && schedule === eventDriven;
  if (!suits(solver) || !suits(earlier.solver) || !hasKernel() || !sameClocking(solver.circuit, earlier.solver.circuit))
    return undefined;
  const replay = new Replay(solver, earlier);
  return (net, arrivals, aggressors, slots) =>
    replay.evaluate(net, arrivals, slots) ? undefined : solver.evaluator.evaluate(net, arrivals, aggressors, slots);
}

/** Whether the nets that both have are timed against each other in the same way. */
function sameClocking(now: Circuit, before: Circuit): boolean {
  const alike = (a: Net, b: Net | undefined): boolean =>
    !b ||
    a === b ||
    (a.timebase === b.timebase &&
      a.untimed?.timebase === b.untimed?.timebase &&
      a.modes?.clocks === b.modes?.clocks &&
      a.modes?.excludes === b.modes?.excludes);
  return (
    JSON.stringify(now.timebases) === JSON.stringify(before.timebases) &&
    now.nets.every((net, index) => alike(net, before.nets.at(index)))
  );
}

/** The launches in one changing state. Each is read for every neighbour, and worked out again only once it may have moved. */
class Launches implements LaunchWriter {
  readonly times: Float64Array;
  private readonly known: Uint8Array;
  private readonly table: LaunchTable;
  private readonly fanOuts: Adjacency;

  constructor(
    solver: WindowSolver,
    readonly state: Arrivals,
  ) {
    this.times = new Float64Array(SLOT * solver.circuit.nets.length);
    this.known = new Uint8Array(solver.circuit.nets.length);
    this.table = launchTable(solver.circuit, state);
    this.fanOuts = solver.dependents('quiet');
  }

  /** Where the net's slot begins in `times`. */
  at(net: number): number {
    if (!this.known[net]) this.table.write(net, this.state, this.times, SLOT * net);
    this.known[net] = 1;
    return SLOT * net;
  }

  write(net: number, _: Arrivals, into: Float64Array, at: number): void {
    for (let k = 0, from = this.at(net); k < SLOT; k++) into[at + k] = this.times[from + k];
  }

  /** The net's arrivals change before the next launch is read. */
  moves(net: number): void {
    const { starts, items } = this.fanOuts;
    for (let k = starts[net]; k < starts[net + 1]; k++) this.known[items[k]] = 0;
  }
}

class Replay {
  private readonly clusters: RoutedClusters;
  private readonly clustersBefore: RoutedClusters;
  /** By net: its turn in a pass. */
  private readonly turns: Int32Array;
  private readonly turnsBefore: Int32Array;
  private now: Launches | null = null;
  /** Its state is the earlier run's just before its `turn` in its `pass`. */
  private readonly before: Launches;
  private pass = 1;
  private turn = 0;
  private lastTurn = -1;

  constructor(
    private readonly solver: WindowSolver,
    private readonly earlier: EarlierRun,
  ) {
    this.clusters = routedClusters(solver.circuit);
    this.clustersBefore = routedClusters(earlier.solver.circuit);
    this.turns = turnsOf(solver);
    this.turnsBefore = turnsOf(earlier.solver);
    this.before = new Launches(earlier.solver, earlier.states[0].copy());
  }

  /** False once the run has outlasted its guide. Only searches then decide, so it ends as any other run does. */
  evaluate(net: number, arrivals: Arrivals, slots: Float64Array): boolean {
    const now = (this.now ??= new Launches(this.solver, arrivals));
    if (this.turns[net] <= this.lastTurn) this.nextPass();
    this.lastTurn = this.turns[net];
    if (arrivals !== now.state || this.pass > this.earlier.states.length) return false;

    const { circuit } = this.solver;
    const { before } = this;
    const cluster = this.clusters.of(net);
    const isGuided =
      net < this.turnsBefore.length && this.turnsBefore[net] >= this.turn && this.clustersBefore.of(net) === cluster;
    if (isGuided) this.advanceTo(this.turnsBefore[net]);
    const revisit: Revisit = { now, before: isGuided ? before : now };
    const victim =
      isGuided && !this.anyMoved(cluster.members, now)
        ? null
        : new RoutedVictim(circuit, net, arrivals, 'windows', revisit);

    const at = now.at(net);
    const { twins } = cluster;
    for (let sink = 0; sink < twins.length; sink++) {
      if (twins[sink] !== sink) continue;
      for (let column = 0; column < SLOT; column++) {
        const launch = now.times[at + column];
        const change = isGuided ? this.changeBefore(net, sink, column) : NaN;
        const stands =
          Number.isFinite(change + launch) &&
          (!victim || victim.drift(sink, column, launch, before.times[at + column]) < SAME_CHANGE);
        slots[SLOT * sink + column] = stands ? change : (victim?.change(sink, column, launch) ?? 0);
      }
    }
    addQuietArrivals(circuit.nets[net], twins, now.times, at, slots);
    now.moves(net);
    return true;
  }

  /** Not finite for an edge that never happened. */
  private changeBefore(net: number, sink: number, column: number): number {
    const state = this.stateAfter(this.pass);
    const delays = this.earlier.solver.circuit.nets[net].sinks[sink].delay;
    const delay = column < 2 ? delays?.rise : delays?.fall;
    const quiet = this.before.times[this.before.at(net) + column] + ((column % 2 ? delay?.late : delay?.early) ?? 0);
    return state.times[state.sinkIndex(net, sink) + column] - quiet;
  }

  private anyMoved(members: readonly number[], now: Launches): boolean {
    const { before } = this;
    for (let member = 0; member < members.length; member++) {
      const at = now.at(members[member]);
      before.at(members[member]);
      for (let k = at; k < at + SLOT; k++) {
        if (now.times[k] !== before.times[k] && !(Math.abs(now.times[k] - before.times[k]) < SAME_TIME)) return true;
      }
    }
    return false;
  }

  private stateAfter(pass: number): Arrivals {
    const { states } = this.earlier;
    return states[Math.min(pass, states.length - 1)];
  }

  private advanceTo(turn: number): void {
    const { order } = this.earlier.solver;
    for (const state = this.stateAfter(this.pass); this.turn < turn; this.turn++) {
      this.before.state.copyNet(state, order[this.turn]);
      this.before.moves(order[this.turn]);
    }
  }

  private nextPass(): void {
    this.advanceTo(this.earlier.solver.order.length);
    this.pass++;
    this.turn = 0;
  }
}

function turnsOf({ circuit, order }: WindowSolver): Int32Array {
  const turns = new Int32Array(circuit.nets.length).fill(-1);
  for (let turn = 0; turn < order.length; turn++) turns[order[turn]] = turn;
  return turns;
}

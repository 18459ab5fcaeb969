/** The waveform model's change of delay for a whole routed design, where the WebAssembly kernel does the work. */
import { ANY_TIME, type Circuit } from '../circuit/circuit';
import { isLoaded, load, solveCluster, worstChange } from '../electrical/kernel/kernel';
import { ROUTED } from '../electrical/precision';
import { victimModel, type VictimModel } from '../electrical/victim-model';
import { SLOT, type Arrivals } from './arrivals';
import { launchTable } from './launch-table';

interface Solved {
  readonly solution: Float64Array;
  /** By sink: where its twin is among the nodes that were solved. */
  readonly places: readonly number[];
}

const solvedByModel = new WeakMap<VictimModel, Solved>();

function solved(model: VictimModel): Solved {
  let known = solvedByModel.get(model);
  if (known) return known;
  const { members, nets, twins } = model;
  const nodes: number[] = [];
  const own = twins.map((twin, sink) => (twin === sink ? nodes.push(nets[0].sinks[sink].node) - 1 : -1));
  known = { solution: solveCluster(members, nets, nodes), places: twins.map((twin) => own[twin]) };
  solvedByModel.set(model, known);
  return known;
}

let victims = 0;

/** One net among its aggressors' windows. Without `arrivals` they may all switch at any time. */
export class RoutedVictim {
  readonly model: VictimModel;
  private readonly id = ++victims;
  /** Infinite where windows do not repeat. */
  private readonly period: number;
  private solved: Solved | null = null;

  constructor(
    private readonly circuit: Circuit,
    private readonly net: number,
    private readonly arrivals: Arrivals | null,
  ) {
    this.model = victimModel(circuit, net, ROUTED);
    const { timebase } = circuit.nets[net];
    this.period = timebase === ANY_TIME ? Infinity : (circuit.timebases[timebase].period ?? Infinity);
  }

  /** The worst signed change of delay to a sink, for the time in one column of a slot, launched at `launch`. */
  change(sink: number, column: number, launch: number): number {
    const aggressors = this.model.members.length - 1;
    if (aggressors === 0 || !Number.isFinite(launch)) return 0;
    const { solution, places } = (this.solved ??= solved(this.model));
    if (!isLoaded(this.id)) load(this.id, solution, SLOT * aggressors, (into, at) => this.writeWindows(into, at));
    return worstChange(places[sink], column, launch, this.period);
  }

  /** Each aggressor's launch, or all time if it is not timed against the victim. */
  private writeWindows(windows: Float64Array, first: number): void {
    const { circuit, net, arrivals } = this;
    const { members } = this.model;
    const table = arrivals && launchTable(circuit, arrivals);
    const { timebase } = circuit.nets[net];
    for (let member = 1, at = first; member < members.length; member++, at += SLOT) {
      if (table) table.write(members[member], arrivals, windows, at);
      if (timebase !== ANY_TIME && table?.timebases[members[member]] === timebase) continue;
      for (let k = at; k < at + SLOT; k += 2) {
        if (table && windows[k] > windows[k + 1]) continue;
        windows[k] = -Infinity;
        windows[k + 1] = Infinity;
      }
    }
  }
}

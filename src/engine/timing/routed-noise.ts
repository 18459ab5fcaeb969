/** The waveform model's change of delay for a whole routed design, where the WebAssembly kernel does the work. */
import { ANY_TIME, type Circuit } from '../circuit/circuit';
import { eitherEdge, happens } from '../circuit/windows';
import {
  isLoaded,
  load,
  solveCluster,
  worstChange,
  type ClusterBatch,
  type ClusterToSolve,
} from '../electrical/kernel/kernel';
import { packedNet } from '../electrical/kernel/pack';
import { ROUTED } from '../electrical/precision';
import { victimModel, type VictimModel } from '../electrical/victim-model';
import { SLOT, type Arrivals } from './arrivals';
import { launchTable } from './launch-table';

interface Cluster extends ClusterToSolve {
  readonly model: VictimModel;
  /** By sink: where its twin is among the `nodes`. */
  readonly places: readonly number[];
  solution: Float64Array | null;
}

/** A model, and so its solution, outlives the edits that leave its cluster alone. */
const byModel = new WeakMap<VictimModel, Cluster>();
const byCircuit = new WeakMap<Circuit, (Cluster | undefined)[]>();

function clusterOf(circuit: Circuit, net: number): Cluster {
  let clusters = byCircuit.get(circuit);
  if (!clusters) byCircuit.set(circuit, (clusters = new Array<Cluster>(circuit.nets.length)));
  return (clusters[net] ??= modelled(victimModel(circuit, net, ROUTED)));
}

function modelled(model: VictimModel): Cluster {
  let cluster = byModel.get(model);
  if (cluster) return cluster;
  const { members, nets, twins } = model;
  const nodes: number[] = [];
  const own = twins.map((twin, sink) => (twin === sink ? nodes.push(nets[0].sinks[sink].node) - 1 : -1));
  byModel.set(model, (cluster = { model, members, nodes, places: twins.map((twin) => own[twin]), solution: null }));
  return cluster;
}

function solutionOf(cluster: Cluster): Float64Array {
  return (cluster.solution ??= solveCluster(cluster, cluster.model.nets.map(packedNet)));
}

export interface SplitClusters {
  /** For another thread to solve. */
  readonly batch: ClusterBatch;
  keep(solutions: readonly Float64Array[]): void;
  solveRest(): void;
}

/** Deals out the clusters that an iteration will need, with this `share` of them in the batch. */
export function splitClusters(circuit: Circuit, share: number): SplitClusters {
  const sent: Cluster[] = [];
  const rest: number[] = [];
  circuit.nets.forEach(({ wire, arcs, input }, net) => {
    if (wire.couplings.length === 0 || (arcs.length === 0 && !happens(eitherEdge(input)))) return;
    if (sent.length > share * (sent.length + rest.length)) rest.push(net);
    else sent.push(clusterOf(circuit, net));
  });
  return {
    batch: { nets: circuit.nets.map(packedNet), clusters: sent.map(({ members, nodes }) => ({ members, nodes })) },
    keep: (solutions) => sent.forEach((cluster, k) => (cluster.solution ??= solutions[k])),
    solveRest: () => rest.forEach((net) => solutionOf(clusterOf(circuit, net))),
  };
}

let victims = 0;

/** One net among its aggressors' windows. Without `arrivals` they may all switch at any time. */
export class RoutedVictim {
  readonly model: VictimModel;
  private readonly id = ++victims;
  /** Infinite where windows do not repeat. */
  private readonly period: number;
  private readonly cluster: Cluster;

  constructor(
    private readonly circuit: Circuit,
    private readonly net: number,
    private readonly arrivals: Arrivals | null,
  ) {
    this.cluster = clusterOf(circuit, net);
    this.model = this.cluster.model;
    const { timebase } = circuit.nets[net];
    this.period = timebase === ANY_TIME ? Infinity : (circuit.timebases[timebase].period ?? Infinity);
  }

  /** The worst signed change of delay to a sink, for the time in one column of a slot, launched at `launch`. */
  change(sink: number, column: number, launch: number): number {
    const aggressors = this.model.members.length - 1;
    if (aggressors === 0 || !Number.isFinite(launch)) return 0;
    if (!isLoaded(this.id)) {
      const solution = solutionOf(this.cluster);
      load(this.id, solution, SLOT * aggressors, (into, at) => this.writeWindows(into, at));
    }
    return worstChange(this.cluster.places[sink], column, launch, this.period);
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

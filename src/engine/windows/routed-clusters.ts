/** Each victim's cluster in a routed design, as the WebAssembly kernel solves it. */
import type { Circuit, Net, Wire } from '../circuit/circuit';
import { isCoupled } from '../circuit/flat-wire';
import { originalOf } from '../circuit/variants';
import { eitherEdge, happens } from '../circuit/windows';
import { grow } from '../waveforms/growth';
import { batchOf, type ClusterBatch } from '../waveforms/kernel/batch';
import { hasKernel, solveInKernel } from '../waveforms/kernel/kernel';
import { ROUTED } from '../waveforms/precision';
import { stillFits } from '../waveforms/staleness';
import { RoutedCluster } from './routed-cluster';

/** The solutions that a circuit keeps, in doubles: 64 MB, or about 13,000 nets'. The rest are solved each time. */
const MOST_KEPT = 2 ** 23;
/** About what a solution takes for each member and node. */
const USUAL_LENGTH = 48;
/** Small enough for the other thread to start soon, and large enough that few nets are packed twice. */
const BATCH = 400;

export interface Dealt {
  /** For another thread to solve. */
  readonly batch: ClusterBatch;
  keep(solutions: readonly Float64Array[]): void;
}

export class RoutedClusters {
  private readonly clusters: (RoutedCluster | undefined)[];
  private kept = 0;
  private room = MOST_KEPT;

  /** Takes over each of `earlier`'s clusters that the edit since then has left alone. */
  constructor(
    private readonly circuit: Circuit,
    earlier?: RoutedClusters,
  ) {
    this.clusters = new Array<RoutedCluster | undefined>(circuit.nets.length);
    if (earlier) this.inherit(earlier);
  }

  of(net: number): RoutedCluster {
    return (this.clusters[net] ??= new RoutedCluster(this.circuit, grow(this.circuit, net)));
  }

  /** For where memory is shorter than time. */
  keepNoMore(): void {
    this.room = 0;
  }

  solutionOf(cluster: RoutedCluster): Float64Array {
    if (cluster.solution) return cluster.solution;
    const solution = solveInKernel(cluster.toSolve(), cluster.nets, this.kept < this.room ? undefined : borrowed);
    if (this.kept < this.room) this.keep(cluster, solution);
    return solution;
  }

  /** The clusters that an iteration will need, as far as they can be kept. Each batch is made when it is asked for. */
  *deal(): Generator<Dealt> {
    const { nets } = this.circuit;
    for (let net = 0, room = this.room - this.kept; net < nets.length && room > 0;) {
      const dealt: RoutedCluster[] = [];
      for (; net < nets.length && dealt.length < BATCH; net++) {
        const { wire, arcs, input } = nets[net];
        if (!isCoupled(wire) || (arcs.length === 0 && !happens(eitherEdge(input)))) continue;
        const cluster = this.of(net);
        if (!cluster.solution && cluster.nets === nets) dealt.push(cluster);
      }
      const toSolve = dealt.map((cluster) => cluster.toSolve());
      for (const { members, nodes } of toSolve) room -= USUAL_LENGTH * members.length * nodes.length;
      yield {
        batch: batchOf(toSolve, nets),
        keep: (solutions) => dealt.forEach((cluster, k) => cluster.solution ?? this.keep(cluster, solutions[k])),
      };
    }
  }

  private keep(cluster: RoutedCluster, solution: Float64Array): void {
    cluster.keep(solution);
    this.kept += solution.length;
  }

  private inherit(earlier: RoutedClusters): void {
    const { circuit, clusters } = this;
    const edited = new Uint8Array(earlier.circuit.nets.length);
    earlier.circuit.nets.forEach((before, net) => (edited[net] = sameParts(before, circuit.nets[net]) ? 0 : 1));
    const anyEdited = (nets: readonly number[]): boolean => {
      for (let k = 0; k < nets.length; k++) if (nets[k] >= edited.length || edited[nets[k]]) return true;
      return false;
    };
    for (let net = 0; net < Math.min(edited.length, clusters.length); net++) {
      const old = earlier.clusters[net];
      if (!old) continue;
      const cluster = anyEdited(old.members) || anyEdited(old.contenders) ? this.regrown(old, net) : old;
      clusters[net] = cluster;
      this.kept += cluster.solution?.length ?? 0;
    }
  }

  private regrown(old: RoutedCluster, net: number): RoutedCluster {
    const { circuit } = this;
    const growth = grow(circuit, net);
    const { members, couplings, contenders } = growth;
    const solved = { members, couplings, realGates: old.realGates, netOf: (k: number): Net => old.nets[members[k]] };
    const fits =
      members.length === old.members.length &&
      members.every((member, k) => member === old.members[k]) &&
      stillFits(solved, circuit.nets, ROUTED.stalePs);
    if (!fits) return new RoutedCluster(circuit, growth);
    old.watch(contenders);
    return old;
  }
}

function sameParts({ wire, driver, sinks }: Net, other: Net | undefined): boolean {
  return wire === other?.wire && driver === other.driver && sinks === other.sinks;
}

let spare = new Float64Array(0);

/** Good until the next is asked for. */
function borrowed(length: number): Float64Array {
  if (spare.length < length) spare = new Float64Array(2 * length);
  return spare.subarray(0, length);
}

const byCircuit = new WeakMap<Circuit, RoutedClusters>();
/** For an edit that names no original: by the first wire, which it will seldom have changed, and the kind of drivers. */
const latest = new WeakMap<Wire, Map<string, RoutedClusters>>();

export function routedClusters(circuit: Circuit): RoutedClusters {
  let clusters = byCircuit.get(circuit);
  if (clusters) return clusters;
  const original = originalOf(circuit);
  const [first, kind] = [circuit.nets.at(0)?.wire, `${Boolean(circuit.realGates)} ${circuit.reach}`];
  const alike = (first && latest.get(first)) ?? new Map<string, RoutedClusters>();
  clusters = new RoutedClusters(circuit, (original && byCircuit.get(original)) ?? alike.get(kind));
  byCircuit.set(circuit, clusters);
  if (first) latest.set(first, alike.set(kind, clusters));
  return clusters;
}

/** A height that none of the net's glitches reaches, whatever the windows. It is far quicker to find than they are. */
export function glitchCeiling(circuit: Circuit, net: number): number {
  return hasKernel() ? routedClusters(circuit).of(net).glitchCeiling() : Infinity;
}

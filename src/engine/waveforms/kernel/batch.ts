/** Clusters as plain numbers, for another thread to solve. */
import type { Net } from '../../circuit/circuit';
import { Column } from '../../circuit/column';
import { solvePacked, type ClusterToSolve } from './kernel';
import { fromSlabs } from './slabs';
import { packedLength, packNet } from './pack';

export interface ClusterBatch {
  /** The nets that are members of any of them, packed. */
  readonly nets: Float64Array;
  /** For each: its counts of nodes, gates' figures and members, those nodes and figures, and where each member starts and ends. */
  readonly clusters: Float64Array;
}

export function batchOf(clusters: readonly ClusterToSolve[], nets: readonly Net[]): ClusterBatch {
  const [packed, listed] = [new Column(1 << 16), new Column(1 << 14)];
  const [starts, ends] = [new Int32Array(nets.length), new Int32Array(nets.length)];
  for (const { members, nodes, gates } of clusters) {
    let at = listed.extend(3 + nodes.length + gates.length + 2 * members.length);
    const { values } = listed;
    values[at++] = nodes.length;
    values[at++] = gates.length;
    values[at++] = members.length;
    for (let k = 0; k < nodes.length; k++) values[at++] = nodes[k];
    for (let k = 0; k < gates.length; k++) values[at++] = gates[k];
    for (let k = 0; k < members.length; k++) {
      const net = members[k];
      if (ends[net] === 0) {
        starts[net] = packed.extend(packedLength(nets[net]));
        ends[net] = packNet(nets[net], net, packed.values, starts[net]);
      }
      values[at++] = starts[net];
      values[at++] = ends[net];
    }
  }
  return { nets: packed.finish(), clusters: listed.finish() };
}

/** The solutions share buffers only with each other, so those can be handed to another thread. */
export function solveBatch({ nets, clusters }: ClusterBatch): Float64Array[] {
  const slabs = fromSlabs();
  const solutions: Float64Array[] = [];
  for (let at = 0; at < clusters.length;) {
    const counts = { nodes: clusters[at] | 0, gates: clusters[at + 1] | 0, members: clusters[at + 2] | 0 };
    const first = at + 3;
    const spans = first + counts.nodes + counts.gates;
    const end = (at = spans + 2 * counts.members);
    let length = spans - first;
    for (let k = spans; k < end; k += 2) length += clusters[k + 1] - clusters[k];
    const write = (into: Float64Array, next: number): void => {
      for (let k = first; k < spans; k++) into[next++] = clusters[k];
      for (let k = spans; k < end; next += clusters[k + 1] - clusters[k], k += 2)
        into.set(nets.subarray(clusters[k], clusters[k + 1]), next);
    };
    solutions.push(solvePacked(counts, length, write, slabs));
  }
  return solutions;
}

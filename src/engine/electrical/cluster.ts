/**
 * A victim and its neighbours as one flat RC network. Capacitors between any two members stay coupled,
 * and those to other nets are grounded.
 */
import type { Circuit } from '../circuit/circuit';
import { factorWire, type WireFactors } from './wire-factors';

export interface Cluster {
  /** By member. Member 0 is the victim, so its nodes keep their numbers. */
  readonly factors: readonly WireFactors[];
  readonly offsets: readonly number[];
  /** By node, with the sinks' loads. */
  readonly groundCaps: Float64Array;
  /** By floating capacitor, each listed once. */
  readonly capFrom: readonly number[];
  readonly capTo: readonly number[];
  readonly capacitances: readonly number[];
}

export function buildCluster(circuit: Circuit, members: readonly number[]): Cluster {
  const offsetOfNet = new Map<number, number>();
  let size = 0;
  for (const net of members) {
    offsetOfNet.set(net, size);
    size += circuit.nets[net].wire.groundCaps.length;
  }
  const groundCaps = new Float64Array(size);
  const [capFrom, capTo, capacitances]: number[][] = [[], [], []];
  for (const [net, offset] of offsetOfNet) {
    const { wire, sinks } = circuit.nets[net];
    groundCaps.set(wire.groundCaps, offset);
    for (const { node, load } of sinks) groundCaps[offset + node] += load;
    for (const { node, farNet, farNode, capacitance } of wire.couplings) {
      const farOffset = offsetOfNet.get(farNet);
      if (farOffset === undefined) groundCaps[offset + node] += capacitance;
      else if (offset + node < farOffset + farNode) {
        capFrom.push(offset + node);
        capTo.push(farOffset + farNode);
        capacitances.push(capacitance);
      }
    }
  }
  const factors = members.map((net) => factorWire(circuit.nets[net].wire));
  return { factors, offsets: [...offsetOfNet.values()], groundCaps, capFrom, capTo, capacitances };
}

/** charges = C × voltages. */
export function chargeOf(cluster: Cluster, voltages: Float64Array, charges: Float64Array): void {
  const { groundCaps, capFrom, capTo, capacitances } = cluster;
  for (let node = 0; node < groundCaps.length; node++) charges[node] = groundCaps[node] * voltages[node];
  for (let k = 0; k < capacitances.length; k++) {
    const charge = capacitances[k] * (voltages[capFrom[k]] - voltages[capTo[k]]);
    charges[capFrom[k]] += charge;
    charges[capTo[k]] -= charge;
  }
}

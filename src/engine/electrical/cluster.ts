/**
 * A victim and its neighbours as one flat RC network. Capacitors between any two members stay coupled,
 * and those to other nets are grounded.
 */
import type { Circuit } from '../circuit/circuit';
import { factorWire, gatherCurrents, spreadVoltages, type WireFactors } from '../circuit/wire-factors';

export interface Cluster {
  /** By member: its first node, the driver's pin. Member 0 is the victim, so its nodes keep their numbers. */
  readonly offsets: readonly number[];
  /** Every member's, one after another. */
  readonly factors: WireFactors;
  /** By node, with the sinks' loads. */
  readonly groundCaps: readonly number[];
  /** By floating capacitor, each listed once. */
  readonly capFrom: readonly number[];
  readonly capTo: readonly number[];
  readonly capacitances: readonly number[];
}

/** By net: one more than its offset in the cluster being built, and otherwise 0. */
let places = new Int32Array(0);

export function buildCluster({ nets }: Circuit, members: readonly number[]): Cluster {
  if (places.length < nets.length) places = new Int32Array(nets.length);
  const [offsets, groundCaps, nodes, targets, shares, resistances]: number[][] = [[], [], [], [], [], []];
  for (const net of members) {
    const { wire, sinks } = nets[net];
    const offset = groundCaps.length;
    const factors = factorWire(wire);
    offsets.push(offset);
    places[net] = offset + 1;
    for (let node = 0; node < wire.groundCaps.length; node++) {
      groundCaps.push(wire.groundCaps[node]);
      resistances.push(factors.resistances[node]);
    }
    for (let k = 0; k < factors.nodes.length; k++) {
      nodes.push(offset + factors.nodes[k]);
      targets.push(offset + factors.targets[k]);
      shares.push(factors.shares[k]);
    }
    for (const { node, load } of sinks) groundCaps[offset + node] += load;
  }
  const [capFrom, capTo, capacitances]: number[][] = [[], [], []];
  for (const net of members) {
    for (const { node, farNet, farNode, capacitance } of nets[net].wire.couplings) {
      const from = places[net] - 1 + node;
      const to = places[farNet] - 1 + farNode;
      if (places[farNet] === 0) groundCaps[from] += capacitance;
      else if (from < to) {
        capFrom.push(from);
        capTo.push(to);
        capacitances.push(capacitance);
      }
    }
  }
  for (const net of members) places[net] = 0;
  return { offsets, factors: { nodes, targets, shares, resistances }, groundCaps, capFrom, capTo, capacitances };
}

/** An ideal source would hide its own pin's capacitors from the reduction. */
const LEAST_DRIVER_RESISTANCE = 1e-6;

/** Solves G × voltages = currents, and writes each driver's current into `driverCurrents` from `at` on. */
export function solveCluster(
  { offsets, factors }: Cluster,
  driverResistances: readonly number[],
  currents: Float64Array,
  voltages: Float64Array,
  driverCurrents: Float64Array,
  at: number,
): void {
  const { resistances } = factors;
  for (let node = 0; node < resistances.length; node++) voltages[node] = currents[node];
  gatherCurrents(factors, voltages);
  for (let member = 0; member < offsets.length; member++) driverCurrents[at + member] = voltages[offsets[member]];
  for (let node = 0; node < resistances.length; node++) voltages[node] *= resistances[node];
  for (let member = 0; member < offsets.length; member++) {
    voltages[offsets[member]] =
      driverCurrents[at + member] * Math.max(driverResistances[member], LEAST_DRIVER_RESISTANCE);
  }
  spreadVoltages(factors, voltages);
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

/**
 * A victim and its neighbours as one flat RC network. Capacitors between any two members stay coupled,
 * and those to other nets are grounded.
 */
import type { Circuit, Net } from '../circuit/circuit';
import { COUPLING, LINK, NODE } from '../circuit/flat-layout';
import { flatWire, type FlatWire } from '../circuit/flat-wire';
import { LEAST_DRIVER_RESISTANCE } from './thresholds';

export interface Cluster {
  /** By member: its first node, the driver's pin. Member 0 is the victim, so its nodes keep their numbers. */
  readonly offsets: readonly number[];
  /** Every member's `WireFactors`, one after another. */
  readonly nodes: Int32Array;
  readonly targets: Int32Array;
  readonly shares: Float64Array;
  readonly resistances: Float64Array;
  /** By node, with the sinks' loads. */
  readonly groundCaps: Float64Array;
  /** By floating capacitor, each listed once. */
  readonly capFrom: Int32Array;
  readonly capTo: Int32Array;
  readonly capacitances: Float64Array;
}

export function buildCluster({ nets }: Circuit, members: readonly number[]): Cluster {
  return clusterOf(
    members,
    members.map((net) => nets[net]),
  );
}

/** `members` are the indices of `nets` in their circuit. */
export function clusterOf(members: readonly number[], nets: readonly Net[]): Cluster {
  const offsets: number[] = [];
  let size = 0;
  const wires = nets.map(({ wire }) => flatWire(wire));
  for (const { nodeCount } of wires) {
    offsets.push(size);
    size += nodeCount;
  }
  const links = wires.reduce((sum, { linksAt, couplingsAt }) => sum + (couplingsAt - linksAt) / LINK, 0);
  const [nodes, targets, shares] = [new Int32Array(links), new Int32Array(links), new Float64Array(links)];
  const [resistances, groundCaps] = [new Float64Array(size), new Float64Array(size)];
  for (let member = 0, link = 0; member < nets.length; member++) {
    const { data, nodeCount, nodesAt, linksAt, couplingsAt } = wires[member];
    const offset = offsets[member];
    for (let node = 0; node < nodeCount; node++) {
      groundCaps[offset + node] = data[nodesAt + NODE * node];
      resistances[offset + node] = data[nodesAt + NODE * node + 1];
    }
    for (let at = linksAt; at < couplingsAt; at += LINK, link++) {
      nodes[link] = offset + data[at];
      targets[link] = offset + data[at + 1];
      shares[link] = data[at + 2];
    }
    for (const { node, load } of nets[member].sinks) groundCaps[offset + node] += load;
  }
  const { capFrom, capTo, capacitances } = placeCouplings(members, wires, offsets, groundCaps);
  return { offsets, nodes, targets, shares, resistances, groundCaps, capFrom, capTo, capacitances };
}

type Floating = Pick<Cluster, 'capFrom' | 'capTo' | 'capacitances'>;

/** By net: one more than its offset in the cluster being built, and otherwise 0. */
let offsetOfNet = new Int32Array(0);
let room = floatingRoom(0);

function floatingRoom(count: number): Floating {
  return { capFrom: new Int32Array(count), capTo: new Int32Array(count), capacitances: new Float64Array(count) };
}

/** Lists the capacitors within the cluster, and adds the others to `groundCaps`. */
function placeCouplings(
  members: readonly number[],
  wires: readonly FlatWire[],
  offsets: readonly number[],
  groundCaps: Float64Array,
): Floating {
  const lastNet = members.reduce((last, net) => Math.max(last, net), 0);
  const most = wires.reduce((sum, { couplingsAt, neighboursAt }) => sum + (neighboursAt - couplingsAt) / COUPLING, 0);
  if (offsetOfNet.length <= lastNet) offsetOfNet = new Int32Array(2 * lastNet + 1);
  if (room.capFrom.length < most) room = floatingRoom(2 * most);
  const places = offsetOfNet;
  const { capFrom, capTo, capacitances } = room;
  for (let member = 0; member < members.length; member++) places[members[member]] = offsets[member] + 1;
  let count = 0;
  for (let member = 0; member < wires.length; member++) {
    const { data: couplings, couplingsAt, neighboursAt } = wires[member];
    for (let k = couplingsAt; k < neighboursAt; k += COUPLING) {
      const from = offsets[member] + (couplings[k] | 0);
      const farNet = couplings[k + 1] | 0;
      const farNode = couplings[k + 2] | 0;
      const capacitance = couplings[k + 3];
      const place = farNet <= lastNet ? places[farNet] : 0;
      if (place === 0) groundCaps[from] += capacitance;
      else if (from < place - 1 + farNode) {
        capFrom[count] = from;
        capTo[count] = place - 1 + farNode;
        capacitances[count++] = capacitance;
      }
    }
  }
  for (const net of members) places[net] = 0;
  return { capFrom: capFrom.slice(0, count), capTo: capTo.slice(0, count), capacitances: capacitances.slice(0, count) };
}

/** Solves G × voltages = currents, and writes each driver's current into `driverCurrents` from `at` on. */
export function solveCluster(
  cluster: Cluster,
  driverResistances: readonly number[],
  currents: Float64Array,
  voltages: Float64Array,
  driverCurrents: Float64Array,
  at: number,
): void {
  for (let node = 0; node < cluster.groundCaps.length; node++) voltages[node] = currents[node];
  solveForward(cluster, driverResistances, voltages, driverCurrents, at);
  solveBackward(cluster, voltages);
}

/** The first half of `solveCluster`, in place. It already gives the power, currents · voltages, which it returns. */
export function solveForward(
  { offsets, nodes, targets, shares, resistances }: Cluster,
  driverResistances: readonly number[],
  values: Float64Array,
  driverCurrents: Float64Array,
  at: number,
): number {
  for (let k = 0; k < nodes.length; k++) values[targets[k]] += shares[k] * values[nodes[k]];
  for (let member = 0; member < offsets.length; member++) driverCurrents[at + member] = values[offsets[member]];
  let power = 0;
  for (let node = 0; node < resistances.length; node++) {
    const current = values[node];
    const drop = current * resistances[node];
    values[node] = drop;
    power += current * drop;
  }
  for (let member = 0; member < offsets.length; member++) {
    const current = driverCurrents[at + member];
    const drop = current * Math.max(driverResistances[member], LEAST_DRIVER_RESISTANCE);
    values[offsets[member]] = drop;
    power += current * drop;
  }
  return power;
}

/** The second half, which leaves the voltages. */
export function solveBackward({ nodes, targets, shares }: Cluster, values: Float64Array): void {
  for (let k = nodes.length - 1; k >= 0; k--) values[nodes[k]] += shares[k] * values[targets[k]];
}

/** charges = C × voltages. Returns charges · voltages. */
export function chargeOf(cluster: Cluster, voltages: Float64Array, charges: Float64Array): number {
  const { groundCaps, capFrom, capTo, capacitances } = cluster;
  let energy = 0;
  for (let node = 0; node < groundCaps.length; node++) {
    const voltage = voltages[node];
    const charge = groundCaps[node] * voltage;
    charges[node] = charge;
    energy += charge * voltage;
  }
  for (let k = 0; k < capacitances.length; k++) {
    const from = capFrom[k];
    const to = capTo[k];
    const across = voltages[from] - voltages[to];
    const charge = capacitances[k] * across;
    charges[from] += charge;
    charges[to] -= charge;
    energy += charge * across;
  }
  return energy;
}

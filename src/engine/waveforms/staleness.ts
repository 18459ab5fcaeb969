/** Whether a cluster that was solved before an edit still stands for the edited circuit's. */
import type { Drive, Net, Wire } from '../circuit/circuit';
import { COUPLING, NODE } from '../circuit/flat-layout';
import { flatWire, type FlatWire } from '../circuit/flat-wire';

export interface Solved {
  /** Net indices, the victim first. They are the same after the edit. */
  readonly members: readonly number[];
  readonly realGates: boolean;
  /** By aggressor: the direct coupling that it has or is worth. */
  readonly couplings: readonly number[];
  /** A member as it was solved. */
  netOf(member: number): Net;
}

/** A real gate gives way to noise about this many times more than its linear driver. */
const GATE_SOFTNESS = 2;
/** Up to this share, an effect is in proportion to its cause. */
const SMALL_CHANGE = 0.05;
/** Sums of the same capacitors in another order differ by less than this share. */
const ROUNDING = 1e-12;

/** Unless the edit could move its delays by `stalePs` or more. */
export function stillFits(solved: Solved, nets: readonly Net[], stalePs: number): boolean {
  const { members, realGates, couplings } = solved;
  const victim = solved.netOf(0);
  const { wire, driver, sinks } = nets[members[0]];
  if (wire !== victim.wire || (realGates && (driver !== victim.driver || sinks !== victim.sinks))) return false;
  // An aggressor adds at most about its coupling times the victim's resistance, and its driver moves that in proportion.
  const resistance = (realGates ? GATE_SOFTNESS : 1) * Math.max(driver.rise.resistance, driver.fall.resistance);
  let drift = 0;
  for (let k = 0; k < members.length; k++) {
    const now = nets[members[k]];
    const before = solved.netOf(k);
    if (now === before) continue;
    if (now.sinks !== before.sinks && !sameLoads(now.sinks, before.sinks)) return false;
    if (now.wire !== before.wire && !(stalePs > 0 && sameWithin(members, now.wire, before.wire))) return false;
    const change = driverChange(now.driver, before.driver);
    if (change === 0) continue;
    if (k === 0 || !(change < SMALL_CHANGE)) return false;
    drift += change * couplings[k - 1] * resistance;
    if (!(drift < stalePs)) return false;
  }
  return true;
}

function shareApart(a: number, b: number): number {
  return a === b ? 0 : Math.abs(a - b) / Math.min(a, b);
}

function driveChange(a: Drive, b: Drive): number {
  return Math.max(
    shareApart(a.resistance, b.resistance),
    shareApart(a.holdingResistance, b.holdingResistance),
    shareApart(a.fastRamp, b.fastRamp),
    shareApart(a.slowRamp, b.slowRamp),
  );
}

/** The largest share by which any of their figures differ. */
function driverChange(a: Net['driver'], b: Net['driver']): number {
  return a === b ? 0 : Math.max(driveChange(a.rise, b.rise), driveChange(a.fall, b.fall));
}

function sameLoads(a: Net['sinks'], b: Net['sinks']): boolean {
  return a.length === b.length && a.every(({ node, load }, k) => node === b[k].node && load === b[k].load);
}

/** By net: whether it is in the cluster in hand. */
let isMember = new Uint8Array(0);

/** A cluster grounds the capacitors to other nets, so it cannot tell when one of those is shielded. */
function sameWithin(members: readonly number[], one: Wire, other: Wire): boolean {
  const [a, b] = [flatWire(one), flatWire(other)];
  if (a.nodeCount !== b.nodeCount || a.couplingsAt - a.nodesAt !== b.couplingsAt - b.nodesAt) return false;
  for (let k = 0; k < a.couplingsAt - a.nodesAt; k++) {
    const isGroundCap = k < NODE * a.nodeCount && k % NODE === 0;
    if (!isGroundCap && a.data[a.nodesAt + k] !== b.data[b.nodesAt + k]) return false;
  }
  const last = members.reduce((most, net) => Math.max(most, net));
  if (isMember.length <= last) isMember = new Uint8Array(2 * last + 1);
  for (const net of members) isMember[net] = 1;
  const [seenA, seenB] = [seenWithin(a), seenWithin(b)];
  for (const net of members) isMember[net] = 0;
  return seenA.length === seenB.length && seenA.every((value, k) => shareApart(value, seenB[k]) < ROUNDING);
}

/** All that each node has to ground, and then the couplings to members. */
function seenWithin({ data, nodeCount, nodesAt, couplingsAt, neighboursAt }: FlatWire): number[] {
  const seen: number[] = [];
  for (let node = 0; node < nodeCount; node++) seen.push(data[nodesAt + NODE * node]);
  for (let at = couplingsAt; at < neighboursAt; at += COUPLING) {
    const farNet = data[at + 1] | 0;
    if (farNet < isMember.length && isMember[farNet]) seen.push(data[at], farNet, data[at + 2], data[at + 3]);
    else seen[data[at] | 0] += data[at + 3];
  }
  return seen;
}

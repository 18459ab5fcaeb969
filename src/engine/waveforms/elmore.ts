import type { Net, Wire } from '../circuit/circuit';
import { flatWire } from '../circuit/flat-wire';

/** By node: the wire's capacitance to ground, the sinks' loads, and each coupling to another net counted once. */
export function groundedCaps({ wire, sinks }: Net, net: number): Float64Array {
  const flat = flatWire(wire);
  const caps = new Float64Array(flat.nodeCount);
  flat.writeGroundCaps(caps);
  for (const { node, load } of sinks) caps[node] += load;
  flat.addCouplings(net, caps);
  return caps;
}

/** By node: the resistance, driver aside, that its way to the driver shares with that of `node`. */
export function sharedResistances(wire: Wire, node: number, into: Float64Array): void {
  const flat = flatWire(wire);
  into.fill(0, 0, flat.nodeCount);
  into[node] = 1;
  flat.solve(0, into);
}

/** Turns each node's capacitance into its Elmore delay, in place. Exact first moments, also with loops. */
export function elmoreDelays({ wire }: Net, driverResistance: number, caps: Float64Array): Float64Array {
  flatWire(wire).solve(driverResistance, caps);
  return caps;
}

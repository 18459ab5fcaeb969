import type { Drive, Net } from '../../circuit/circuit';
import { flatWire } from '../../circuit/flat-wire';
import { doubles } from '../doubles';
import type { GateEquivalent } from '../gate-equivalent';
import * as Packed from './layout';

export function packedLength({ wire }: Net): number {
  const { nodesAt, neighboursAt } = flatWire(wire);
  return Packed.HEADER + neighboursAt - nodesAt;
}

/** Returns where it ends. */
export function packNet(net: Net, index: number, into: Float64Array, at: number, driver = net.driver): number {
  const { sinks } = net;
  const { data, nodeCount, nodesAt, linksAt, couplingsAt, neighboursAt } = flatWire(net.wire);
  into[at + Packed.INDEX] = index;
  into[at + Packed.NODES] = nodeCount;
  into[at + Packed.LINKS] = (couplingsAt - linksAt) / Packed.LINK;
  into[at + Packed.COUPLINGS] = (neighboursAt - couplingsAt) / Packed.COUPLING;
  packDrive(driver.rise, into, at + Packed.RISE);
  packDrive(driver.fall, into, at + Packed.FALL);
  const nodes = at + Packed.HEADER;
  into.set(data.subarray(nodesAt, neighboursAt), nodes);
  for (let k = 0; k < sinks.length; k++) into[nodes + Packed.NODE * sinks[k].node] += sinks[k].load;
  return nodes + neighboursAt - nodesAt;
}

function packDrive({ resistance, fastRamp, slowRamp }: Drive, packed: Float64Array, at: number): void {
  packed[at + Packed.RESISTANCE] = resistance;
  packed[at + Packed.FAST_RAMP] = fastRamp;
  packed[at + Packed.SLOW_RAMP] = slowRamp;
}

/** The victim's gate in each of the four cases, and then the wire's Elmore delay to each of the nodes. */
export function packedGates(gates: readonly (GateEquivalent | null)[], lags: readonly number[]): number[] {
  const packed = doubles(Packed.GATE * gates.length + lags.length);
  gates.forEach((gate, column) => {
    const at = Packed.GATE * column;
    packed[at + Packed.GATE_GAIN] = gate?.gain ?? 0;
    if (!gate) return;
    packed[at + Packed.GATE_RESISTANCE] = gate.resistance;
    packed[at + Packed.GATE_RAMP] = gate.ramp;
    packed[at + Packed.GATE_POLE] = gate.pole;
    packed[at + Packed.GATE_MEMORY] = gate.memory;
    packed[at + Packed.GATE_FADE] = gate.fade;
  });
  lags.forEach((lag, node) => (packed[Packed.GATE * gates.length + node] = lag));
  return packed;
}

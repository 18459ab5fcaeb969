import type { Drive, Net } from '../../circuit/circuit';
import { factorWire } from '../../circuit/wire-factors';
import * as Packed from './layout';
import { Slabs } from './slabs';

const slabs = new Slabs();
const cache = new WeakMap<Net, Float64Array>();

/** All but its index. A long wire is in hundreds of clusters, so it is packed once. */
export function packedNet(net: Net): Float64Array {
  let packed = cache.get(net);
  if (!packed) cache.set(net, (packed = pack(net)));
  return packed;
}

function pack({ wire, driver, sinks }: Net): Float64Array {
  const { groundCaps, couplings } = wire;
  const { nodes, targets, shares, resistances } = factorWire(wire);
  const packed = slabs.take(
    Packed.HEADER + Packed.NODE * groundCaps.length + Packed.LINK * nodes.length + Packed.COUPLING * couplings.length,
  );
  packed[Packed.NODES] = groundCaps.length;
  packed[Packed.LINKS] = nodes.length;
  packed[Packed.COUPLINGS] = couplings.length;
  packDrive(driver.rise, packed, Packed.RISE);
  packDrive(driver.fall, packed, Packed.FALL);
  let at = Packed.HEADER;
  for (let node = 0; node < groundCaps.length; node++) {
    packed[at++] = groundCaps[node];
    packed[at++] = resistances[node];
  }
  for (let k = 0; k < sinks.length; k++) packed[Packed.HEADER + Packed.NODE * sinks[k].node] += sinks[k].load;
  for (let k = 0; k < nodes.length; k++) {
    packed[at++] = nodes[k];
    packed[at++] = targets[k];
    packed[at++] = shares[k];
  }
  for (let k = 0; k < couplings.length; k++) {
    const { node, farNet, farNode, capacitance } = couplings[k];
    packed[at++] = node;
    packed[at++] = farNet;
    packed[at++] = farNode;
    packed[at++] = capacitance;
  }
  return packed;
}

function packDrive({ resistance, fastRamp, slowRamp }: Drive, packed: Float64Array, at: number): void {
  packed[at + Packed.RESISTANCE] = resistance;
  packed[at + Packed.FAST_RAMP] = fastRamp;
  packed[at + Packed.SLOW_RAMP] = slowRamp;
}

/** A net as one capacitor behind one resistor, with every coupling grounded. */
import type { Circuit, Drive, Net, Wire } from '../circuit/circuit';
import { flatWire } from '../circuit/flat-wire';
import type { Edge } from '../circuit/windows';
import { elmoreDelays } from './elmore';
import { keptShare } from './kick';
import { LEAST_RAMP } from './thresholds';

/** A step through a pole is as steep, from 20% to 80%, as a straight edge of this many time constants. */
const SWING_OF_POLE = Math.log(4) / 0.6;

let caps = new Float64Array(0);
let delays = new Float64Array(0);

/** Leaves each node's capacitance in `caps` and its Elmore delay in `delays`, and returns how many there are. */
function weigh(net: Net, index: number): number {
  const { sinks } = net;
  const wire = flatWire(net.wire);
  const count = wire.nodeCount;
  if (caps.length < count) [caps, delays] = [new Float64Array(2 * count), new Float64Array(2 * count)];
  wire.writeGroundCaps(caps);
  for (let k = 0; k < sinks.length; k++) caps[sinks[k].node] += sinks[k].load;
  wire.addCouplings(index, caps);
  for (let node = 0; node < count; node++) delays[node] = caps[node];
  elmoreDelays(net, 0, delays);
  return count;
}

export class Lump {
  readonly capacitance: number;
  /** The capacitors' mean Elmore delay along the wire. */
  private readonly lag: number;
  /** The 0 to 100% time of a straight edge as steep as its fastest. */
  readonly riseSwing: number;
  readonly fallSwing: number;
  /** Behind its weakest linear driver. */
  readonly timeConstant: number;
  readonly driver: Net['driver'];
  readonly sinks: Net['sinks'];

  constructor(net: Net, index: number) {
    let capacitance = 1e-9;
    let weighted = 0;
    for (let node = 0, count = weigh(net, index); node < count; node++) {
      capacitance += caps[node];
      weighted += caps[node] * delays[node];
    }
    const { rise, fall } = net.driver;
    const weakest = Math.max(rise.resistance, fall.resistance, rise.holdingResistance, fall.holdingResistance);
    this.capacitance = capacitance;
    this.lag = weighted / capacitance;
    this.riseSwing = this.swingOf(rise);
    this.fallSwing = this.swingOf(fall);
    this.timeConstant = weakest * capacitance + this.lag + LEAST_RAMP;
    this.driver = net.driver;
    this.sinks = net.sinks;
  }

  /** Of the wire alone. */
  get resistance(): number {
    return this.lag / this.capacitance;
  }

  /** From 0 for a net that its driver holds against its neighbours during that edge, towards 1 for one that floats. */
  floats(edge: Edge): number {
    const swing = edge === 'rise' ? this.riseSwing : this.fallSwing;
    return keptShare(swing, this.driver[edge].resistance * this.capacitance + this.lag);
  }

  private swingOf({ resistance, fastRamp }: Drive): number {
    return Math.max(LEAST_RAMP, Math.hypot(fastRamp, SWING_OF_POLE * (resistance * this.capacitance + this.lag)));
  }
}

/** By sink: the wire's Elmore delay. */
export function lagsOf(net: Net, index: number): number[] {
  weigh(net, index);
  return net.sinks.map(({ node }) => delays[node]);
}

/** Only a wire's latest, since every edit makes new nets of the same wires. */
const byWire = new WeakMap<Wire, Lump>();

export function lumpOf(net: Net, index: number): Lump {
  let lump = byWire.get(net.wire);
  if (lump?.driver !== net.driver || lump.sinks !== net.sinks) byWire.set(net.wire, (lump = new Lump(net, index)));
  return lump;
}

/** `lumpOf` by index, which is several times quicker. */
export class Lumps {
  private readonly known: (Lump | undefined)[];

  constructor(readonly nets: Circuit['nets']) {
    this.known = new Array<Lump | undefined>(nets.length);
  }

  of(net: number): Lump {
    return (this.known[net] ??= lumpOf(this.nets[net], net));
  }
}

const byNets = new WeakMap<Circuit['nets'], Lumps>();

export function lumpsOf(nets: Circuit['nets']): Lumps {
  let lumps = byNets.get(nets);
  if (!lumps) byNets.set(nets, (lumps = new Lumps(nets)));
  return lumps;
}

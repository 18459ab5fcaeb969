/** A wire as its driver sees it: the π model of O'Brien and Savarino, with every coupling grounded. */
import type { Wire } from './circuit';
import { flatWire } from './flat-wire';
import type { Poles } from './ramp-response';

export interface WireLoad {
  readonly near: number;
  readonly resistance: number;
  readonly far: number;
  /** By sink: the Elmore delay from the driver's pin. */
  readonly elmore: readonly number[];
}

interface PinnedWire {
  readonly wire: Wire;
  readonly sinks: readonly { readonly node: number }[];
  readonly drivers: readonly { readonly node: number }[];
}

let caps = new Float64Array(0);
let delays = new Float64Array(0);

/** `loads` are the capacitances of the sinks, and then of the drivers. */
export function wireLoad({ wire, sinks, drivers }: PinnedWire, net: number, loads: readonly number[]): WireLoad {
  const flat = flatWire(wire);
  const count = flat.nodeCount;
  if (caps.length < count) [caps, delays] = [new Float64Array(2 * count), new Float64Array(2 * count)];
  flat.writeGroundCaps(caps);
  for (let k = 0; k < sinks.length; k++) caps[sinks[k].node] += loads[k];
  for (let k = 0; k < drivers.length; k++) caps[drivers[k].node] += loads[sinks.length + k];
  flat.addCouplings(net, caps);
  for (let node = 0; node < count; node++) delays[node] = caps[node];
  flat.solve(0, delays);
  // The admittance's moments. The network is reciprocal, so the third needs no second solve.
  let total = 0;
  let second = 0;
  let third = 0;
  for (let node = 0; node < count; node++) {
    total += caps[node];
    second += caps[node] * delays[node];
    third += caps[node] * delays[node] * delays[node];
  }
  const elmore = sinks.map(({ node }) => delays[node]);
  if (!(second > 0)) return { near: total, resistance: 0, far: 0, elmore };
  const far = Math.min(total, (second * second) / third);
  return { near: total - far, resistance: second / (far * far), far, elmore };
}

/** The response at the driver's pin to a source behind `driver` kΩ. */
export function pinPoles({ near, resistance, far }: WireLoad, driver: number): Poles {
  const zero = resistance * far;
  const sum = driver * (near + far) + zero;
  const product = zero * driver * near;
  const gap = Math.sqrt(Math.max(0, sum * sum - 4 * product));
  if (!(gap > 0)) return { taus: [sum / 2], weights: [1] };
  const slow = (sum + gap) / 2;
  const weight = (slow - zero) / gap;
  return { taus: [slow, product / slow], weights: [weight, 1 - weight] };
}

/** The one time constant that has drawn as much charge from a ramp by `time` as the poles have. */
export function equalChargeTau({ taus, weights }: Poles, time: number): number {
  let charge = 0;
  let tau = 0;
  for (let k = 0; k < taus.length; k++) {
    charge += weights[k] * taus[k] * (time + taus[k] * Math.expm1(-time / taus[k]));
    tau += weights[k] * taus[k];
  }
  for (let step = 0; step < 20; step++) {
    const left = Math.exp(-time / tau);
    const change = (tau * (time - tau * (1 - left)) - charge) / (time * (1 + left) - 2 * tau * (1 - left));
    tau = Math.max(tau / 2, tau - change);
    if (Math.abs(change) < 1e-3 * tau) break;
  }
  return tau;
}

import type { Net } from '../circuit/circuit';
import { flatWire } from '../circuit/flat-wire';
import { elmoreDelays } from './elmore';
import type { Precision } from './precision';
import { STEP_RAMP } from './thresholds';

/** The spike of a sharp aggressor differs from sink to sink. */
export function isSharp({ driver }: Net): boolean {
  return Math.min(driver.rise.fastRamp, driver.fall.fastRamp) <= STEP_RAMP;
}

let couplings = new Float64Array(0);

/**
 * For each sink, the one whose crosstalk stands for its own. Noise at a sink scales with the Elmore delay that the
 * coupling capacitors cause there, so sinks where that is nearly equal share the solution of the worst among them.
 */
export function twinSinks(net: Net, index: number, { twinShare, twinPs }: Precision): number[] {
  const twins = net.sinks.map((_, sink) => sink);
  if (twinShare === 0 || twins.length === 1) return twins;
  const wire = flatWire(net.wire);
  if (couplings.length < wire.nodeCount) couplings = new Float64Array(2 * wire.nodeCount);
  wire.addCouplings(index, couplings.fill(0, 0, wire.nodeCount));
  const delays = elmoreDelays(net, Math.min(net.driver.rise.resistance, net.driver.fall.resistance), couplings);
  const delayAt = (sink: number): number => delays[net.sinks[sink].node];
  let worst = -1;
  for (const sink of twins.toSorted((a, b) => delayAt(b) - delayAt(a))) {
    if (worst < 0 || delayAt(worst) - delayAt(sink) > Math.max(twinPs, twinShare * delayAt(worst))) worst = sink;
    twins[sink] = worst;
  }
  return twins;
}

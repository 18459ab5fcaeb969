/**
 * The resistance that the coupled noise meets. Su's comes from the propagated glitch alone, but coupled noise pushes
 * the holding transistor further towards saturation. So the gate on its effective capacitance is given the coupled
 * charge too, and the resistance is the one at which the two linear glitches add up to that peak.
 */
import { evenlySpaced } from '../../electrical/delay-curve';
import { findPeak, findRoot } from '../../electrical/roots';
import type { Waveform } from '../../electrical/waveform';
import { valueAt } from '../../gates/signal';
import { alignedSpan, alignedSum } from './input-glitch';
import { passGlitch, peakOf, type Glitch, type HoldingGate } from './lumped-gate';
import type { LinearDriver } from './noise-ceff';

const SAMPLES = 60;
const SEARCH_STEPS = 10;

/** The resistance stays within this factor of Su's. */
const RANGE = 100;

/** `pulsesAt` gives the aggressors' pulses at the driver's pin, and `own` is the gate's capacitance. */
export function noiseResistance(
  gate: HoldingGate,
  input: Glitch,
  { source, resistance, effectiveCapacitance }: LinearDriver,
  own: number,
  pulsesAt: (resistance: number) => Waveform[],
): number {
  const pulses = pulsesAt(resistance);
  const pulse = alignedSum(pulses);
  if (!(pulse(0) > 0)) return resistance;
  const [first, last] = alignedSpan(pulses);
  const times = [...evenlySpaced(first, 0, SAMPLES), ...evenlySpaced(0, last, SAMPLES).slice(1)];
  // The charge that would make the same pulse on the effective capacitance.
  let leaked = 0;
  const charges = times.map((time, k) => {
    if (k > 0) leaked += ((time - times[k - 1]) * pulse((time + times[k - 1]) / 2)) / resistance;
    return (effectiveCapacitance + own) * pulse(time) + leaked;
  });
  const together = (peakTime: number): number => {
    const injection = {
      start: peakTime + first,
      peakTime,
      chargeBy: (time: number) => valueAt(times, charges, time - peakTime),
    };
    return peakOf(passGlitch(gate, input, effectiveCapacitance, injection)).height;
  };
  const alone = source ? peakOf(passGlitch(gate, input, effectiveCapacitance)).height : 0;
  const added = together(findPeak(together, -input.width / 2, input.width - first, SEARCH_STEPS)) - alone;
  const excess = (logScale: number): number => alignedSum(pulsesAt(resistance * Math.exp(logScale)))(0) - added;
  const atSu = pulse(0) - added;
  const far = -Math.sign(atSu) * Math.log(RANGE);
  const atFar = excess(far);
  return resistance * Math.exp(atFar * atSu < 0 ? findRoot(excess, 0, atSu, far, atFar, 0.01) : far);
}

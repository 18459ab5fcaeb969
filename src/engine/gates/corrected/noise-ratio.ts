/**
 * Tsai and Marek-Sadowska's dynamic noise: the static pulse, enlarged by a ratio λ that depends on the skew.
 * λ is a triangle that is 1 outside the sensitive region and peaks at the skew where the static pulse is worst.
 */
import { pulseEnd } from '../../waveforms/delay-curve';
import { NEGLIGIBLE } from '../../waveforms/envelope';
import { findRoot } from '../../waveforms/roots';
import { Waveform } from '../../waveforms/waveform';
import { timeAtLevel, type PlacedPulse } from './superposition';

export interface NoiseRatio {
  /** The sensitive region: the skews at which the static pulse overlaps the victim's edge. */
  readonly from: number;
  readonly to: number;
  readonly peakSkew: number;
  readonly peak: number;
}

/** A pulse lasts while it is above this share of its peak, and an edge while it is this far from both rails. */
const RANGE_SHARE = 0.1;

/** `chargeTime` is what the victim's gate needs to replace the charge that the aggressor takes: the paper's τ₂. */
export function noiseRatio(quiet: Waveform, pulse: Waveform, chargeTime: number): NoiseRatio {
  const { peak, peakTime } = pulse.turns;
  if (peak < NEGLIGIBLE) return { from: 0, to: 0, peakSkew: 0, peak: 1 };
  const above = (time: number): number => pulse.at(time) / peak - RANGE_SHARE;
  const passes = (outside: number): number => findRoot(above, peakTime, above(peakTime), outside, above(outside), 1e-6);
  const from = timeAtLevel(quiet, RANGE_SHARE) - passes(pulseEnd(pulse, RANGE_SHARE));
  const to = timeAtLevel(quiet, 1 - RANGE_SHARE) - passes(-pulse.ramp / 2);
  // The static pulse is worst where it peaks as the edge is its height past 50%. One of half the supply never is.
  const worstTime = timeAtLevel(quiet, 0.5 + peak);
  const staticSlowdown = worstTime - timeAtLevel(quiet, 0.5);
  const peakSkew = Math.min(to, Math.max(from, worstTime - peakTime));
  return { from, to, peakSkew, peak: Math.max(1, chargeTime / staticSlowdown) };
}

export function ratioAt({ from, to, peakSkew, peak }: NoiseRatio, skew: number): number {
  if (skew <= from || skew >= to) return 1;
  const foot = skew < peakSkew ? from : to;
  return 1 + ((peak - 1) * (skew - foot)) / (peakSkew - foot);
}

/** The pulse made `ratio` times as high. Equation 1 defines λ by amplitude alone, so its times stay as they are. */
export function enlarged({ wave, time, sign }: PlacedPulse, aggressor: number, ratio: number): PlacedPulse {
  const modes = { ...wave.modes, residues: wave.modes.residues.map((residue) => ratio * residue) };
  return { wave: new Waveform(modes, aggressor + 1, wave.ramp), time, sign };
}

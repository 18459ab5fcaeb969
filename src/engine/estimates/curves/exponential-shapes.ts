/** The shapes behind the analytic and the in-situ curve: an exponential edge, and a pulse that ramps up and decays. */
import type { Pulse } from '../pulse';
import { timeOfDecay, timeOfRise, type Curve, type QuietEdge } from './curve';

/** 1 − ½ exp(−(t − delay)/τr) */
export interface ExponentialEdge {
  readonly delay: number;
  readonly timeConstant: number;
}

export interface SharpPulse {
  /** Positive if it holds the victim back, negative if it helps. */
  readonly height: number;
  readonly start: number;
  /** t_a: from its start to its peak. */
  readonly rise: number;
  /** τd */
  readonly decay: number;
}

/** Through the 50% and 60% points, since most slowdowns are decided just above 50%. */
export function fitExponentialEdge(edge: QuietEdge): ExponentialEdge {
  const delay = timeOfRise(edge, 0.5);
  return { delay, timeConstant: (timeOfRise(edge, 0.6) - delay) / Math.log(0.5 / 0.4) };
}

/** Through the peak and the tail's half height. */
export function fitSharpPulse(pulse: Pulse, sign = 1): SharpPulse {
  const { peak, peakTime, start } = pulse;
  return { height: sign * peak, start, rise: peakTime - start, decay: (timeOfDecay(pulse, 0.5) - peakTime) / Math.LN2 };
}

/** How much later the edge passes 50% against noise of this height. */
export function changeUnder({ timeConstant }: ExponentialEdge, noise: number): number {
  return -timeConstant * Math.log1p(-2 * noise);
}

/** The skew at which the pulse peaks just as the disturbed edge crosses. */
export function peakSkewOf(edge: ExponentialEdge, { height, start, rise }: SharpPulse): number {
  return edge.delay + changeUnder(edge, height) - rise - start;
}

/** In time constants. */
const TAIL = 5;

export function outlineOf(edge: ExponentialEdge, pulse: SharpPulse): Omit<Curve, 'at'> {
  const [peak, peakSkew] = [changeUnder(edge, pulse.height), peakSkewOf(edge, pulse)];
  const from = peakSkew - peak - TAIL * pulse.decay;
  return { peak, peakSkew, from, to: Math.max(peakSkew, edge.delay - pulse.start) + (peakSkew - from) / 20 };
}

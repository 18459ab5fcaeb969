/** A noisy input as weighted samples, the receiver's gain as their weight, and the straight line that fits them. */
import { evenlySpaced } from '../../waveforms/delay-curve';
import { valueAt } from '../simulator/signal';
import type { Signal } from '../simulator/source';
import { firstCrossing, HELD_BACK, type Fit } from './rising';
import { SLEW_SHARE } from './shapes';

export interface Sample {
  readonly time: number;
  readonly value: number;
  /** The stretch of time that it stands for. */
  readonly span: number;
  readonly weight: number;
}

export type WeightByLevel = (level: number) => number;

const SEGMENTS = 96;

/** The midpoint rule on an even grid, cut at the signal's own points so that a narrow pulse is never missed. */
export function weightedSamples(
  signal: Signal,
  [from, to]: readonly number[],
  weightAt: (level: number, time: number) => number,
): Sample[] {
  const own = signal.times.filter((time) => time > from && time < to);
  const cuts = [...evenlySpaced(from, to, SEGMENTS + 1), ...own].sort((a, b) => a - b);
  return cuts.slice(1).map((end, k) => {
    const time = (cuts[k] + end) / 2;
    const value = valueAt(signal.times, signal.values, time);
    return { time, value, span: end - cuts[k], weight: weightAt(value, time) };
  });
}

export function integral(samples: readonly Sample[], term: (sample: Sample) => number): number {
  return samples.reduce((sum, sample) => sum + sample.span * sample.weight * term(sample), 0);
}

export function weightingOf(samples: readonly Sample[]): Signal {
  const peak = samples.reduce((most, { weight }) => Math.max(most, weight), 0) || 1;
  return { times: samples.map(({ time }) => time), values: samples.map(({ weight }) => weight / peak) };
}

/** The nearest line among those that leave 0 no sooner than `earliest`. */
export function fitLine(samples: readonly Sample[], earliest = -Infinity): Fit {
  const total = integral(samples, () => 1);
  const meanTime = integral(samples, ({ time }) => time) / total;
  const meanValue = integral(samples, ({ value }) => value) / total;
  const slope =
    integral(samples, ({ time, value }) => (time - meanTime) * (value - meanValue)) /
    integral(samples, ({ time }) => (time - meanTime) ** 2);
  const weighting = weightingOf(samples);
  if (earliest === -Infinity || slope * (meanTime - earliest) >= meanValue)
    return { arrival: meanTime + (0.5 - meanValue) / slope, slew: SLEW_SHARE / slope, weighting };
  const duration =
    integral(samples, ({ time }) => (time - earliest) ** 2) /
    integral(samples, ({ time, value }) => (time - earliest) * value);
  return { arrival: earliest + duration / 2, slew: SLEW_SHARE * duration, weighting, note: HELD_BACK };
}

const LEVELS = 32;

/** |∂v_out/∂v_in| along a clean edge, by the input's level. It is zero outside the levels from `low` to `high`. */
export function gainByLevel(input: Signal, output: Signal, low: number, high: number): WeightByLevel {
  const bounds = evenlySpaced(low, high, LEVELS + 1);
  const outputs = bounds.map((level) => valueAt(output.times, output.values, firstCrossing(input, level)));
  const step = (high - low) / LEVELS;
  const levels = bounds.slice(1).map((level) => level - step / 2);
  const gains = levels.map((_, k) => Math.abs(outputs[k + 1] - outputs[k]) / step);
  return (level) => (level < low || level > high ? 0 : valueAt(levels, gains, level));
}

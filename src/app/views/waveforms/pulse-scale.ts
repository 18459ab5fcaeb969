import type { Waveforms } from '../../../service/core/exploration';

const FACTORS = [1000, 500, 200, 100, 50, 20, 10, 5, 2];
/** As a share of the supply. It keeps the pulses clear of the 50% level, where the effect is measured. */
const TALLEST = 0.4;
/** A lower glitch has the plot to itself, without the 50% level. */
const SMALL_GLITCH = 0.15;

export interface PulseScale {
  /** Pulses are drawn at `base + factor × value`. */
  readonly base: number;
  readonly factor: number;
  /** The axis need not reach 50%. */
  readonly closeUp: boolean;
}

export const TRUE_SCALE: PulseScale = { base: 0, factor: 1, closeUp: false };

/** Beside an edge, small pulses are magnified. A small glitch is seen close up, with its pulses on the held level. */
export function pulseScale({ pulses, quiet, quietCrossing, value }: Waveforms): PulseScale {
  const peak = Math.max(0, ...pulses.flatMap(({ values }) => rangeOf(values).map(Math.abs)));
  if (peak === 0) return TRUE_SCALE;
  if (quietCrossing === null) return value < SMALL_GLITCH ? { base: quiet[0], factor: 1, closeUp: true } : TRUE_SCALE;
  return { ...TRUE_SCALE, factor: FACTORS.find((factor) => factor * peak <= TALLEST) ?? 1 };
}

/** The lowest and the highest value. */
export function rangeOf(values: Float64Array): number[] {
  let [low, high] = [Infinity, -Infinity];
  for (let k = 0; k < values.length; k++) {
    if (values[k] < low) low = values[k];
    if (values[k] > high) high = values[k];
  }
  return [low, high];
}

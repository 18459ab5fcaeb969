/** One experiment on a victim's cluster with real gates. The nonlinear simulator and SPICE both run it, and answer alike. */
import type { Circuit } from '../circuit/circuit';
import type { Edge } from '../circuit/windows';

export interface Trial {
  readonly circuit: Circuit;
  /** The victim, then its aggressors. Capacitors to any other net are grounded. */
  readonly actors: readonly Actor[];
  /** The victim's sink that is watched. */
  readonly sink: number;
}

export interface Actor {
  readonly net: number;
  /**
   * A level to hold, or an edge of the net. `time` is when its linear model's source would pass 50%, as everywhere else,
   * so a gate's input moves earlier by that gate's lead.
   */
  readonly move: 0 | 1 | { readonly edge: Edge; readonly time: number };
}

/** Voltages as fractions of the supply, matching `times`. */
export interface Trace {
  readonly times: readonly number[];
  readonly sink: readonly number[];
  /** The output of the gate that the sink feeds. */
  readonly receiver: readonly number[];
}

/** Every time at which sampled values pass `level`, interpolated between samples. */
export function crossingTimes(times: ArrayLike<number>, values: ArrayLike<number>, level = 0.5): number[] {
  const crossings: number[] = [];
  for (let at = 1; at < times.length; at++) {
    const before = values[at - 1] - level;
    const after = values[at] - level;
    if (before < 0 !== after < 0)
      crossings.push(times[at - 1] + ((times[at] - times[at - 1]) * before) / (before - after));
  }
  return crossings;
}

import { type Edge, opposite } from '../../circuit/windows';
import type { Waveform } from '../../waveforms/waveform';
import type { ExclusiveGroups } from '../exclusive';

export type LogicModel = 'zero-delay' | 'timed';

export interface Options {
  readonly exclusive?: ExclusiveGroups;
  /** The time step in ps. By default it is the finest that fits. */
  readonly step?: number;
  readonly maxGates?: number;
  /** Nobody will read the witness, so no time goes into keeping its nets still. */
  readonly boundOnly?: boolean;
}

/** One glitch at one sink: `rise` is a bump on a low victim, and `fall` a dip on a high one. */
export interface Glitch {
  readonly edge: Edge;
  /** By aggressor. */
  readonly pulses: readonly Waveform[];
}

/** An edge of an aggressor that adds to the glitch, by `sign` times its pulse. */
export interface Push {
  readonly edge: Edge;
  readonly sign: 1 | -1;
  readonly peak: number;
  /** After the edge. */
  readonly peakTime: number;
}

/** A smaller undershoot, as a share of the supply, is not worth doubling the search for. */
const LEAST_UNDERSHOOT = 1e-4;

/** The opposite edge harms too where the pulse undershoots, as an indirect aggressor's does. */
export function pushesOf(pulse: Waveform, edge: Edge): Push[] {
  const { peak, peakTime, trough } = pulse.turns;
  const direct: Push = { edge, sign: 1, peak: Math.max(0, peak), peakTime };
  if (-trough < LEAST_UNDERSHOOT) return [direct];
  return [
    direct,
    { edge: opposite(edge), sign: -1, peak: -trough, peakTime: pulse.timeOfHighest(-1, -Infinity, Infinity) },
  ];
}

export interface Activity {
  readonly net: number;
  readonly before: boolean;
  /** When its source changes value, in order. */
  readonly times: readonly number[];
}

/** A pair of input vectors, and what follows from it. */
export interface Witness {
  readonly noise: number;
  readonly moment: number;
  readonly inputs: readonly Activity[];
  readonly victim: Activity;
  /** `counted` is the edge whose pulse, times `sign`, is part of the noise. */
  readonly aggressors: readonly (Activity & {
    readonly counted: { time: number; harm: number; sign: number } | null;
  })[];
}

export interface LogicBound {
  /** Nothing that the model allows gives more. */
  readonly value: number;
  /** What kept the search from finding the model's own maximum, if anything did. */
  readonly limit: 'time' | 'cone' | null;
  /** The noisiest pair found. Null if there was no time to find one, or if the victim never rests at that level. */
  readonly witness: Witness | null;
  /** The time step in ps, with fixed delays. */
  readonly step: number | null;
}

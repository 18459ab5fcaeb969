/**
 * When an aggressor can bear on one edge of a victim in a routed design. Noise that comes after the edge has settled,
 * or is over before it begins, is a glitch on a held net, not a change of delay. Leaving it out keeps arrivals finite
 * also where the pulses together pass 50%. Times count from the victim's source.
 */
import { extremeCrossing } from './crossing';
import { OVERWHELMING, PULSE_FADED, SETTLED } from './thresholds';
import type { SinkResponse } from './victim-model';

export interface Reach {
  /** An aggressor counts if its ramp touches the stretch from here to `last`. */
  readonly from: number;
  /** The deciding crossing lies between these, unless the victim is overwhelmed. It is never before `first`. */
  readonly first: number;
  readonly last: number;
  /** The pulses together nearly reach 50% by themselves. */
  readonly overwhelmed: boolean;
}

export function reachOf({ quiet, quietDelay, pulses }: SinkResponse, effect: 'slowdown' | 'speedup'): Reach {
  const peaks = pulses.reduce((sum, pulse) => sum + pulse.turns.peak, 0);
  const overwhelmed = peaks > OVERWHELMING;
  const side = effect === 'slowdown' ? 1 : -1;
  const whole = side > 0 ? quiet.ramp / 2 + SETTLED * quiet.settling : -quiet.ramp / 2;
  const extreme = overwhelmed ? whole : extremeCrossing(quiet, 0, [], side, quietDelay, peaks);
  const [first, last] = [Math.min(quietDelay, extreme), Math.max(quietDelay, extreme)];
  return {
    from: first - PULSE_FADED * quiet.settling,
    first,
    last,
    overwhelmed,
  };
}

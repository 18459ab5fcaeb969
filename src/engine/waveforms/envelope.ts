/**
 * The most harm that aggressors can do at each moment. At a fixed time each one chooses its switching time and
 * direction independently of the others, so the worst total is the sum of their separate maxima.
 */
import type { Interval } from '../circuit/windows';
import { findPeak } from './roots';
import type { Waveform } from './waveform';

/** What one aggressor may do. */
export interface Threat {
  readonly pulse: Waveform;
  /** When its source may pass 50% in the direction whose pulse harms, and in the other one. */
  readonly direct: readonly Interval[];
  readonly reverse: readonly Interval[];
  /** It may not stay quiet. */
  readonly forced?: boolean;
}

/** What it does. `sign` is 1 for the direct edge and −1 for the reverse, whose undershoot can harm too. */
export interface Move {
  readonly sign: 1 | -1;
  readonly time: number;
  readonly harm: number;
}

/** Noise below this fraction of the supply is taken as none. */
export const NEGLIGIBLE = 1e-6;

/** The highest total over all moments between `from` and `to`, or more; exact where they are equal. */
export function harmBetween(threats: readonly Threat[], from: number, to: number): number {
  let total = 0;
  for (let k = 0; k < threats.length; k++) {
    const { pulse, direct, reverse, forced } = threats[k];
    const harm = highestIn(direct, pulse, 1, from, to, forced ? -Infinity : 0);
    const mayRebound =
      (harm < 0 ? reverse.length > 0 : hasBegun(reverse, pulse, to)) &&
      -pulse.turns.trough > Math.max(harm, NEGLIGIBLE);
    total += mayRebound ? highestIn(reverse, pulse, -1, from, to, harm) : harm;
  }
  return total;
}

/** A pulse that has not begun is 0, which is known without finding its turns. */
function hasBegun(windows: readonly Interval[], pulse: Waveform, time: number): boolean {
  for (let k = 0; k < windows.length; k++) if (!(time - windows[k].early < -pulse.ramp / 2)) return true;
  return false;
}

function highestIn(
  windows: readonly Interval[],
  pulse: Waveform,
  sign: number,
  from: number,
  to: number,
  least: number,
): number {
  if (least >= 0 && !hasBegun(windows, pulse, to)) return least;
  let harm = least;
  for (let k = 0; k < windows.length; k++)
    harm = Math.max(harm, pulse.highest(sign, from - windows[k].late, to - windows[k].early));
  return harm;
}

/** The harm that remains possible arbitrarily late (side 1) or early (side −1). */
export function lastingHarm(threats: readonly Threat[], side: number): number {
  const endless = ({ early, late }: Interval): boolean => (side > 0 ? late === Infinity : early === -Infinity);
  let total = 0;
  for (const { pulse, direct, reverse } of threats) {
    total += Math.max(direct.some(endless) ? pulse.turns.peak : 0, reverse.some(endless) ? -pulse.turns.trough : 0);
  }
  return total;
}

/** The move that does most harm at `time`, or null if staying quiet does. */
export function worstMove({ pulse, direct, reverse, forced }: Threat, time: number): Move | null {
  let worst: Move | null = null;
  for (const sign of [1, -1] as const) {
    for (const { early, late } of sign > 0 ? direct : reverse) {
      const age = pulse.timeOfHighest(sign, time - late, time - early);
      const harm = sign * pulse.at(age);
      const toBeat: number = worst?.harm ?? (forced ? -Infinity : NEGLIGIBLE);
      if (harm > toBeat) worst = { sign, time: Math.min(late, Math.max(early, time - age)), harm };
    }
  }
  return worst;
}

/** A time at which the envelope is highest, by branch and bound to a relative `tolerance` and a local polish. */
export function peakTime(threats: readonly Threat[], tolerance = 5e-4): number {
  const [first, last] = eventfulRange(threats);
  let best = { time: first, harm: harmBetween(threats, first, first), reach: 0 };
  const search = (from: number, to: number, bound: number): void => {
    if (bound <= best.harm * (1 + tolerance) + NEGLIGIBLE) return;
    const middle = (from + to) / 2;
    if (middle === from || middle === to) return;
    const harm = harmBetween(threats, middle, middle);
    if (harm > best.harm) best = { time: middle, harm, reach: to - middle };
    const [left, right] = [harmBetween(threats, from, middle), harmBetween(threats, middle, to)];
    if (left >= right) search(from, middle, left);
    search(middle, to, right);
    if (left < right) search(from, middle, left);
  };
  search(first, last, harmBetween(threats, first, last));
  const harmAt = (time: number): number => harmBetween(threats, time, time);
  const polished = findPeak(harmAt, best.time - best.reach, best.time + best.reach, 20);
  return harmAt(polished) > best.harm ? polished : best.time;
}

/** Outside this range no aggressor does more harm than it can at the range's nearer end. */
function eventfulRange(threats: readonly Threat[]): [number, number] {
  let [first, last] = [Infinity, -Infinity];
  for (const { pulse, direct, reverse } of threats) {
    const { times } = pulse.turns;
    for (const { early, late } of [...direct, ...reverse]) {
      for (const end of [early, late].filter(Number.isFinite)) {
        first = Math.min(first, end + times[0]);
        last = Math.max(last, end + Math.max(pulse.ramp, times[times.length - 2]) + pulse.settling);
      }
    }
  }
  return first <= last ? [first, last] : [0, 0];
}

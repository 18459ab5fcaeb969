/**
 * The worst alignment of dynamic pulses. Each depends on its own skew alone, so at a fixed time every aggressor still
 * chooses for itself, and the latest arrival is the last time at which the sum of their best holds the victim at 50%.
 */
import { happens, overlap, shifted } from '../../circuit/windows';
import type { AlignmentProblem } from '../../waveforms/alignment';
import { extremeCrossing } from '../../waveforms/crossing';
import { evenlySpaced, pulseEnd } from '../../waveforms/delay-curve';
import { NEGLIGIBLE, worstMove, type Move, type Threat } from '../../waveforms/envelope';
import { findPeak, findRoot } from '../../waveforms/roots';
import type { Waveform } from '../../waveforms/waveform';
import { ratioAt, type NoiseRatio } from './noise-ratio';
import { timeAtLevel } from './superposition';

/** Its threats hold the static pulses. */
export interface DynamicProblem extends AlignmentProblem {
  /** The gate's own edge and its 50% point, which stand in for those of the linear response. */
  readonly quiet: Waveform;
  readonly quietDelay: number;
  /** By aggressor. */
  readonly ratios: readonly NoiseRatio[];
}

const SKEW_SAMPLES = 16;
const TIME_SAMPLES = 120;
const POLISH_STEPS = 16;

/** The moves lean this far, in ps, inside the latest arrival, since a pulse that only touches 50% there is lost. */
const LEAN = 1e-3;

/** For a problem whose static pulses have a finite worst arrival. */
export function worstDynamicMoves(problem: DynamicProblem): (Move | null)[] {
  const { quiet, quietDelay, launch, threats, ratios } = problem;
  const movesAt = (time: number): (Move | null)[] => threats.map((each, k) => bestMove(each, ratios[k], launch, time));
  const margin = (time: number): number =>
    movesAt(time).reduce((left, move) => left - (move?.harm ?? 0), quiet.at(time - launch) - 0.5);
  const times = evenlySpaced(horizon(problem), launch + quietDelay - LEAN, TIME_SAMPLES);
  const held = times.findIndex((time) => margin(time) <= 0);
  if (held <= 0) return movesAt(times.at(held) ?? launch);
  const [before, after] = [times[held], times[held - 1]];
  return movesAt(findRoot(margin, before, margin(before), after, margin(after), LEAN / 10) - LEAN);
}

/** No alignment holds the victim beyond this. */
function horizon({ quiet, quietDelay, launch, threats, ratios }: DynamicProblem): number {
  let [tallest, over] = [0, extremeCrossing(quiet, launch, threats, 1, launch + quietDelay)];
  threats.forEach(({ pulse, direct }, k) => {
    if (direct.length === 0) return;
    tallest += ratios[k].peak * pulse.turns.peak;
    over = Math.max(over, launch + ratios[k].to + pulseEnd(pulse));
  });
  return Math.min(over, launch + timeAtLevel(quiet, 0.5 + tallest)) + LEAN;
}

function bestMove(threat: Threat, ratio: NoiseRatio, launch: number, time: number): Move | null {
  const region = shifted({ early: ratio.from, late: ratio.to }, launch);
  const sides = [
    { early: -Infinity, late: region.early },
    { early: region.late, late: Infinity },
  ];
  const outside = threat.direct.flatMap((window) => sides.map((side) => overlap(window, side))).filter(happens);
  let best = worstMove({ ...threat, direct: outside, reverse: [] }, time);
  const harmAt = (at: number): number => ratioAt(ratio, at - launch) * threat.pulse.at(time - at);
  for (const { early, late } of threat.direct.map((window) => overlap(window, region)).filter(happens)) {
    const at = highestPoint(harmAt, early, Math.max(early, Math.min(late, time + threat.pulse.ramp / 2)));
    const harm = harmAt(at);
    if (harm > (best?.harm ?? NEGLIGIBLE)) best = { sign: 1, time: at, harm };
  }
  return best;
}

function highestPoint(f: (x: number) => number, from: number, to: number): number {
  if (from === to) return from;
  const points = evenlySpaced(from, to, SKEW_SAMPLES);
  const values = points.map(f);
  const best = values.indexOf(Math.max(...values));
  const polished = findPeak(
    f,
    points[Math.max(0, best - 1)],
    points[Math.min(SKEW_SAMPLES - 1, best + 1)],
    POLISH_STEPS,
  );
  return f(polished) > values[best] ? polished : points[best];
}

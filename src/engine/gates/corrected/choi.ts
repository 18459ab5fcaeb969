import { greatest } from 'd3';
import type { Subject } from '../../estimates/method';
import { sideOf, worstArrival } from '../../waveforms/alignment';
import type { DelayEffect, DriverModel, Outcome } from '../driver-model';
import { arrivalOf, quietTrial, trialOf } from '../driver-trials';
import { nonlinear } from '../nonlinear/model';
import type { Moves } from '../nonlinear/search';
import { simulate } from '../simulator/simulate';
import type { Trace } from '../simulator/trial';
import { CHOI_COEFFICIENTS } from './choi-coefficients';
import { predictedMoves, signalsOf, type Coefficients, type CoefficientSets } from './choi-formula';
import { differenceOf, staticProblem } from './superposition';

export interface Prediction extends Outcome {
  readonly moves: Moves;
  /** With noise: one, or two if the confidence check failed. */
  readonly simulations: number;
}

/** Simulates alignments of one subject against a quiet edge that is found once. */
export function trialRunner(subject: Subject, effect: DelayEffect, launch: number): (moves: Moves) => Outcome {
  const quiet = simulate(quietTrial(trialOf(subject, effect, launch, [])));
  return (moves) => {
    const trial = trialOf(subject, effect, launch, moves);
    const noisy = moves.some(Boolean) ? simulate(trial) : quiet;
    return { value: arrivalOf(noisy, effect) - arrivalOf(quiet, effect), trial, traces: () => ({ quiet, noisy }) };
  };
}

/**
 * The confidence check: how far the noise at the 50% crossing falls short of its peak. It is negative if the peak
 * comes after the crossing, where the aggressors must move earlier.
 */
export function shortfallOf(subject: Subject, effect: DelayEffect, traces: { quiet: Trace; noisy: Trace }): number {
  const noiseAt = differenceOf(traces, subject.edge, effect);
  const crossing = arrivalOf(traces.noisy, effect);
  const peakTime = greatest(traces.noisy.times, noiseAt) ?? crossing;
  return Math.sign(crossing - peakTime) * (noiseAt(peakTime) - noiseAt(crossing));
}

export function predict(subject: Subject, effect: DelayEffect, sets: CoefficientSets = CHOI_COEFFICIENTS): Prediction {
  const signals = signalsOf(subject, effect);
  const coefficients: Coefficients = sets[effect][signals.crowd];
  const run = trialRunner(subject, effect, signals.launch);
  const moves = predictedMoves(signals, coefficients);
  const first = { ...run(moves), moves, simulations: 1 };
  const shortfall = shortfallOf(subject, effect, first.traces());
  if (!(Math.abs(shortfall) > coefficients.epsilon)) return first;
  const refined = predictedMoves(signals, coefficients, coefficients.phi * shortfall);
  if (refined.every((move, k) => move?.time === moves[k]?.time)) return first;
  const second = { ...run(refined), moves: refined };
  const worse = sideOf(effect) * (second.value - first.value) > 0 ? second : first;
  return { ...worse, simulations: 2, note: 'The confidence check failed, so a second alignment was simulated.' };
}

export const choi: DriverModel = {
  id: 'choi',
  title: 'Choi’s alignment formula',
  card: {
    idea: 'Instead of a search, a fitted formula says where in the victim’s edge each aggressor’s edge should end, and one nonlinear simulation gives the delay. If the noise does not peak at the 50% crossing, the aggressors move and a second one runs.',
    formula: String.raw`\text{align} = \alpha\,\frac{t_\text{aggressor}}{t_\text{victim}}\,V_\text{peak}^{\,\beta} + \gamma`,
    assumptions:
      'The cluster is like those that α, β and γ were fitted on. The paper gives only the sign of β, so their values are ours. The result is a delay that can happen, so it is no bound.',
    source: { paper: 'choi-alignment', where: 'eq. 1 and section 4' },
    claim: 'Within 5% of the worst delay in 99.6% of cases, with 1.27 simulations on average.',
  },
  worst(subject, effect) {
    if (effect === 'glitch') return nonlinear.worst(subject, effect);
    const prediction = predict(subject, effect);
    if (Number.isNaN(prediction.value)) return { declined: 'The simulated victim never gets to 50%.' };
    // Static noise that crosses 50% by itself at any time leaves no alignment to predict.
    const arrival = worstArrival(staticProblem(subject, effect));
    return Number.isFinite(arrival) ? prediction : { ...prediction, value: arrival, note: undefined };
  },
  // The formula chooses an alignment, and has no curve of its own.
  atSkew: (subject, effect, others) => nonlinear.atSkew(subject, effect, others),
};

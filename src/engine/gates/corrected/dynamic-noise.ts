import { sum } from 'd3';
import type { Subject } from '../../estimates/method';
import { worstAlignment, worstArrival } from '../../waveforms/alignment';
import { evenlySpaced } from '../../waveforms/delay-curve';
import type { DriverModel, Outcome } from '../driver-model';
import { trialOf } from '../driver-trials';
import type { Moves } from '../nonlinear/search';
import { worstDynamicMoves, type DynamicProblem } from './dynamic-alignment';
import { gateEdge } from './gate-edge';
import { halfSwingCurrent } from './gate-figures';
import { linearHolding, NO_AGGRESSOR, withNote } from './linear';
import { enlarged, noiseRatio, ratioAt } from './noise-ratio';
import {
  arrivalUnder,
  noiseAt,
  skewOutcomes,
  staticProblem,
  superposedTraces,
  timeAtLevel,
  type PlacedPulse,
} from './superposition';

const ONLY_SLOWDOWN = 'Dynamic noise models a slowdown only, so this is the static pulse.';

const FLIPS =
  'The enlarged noise alone would flip the settled victim. The method takes the slowdown to grow in proportion to the noise, which holds only well below half the supply.';

const PEAK_SAMPLES = 32;

export function dynamicProblem(subject: Subject): DynamicProblem {
  const { circuit, net, model } = subject.victim;
  const problem = staticProblem(subject, 'slowdown');
  const current = halfSwingCurrent(circuit, net, subject.edge);
  const quiet = gateEdge(subject, problem.response.quiet);
  const ratios = problem.threats.map(({ pulse }, k) =>
    noiseRatio(quiet, pulse, model.aggressors[k].capacitance / current),
  );
  return { ...problem, quiet, quietDelay: timeAtLevel(quiet, 0.5), ratios };
}

function flipsAlone(pulses: readonly PlacedPulse[]): boolean {
  if (sum(pulses, ({ wave }) => wave.turns.peak) < 0.5) return false;
  const peaks = pulses.map(({ wave, time }) => time + wave.turns.peakTime);
  const between = evenlySpaced(Math.min(...peaks), Math.max(...peaks), PEAK_SAMPLES);
  return [...peaks, ...between].some((time) => noiseAt(pulses, time) >= 0.5);
}

function outcomeOf(subject: Subject, problem: DynamicProblem, moves: Moves): Outcome {
  const { quiet, quietDelay, launch, threats, ratios } = problem;
  const edge = { wave: quiet, time: launch };
  const pulses = moves.flatMap((move, k) =>
    move ? [enlarged({ ...move, wave: threats[k].pulse }, k, ratioAt(ratios[k], move.time - launch))] : [],
  );
  return {
    value: arrivalUnder(edge, pulses, 'slowdown') - launch - quietDelay,
    trial: trialOf(subject, 'slowdown', launch, moves),
    traces: () => superposedTraces(subject, 'slowdown', edge, pulses),
    get note() {
      return flipsAlone(pulses) ? FLIPS : undefined;
    },
  };
}

function worstMoves(problem: DynamicProblem): Moves {
  const { value, moves } = worstAlignment(problem);
  return Number.isFinite(value) ? worstDynamicMoves(problem) : moves;
}

/** The worst slowdown under the synthesised pulses. It has a note if they are outside the method's domain. */
export function synthesisedWorst(subject: Subject): Outcome {
  const problem = dynamicProblem(subject);
  const outcome = outcomeOf(subject, problem, worstMoves(problem));
  return Number.isFinite(worstArrival(problem)) ? outcome : { ...outcome, value: Infinity, note: undefined };
}

/** Equation 1 takes the edge to be straight. Where it bends, the result can pass τ₂, the bound of section 3.3. */
function withBoundNote({ victim: { circuit, net, model }, edge }: Subject, outcome: Outcome): Outcome {
  const bound = sum(model.aggressors, ({ capacitance }) => capacitance) / halfSwingCurrent(circuit, net, edge);
  if (!(outcome.value > bound && Number.isFinite(outcome.value) && bound > 0)) return outcome;
  return { ...outcome, note: `This is above the paper’s own bound τ₂, which is ${bound.toFixed(1)} ps here.` };
}

export const dynamicNoise: DriverModel = {
  id: 'dynamic-noise',
  title: 'Dynamic noise',
  card: {
    idea: 'A switching gate is a current source, so it takes a larger pulse than it does at rest. The static pulse is made λ times as high, and λ peaks at the time the gate needs to replace the coupled charge over the static pulse’s worst slowdown.',
    formula: String.raw`\lambda_{\max} = \frac{C_c V_{dd} / I_{dm}}{\tau_1},\quad N_2(t) = \lambda(\phi)\, N_1(t)`,
    assumptions:
      'The dynamic pulse has the static one’s shape and length, λ is a triangle over the sensitive region, and aggressors do not affect each other. The enlarged noise stays below half the supply. Slowdown only.',
    source: { paper: 'tsai-dynamic-noise', where: 'section 3' },
    claim: '127 ps against 117 ps for an aggressor three times the victim’s size, and too high for a weak one.',
  },
  worst(subject, effect) {
    if (effect === 'glitch') return linearHolding.worst(subject, effect);
    if (effect === 'speedup') return withNote(linearHolding.worst(subject, effect), ONLY_SLOWDOWN);
    const outcome = synthesisedWorst(subject);
    return outcome.note === FLIPS ? { declined: FLIPS } : withBoundNote(subject, outcome);
  },
  atSkew(subject, effect, others) {
    if (effect === 'speedup') return linearHolding.atSkew(subject, effect, others);
    if (subject.aggressor < 0) return NO_AGGRESSOR;
    const problem = dynamicProblem(subject);
    return skewOutcomes(problem, subject, others, worstMoves, (moves) => outcomeOf(subject, problem, moves));
  },
};

import { worstAlignment, worstArrival, type AlignmentProblem } from '../../electrical/alignment';
import type { DriverModel, Outcome } from '../driver-model';
import { trialOf } from '../driver-trials';
import type { Subject } from '../method';
import type { Moves } from '../nonlinear/search';
import { worstDynamicMoves } from './dynamic-alignment';
import { halfSwingCurrent } from './gate-figures';
import { linearHolding, NO_AGGRESSOR, withNote } from './linear';
import { enlarged, noiseRatio, ratioAt, type NoiseRatio } from './noise-ratio';
import { arrivalUnder, staticProblem, superposedTraces, skewOutcomes } from './superposition';

const ONLY_SLOWDOWN = 'Dynamic noise models a slowdown only, so this is the static pulse.';

interface DynamicProblem extends AlignmentProblem {
  /** By aggressor. */
  readonly ratios: readonly NoiseRatio[];
}

export function dynamicProblem(subject: Subject): DynamicProblem {
  const { circuit, net, model } = subject.victim;
  const problem = staticProblem(subject, 'slowdown');
  const current = halfSwingCurrent(circuit, net, subject.edge);
  const ratios = problem.threats.map(({ pulse }, k) =>
    noiseRatio(problem.response.quiet, pulse, model.aggressors[k].capacitance / current),
  );
  return { ...problem, ratios };
}

function outcomeOf(subject: Subject, { response, launch, threats, ratios }: DynamicProblem, moves: Moves): Outcome {
  const edge = { wave: response.quiet, time: launch };
  const pulses = moves.flatMap((move, k) =>
    move ? [enlarged({ ...move, wave: threats[k].pulse }, k, ratioAt(ratios[k], move.time - launch))] : [],
  );
  return {
    value: arrivalUnder(edge, pulses, 'slowdown') - launch - response.quietDelay,
    trial: trialOf(subject, 'slowdown', launch, moves),
    traces: () => superposedTraces(subject, 'slowdown', edge, pulses),
  };
}

function worstMoves(problem: DynamicProblem): Moves {
  const { value, moves } = worstAlignment(problem);
  return Number.isFinite(value) ? worstDynamicMoves(problem, problem.ratios) : moves;
}

export const dynamicNoise: DriverModel = {
  id: 'dynamic-noise',
  title: 'Dynamic noise',
  card: {
    idea: 'A switching gate is a current source, so it takes a larger pulse than it does at rest. The static pulse is enlarged by λ, which peaks at the time the gate needs to replace the coupled charge over the static pulse’s worst slowdown.',
    formula: String.raw`\lambda_{\max} = \frac{C_c V_{dd} / I_{dm}}{\tau_1},\quad N_2(t) = \lambda(\phi)\, N_1\big(t / \lambda(\phi)\big)`,
    assumptions:
      'The dynamic pulse has the static one’s shape, λ is a triangle over the sensitive region, and aggressors do not affect each other. Slowdown only.',
    source: { paper: 'tsai-dynamic-noise', where: 'section 3' },
    claim: '127 ps against 117 ps for an aggressor three times the victim’s size, and too high for a weak one.',
  },
  worst(subject, effect) {
    if (effect === 'glitch') return linearHolding.worst(subject, effect);
    if (effect === 'speedup') return withNote(linearHolding.worst(subject, effect), ONLY_SLOWDOWN);
    const problem = dynamicProblem(subject);
    const outcome = outcomeOf(subject, problem, worstMoves(problem));
    return Number.isFinite(worstArrival(problem)) ? outcome : { ...outcome, value: Infinity };
  },
  atSkew(subject, effect, others) {
    if (effect === 'speedup') return linearHolding.atSkew(subject, effect, others);
    if (subject.aggressor < 0) return NO_AGGRESSOR;
    const problem = dynamicProblem(subject);
    return skewOutcomes(problem, subject, others, worstMoves, (moves) => outcomeOf(subject, problem, moves));
  },
};

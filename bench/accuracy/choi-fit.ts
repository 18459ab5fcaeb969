// Fits the coefficients of Choi's alignment formula and rewrites their file: `npx tsx bench/accuracy/choi-fit.ts`.
import { writeFileSync } from 'node:fs';
import { least, mean, range, sum } from 'd3';
import { format, resolveConfig } from 'prettier';
import type { Subject } from '../../src/engine/estimates/method';
import { predict, trialRunner } from '../../src/engine/gates/corrected/choi';
import {
  alignmentAt,
  leverOf,
  signalsOf,
  type Coefficients,
  type Crowd,
  type Signals,
} from '../../src/engine/gates/corrected/choi-formula';
import { delayLoss, trueWorst, type TrueWorst } from '../../src/engine/gates/corrected/choi-scoring';
import type { DelayEffect } from '../../src/engine/gates/driver-model';
import { evenlySpaced } from '../../src/engine/waveforms/delay-curve';
import { sizedCluster } from '../../src/testing/sized-clusters';

const TARGET = new URL('../../src/engine/gates/corrected/choi-coefficients.ts', import.meta.url);

/** Accuracy is measured on seeds below this. */
const FIRST_SEED = 1_000_000;
const CLUSTERS = 384;

const TOLERANCE = 0.05;
/** In edges of the victim. */
const SHIFTS = evenlySpaced(0.02, 1, 15).map((step) => 2 * step ** 2);

/**
 * The paper's sign: a higher peak moves the worst alignment later for a push-out, and earlier for a pull-in. These
 * clusters hardly determine β, and left free it comes out just below zero for a push-out at the same accuracy.
 */
const BETA_SIGN = { slowdown: 1, speedup: -1 };
const [LEAST_BETA, MOST_BETA] = [0.1, 1];

/** β turns about a typical peak, so that it can be tuned apart from α. */
const TYPICAL_PEAK = 0.2;
const STEPS: readonly ((from: Coefficients, size: number) => Coefficients)[] = [
  (from, size) => ({ ...from, gamma: from.gamma + 0.1 * size }),
  (from, size) => ({ ...from, alpha: from.alpha * 1.3 ** size }),
  (from, size) => ({ ...from, beta: from.beta + 0.3 * size, alpha: from.alpha * TYPICAL_PEAK ** (-0.3 * size) }),
  (from, size) => ({ ...from, phi: from.phi * 1.5 ** size }),
  (from, size) => ({ ...from, epsilon: from.epsilon * 2 ** size }),
];
const STEP_SIZES = [1, 0.5, 0.25];
const LEAST_GAIN = 1e-5;

/** A delay near zero, or a glitch that crosses 50% by itself, must not steer the fit. */
const MOST_LOSS = 0.15;

/** A second simulation is worth this much of the delay. */
const SIMULATION_COST = 0.002;

interface Case {
  readonly subject: Subject;
  readonly signals: Signals;
  readonly worst: TrueWorst;
}

/** The middle of the alignments that come within the tolerance. A narrow range of them weighs more. */
interface Aim {
  readonly lever: (beta: number) => number;
  readonly alignment: number;
  readonly weight: number;
}

function aimsOf({ subject, signals, worst }: Case, effect: DelayEffect): Aim[] {
  const run = trialRunner(subject, effect, signals.launch);
  const reach = (way: number): number => {
    const misses = (shift: number): boolean => {
      const times = worst.times.map((time) => (time === null ? null : time + way * shift * signals.victim.length));
      return delayLoss(worst, run(times.map((time) => (time === null ? null : { sign: 1, time }))).value) > TOLERANCE;
    };
    const first = SHIFTS.findIndex(misses);
    return way * (SHIFTS.at(first < 0 ? -1 : Math.max(0, first - 1)) ?? 0);
  };
  const [early, late] = [reach(-1), reach(1)];
  return signals.aggressors.flatMap((aggressor, k) => {
    const time = worst.times[k];
    if (!aggressor || time === null) return [];
    const held = !aggressor.windows.some((window) => time > window.early + 1 && time < window.late - 1);
    if (held) return [];
    return {
      lever: (beta) => leverOf(signals, aggressor, beta),
      alignment: alignmentAt(signals, aggressor, time) + (early + late) / 2,
      weight: aggressor.noise / signals.peak / (late - early),
    };
  });
}

/** For each β the formula is a straight line, so the regression is a scan of weighted least squares. */
function regress(aims: readonly Aim[], sign: number): Pick<Coefficients, 'alpha' | 'beta' | 'gamma'> {
  const average = (term: (aim: Aim) => number): number =>
    sum(aims, (aim) => aim.weight * term(aim)) / sum(aims, (aim) => aim.weight);
  const fits = evenlySpaced(sign * LEAST_BETA, sign * MOST_BETA, 19).map((beta) => {
    const [x, y] = [average((aim) => aim.lever(beta)), average((aim) => aim.alignment)];
    const alpha =
      average((aim) => (aim.lever(beta) - x) * aim.alignment) / average((aim) => (aim.lever(beta) - x) ** 2);
    const gamma = y - alpha * x;
    return { alpha, beta, gamma, error: average((aim) => (alpha * aim.lever(beta) + gamma - aim.alignment) ** 2) };
  });
  const { alpha, beta, gamma } = least(fits, (fit) => fit.error) ?? fits[0];
  return { alpha, beta, gamma };
}

function fit(effect: DelayEffect, crowd: Crowd): Coefficients {
  const cases = range(FIRST_SEED, FIRST_SEED + CLUSTERS).flatMap((seed): Case[] => {
    const { subject } = sizedCluster(seed);
    const signals = signalsOf(subject, effect);
    const worst = signals.crowd === crowd && trueWorst(subject, effect);
    return worst ? [{ subject, worst, signals }] : [];
  });
  const formula = regress(
    cases.flatMap((each) => aimsOf(each, effect)),
    BETA_SIGN[effect],
  );
  const costOf = (candidate: Coefficients): number => {
    if (BETA_SIGN[effect] * candidate.beta < LEAST_BETA - 1e-9) return Infinity;
    const both = { single: candidate, several: candidate };
    const costs = cases.map(({ subject, worst }) => {
      const { value, simulations } = predict(subject, effect, { slowdown: both, speedup: both });
      return Math.min(MOST_LOSS, delayLoss(worst, value)) + SIMULATION_COST * simulations;
    });
    return mean(costs) ?? 0;
  };
  return polish({ ...formula, epsilon: 0.015, phi: 2 }, costOf);
}

/** The regression knows nothing of cliffs, windows or the second simulation, so a compass search finishes the fit. */
function polish(start: Coefficients, costOf: (candidate: Coefficients) => number): Coefficients {
  let best = { point: start, cost: costOf(start) };
  const improves = (point: Coefficients): boolean => {
    const cost = costOf(point);
    if (cost >= best.cost - LEAST_GAIN) return false;
    best = { point, cost };
    return true;
  };
  for (const size of STEP_SIZES) {
    for (const step of STEPS) {
      for (const way of [size, -size]) while (improves(step(best.point, way)));
    }
  }
  return best.point;
}

const sets = Object.fromEntries(
  (['slowdown', 'speedup'] as const).map((effect) => [
    effect,
    { single: fit(effect, 'single'), several: fit(effect, 'several') },
  ]),
);
const rounded = JSON.stringify(sets, (_, value) => (typeof value === 'number' ? Number(value.toFixed(3)) : value));
const source = `// Generated by \`npx tsx bench/accuracy/choi-fit.ts\`.
import type { CoefficientSets } from './choi-formula';

export const CHOI_COEFFICIENTS: CoefficientSets = ${rounded};
`;
writeFileSync(TARGET, await format(source, { ...(await resolveConfig(TARGET)), parser: 'typescript' }));
console.log(rounded);

/** Hashimoto's equivalent waveform: a gate-like edge, fitted where the receiver's gain is high. */
import { findPeak } from '../../electrical/roots';
import { valueAt } from '../../gates/signal';
import type { Signal } from '../../gates/source';
import { crossingTimes } from '../../gates/trial';
import type { Declined } from '../driver-model';
import {
  earliestStart,
  equivalentMethod,
  firstCrossing,
  HELD_BACK,
  lastCrossing,
  type Fit,
  type RisingEdge,
} from './rising';
import { LEAD_IN_T12, SLEW_IN_T12, TAILED, tailedAt, tailedSlope, type Timing } from './shapes';
import { gainByLevel, integral, weightedSamples, weightingOf, type Sample } from './weighted';

/** A transition counts as finished here. */
const FINISHED = 0.9;

/** A smaller difference between the two inputs is the simulator's error, and no pulse. */
const LEAST_NOISE = 0.01;

const MOST_ROUNDS = 40;
const MOST_HALVINGS = 12;
const SEARCH_STEPS = 28;

/** In units of T₁₂. */
const CONVERGED = 1e-4;

function fitEquivalent(edge: RisingEdge): Fit | Declined {
  const { noisy, quiet, respond } = edge;
  const conventional = {
    arrival: lastCrossing(quiet, 0.5),
    slew: lastCrossing(quiet, 0.8) - firstCrossing(quiet, 0.2),
  };
  const input = TAILED.sampled(conventional);
  const response = respond(input);
  if ('declined' in response) return response;
  const finish = Math.min(firstCrossing(input, FINISHED), firstCrossing(response.output, FINISHED));
  const start = Math.min(input.times[0], firstCrossing(noisy, 1 - FINISHED));
  const gain = gainByLevel(input, response.output, 0, FINISHED);
  const samples = weightedSamples(noisy, [start, finish + noiseWidth(noisy, quiet)], gain);
  const [best, earliest, weighting] = [descend(samples, conventional), earliestStart(edge), weightingOf(samples)];
  if (TAILED.sampled(best).times[0] >= earliest) return { ...best, weighting };
  return { ...bestFrom(samples, earliest), weighting, note: HELD_BACK };
}

/** The time that the noise spends above half of its peak. */
function noiseWidth(noisy: Signal, quiet: Signal): number {
  const times = [...noisy.times, ...quiet.times].sort((a, b) => a - b);
  const noise = times.map((time) =>
    Math.abs(valueAt(noisy.times, noisy.values, time) - valueAt(quiet.times, quiet.values, time)),
  );
  const peak = noise.reduce((a, b) => Math.max(a, b));
  if (peak < LEAST_NOISE) return 0;
  const bounds = crossingTimes([times[0], ...times, times[times.length - 1]], [0, ...noise, 0], peak / 2);
  return bounds.reduce((width, time, k) => width + (k % 2 ? time : -time), 0);
}

function misfit(samples: readonly Sample[], { arrival, slew }: Timing): number {
  return integral(samples, ({ time, value }) => (tailedAt(((time - arrival) * SLEW_IN_T12) / slew) - value) ** 2);
}

/** Gauss and Newton's method, with each step halved until it helps. */
function descend(samples: readonly Sample[], start: Timing): Timing {
  let [best, least] = [start, misfit(samples, start)];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const from = best;
    const [shift, stretch] = newtonStep(samples, from);
    const length = Math.hypot(shift, stretch);
    if (!(length > CONVERGED)) break;
    let share = Math.min(1, 1 / length);
    for (let halving = 0; halving < MOST_HALVINGS && best === from; halving++, share /= 2) {
      const arrival = from.arrival + (share * shift * from.slew) / SLEW_IN_T12;
      const next = { arrival, slew: from.slew * Math.exp(share * stretch) };
      const error = misfit(samples, next);
      if (error < least) [best, least] = [next, error];
    }
    if (best === from) break;
  }
  return best;
}

/** The best of the edges that leave 0 at `start`. */
function bestFrom(samples: readonly Sample[], start: number): Timing {
  const lasting = (lead: number): Timing => ({ arrival: start + lead, slew: (lead * SLEW_IN_T12) / LEAD_IN_T12 });
  const longest = 2 * (samples[samples.length - 1].time - start);
  return lasting(findPeak((lead) => -misfit(samples, lasting(lead)), 0, longest, SEARCH_STEPS));
}

/** The change of arrival in units of T₁₂, and of the slew's logarithm. */
function newtonStep(samples: readonly Sample[], { arrival, slew }: Timing): [shift: number, stretch: number] {
  let [aa, ab, bb, ar, br] = [0, 0, 0, 0, 0];
  for (const { time, value, span, weight } of samples) {
    const x = ((time - arrival) * SLEW_IN_T12) / slew;
    const slope = tailedSlope(x);
    const pull = span * weight * slope;
    const excess = tailedAt(x) - value;
    aa += pull * slope;
    ab += pull * slope * x;
    bb += pull * slope * x * x;
    ar += pull * excess;
    br += pull * excess * x;
  }
  const determinant = aa * bb - ab * ab;
  return [(ar * bb - br * ab) / determinant, (br * aa - ar * ab) / determinant];
}

export const equivalentWaveform = equivalentMethod(
  {
    id: 'equivalent-waveform',
    title: 'Weighted fit (Hashimoto)',
    card: {
      idea: 'An edge shaped like a gate’s output, straight to 60% and exponential after, is fitted to the noisy one. Each moment counts by the receiver’s gain at that voltage, and only until the transition is over.',
      formula: String.raw`\min_{t_s,\,T_{12}} \int_{t_1}^{t_2} \left|\frac{\partial v_\text{out}}{\partial v_\text{in}}\right|_{v_\text{in} = g(t)} \big(f(t) - g(t)\big)^2 dt`,
      assumptions:
        'The gain is that of the quiet edge. The range ends when the quiet input or output reaches 90%, whichever is first, plus the noise’s width at half its height.',
      source: { paper: 'hashimoto-equivalent-waveform', where: 'equations 2 and 3, and section 3.2' },
      claim: 'On one 130 nm circuit with crosstalk, the worst error falls from 32 ps to 3 ps.',
    },
  },
  TAILED,
  fitEquivalent,
);

import { deviation, mean, range, sum } from 'd3';
import { quadraticCurve } from '../../../engine/estimates/curves/quadratic';
import { exactCurve } from '../../../engine/estimates/curves/questions';
import {
  exactDelay,
  inSituDelay,
  quadraticDelay,
  switching,
  type DelayModel,
} from '../../../engine/variation/statistics/delay-models';
import { sampleChanges, type Spread } from '../../../engine/variation/statistics/monte-carlo';
import { between, drawn, driver } from '../../../examples/build';
import { jumpingCurve } from '../../../examples/waveforms/basics';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { Card, Measure } from '../card';
import { subjectIn } from '../compared';
import { once, percentError, retold, withWire } from '../measure';
import { answered } from '../with-gates';

const [AGGRESSORS, PIECE_UM, SAMPLES] = [10, 1000, 1000];
const [LAUNCH_PS, RAMP_PS] = [1000, 800];

/** Statistics takes σ to be a sixth of a window. */
const WIDE: Spread = { mean: 0, sigma: 100 };
const TABLE_1 = [0, 50, 100, 150, 200].flatMap((skew) => [10, 15, 20, 30].map((sigma) => ({ mean: skew, sigma })));

const bus = drawn({
  name: 'ten-aggressors',
  title: 'Ten aggressors on a long wire',
  description:
    'Each aggressor arrives within about 100 ps of the victim. The pulses are broad, so a parabola follows their sum, and the quadratic curve’s distribution lies close to that of the waveforms.',
  technology: 'ptm130',
  wires: [
    {
      name: 'victim',
      track: 2,
      toUm: (AGGRESSORS / 2) * PIECE_UM,
      driver: driver(300, RAMP_PS),
      input: between(LAUNCH_PS, LAUNCH_PS),
      loadFf: 50,
    },
    ...range(AGGRESSORS).map((k) => ({
      name: `a${k + 1}`,
      colour: 1 + (k % 7),
      track: k % 2 === 0 ? 0 : 4,
      fromUm: (Math.floor(k / 2) + 0.1) * PIECE_UM,
      toUm: (Math.floor(k / 2) + 0.8) * PIECE_UM,
      driver: driver(3000, RAMP_PS),
      input: between(LAUNCH_PS - 3 * WIDE.sigma, LAUNCH_PS + 3 * WIDE.sigma),
    })),
  ],
  view: { edge: 'rise', tabs: { waveforms: 'statistics' } },
});

/** Sorted changes of delay, for each spread of skews. */
function sampled(model: DelayModel, saved: SavedScenario, spreads: readonly Spread[]): Float64Array[] {
  const { victim, sink, edge } = subjectIn(saved, 'slowdown');
  const response = victim.model.response(sink, edge, 'slowdown');
  const pulses = response.pulses.flatMap((_, k) => switching(response, k, 1) ?? []);
  const changeAt = answered(model(response, pulses));
  return spreads.map((spread) =>
    sampleChanges(changeAt, {
      victim: { mean: 0, sigma: 0 },
      aggressors: pulses.map(() => spread),
      samples: SAMPLES,
      seed: 1,
    }),
  );
}

const exact = once((saved) => sampled(exactDelay, saved, [WIDE, ...TABLE_1]));

const changeError =
  (model: DelayModel): Measure =>
  (saved) => {
    const [[own], [truth]] = [sampled(model, saved, [WIDE]), exact(saved)];
    return sum(own, (change, k) => Math.abs(percentError(change, truth[k]))) / SAMPLES;
  };

const sigmaError =
  (model: DelayModel): Measure =>
  (saved) =>
    mean(sampled(model, saved, TABLE_1), (own, k) =>
      Math.abs(percentError(deviation(own) ?? NaN, deviation(exact(saved)[k + 1]) ?? NaN)),
    ) ?? NaN;

function sharpened(saved: SavedScenario): SavedScenario {
  const { circuit } = saved.scenario;
  return (circuit.kind === 'drawing' ? circuit.wires : []).reduce(
    (each, { name, driver: { resistanceOhm } }) => withWire(each, name, { driver: driver(resistanceOhm, RAMP_PS / 2) }),
    saved,
  );
}

const curves = once((saved) => {
  const { victim, sink, edge, aggressor } = subjectIn(saved, 'slowdown');
  const response = victim.model.response(sink, edge, 'slowdown');
  return { fitted: answered(quadraticCurve(response, aggressor)), real: answered(exactCurve(response, aggressor)) };
});

export const card: Card = {
  question: 'When many aggressors arrive at uncertain times, how is the victim’s delay distributed?',
  idea: `Fit smooth shapes to the quiet edge and to each aggressor’s pulse, once. Near the quiet crossing their sum is close to a parabola, whose root is the change of delay for any set of skews.

A sample then costs one square root instead of a simulation. The earlier in-situ model uses straight lines, which miss a pulse’s round top.`,
  formula: String.raw`G_0 + G_1\,\Delta + \tfrac12 G_2\,\Delta^2 = \tfrac12 V_{DD}`,
  experiment: {
    rebuilt: 'kind',
    text: 'One victim has ten aggressors, with 1,000 samples of their skews. For the change of delay, σ is 100 ps. For its spread, means run from 0 to 200 ps and σ from 10 to 30 ps, as in Table 1. We do not have the paper’s layout.',
    saved: bus.saved,
    ourValues: [
      'A 5 mm victim in a generic 130 nm layer, driven by 300 Ω, with 0.7 mm aggressors two tracks away, driven by 3 kΩ.',
      'Ramps of 800 ps, so that broad pulses peak near the crossing, as the method assumes. Of six sets of drivers that we tried, this suits it best.',
    ],
    figures: [
      {
        label: 'Quadratic: mean error of the change',
        unit: '%',
        paper: [-Infinity, 5],
        where: '§5.1',
        ours: changeError(quadraticDelay),
      },
      {
        label: 'In-situ: mean error of the change',
        unit: '%',
        paper: 19,
        where: '§5.1',
        ours: changeError(inSituDelay),
        within: 5,
      },
      {
        label: 'Quadratic: mean error of its σ',
        unit: '%',
        paper: 4,
        where: 'Table 2',
        ours: sigmaError(quadraticDelay),
        differs: {
          why: 'Not reproduced. σ follows the slopes of the pulses, which the fitted shapes match less well than their heights.',
          heldTo: [15, 30],
        },
      },
      {
        label: 'In-situ: mean error of its σ',
        unit: '%',
        paper: [25, Infinity],
        where: 'Table 3',
        ours: sigmaError(inSituDelay),
      },
      {
        label: 'Quadratic: mean error of the change, with ramps half as long',
        unit: '%',
        paper: [-Infinity, 5],
        where: '§5.1',
        ours: (saved) => changeError(quadraticDelay)(sharpened(saved)),
        differs: {
          why: 'The paper’s accuracy needs pulses that are much broader than the spread of skews.',
          heldTo: [8, 14],
        },
      },
    ],
  },
  failure: {
    text: 'The parabola is taken at the quiet crossing, so it cannot see a pulse that starts later. A sharp pulse does its worst just then: it pulls the victim back under 50% after it has crossed.',
    saved: retold(
      jumpingCurve.saved,
      'A pulse too sharp for a parabola',
      'The exact curve goes on rising while the pulse comes after the quiet crossing. The quadratic curve has dropped to nothing by then.',
      {
        tabs: { windows: 'compare' },
        choices: { 'compare.question': 'curve-peak', 'compare.overlays': 'quadratic-dcc' },
      },
    ),
    label: 'Change of delay at the worst skew',
    unit: 'ps',
    method: { label: 'The quadratic curve', value: (saved) => curves(saved).fitted.at(curves(saved).real.peakSkew) },
    reference: { label: 'The exact curve', value: (saved) => curves(saved).real.peak },
    errs: { side: 'low', byAtLeast: 100 },
  },
  extensions: [
    'Where the parabola has no usable root, we cross the fitted shapes numerically.',
    'The shapes are fitted to our exact linear waveforms, which are also the reference. The paper uses SPICE for both.',
  ],
  shownIn: 'Statistics; `quadratic-dcc` in Compare',
  examples: ['uncertain-arrivals'],
};

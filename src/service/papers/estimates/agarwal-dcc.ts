import { mean } from 'd3';
import { CURVE_METHODS } from '../../../engine/estimates/curves/methods';
import type { Method } from '../../../engine/estimates/method';
import { between, drawn, driver } from '../../../examples/build';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { Card } from '../card';
import { estimateBy, methodNamed, ratioOf, referenceFor } from '../compared';
import { withWire } from '../measure';

const [PEAK, WIDTH] = ['analytic-dcc', 'analytic-dcc-width'].map((id) => methodNamed(id, CURVE_METHODS));

const VIEW = {
  edge: 'rise',
  tabs: { windows: 'compare' },
  choices: { 'compare.question': 'curve-peak', 'compare.overlays': 'analytic-dcc' },
} as const;

/** Tracks are 0.4 µm apart. */
const LAYERS = {
  thin: { widthUm: 0.2, tracks: 1 },
  spaced: { widthUm: 0.2, tracks: 2 },
  wide: { widthUm: 0.6, tracks: 3 },
};

function lines(layer: keyof typeof LAYERS, mm: number): SavedScenario {
  const { widthUm, tracks } = LAYERS[layer];
  const line = { toUm: 1000 * mm, widthUm, driver: driver(500, 100), loadFf: 10 };
  return drawn({
    name: 'equal-lines',
    title: 'A delay change curve without simulation',
    description:
      'The analytic curve comes from the wires’ resistances and capacitances alone. It is drawn over the exact curve. Change a length or a driver, and see how closely it follows.',
    technology: 'ptm130',
    wires: [
      { name: 'victim', track: 1, ...line, input: between(600, 600) },
      { name: 'aggressor', track: 1 + tracks, ...line, input: between(0, 1200) },
    ],
    view: VIEW,
  }).saved;
}

const TABLE_1 = [lines('thin', 0.5), lines('thin', 1), lines('spaced', 1), lines('wide', 1), lines('wide', 3)];

const UNLIKE = withWire(
  withWire(lines('spaced', 2), 'aggressor', { widthUm: 0.6, driver: driver(200, 50) }),
  'victim',
  {
    driver: driver(1000, 100),
  },
);

const errorOf = (method: Method, saved: SavedScenario): number => 100 * Math.abs(ratioOf(method, saved) - 1);

const meanError = (method: Method): number => mean(TABLE_1, (saved) => errorOf(method, saved)) ?? NaN;

const slowRamp = drawn({
  name: 'slow-ramp',
  title: 'A pulse with a flat top',
  description:
    'The aggressor’s slow ramp gives a pulse with a long flat top. The analytic curve knows only a straight rise and an exponential tail, so it is far too narrow.',
  technology: 'ptm130',
  wires: [
    { name: 'victim', track: 1, toUm: 300, driver: driver(500, 100), input: between(600, 600) },
    { name: 'aggressor', track: 2, toUm: 300, driver: driver(200, 500), input: between(0, 1200) },
  ],
  view: { ...VIEW, choices: { 'compare.question': 'curve-width', 'compare.overlays': 'analytic-dcc-width' } },
});

export const card: Card = {
  question: 'How does a victim’s delay change with its aggressor’s arrival, and can we know without simulating?',
  idea: `The delay change curve is the noise pulse seen in a mirror: a slow tail becomes a slow rise, and a sharp front a sudden drop.

Closed forms give the pulse, from two poles for equal lines or a 2-π circuit for others. Simplify it to a ramp with an exponential tail, and the edge to one exponential, and the whole curve follows.`,
  formula: String.raw`g(t_0 + \Delta) - f(t_0 + \Delta - k) = \tfrac12 V_{DD}`,
  experiment: {
    rebuilt: 'kind',
    text: 'The five pairs of equal lines in Table 1, of 0.5 to 3 mm on thin and wide metal, and the unlike 2 mm pair of Figure 12. We do not have the paper’s 0.18 µm process. The experiment opens on the thin 1 mm pair.',
    saved: TABLE_1[1],
    ourValues: [
      'A generic 130 nm layer, with wires 0.2 and 0.6 µm wide for the paper’s metal 2 and metal 6.',
      'Drivers of 500 Ω with 100 ps ramps, and 10 fF loads. The unlike pair has 1 kΩ against 200 Ω and 50 ps.',
      'The reference is the exact linear curve, where the paper has SPICE.',
    ],
    figures: [
      {
        label: 'Equal lines: mean error of the peak',
        unit: '%',
        paper: 8,
        where: '§5',
        ours: () => meanError(PEAK),
        better: 'lower',
      },
      {
        label: 'Equal lines: mean error of the width',
        unit: '%',
        paper: 17,
        where: '§5',
        ours: () => meanError(WIDTH),
        better: 'lower',
      },
      {
        label: 'Unlike lines: error of the peak',
        unit: '%',
        paper: 4.4,
        where: 'Figure 12',
        ours: () => errorOf(PEAK, UNLIKE),
        differs: {
          why: 'One net each, and ours is not the paper’s. Unlike lines take the rougher 2-π model.',
          heldTo: [6, 10],
        },
      },
      {
        label: 'Unlike lines: error of the width',
        unit: '%',
        paper: 5.5,
        where: 'Figure 12',
        ours: () => errorOf(WIDTH, UNLIKE),
        within: 1,
      },
    ],
  },
  failure: {
    text: 'A slow ramp beside a firmly held victim gives a pulse with a long flat top. The paper’s shapes have a sharp peak, so the curve is far too narrow, and an aggressor that does nearly its worst looks harmless.',
    saved: slowRamp.saved,
    label: 'Width of the curve at half its peak',
    unit: 'ps',
    method: { label: 'The analytic curve', value: (saved) => estimateBy(WIDTH, saved) },
    reference: { label: 'The exact curve', value: (saved) => referenceFor(WIDTH.question, saved) },
    errs: { side: 'low', byAtLeast: 150 },
  },
  extensions: [
    'Both modes of the two-pole model see the same load. The appendix’s two loads would give noise without coupling.',
    'The paper does not say where its exponential meets the edge. We fit it at 50% and 60%.',
  ],
  shownIn: 'Delay change curve; `two-pole`, `two-pi` and `analytic-dcc` in Compare',
  examples: ['opposing-pair'],
};

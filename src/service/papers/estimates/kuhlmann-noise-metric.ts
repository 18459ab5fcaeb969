import { mean } from 'd3';
import { devgan } from '../../../engine/estimates/glitch/devgan';
import { kuhlmann } from '../../../engine/estimates/glitch/kuhlmann';
import { GLITCH } from '../../../engine/estimates/glitch/question';
import type { Method } from '../../../engine/estimates/method';
import { between, drawn, driver } from '../../../examples/build';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { Card } from '../card';
import { estimateBy, ratioOf, referenceFor } from '../compared';
import { once } from '../measure';

/** Table 1 grows as L(L + 0.1 mm), so its victim has no driver, and these two multiply to about 40 ps. */
const [OHM_PER_MM, COUPLING_FF_PER_MM] = [400, 100];
const GROUND_FF_PER_MM = 100;

const GLITCH_VIEW = { effect: 'glitch', edge: 'rise', tabs: { windows: 'compare' } } as const;

function lines(aggressorMm: number, victimMm: number, rampPs: number): SavedScenario {
  const line = (mm: number) => ({
    toUm: 1000 * mm,
    resistanceOhm: OHM_PER_MM * mm,
    groundFf: GROUND_FF_PER_MM * mm,
    loadFf: 0,
  });
  return drawn({
    name: 'long-lines',
    title: 'Long lines and a fast edge',
    description:
      'Devgan’s bound takes the aggressor’s ramp to go on for ever, and passes the supply many times over. One more pole brings it near the exact glitch. Slow the ramp, and the two meet.',
    technology: 'ptm130',
    wires: [
      { name: 'victim', track: 1, ...line(victimMm), driver: driver(1, rampPs), input: between(0, 0, 'none') },
      { name: 'aggressor', track: 2, ...line(aggressorMm), driver: driver(200, rampPs), input: between(200, 200) },
    ],
    couplingOverrides: [{ wires: ['victim', 'aggressor'], capacitanceFf: COUPLING_FF_PER_MM * victimMm }],
    view: { ...GLITCH_VIEW, choices: { 'compare.overlays': 'kuhlmann' } },
  }).saved;
}

const LENGTHS_MM = [5, 2.5, 1, 0.5];
const RAMPS_PS = [20, 50, 100, 250];

/** The 36 cases of Table 3. */
const table = once(() =>
  LENGTHS_MM.slice(0, -1).flatMap((aggressor, k) =>
    LENGTHS_MM.slice(k).flatMap((victim) => RAMPS_PS.map((ramp) => lines(aggressor, victim, ramp))),
  ),
);

const ratios = (method: Method, saved: SavedScenario): number[] => table(saved).map((each) => ratioOf(method, each));

const shielded = drawn({
  name: 'shielded-load',
  title: 'A load that the pulse never reaches',
  description:
    'The branch’s receiver is near the driver, and so is the aggressor. One pole counts the far load as if it damped the pulse there, but the wire’s resistance hides it.',
  wires: [
    {
      name: 'victim',
      track: 2,
      toUm: 600,
      driver: driver(1000, 40),
      input: between(0, 0, 'none'),
      resistanceOhm: 6000,
      loadFf: 200,
      branches: [{ atUm: 10, track: 4, toUm: 80, loadFf: 2 }],
    },
    { name: 'aggressor', track: 1, toUm: 100, driver: driver(300, 20), input: between(100, 100) },
  ],
  view: { ...GLITCH_VIEW, choices: { 'compare.overlays': 'kuhlmann' } },
});

export const card: Card = {
  question: 'How high is a glitch, at little more than the cost of an Elmore delay?',
  idea: `Devgan’s bound is the level that the victim would reach if the aggressor’s ramp went on for ever. Under a fast edge it can be many times the supply.

The next moment, found by a few more walks over the RC tree, says how quickly the victim approaches that level. The ramp ends long before it gets there.`,
  formula: String.raw`V_\text{peak} = V_\text{Devgan}\,\bigl(1 - e^{-T/b_1}\bigr)`,
  experiment: {
    rebuilt: 'kind',
    text: 'The 36 cases of Table 3: an aggressor of 1 to 5 mm beside a grounded victim of 0.5 to 5 mm, with edges of 20 to 250 ps. Each estimate is divided by the true glitch at the victim’s far end. The experiment opens on the longest pair and the fastest edge.',
    saved: lines(5, 5, 20),
    ourValues: [
      '400 Ω and 100 fF of coupling a millimetre. Only their product follows from the paper’s Table 1.',
      '100 fF a millimetre to ground, a 200 Ω aggressor, and one straight ramp for the paper’s three pieces.',
    ],
    figures: [
      {
        label: 'Devgan’s bound, at its worst',
        unit: '×',
        paper: 143,
        where: 'Table 3',
        ours: (saved) => Math.max(...ratios(devgan, saved)),
        differs: {
          why: 'Also two orders of magnitude. The exact factor depends on values that the paper omits.',
          heldTo: [100, 135],
        },
      },
      {
        label: 'Devgan’s bound, at its lowest',
        unit: '×',
        paper: [1, Infinity],
        where: '§2',
        ours: (saved) => Math.min(...ratios(devgan, saved)),
      },
      {
        label: 'The one-pole metric: mean error',
        unit: '%',
        paper: 37,
        where: 'Table 3',
        ours: (saved) => 100 * (mean(ratios(kuhlmann, saved), (ratio) => Math.abs(ratio - 1)) ?? NaN),
        better: 'lower',
      },
      {
        label: 'The one-pole metric, at its lowest',
        unit: '×',
        paper: 0.97,
        where: 'Table 3',
        ours: (saved) => Math.min(...ratios(kuhlmann, saved)),
        differs: {
          why: 'A short victim beside the start of a long aggressor sees a faster edge than one pole allows for. The paper shows no such error, and omits the values that would say why.',
          heldTo: [0.25, 0.4],
        },
      },
    ],
  },
  failure: {
    text: 'The metric is no bound. Its one pole counts all of the victim’s capacitance. Here most of that lies behind a long resistive wire, where it cannot damp a short pulse at a receiver near the driver.',
    saved: shielded.saved,
    label: 'Glitch, as a share of the supply',
    unit: '%',
    method: { label: 'The one-pole metric', value: (saved) => 100 * estimateBy(kuhlmann, saved) },
    reference: { label: 'The exact waveform', value: (saved) => 100 * referenceFor(GLITCH, saved) },
    errs: { side: 'low', byAtLeast: 10 },
  },
  extensions: [
    'A net’s own capacitance includes its couplings, which the paper’s recipe leaves out. That lowers the estimate.',
    'The sums are taken as moments, so they also hold for wires with loops.',
  ],
  shownIn: '`devgan` and `kuhlmann` in Compare',
  examples: ['estimates'],
};

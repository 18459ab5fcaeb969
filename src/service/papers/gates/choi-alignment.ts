import { cross, mean } from 'd3';
import { EDGES } from '../../../engine/circuit/windows';
import { choi, predict } from '../../../engine/gates/corrected/choi';
import { delayLoss, trueWorst } from '../../../engine/gates/corrected/choi-scoring';
import { changeBy, GATE_SLOWDOWN } from '../../../engine/gates/driver-method';
import { between } from '../../../examples/build';
import type { Card } from '../card';
import { answerOf, comparing, inverter, pair, subjectOf, withWires } from '../gate-pair';
import { once } from '../measure';

const LENGTHS_UM = [100, 500, 2000];
const SPACINGS = [1, 2];

/** The victim's and the aggressor's. */
const SIZES = [
  [16, 4],
  [4, 16],
  [8, 8],
];

const trials = once((saved) =>
  cross(LENGTHS_UM, SPACINGS).flatMap(([toUm, spacing]) =>
    cross(SIZES, EDGES).flatMap(([[own, other], edge]) => {
      const changed = withWires(saved, {
        victim: { toUm, track: spacing, driver: inverter(own, 100) },
        aggressor: { toUm, driver: inverter(other, 100) },
      });
      const subject = subjectOf(changed, { edge });
      const [worst, { value, simulations }] = [trueWorst(subject, 'slowdown'), predict(subject, 'slowdown')];
      return worst ? [{ loss: 100 * delayLoss(worst, value), simulations }] : [];
    }),
  ),
);

const view = comparing('gate-slowdown', {
  tabs: { waveforms: 'dynamic-noise' },
  choices: { 'dynamic-noise.plot': 'delay' },
});

export const card: Card = {
  question: 'Can one simulation find the worst delay, without a search over alignments?',
  idea: `Delay is flat near its worst alignment, so it is enough to land nearby. A fitted formula says where in the victim’s edge each aggressor’s edge should end, from their transition times and the static noise.

Simulate that once. If the noise does not peak at the 50% crossing, move the aggressors and simulate once more.`,
  formula: String.raw`\text{aggrAlign} = \alpha\,\frac{t_{\text{aggressor}}}{t_{\text{victim}}}\,V_{\text{peak}}^{\,\beta} + \gamma`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper’s 8,159 circuits are Intel’s. Like its first set, our 36 pairs are short, medium and long, with a stronger, a weaker and an equal aggressor. None was used for fitting. The error is of the whole delay, against a search.',
    saved: pair({
      title: 'One of Choi’s pairs',
      description: 'The formula’s alignment is marked on the delay change curve, beside the worst that a search finds.',
      victim: { toUm: 500, driver: inverter(8, 100), loadFf: 10 },
      aggressor: { toUm: 500, driver: inverter(8, 100), loadFf: 10, input: between(0, 3000) },
      view,
    }),
    ourValues: [
      'α, β and γ, which the paper does not give. We fit them on other clusters, keeping its sign of β.',
      'The generic 130 nm process, sizes of 4 to 16, ramps of 100 ps, two spacings and both edges.',
    ],
    figures: [
      {
        label: 'Cases within 5% of the worst delay',
        unit: '%',
        paper: 99.6,
        where: 'Table 1',
        ours: (saved) => 100 * (mean(trials(saved), ({ loss }) => Number(loss <= 5)) ?? NaN),
        differs: {
          why: 'All but one of our misses are on wires of 2 mm. We fit on wires of up to 0.4 mm, and the paper on the lengths that it tests.',
          heldTo: [85, 95],
        },
      },
      {
        label: 'Mean error',
        unit: '%',
        paper: 1.02,
        where: 'Table 1',
        ours: (saved) => mean(trials(saved), ({ loss }) => loss) ?? NaN,
        within: 1,
      },
      {
        label: 'Simulations a case',
        unit: '',
        paper: 1.27,
        where: '§5',
        ours: (saved) => mean(trials(saved), ({ simulations }) => simulations) ?? NaN,
        differs: {
          why: 'Our fitted ε is half the paper’s, so the second simulation runs more often.',
          heldTo: [1.35, 1.65],
        },
      },
    ],
  },
  failure: {
    text: 'The paper’s noise stays under half the supply. Here the aggressor can pull the victim back across 50% long after its edge. The formula aims at the edge itself, and so misses the latest crossing.',
    saved: pair({
      title: 'Noise that crosses 50% again',
      description: 'The worst alignment is as late as the window allows, far from where the formula looks.',
      victim: { toUm: 200, groundFf: 10, driver: inverter(1, 50), input: between(500, 500, 'rise') },
      aggressor: { toUm: 200, groundFf: 10, driver: inverter(16, 20), input: between(0, 1200) },
      couplingFf: 40,
      view,
    }),
    label: 'Worst slowdown',
    unit: 'ps',
    method: { label: 'Choi’s alignment', value: answerOf(changeBy(choi, 'slowdown')) },
    reference: { label: 'Nonlinear search', value: answerOf(GATE_SLOWDOWN.reference) },
    errs: { side: 'low', byAtLeast: 100 },
  },
  extensions: [
    'An aggressor goes as near to the formula’s alignment as its window allows.',
    'The second simulation may move the aggressors earlier as well as later. We fit its ε and φ too, where the paper has 0.025 and 0.2.',
    'Left free, our push-out β comes out slightly negative at about the same accuracy, so our clusters do not confirm its sign.',
  ],
  shownIn: 'Driver model `choi`, marked in Dynamic noise',
  examples: ['dynamic-noise'],
};

import { bisector, range } from 'd3';
import { coveringMatrix, smallestCover } from '../../../engine/gates/base-waveforms/cover';
import { errorMatrix, type Candidate } from '../../../engine/gates/base-waveforms/errors';
import { baseWaveform } from '../../../engine/gates/base-waveforms/method';
import { placementOf } from '../../../engine/gates/base-waveforms/shape';
import { nonlinear } from '../../../engine/gates/nonlinear/model';
import { outcomeInputs } from '../../../engine/gates/receiver/noisy-edge';
import { receiverOutput } from '../../../engine/gates/receiver/output';
import { ramp } from '../../../engine/gates/simulator/signal';
import type { Signal } from '../../../engine/gates/simulator/source';
import { between, drawn } from '../../../examples/build';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import { shownEdge } from '../../gates/receiver/shown-edge';
import type { Card, Figure } from '../card';
import { subjectIn } from '../compared';
import { once, withWire } from '../measure';
import { answered, inverter } from '../with-gates';

const TECHNOLOGY = 'ptm130';

const structure = drawn({
  name: 'noisy-shapes',
  title: 'Noisy edges as a few base waveforms',
  description:
    'The victim’s edge is matched by a stored shape, shifted and stretched. Slide the aggressor to see other shapes chosen, and drag the tolerance to see how many are needed.',
  technology: TECHNOLOGY,
  wires: [
    { name: 'victim', track: 1, toUm: 600, driver: inverter(4, 100), input: between(400, 400, 'rise') },
    { name: 'aggressor', track: 0, toUm: 600, driver: inverter(4, 100), input: between(300, 700, 'fall') },
  ],
  analysis: { driverModel: 'nonlinear' },
  view: {
    skewPs: 0,
    tabs: { waveforms: 'receiver', curve: 'base-waveforms' },
    choices: { 'receiver.method': 'base-waveform' },
  },
});

const AGGRESSOR_SIZES = [2, 4, 8];
const SKEWS_PS = range(-100, 300, 50);

function candidateOf(rising: Signal, id: number): Candidate {
  const { shift, stretch } = placementOf(rising);
  const times = rising.times.map((time) => (time - shift) / stretch);
  return { id, cause: 'crosstalk', edge: 'rise', technology: TECHNOLOGY, slew: stretch, times, values: rising.values };
}

/** By stand-in, then by edge. A ramp is fitted as the others are, but is no edge that needs covering. */
const errors = once((saved) => {
  const edges = AGGRESSOR_SIZES.flatMap((size) => {
    const subject = subjectIn(withWire(saved, 'aggressor', { driver: inverter(size, 100) }), 'slowdown');
    const at = answered(nonlinear.atSkew(subject, 'slowdown', 'quiet'));
    return SKEWS_PS.map((skew) => outcomeInputs(at(skew)).noisy);
  });
  const [straight, ...shapes] = errorMatrix([ramp(0, 1, 0, 100), ...edges].map(candidateOf)).map((row) => row.slice(1));
  return { straight, shapes };
});

/** The least tolerance that so many shapes can meet. */
function worstError(matrix: readonly (readonly number[])[], count: number): number {
  const tolerances = matrix.flat().sort((a, b) => a - b);
  const needed = (tolerance: number): number => -smallestCover(coveringMatrix(matrix, tolerance)).rows.length;
  return tolerances[bisector(needed).left(tolerances, -count)];
}

/** The paper's errors are in ps, against 64.4 ps for its ramp. */
function gain(label: string, count: number, paper: number): Figure {
  return {
    label: `Worst error removed by ${label}`,
    unit: '%',
    paper,
    where: 'Table 1',
    ours: (saved) => 100 * (1 - worstError(errors(saved).shapes, count) / Math.max(...errors(saved).straight)),
    better: 'higher',
  };
}

const FIGURE_5 = [
  [0, 5, 4],
  [8, 0, 7],
  [4, 6, 0],
];

const deepDip = drawn({
  name: 'deep-dip',
  title: 'A dip that no stored shape has',
  description:
    'A late pulse drags the victim down far enough to undo the receiver’s output. The nearest base waveform has a shallower dip, so its output switches once, and far too early.',
  wires: [
    { name: 'victim', track: 1, toUm: 600, driver: inverter(2, 100), input: between(400, 400, 'rise') },
    { name: 'aggressor', track: 0, toUm: 600, driver: inverter(16, 100), input: between(300, 1500, 'fall') },
  ],
  analysis: { driverModel: 'nonlinear' },
  view: {
    skewPs: 675,
    tabs: { waveforms: 'receiver', curve: 'base-waveforms' },
    choices: { 'receiver.method': 'base-waveform' },
  },
});

const shown = once(({ scenario, view }: SavedScenario) => answered(shownEdge(scenario, view)));

export const card: Card = {
  question: 'What should a timer pass to the next gate, when a noisy edge looks nothing like a ramp?',
  idea: `A ramp is one shape, shifted and stretched. Any shape can be used that way, and a gate’s tables made for it.

So simulate many noisy edges, and measure how well each stands in for each other after a gate has smoothed them. The fewest that cover them all within a tolerance are the base waveforms: a unate covering problem.`,
  formula: String.raw`R = t_a + s \cdot T`,
  experiment: {
    rebuilt: 'kind',
    text: 'We sweep the skew and the aggressor’s strength on a coupled pair, and pass each noisy edge through an inverter at three loads. The best shapes among those edges are held against a fitted ramp, by the worst error at the output from 20% to 80%. The last figure is the paper’s own small matrix.',
    saved: structure.saved,
    ourValues: [
      '24 edges from 0.6 mm wires with generic 130 nm inverters. The paper has 381, some with ringing, on a 0.18 µm library.',
      'Its errors in ps belong to that library, so we compare the share of the least-squares ramp’s error that is removed.',
    ],
    figures: [
      gain('one base waveform', 1, 31),
      gain('two', 2, 41),
      gain('five', 5, 47),
      {
        label: 'Waveforms that cover its 3 × 3 example at 4 ps',
        unit: '',
        paper: 2,
        where: 'Figure 6',
        ours: () => smallestCover(coveringMatrix(FIGURE_5, 4)).rows.length,
      },
    ],
  },
  failure: {
    text: 'The tolerance holds only for edges like the candidates. Here a late dip only just undoes the receiver’s output. The nearest stored shape fits the input well, but falls on the other side of that cliff.',
    saved: deepDip.saved,
    label: 'When the receiver’s output switches, from the victim’s launch',
    unit: 'ps',
    method: {
      label: 'Base waveform',
      value: (saved) => answered(baseWaveform.fit(shown(saved).edge)).outputTime - shown(saved).launch,
    },
    reference: {
      label: 'Transistors, simulated',
      value(saved) {
        const { edge, launch } = shown(saved);
        return answered(receiverOutput(edge.receiver, edge.noisy, edge.edge)).outputTime - launch;
      },
    },
    errs: { side: 'low', byAtLeast: 400 },
  },
  extensions: [
    'The paper leaves the fit open. Ours weighs the swing from 30% to 90%, and the gate’s current picks among the best six shapes.',
    'The page’s own base waveforms are chosen from a larger pool, over four technologies.',
  ],
  shownIn: 'Base waveforms',
  examples: ['noisy-receiver'],
};

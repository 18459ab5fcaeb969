import { between } from '../../../examples/build';
import { findExample } from '../../../examples/examples';
import { compiled } from '../../core/compiled';
import { solverFor } from '../../core/solve';
import { cobwebOf } from '../../fixpoints/cobweb';
import type { Card } from '../card';
import { once, retold, withWire } from '../measure';
import { slowdownAgainstRuns } from '../simulated';

const unstable = findExample('unstable-fixpoint').saved;

const crossings = once(({ scenario }) => cobwebOf(scenario, 'victim', 'late:victim').crossings);

function cycleLength(): number {
  const { scenario } = findExample('oscillation').saved;
  const { status, period } = solverFor(compiled(scenario).circuit, scenario.analysis).solve('least');
  return status === 'cycle' ? (period ?? NaN) : 0;
}

export const card: Card = {
  question: 'Does the iteration of switching windows always converge, and to a single answer?',
  idea: `Weigh each aggressor by θ, which grows from 0 to 1 as the windows come to overlap, and treat the analysis as a numerical iteration x = f(x).

A slope below 1 everywhere gives one answer. A steeper f can have several, some of them unstable. From either bound the iteration converges, provided that θ never falls again.`,
  formula: String.raw`x_i = \max_k (x_k + \delta_{ik}) + d_i + \sum_j \theta(x_i - y_j)\,\Delta t_{ij}`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper argues from sketches, with no circuit. We draw a weak victim whose aggressor’s window begins just after its quiet arrival, so that f has the steep step of Figure 3(b). The last figure moves that window earlier and uses the two-sided θ of eq. 7, as in the example “Windows that never settle”.',
    saved: unstable,
    ourValues: [
      'All of them: a 2 kΩ driver on 40 fF, 30 fF of coupling, the windows, and a straight θ that is 20 ps wide.',
    ],
    figures: [
      { label: 'Fixpoints', unit: '', paper: 3, where: 'Figure 3(b)', ours: (saved) => crossings(saved).length },
      {
        label: 'Of those, stable ones',
        unit: '',
        paper: 2,
        where: '§3.3',
        ours: (saved) => crossings(saved).filter(({ stable }) => stable).length,
      },
      {
        label: 'Slope of f at the middle one',
        unit: '',
        paper: [1, Infinity],
        where: '§3.3',
        ours: (saved) => crossings(saved)[1].slope,
      },
      {
        label: 'States that two-sided θ cycles through',
        unit: '',
        paper: [2, Infinity],
        where: '§5.1',
        ours: cycleLength,
      },
    ],
  },
  failure: {
    text: 'To converge, the paper lets an aggressor’s window run on for ever. Here the aggressor switches a nanosecond before the victim, and its pulse has long died away. θ still counts it in full.',
    saved: retold(
      withWire(withWire(unstable, 'aggressor', { input: between(0, 20) }), 'victim', { input: between(1000, 1020) }),
      'An aggressor that finished long ago',
      'θ asks only whether the victim ends after the aggressor begins, so it widens the victim’s window. The waveforms show no slowdown at all.',
      { tabs: {} },
    ),
    ...slowdownAgainstRuns('Continuous θ', 'aggressor'),
    errs: { side: 'high', byAtLeast: 50 },
  },
  extensions: [
    'The paper also claims convergence from any start between the bounds. That is not sure, so we detect cycles.',
    'Δt is the coupling’s Elmore delay. Under a clock, an aggressor counts only while its window lasts into the victim’s.',
  ],
  shownIn: 'Cobweb and Bounds; the `theta` models',
  examples: ['unstable-fixpoint', 'oscillation'],
};

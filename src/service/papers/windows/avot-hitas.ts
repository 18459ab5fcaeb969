import { max, sum } from 'd3';
import { EDGES, eitherEdge } from '../../../engine/circuit/windows';
import type { Arrivals } from '../../../engine/windows/arrivals';
import { launchStretches } from '../../../engine/windows/models/gap-state';
import { linkedNets } from '../../../engine/windows/models/observable';
import { stressedEdges } from '../../../engine/windows/models/stability-intervals';
import { findExample } from '../../../examples/examples';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import { compiled } from '../../core/compiled';
import { solverFor } from '../../core/solve';
import type { Card } from '../card';
import { once, percentError, retold, underModel } from '../measure';
import { slowdownAgainstRuns } from '../simulated';
import { LOGIC_BLOCK } from './logic-block';

const solved = once(({ scenario }) => {
  const solver = solverFor(compiled(scenario).circuit, scenario.analysis);
  return { solver, ...solver.solve('least') };
});

/** Of all pairs of a victim and an aggressor, those in which some end of some interval moves. */
function observableShare(saved: SavedScenario): number {
  const {
    solver: { circuit },
    arrivals,
  } = solved(saved);
  const pairs = circuit.nets.flatMap((_, net) => {
    const [launches, stressed] = [launchStretches(circuit, net, arrivals), stressedEdges(circuit, net, arrivals)];
    const ends = EDGES.flatMap((edge) =>
      launches[edge].flatMap((interval) => [
        stressed[edge].endOf(interval, 'early'),
        stressed[edge].endOf(interval, 'late'),
      ]),
    );
    return linkedNets(circuit, net).map((_, link) => ends.some(({ observable }) => observable[link]));
  });
  return (100 * sum(pairs, Number)) / pairs.length;
}

function growth(saved: SavedScenario): number {
  const { solver, arrivals } = solved(saved);
  const latest = (state: Arrivals): number =>
    max(solver.circuit.nets, (_, net) => eitherEdge(state.ofNet(net)).late) ?? NaN;
  return percentError(latest(arrivals), latest(solver.bound('least')));
}

export const card: Card = {
  question: 'Which of a net’s many aggressors can really change when it becomes stable?',
  idea: `A net is unstable during one interval for each clock phase, and only the ends of those intervals matter. An aggressor is observable if it can meet the first slope or the last. The rest stay grounded.

An observable aggressor’s capacitor is weighted by the ratio of the slopes. That changes the slopes and then the intervals, so two nested loops iterate them.`,
  formula: String.raw`C = C_c\,\Bigl(1 \pm \min\bigl(1, \tfrac{F_\text{victim}}{F_\text{aggressor}}\bigr)\Bigr)`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper runs three industrial blocks of 3,000 to 13,000 transistors in a 0.12 µm process. We do not have them, so we count the same things in a small routed block, beside the paper’s range.',
    saved: retold(
      underModel(LOGIC_BLOCK, 'stability-intervals', 'least'),
      'Observable aggressors in a routed design',
      'Observable says which of the victim’s aggressors meet the first or the last slope of its intervals. Choose other nets to see theirs.',
      { tabs: { curve: 'observable' } },
    ),
    ourValues: [
      'The block: 150 random gates in 50 levels, placed at random, with one clock phase and a synthetic library. In a shallower one more aggressors are observable.',
      'The Miller factor’s form, which the paper leaves to its companion by Avot and Louërat.',
    ],
    figures: [
      { label: 'Aggressors that are observable', unit: '%', paper: [33, 78], where: '§4', ours: observableShare },
      {
        label: 'Passes until the intervals settle',
        unit: '',
        paper: [5, 7],
        where: '§4',
        ours: (saved) => solved(saved).iterations,
        better: 'lower',
      },
      {
        label: 'Growth of the longest path',
        unit: '%',
        paper: [1.55, 3.66],
        where: '§4',
        ours: growth,
        differs: {
          why: 'Our wires all run side by side at the least spacing, so much of their load is coupling.',
          heldTo: [12, 25],
        },
      },
    ],
  },
  failure: {
    text: 'A Miller factor spreads the aggressor’s charge over the victim’s whole edge, and the paper trusts it for weak coupling only. Here the coupling is strong and the aggressor sharp. It pulls the victim back under 50% after it has crossed.',
    saved: retold(
      underModel(findExample('jumping-curve').saved, 'stability-intervals', 'least'),
      'More than any Miller factor',
      'The aggressor is observable, and its capacitor counts twice. The waveforms show a late pulse that costs much more.',
      { tabs: { curve: 'observable' } },
    ),
    ...slowdownAgainstRuns('Stability intervals', 'aggressor'),
    errs: { side: 'low', byAtLeast: 40 },
  },
  extensions: [
    'To keep the iteration monotone, an aggressor has its fastest slope, and a slope covers both its quiet and its moved position.',
    'A launch just inside an interval is tried too, since an aggressor can push it past the end.',
  ],
  shownIn: 'Observable; model `stability-intervals`',
  examples: ['clock-phases'],
};

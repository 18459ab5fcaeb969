import { twoAnswers } from '../../../examples/fixpoints/iteration';
import { compiled } from '../../core/compiled';
import { fixpointsReport } from '../../fixpoints/report';
import type { Card, Figure } from '../card';
import { windowOf } from '../measure';
import { simulatedWindow } from '../simulated';

const { scenario, view } = twoAnswers.saved;

function edge(start: 'least' | 'greatest', net: string, end: 'early' | 'late', paper: number): Figure {
  return {
    label: `${end === 'early' ? 'Earliest' : 'Latest'} arrival of ${net}, ${start} fixpoint`,
    unit: 'ps',
    paper,
    where: '§3',
    ours: (saved) => windowOf(saved, net, { start })[end],
  };
}

export const card: Card = {
  question: 'When windows and delays depend on each other, is there one answer, and which does an iteration find?',
  idea: `Timing analysis with crosstalk seeks windows that reproduce themselves: a fixpoint. Ordered by inclusion, windows form a complete lattice, and wider windows never give narrower ones.

So fixpoints exist, but there may be several. An iteration from the narrowest windows climbs to the least, and one from the widest descends to the greatest.`,
  formula: String.raw`\bot \subseteq T(\bot) \subseteq \dots \subseteq X_{\text{least}} \subseteq X_{\text{greatest}} \subseteq \dots \subseteq T(\top) \subseteq \top`,
  experiment: {
    rebuilt: 'same',
    text: 'Two wires have drivers of resistance 10 and loads of 1, with a capacitance of 10 between them. One input switches between 0 and 1, the other between 10 and 11. Delay is Elmore’s, and the coupling counts 0 or 2 times where the windows overlap.',
    saved: { scenario, view: { ...view, tabs: { convergence: 'lattice' } } },
    ourValues: [
      'The paper has no units. We read them as kΩ, fF and ps.',
      'The sources’ ramps are 1 ps. Elmore delays ignore them.',
    ],
    figures: [
      {
        label: 'Fixpoints',
        unit: '',
        paper: 2,
        where: '§3',
        ours: (saved) => fixpointsReport(compiled(saved.scenario).circuit, saved.scenario.analysis).fixpoints.length,
      },
      edge('least', 'a', 'early', 110),
      edge('least', 'a', 'late', 111),
      edge('least', 'b', 'late', 121),
      edge('greatest', 'a', 'early', 10),
      edge('greatest', 'a', 'late', 211),
      edge('greatest', 'b', 'late', 221),
    ],
  },
  failure: {
    text: 'The theory holds, but a self-consistent answer need not be a true one. In the paper’s own circuit the least fixpoint has the wires switch apart, since their arrivals are 10 ps apart. Each edge lasts over 100 ps, so they really do fight, and a arrives well outside that window.',
    saved: {
      scenario: {
        ...scenario,
        title: 'A fixpoint that real switching leaves',
        description:
          'The least fixpoint says that a and b never overlap. Run the circuit, and a arrives long after its window ends.',
      },
      view: { ...view, tabs: { waveforms: 'run' } },
    },
    label: 'Latest arrival of a',
    unit: 'ps',
    method: { label: 'Least fixpoint', value: (saved) => windowOf(saved, 'a').late },
    reference: { label: 'Simulated runs', value: async (saved) => (await simulatedWindow(saved, 'a')).late },
    errs: { side: 'low', byAtLeast: 20 },
  },
  extensions: [
    'The paper finds two fixpoints by hand. We list all of them, and draw their lattice.',
    'We say which fixpoint simulated runs need.',
  ],
  shownIn: 'Convergence and Lattice; model `switch-factor`',
  examples: ['two-answers', 'lattice'],
};

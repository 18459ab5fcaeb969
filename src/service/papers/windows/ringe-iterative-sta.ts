import type { AnalysisId } from '../../../engine/fixpoints/five-analyses';
import { findExample } from '../../../examples/examples';
import { compareAnalyses } from '../../windows/models/bounds';
import type { Card, Figure } from '../card';
import { once, retold, underModel } from '../measure';
import { slowdownAgainstRuns } from '../simulated';
import { LOGIC_BLOCK } from './logic-block';

const UNEVEN = findExample('five-analyses').saved;

const latest = once(({ scenario }) => {
  const found = compareAnalyses(scenario, '').latest;
  if (!found) throw new Error('Nothing switches.');
  return found;
});

/** The paper's range is over its three circuits. */
function share(label: string, id: AnalysisId, paper: Figure['paper'], differs: Figure['differs']): Figure {
  return {
    differs,
    label: `Share of that left ${label}`,
    unit: '%',
    paper,
    where: 'Tables 1–3',
    ours(saved) {
      const { grounded, always, [id]: own } = latest(saved);
      return (100 * (own - grounded)) / (always - grounded);
    },
  };
}

export const card: Card = {
  question: 'How can static timing analysis bound the delay that crosstalk adds, without aggressors’ waveforms?',
  idea: `Let an aggressor drop at once, just when the divider knocks the victim back to where its edge began. All that need be known of it is whether it may still be switching.

Timing analysis says when each net falls quiet. One pass grounds the neighbours that it has already found quiet, and further passes ground more. Every pass is an upper bound.`,
  formula: String.raw`V_\text{drop} = V_{DD}\,\frac{C_C}{C_C + C_\text{GND}}`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper times three routed benchmarks of about 20,000 cells in a 0.5 µm process, five ways each. We do not have them, so we do the same for the longest path of a small routed block, whose neighbouring wires come from any depth.',
    saved: retold(
      underModel(LOGIC_BLOCK, 'active-coupling', 'greatest'),
      'Five analyses of a routed design',
      'Bounds shows the latest arrival with couplings grounded, doubled, always active, after one pass and after iterating.',
      { tabs: { curve: 'bounds' } },
    ),
    ourValues: [
      'The block: 150 random gates in 50 levels, placed at random, with a synthetic library. A shallower one gains less.',
      'A threshold of 6% of the supply: the paper’s 0.2 V, if its supply was 3.3 V.',
    ],
    figures: [
      {
        label: 'Delay added with every coupling active',
        unit: '%',
        paper: [10.3, 11.6],
        where: 'Tables 1–3',
        ours: (saved) => 100 * (latest(saved).always / latest(saved).grounded - 1),
        differs: {
          why: 'Our wires all run side by side at the least spacing, so much of their load is coupling.',
          heldTo: [35, 65],
        },
      },
      share('by doubling the capacitors instead', 'doubled', [70, 77], {
        why: 'Doubling is no bound here either. On a current source it costs half of a full drop, and we do not pass its slower edge on.',
        heldTo: [40, 60],
      }),
      share('after one pass', 'oneStep', [72, 76], {
        why: 'Our windows are wide, so fewer neighbours are sure to have finished.',
        heldTo: [80, 95],
      }),
      share('after iterating', 'iterative', [43, 61], {
        why: 'Our levels are all about as slow, so a net that one pass has not reached really is later, and iterating finds no more.',
        heldTo: [80, 95],
      }),
      {
        label: 'Gain of iterating where such a net is earlier, in the example below',
        unit: 'ps',
        paper: [0, Infinity],
        where: '§5.2',
        ours: () => latest(UNEVEN).oneStep - latest(UNEVEN).iterative,
      },
    ],
  },
  failure: {
    text: 'The paper puts the drop early in the edge, which costs as much as any other while the driver is a current source. A resistive driver slows down as it goes. The same drop then costs far more at 50%, so the model is no bound.',
    saved: retold(
      underModel(findExample('jumping-curve').saved, 'active-coupling', 'greatest'),
      'A drop at the wrong moment',
      'Active coupling knocks the victim back at the start of its edge. The waveforms show a later pulse that costs much more.',
      { tabs: { curve: 'bounds' }, choices: { 'bounds.net': 'victim' } },
    ),
    ...slowdownAgainstRuns('Active coupling', 'aggressor'),
    errs: { side: 'low', byAtLeast: 40 },
  },
  extensions: [
    'A cell’s output transistors are inferred from its library tables, where the paper has the transistors’ own. A drawn driver is a resistor.',
  ],
  shownIn: 'Bounds; model `active-coupling`',
  examples: ['five-analyses'],
};

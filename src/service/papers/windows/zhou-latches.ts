import { between, drawn, driver, gate, stored } from '../../../examples/build';
import { latchViolation } from '../../../examples/windows/clocks';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import { clocking, type Verification } from '../../windows/clocks/clocking';
import type { Card } from '../card';
import { once } from '../measure';
import { simulatedWindow, slowdownAgainstRuns } from '../simulated';

const verified = once(({ scenario }) => clocking(scenario));

const missing = ({ checks }: Verification): number => checks.filter(({ setupSlackPs }) => setupSlackPs < 0).length;

/** Latch b2 takes its data from b1. */
async function missedInRuns(saved: SavedScenario): Promise<number> {
  const { late } = await simulatedWindow(saved, 'b1');
  return verified(saved).accumulated.checks.filter(({ net, setupLimitPs }) => net === 'b2' && late > setupLimitPs)
    .length;
}

const SHORT = { fromUm: 0, toUm: 60, driver: driver(600, 50) };
const LONG = { fromUm: 130, toUm: 380, driver: driver(1500, 50) };

const gap = drawn({
  name: 'accumulated-gap',
  title: 'A gap that accumulation fills',
  description:
    'Latch a switches as φ1 opens, or when its data comes 1.2 ns later. Its window covers both, and so the victim, which switches in between. Press Run it: the two never meet.',
  clock: {
    periodPs: 3000,
    phases: [
      { name: 'φ1', opensPs: 0, closesPs: 1400 },
      { name: 'φ2', opensPs: 1500, closesPs: 2900 },
    ],
  },
  wires: [
    { name: 'victim', track: 3, ...LONG, input: between(600, 600) },
    { name: 'a', track: 2, ...LONG, input: stored('latch', 'φ1', 'data') },
    { name: 'data', track: 2, ...SHORT, input: gate('buffer', ['q'], 2650) },
    { name: 'q', track: 0, ...SHORT, fromUm: 60, toUm: 0, input: stored('flip-flop', 'φ2') },
  ],
});

export const card: Card = {
  question: 'Does a clock schedule work, when latches let signals through and crosstalk changes their delays?',
  idea: `The usual check of latches solves for their steady state. On the way there from reset, two wires may switch together that never do afterwards, and the check misses what that costs.

So let each latch’s window accumulate over all cycles, from its opening edge on. Windows then only grow, through latches as through couplings, and one iteration serves both.`,
  formula: String.raw`\delta_i \leftarrow \delta_i \cup \bigl[\max(a_i, \text{opens}),\ \max(A_i, \text{opens})\bigr]`,
  experiment: {
    rebuilt: 'kind',
    text: 'As in Figure 3, four latches on two phases form two rings, with one pair of coupled wires. In the steady state one ring borrows time, and the wires switch apart. Out of reset they switch together. We do not have the benchmarks of Table 1.',
    saved: latchViolation.saved,
    ourValues: [
      'The clock and every delay. The paper counts in inverter delays, and takes crosstalk to add half of one; ours comes from the waveforms.',
    ],
    figures: [
      {
        label: 'Setup violations found in the steady state',
        unit: '',
        paper: 0,
        where: 'Figure 3(b)',
        ours: (saved) => missing(verified(saved).steady),
      },
      { label: 'Seen in simulated runs from reset', unit: '', paper: 1, where: 'Figure 3(c)', ours: missedInRuns },
      {
        label: 'Found with accumulated windows',
        unit: '',
        paper: [1, Infinity],
        where: '§4',
        ours: (saved) => missing(verified(saved).accumulated),
      },
    ],
  },
  failure: {
    text: 'An accumulated window is kept as one interval, which is harmless only while delays are constant. This latch switches as it opens or when its late data comes, and never in between. The victim switches in that gap, and is charged for noise that cannot happen.',
    saved: gap.saved,
    ...slowdownAgainstRuns('Accumulated windows', 'a'),
    errs: { side: 'high', byAtLeast: 20 },
  },
  extensions: [
    'Any window model can supply the crosstalk.',
    'A loop that borrows more on every turn is reported as a setup violation.',
  ],
  shownIn: 'Clocking',
  examples: ['latch-violation'],
};

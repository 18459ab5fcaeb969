import { mean, range, shuffler } from 'd3';
import { seededRandom } from '../../../engine/circuit/random';
import { realizableSet } from '../../../engine/logic/realizable/realizable';
import { MAX_CALLS } from '../../../engine/logic/realizable/search';
import { realizableAggressors } from '../../../examples/logic/realizable';
import { logicGlitch } from '../../../examples/logic/true-noise';
import { compiled } from '../../core/compiled';
import { aggressorSet } from '../../logic/realizable/aggressor-set';
import type { Card, Figure } from '../card';
import { once, retold } from '../measure';
import { simulatedGlitch } from '../simulated';
import { alu } from './alu';

const solved = once(({ scenario, view }) => {
  const set = aggressorSet(scenario, view, 'low');
  if (!set) throw new Error('The victim has no aggressor.');
  return set;
});

function tendency(first: string, second: string, paper: number): Figure {
  return {
    label: `Tendency of ${first} and ${second}, in 21sts`,
    unit: '',
    paper,
    where: 'Figure 3',
    ours(saved) {
      const { aggressors, tendencies } = solved(saved);
      const joins = (...ends: number[]): boolean => ends.every((k) => [first, second].includes(aggressors[k].name));
      return 21 * (tendencies.find(({ a, b }) => joins(a, b))?.value ?? NaN);
    },
  };
}

/** Victims with 15 to 45 aggressors, each drawn at random from the block. */
const block = once(async () => {
  await import('../../../formats/benchmark/compile');
  const { circuit } = compiled(alu(16, ''));
  const random = seededRandom(1);
  const shuffle = shuffler(() => random.next());
  return range(15, 46, 3).map((count) => {
    const [victim, ...nets] = shuffle(range(circuit.nets.length)).slice(0, count + 1);
    const aggressors = nets.map((net) => ({ net, weight: random.between(1, 10) }));
    return realizableSet({ circuit, victim, aggressors, effect: 'glitch', edge: 'rise', exclusive: [] });
  });
});

export const card: Card = {
  question: 'Which aggressors can really switch together, and how can the heaviest such set be found quickly?',
  idea: `Each gate rules out some combinations of values, and branch and bound finds the heaviest set of aggressors that breaks none. Its speed depends on the order in which it tries them.

Every constraint tilts pairs of nets towards equal or opposite values. Split the aggressors by these tendencies and try the heavier half first, so that hopeless branches fail early.`,
  formula: String.raw`T_{ij} = \pm\frac{1}{2^n - 1}`,
  experiment: {
    rebuilt: 'same',
    text: 'The paper’s example has three aggressors tied by a NAND and an inverter. Its tables come from an industrial chip that we do not have. For those we take eleven victims in a 16-bit ALU, each with 15 to 45 random aggressors.',
    saved: realizableAggressors.saved,
    ourValues: [
      'The example’s wires, which make a3 the heaviest aggressor and a1 the lightest.',
      'The ALU, and its aggressors’ random weights.',
    ],
    figures: [
      tendency('a1', 'a3', -10),
      tendency('a1', 'a2', 3),
      tendency('a2', 'a3', 10),
      {
        label: 'Calls of the search, fail-first',
        unit: '',
        paper: 3,
        where: '§III-G',
        ours: (saved) => solved(saved).calls.failFirst ?? NaN,
      },
      {
        label: 'Calls of the search, unordered',
        unit: '',
        paper: 7,
        where: '§III-G',
        ours: (saved) => solved(saved).calls.unordered ?? NaN,
        differs: { why: 'The paper lists no code for its search, and ours needs fewer calls here.', heldTo: [4, 6] },
      },
      {
        label: 'ALU: aggressors ruled out',
        unit: '%',
        paper: [11.5, 50],
        where: 'Table I',
        ours: async (saved) =>
          100 *
          (mean(await block(saved), ({ exclusions }) => exclusions.filter(Boolean).length / exclusions.length) ?? NaN),
      },
      {
        label: 'ALU: calls saved by the order',
        unit: '%',
        paper: 63.7,
        where: 'Table II',
        ours: async (saved) =>
          100 *
          (mean(
            await block(saved),
            ({ calls }) => 1 - (calls.failFirst ?? MAX_CALLS) / (calls.unordered ?? MAX_CALLS),
          ) ?? NaN),
        differs: {
          why: 'A gain of the same size on other logic. The paper’s own victims range from a loss of 54% to a gain of 98%.',
          heldTo: [40, 62],
        },
      },
    ],
  },
  failure: {
    text: 'The constraints hold for settled values only. Here a1 is the XOR of a signal and its delayed copy, so it always settles low and is ruled out. On the way it pulses, just as a2 switches.',
    saved: retold(
      logicGlitch.saved,
      'An aggressor that is ruled out, and switches',
      'No pair of vectors leaves a1 high, so the set holds only a2. But a1 pulses on the way, and the waveforms show both adding up.',
      { tabs: { windows: 'aggressor-set' } },
    ),
    label: 'Glitch, as a share of the supply',
    unit: '%',
    method: { label: 'The heaviest realizable set', value: (saved) => 100 * solved(saved).noise.bound },
    reference: { label: 'Simulated runs', value: (saved) => simulatedGlitch(saved, 'victim') },
    errs: { side: 'low', byAtLeast: 10 },
  },
  extensions: [
    'A SAT solver confirms the set with two input vectors, or adds the constraint that it breaks.',
    'An aggressor weighs its pulse’s peak, where the paper takes its coupling capacitance.',
  ],
  shownIn: 'Aggressor set',
  examples: ['realizable-set'],
};

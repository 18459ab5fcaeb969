import { mean, range } from 'd3';
import { neighboursOf } from '../../../engine/circuit/circuit';
import type { LogicModel } from '../../../engine/logic/true-noise/witness';
import { between, drawn, driver, gate } from '../../../examples/build';
import { DEFAULT_VIEW, type SavedScenario } from '../../../formats/scenario/scenario';
import { compiled } from '../../core/compiled';
import { trueNoise, type TrueNoise } from '../../logic/true-noise/true-noise';
import type { Card, Figure } from '../card';
import { once } from '../measure';
import { simulatedGlitch } from '../simulated';
import { alu } from './alu';

const [VICTIMS, AGGRESSORS] = [9, 4];
/** Smaller differences, as a share of the supply, are those of the search's time steps. */
const ALIKE = 0.002;

function boundOf({ scenario }: SavedScenario, victim: string, model: LogicModel): TrueNoise {
  const bound = trueNoise(scenario, { victim, sink: null }, 'fall', model);
  if (!bound) throw new Error(`${victim} has no aggressor.`);
  return bound;
}

/** As in the paper, each victim is held high. */
const bounds = once((saved) => {
  const { circuit } = compiled(saved.scenario);
  const victims = circuit.nets.filter((_, net) => neighboursOf(circuit, net).length === AGGRESSORS);
  return range(VICTIMS).map((k) => {
    const { name } = victims[Math.floor((k * victims.length) / VICTIMS)];
    const { aligned, timingOnly, value: timed } = boundOf(saved, name, 'timed');
    return { aligned, timingOnly, timed, zeroDelay: boundOf(saved, name, 'zero-delay').value };
  });
});

function share(label: string, key: 'timingOnly' | 'zeroDelay' | 'timed', paper: Figure['paper']): Figure {
  return {
    label: `${label}, as a share of all aligned`,
    unit: '%',
    paper,
    where: 'Table 1',
    ours: (saved) => 100 * (mean(bounds(saved), (each) => each[key] / each.aligned) ?? NaN),
  };
}

const STRONG = { fromUm: 300, toUm: 500, driver: driver(500, 30) };

const pushed = drawn({
  name: 'pushed-together',
  title: 'Edges that crosstalk brings together',
  description:
    'With fixed delays a2 switches well before a1, so their pulses never add. But pusher can hold back slow, which fires a2, and then the two meet, as the waveforms show.',
  wires: [
    { name: 'victim', track: 1, ...STRONG, driver: driver(600, 30), input: between(0, 0, 'none') },
    { name: 'a1', track: 0, ...STRONG, input: between(500, 500) },
    { name: 'a2', track: 2, ...STRONG, input: gate('buffer', ['slow'], 30) },
    { name: 'slow', track: 4, toUm: 240, driver: driver(4000, 40), loadFf: 10, input: between(100, 100) },
    { name: 'pusher', track: 5, toUm: 240, driver: driver(500, 30), input: between(250, 250) },
  ],
  view: { effect: 'glitch', tabs: { curve: 'logic' }, choices: { 'logic.edge': 'fall' } },
});

export const card: Card = {
  question: 'Which pair of input vectors really gives a net its largest glitch?',
  idea: `Adding all the aggressors’ peaks ignores both timing and logic. Windows bring in timing, and a zero-delay search brings in logic, but each leaves false noise, and the second misses logic glitches.

Give every net a Boolean variable for each moment, under fixed gate delays. A SAT search then finds the two vectors that cause the most noise.`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper takes one victim with four random aggressors in each of nine ISCAS-85 circuits, which we do not carry. We take nine nets with four neighbours, spread over a small ALU. Our means stand beside the paper’s range over its circuits.',
    saved: {
      scenario: alu(
        3,
        'Logic shows four bounds on the victim’s glitch, and the two vectors that reach the tightest. Choose other nets to see how much of their noise is false.',
      ),
      view: {
        ...DEFAULT_VIEW,
        victim: 'p0',
        effect: 'glitch',
        tabs: { curve: 'logic' },
        choices: { 'logic.edge': 'fall' },
      },
    },
    ourValues: [
      'The ALU, its gate delays, and couplings from a seeded placement. The paper’s electrical values are also made up, and not given.',
    ],
    figures: [
      share('Timing only', 'timingOnly', [19, 94]),
      share('Logic only', 'zeroDelay', [50, 100]),
      share('Logic and delays', 'timed', [18, 89]),
      {
        label: 'Victims on which logic and delays exceed timing only',
        unit: '',
        paper: 0,
        where: 'Table 1',
        ours: (saved) => bounds(saved).filter(({ timed, timingOnly }) => timed > timingOnly + ALIKE).length,
      },
      {
        label: 'Victims on which logic only is too low',
        unit: '',
        paper: [1, Infinity],
        where: '§5',
        ours: (saved) => bounds(saved).filter(({ timed, zeroDelay }) => zeroDelay < timed - ALIKE).length,
      },
    ],
  },
  failure: {
    text: 'The delays are fixed, but crosstalk itself moves edges, as the paper notes. Here two aggressors switch apart under quiet delays. Noise on the wire that fires one of them delays it into the other, and their pulses add.',
    saved: pushed.saved,
    label: 'Glitch, as a share of the supply',
    unit: '%',
    method: { label: 'Logic and fixed delays', value: (saved) => 100 * boundOf(saved, 'victim', 'timed').value },
    reference: { label: 'Simulated runs', value: (saved) => simulatedGlitch(saved, 'victim') },
    errs: { side: 'low', byAtLeast: 15 },
  },
  extensions: [
    'Pulses are the exact waveforms, not one RC each, and inputs may switch anywhere in their windows.',
    'A search that runs out of time returns a safe bound, and says so.',
  ],
  shownIn: 'Logic; `lumped` in Compare',
  examples: ['false-noise', 'logic-glitch'],
};

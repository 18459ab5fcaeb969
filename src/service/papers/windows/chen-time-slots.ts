import { range } from 'd3';
import { seededRandom } from '../../../engine/circuit/random';
import { toSlots } from '../../../engine/circuit/stretches';
import { sumOver } from '../../../engine/windows/models/slot-noise';
import { between, drawn, driver, gate } from '../../../examples/build';
import '../../../formats/benchmark/compile';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import { compiled } from '../../core/compiled';
import { findNet, solveVictim } from '../../core/solve';
import { slotNoise, type SlotNoise } from '../../windows/gaps/slot-noise';
import type { Card, Figure } from '../card';
import { once } from '../measure';
import { SKIP_ADDER } from '../skip-adder';

const [LANES, TAPS] = [12, 6];

/** A chain of buffers has a tap after each. Every lane of a bus is fed by one early tap and one late one. */
function tappedBus(): SavedScenario {
  const random = seededRandom(1);
  const lanes = range(LANES).map((lane) => {
    const taps = [0, TAPS / 2].map((first) => `tap${first + random.below(TAPS / 2)}`);
    return {
      name: `bus${lane}`,
      track: lane,
      fromUm: 200,
      toUm: 400,
      driver: driver(1000, 40),
      loadFf: 15,
      input: gate('xor', taps, 20),
    };
  });
  const taps = range(TAPS).map((tap) => ({
    name: `tap${tap}`,
    track: 2 * tap,
    toUm: 40,
    driver: driver(500, 30),
    input: tap === 0 ? between(0, 10) : gate('buffer', [`tap${tap - 1}`], 200),
  }));
  return drawn({
    name: 'tapped-bus',
    title: 'Noise violations in time slots',
    description:
      'Each lane switches early or late, never in between. Slot noise counts the nets over the limit, in slots and in continuous windows. Raise the slot size, and the false alarms return.',
    wires: [...lanes, ...taps].map((wire, k) => ({ ...wire, colour: k % 8 })),
    analysis: { model: 'time-slots', settings: { slotPs: 10, glitchLimit: 0.2 } },
    view: { victim: 'bus5', effect: 'glitch', tabs: { curve: 'slot-noise' } },
  }).saved;
}

const noiseOf = once(({ scenario, view }): SlotNoise => {
  const noise = slotNoise(scenario, view.victim);
  if (!noise) throw new Error('The circuit has no net.');
  return noise;
});

function cleared(saved: SavedScenario): number {
  const { slots, continuous } = noiseOf(saved);
  return 100 * (1 - slots.violations / continuous.violations);
}

function together(size: number, paper: number): Figure {
  const arrivals = [25, 35].map((time) => ({ height: 1, active: toSlots([{ early: time, late: time }], size) }));
  return {
    label: `Of arrivals at 25 and 35 ps, the most in one ${size} ps slot`,
    unit: '',
    paper,
    where: 'Figure 4',
    ours: () => sumOver(arrivals).peak,
  };
}

function glitchOfWaveforms({ scenario }: SavedScenario): number {
  const { circuit } = compiled(scenario);
  const victim = solveVictim(circuit, { ...scenario.analysis, model: 'waveform' }, findNet(circuit, 'victim'));
  return 100 * victim.harm(0, 'rise', 'glitch');
}

export const card: Card = {
  question: 'How many noise violations are false, because a net cannot switch everywhere inside its window?',
  idea: `A net switches only when one of its paths arrives, so its window has gaps. Cut time into slots, and keep one bit for each: can the net switch then?

The bits pass through gates as arrival times do. A victim’s noise is the largest sum of the peaks of aggressors that share a slot. The slot’s size trades accuracy for speed.`,
  formula: String.raw`\text{noise}_i = \max_j \sum_{k \in A_i} \phi_{ki}\, a_{kj}`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper counts the nets whose noise passes a limit, in continuous windows and in slots, on industrial designs of up to half a million nets. Those are not public. We count the same on a 12-lane bus, built so that each lane has a short path and a long one, in slots of 10 ps, against Table 1’s limit of 20% of the supply.',
    saved: tappedBus(),
    ourValues: [
      'The bus, its drivers and its seeded choice of paths.',
      'The adder, with the values that any netlist of primitives is given.',
    ],
    figures: [
      {
        label: 'Violations that slots clear',
        unit: '%',
        paper: [43, 90],
        where: 'Table 2',
        ours: cleared,
        differs: {
          why: 'Our lanes choose among only six arrival times, so a lane’s two neighbours often do switch together.',
          heldTo: [20, 43],
        },
      },
      {
        label: 'Share of a window’s slots that are set',
        unit: '%',
        paper: [5.8, 59.6],
        where: 'Table 2, at 10 ps',
        ours: (saved) => 100 * noiseOf(saved).density,
      },
      {
        label: 'Violations cleared on a carry-skip adder',
        unit: '%',
        paper: [43, 90],
        where: 'Table 2',
        ours: (saved) => cleared({ ...saved, scenario: { ...saved.scenario, circuit: SKIP_ADDER } }),
        differs: {
          why: 'Its paths come in nearly every length, so its windows have no gaps. §2.2 says that slots then gain nothing.',
          heldTo: [-10, 10],
        },
      },
      together(20, 2),
      together(30, 1),
    ],
  },
  failure: {
    text: 'A slot holds an aggressor’s edge, but its pulse lasts much longer on a weakly held victim. Here two aggressors switch a few slots apart, so the sum never has both. The second pulse rides on the tail of the first, and the glitch is far higher than either.',
    saved: drawn({
      name: 'slot-tails',
      title: 'A pulse outlasts its slot',
      description:
        'a1 and a2 share no slot, so Slot noise counts one peak. In the waveforms the second pulse starts from the tail of the first.',
      wires: [
        { name: 'victim', track: 1, driver: driver(6000, 60), input: between(0, 0, 'none'), loadFf: 60 },
        { name: 'a1', track: 0, driver: driver(300, 30), input: between(100, 100) },
        { name: 'a2', track: 2, driver: driver(300, 30), input: between(200, 200) },
      ],
      analysis: { model: 'time-slots' },
      view: { effect: 'glitch', tabs: { curve: 'slot-noise' } },
    }).saved,
    label: 'Glitch, as a share of the supply',
    unit: '%',
    method: { label: 'Peaks that share a slot', value: (saved) => 100 * noiseOf(saved).slots.peak },
    reference: { label: 'Exact waveforms', value: glitchOfWaveforms },
    errs: { side: 'low', byAtLeast: 10 },
  },
  extensions: [
    'The paper’s delays are fixed. We let crosstalk move both ends of each run of slots, and iterate.',
    'We keep rise and fall apart, and repeat the slots with the clock.',
    'Slacks and `--check` add whole waveforms within the slots, so they do count a pulse’s tail.',
  ],
  shownIn: 'Slot noise and `analyze`; model `time-slots`',
  examples: ['gaps-in-a-window'],
};

import type { DriverModel, Outcome } from '../../../engine/gates/driver-model';
import { nonlinear } from '../../../engine/gates/nonlinear/model';
import { crossingTimes } from '../../../engine/gates/simulator/trial';
import { tutuianu } from '../../../engine/gates/tables/tutuianu';
import { between, drawn } from '../../../examples/build';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { Card, Measure } from '../card';
import { subjectIn } from '../compared';
import { percentError } from '../measure';
import { answered, inverter, wholeDelay } from '../with-gates';

const coupled = drawn({
  name: 'fitted-driver',
  title: 'Delay noise on a driver fitted to its tables',
  description:
    'The victim’s driver is rebuilt from its delay and slew tables alone. The aggressor pushes its path across the fitted surface as it does across the transistors’ own.',
  technology: 'ptm130',
  wires: [
    {
      name: 'victim',
      track: 1,
      toUm: 1000,
      driver: inverter(8, 200),
      input: between(400, 400, 'fall'),
      loadFf: 10,
      branches: [{ atUm: 10, track: 3, toUm: 60, loadFf: 0 }],
    },
    {
      name: 'aggressor',
      track: 0,
      fromUm: 250,
      toUm: 1000,
      driver: inverter(8, 100),
      input: between(400, 400, 'rise'),
    },
  ],
  view: { tabs: { waveforms: 'driver' } },
});

const [FAR, NEAR] = [0, 1];

function transition(outcome: Outcome): number {
  const { times, sink } = outcome.traces().noisy;
  const crossings = [0.1, 0.9].flatMap((level) => crossingTimes(times, sink, level));
  return Math.max(...crossings) - Math.min(...crossings);
}

const errorIn =
  (read: (outcome: Outcome) => number, sink: number): Measure =>
  (saved) => {
    const subject = { ...subjectIn(saved, 'slowdown'), sink };
    const [fitted, real] = [tutuianu, nonlinear].map((model) => read(answered(model.worst(subject, 'slowdown'))));
    return Math.abs(percentError(fitted, real));
  };

const held = drawn({
  name: 'held-by-tables',
  title: 'A glitch that the tables never saw',
  description:
    'The victim rests at its rail, in a corner of the surface that no timing path crosses. The fitted gate holds it less firmly than the transistors do.',
  wires: [
    { name: 'victim', track: 1, driver: inverter(2, 100), input: between(0, 0, 'none') },
    { name: 'aggressor', track: 0, driver: inverter(8, 60), input: between(200, 200) },
  ],
  view: { effect: 'glitch', edge: 'rise', tabs: { waveforms: 'driver' } },
});

const glitchBy = (model: DriverModel, saved: SavedScenario): number =>
  100 * answered(model.worst(subjectIn(saved, 'glitch'), 'glitch')).value;

export const card: Card = {
  question: 'Can a gate’s timing tables alone say how it responds to noise?',
  idea: `A gate’s resistance changes tenfold as it switches, so no one resistor can stand for it under noise. What is needed is its current for every pair of input and output voltages.

Each entry of the delay and slew tables is a path across that plane. Finite elements, run in reverse, find the surface that takes all those paths on time.`,
  formula: String.raw`\int \beta_k \Big(\sum_{ij} I_{ij}\,\psi_{ij}(V_\text{in}, V_\text{out}) - C\,\frac{dV_\text{out}}{dt}\Big)\,dt = 0`,
  experiment: {
    rebuilt: 'kind',
    text: 'A victim is coupled over three quarters of its length to an aggressor that switches during its edge. The fitted driver is held against the transistors, at both ends of the wire. We do not have the paper’s four-input NAND, so ours is an inverter.',
    saved: coupled.saved,
    ourValues: [
      'Generic 130 nm inverters of size 8, a 1 mm wire, and input ramps of 200 and 100 ps.',
      'Our transistor simulator stands in for SPICE.',
    ],
    figures: [
      {
        label: 'Error of the noisy delay, near end',
        unit: '%',
        paper: 1.8,
        where: 'Table 1',
        ours: errorIn(wholeDelay, NEAR),
        better: 'lower',
      },
      {
        label: 'Error of the noisy delay, far end',
        unit: '%',
        paper: 0.54,
        where: 'Table 1',
        ours: errorIn(wholeDelay, FAR),
        better: 'lower',
      },
      {
        label: 'Error of the 10–90% time, near end',
        unit: '%',
        paper: 8.1,
        where: 'Table 1',
        ours: errorIn(transition, NEAR),
        better: 'lower',
      },
      {
        label: 'Error of the 10–90% time, far end',
        unit: '%',
        paper: 3.99,
        where: 'Table 1',
        ours: errorIn(transition, FAR),
        better: 'lower',
      },
    ],
  },
  failure: {
    text: 'Timing paths say little about a gate at rest, so from tables alone its hold on a quiet wire is a guess. The paper knows this: it adds a measured holding resistance, and suggests characterising with noise too.',
    saved: held.saved,
    label: 'Glitch, as a share of the supply',
    unit: '%',
    method: { label: 'Fitted to tables', value: (saved) => glitchBy(tutuianu, saved) },
    reference: { label: 'Transistors, simulated', value: (saved) => glitchBy(nonlinear, saved) },
    errs: { side: 'high', byAtLeast: 2 },
  },
  extensions: [
    'Our surface has 8 × 8 bilinear elements for the paper’s one quadratic, and stays near a plain inverter where no path goes.',
    'The gate’s capacitances are fitted too, and a cell of several stages is its last stage behind a delay.',
  ],
  shownIn: 'Driver; driver model `tutuianu`',
  examples: ['table-driver'],
};

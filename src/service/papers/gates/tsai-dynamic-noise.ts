import { dynamicNoise } from '../../../engine/gates/corrected/dynamic-noise';
import { linearHolding } from '../../../engine/gates/corrected/linear';
import { changeBy, GATE_SLOWDOWN } from '../../../engine/gates/driver-method';
import type { DriverModel } from '../../../engine/gates/driver-model';
import { between } from '../../../examples/build';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { Card } from '../card';
import { answerOf, comparing, given, inverter, pair, subjectOf, withWires } from '../gate-pair';

const wire = { toUm: 100, loadFf: 1 };

const circuit = {
  technology: 'ptm65',
  victim: { ...wire, driver: inverter(1, 50), input: between(500, 500, 'fall') },
  view: comparing('gate-slowdown', { tabs: { waveforms: 'dynamic-noise' } }),
};

/** A model's worst slowdown as a percentage of the simulated one, under an aggressor of this size. */
function shareOf(saved: SavedScenario, model: DriverModel, size: number): number {
  const subject = subjectOf(withWires(saved, { aggressor: { driver: inverter(size, 50) } }));
  return (100 * given(model.worst(subject, 'slowdown')).value) / given(GATE_SLOWDOWN.reference(subject)).value;
}

export const card: Card = {
  question: 'Is the noise on a switching victim the same as on one at rest?',
  idea: `No. At rest the driver is a resistor and fights back. In mid-edge it is a current source, so the same aggressor makes a taller pulse, and adding the static pulse to the edge gives too little delay.

The gate needs a time τ₂ to replace the coupled charge. So raise the static pulse by τ₂ over its own slowdown τ₁, and add that.`,
  formula: String.raw`\lambda = \frac{\max N_2}{\max N_1} \approx \frac{\tau_2}{\tau_1}, \qquad \tau_2 = \frac{C_c V_{dd}}{I_{dm}}`,
  experiment: {
    rebuilt: 'kind',
    text: 'Two wires of 100 µm run side by side at the least spacing. A smallest inverter pulls the victim down while one of 1, 3 or 4 times its size pulls the aggressor up. The paper’s 70 nm process is not given, so compare the shares of the simulated slowdown.',
    saved: pair({
      ...circuit,
      title: 'Tsai and Marek-Sadowska’s two wires',
      description:
        'The static pulse gives about half the simulated slowdown, and the raised one a little more than all of it. Make the aggressor as small as the victim, and the raised pulse is far too high.',
      aggressor: { ...wire, driver: inverter(3, 50) },
    }),
    ourValues: ['The generic 65 nm transistors and wires.', 'Input ramps of 50 ps, and loads of 1 fF.'],
    figures: [
      {
        label: 'Dynamic noise, as a share of the simulated slowdown, with an aggressor of size 3',
        unit: '%',
        paper: 108.5,
        where: '§4: 127 ps against 117',
        ours: (saved) => shareOf(saved, dynamicNoise, 3),
        within: 5,
      },
      {
        label: 'The same with size 1, where it is an upper bound',
        unit: '%',
        paper: [100, Infinity],
        where: '§4',
        ours: (saved) => shareOf(saved, dynamicNoise, 1),
      },
      {
        label: 'The static pulse’s share, with size 4',
        unit: '%',
        paper: 30.4,
        where: '§1: 34 ps against 112',
        ours: (saved) => shareOf(saved, linearHolding, 4),
        differs: {
          why: 'It is far too low here too, but less so. The share depends on how much more firmly a transistor holds than it switches, and ours are not the paper’s.',
          heldTo: [45, 60],
        },
      },
    ],
  },
  failure: {
    text: 'τ₂ charges the victim with the aggressor’s whole swing. A slow aggressor has made only a little of it when the victim passes 50%, yet the pulse is raised as if it had made it all.',
    saved: pair({
      ...circuit,
      title: 'A slow aggressor',
      description: 'Most of the coupled charge comes after the victim has switched, but dynamic noise counts it all.',
      aggressor: { ...wire, driver: inverter(1, 50), loadFf: 60 },
    }),
    label: 'Worst slowdown',
    unit: 'ps',
    method: { label: 'Dynamic noise', value: answerOf(changeBy(dynamicNoise, 'slowdown')) },
    reference: { label: 'Nonlinear simulation', value: answerOf(GATE_SLOWDOWN.reference) },
    errs: { side: 'high', byAtLeast: 20 },
  },
  extensions: [
    'The paper takes the quiet edge and the static pulse from SPICE. Ours come from the nonlinear and the linear model.',
    'It leaves the worst alignment of several dynamic pulses open. We find it, within their windows.',
    'λ is never under 1. We say where the result passes the paper’s bound τ₂, and decline where the raised noise alone would flip the victim.',
  ],
  shownIn: 'Dynamic noise',
  examples: ['dynamic-noise'],
};

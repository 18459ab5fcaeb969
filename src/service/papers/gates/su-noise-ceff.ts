import { max } from 'd3';
import type { Subject } from '../../../engine/estimates/method';
import { suGlitch } from '../../../engine/gates/tables/combined-glitch';
import { COMBINED_GLITCH, publishedSu } from '../../../engine/gates/tables/su';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { Card, Figure } from '../card';
import { answerOf, comparing, given, inverter, pair, subjectOf } from '../gate-pair';
import { once } from '../measure';

const PAPER_SUPPLY = 1.2;

/** Table 3's input glitches: the peak in volts, and the width in ps. */
const INPUTS = [...[0.86, 0.63, 0.48, 0.35].flatMap((volts) => [100, 200].map((ps) => [volts, ps])), [0.12, 200]];

function withInput(saved: SavedScenario, [volts, ps]: readonly number[]): Subject {
  return { ...subjectOf(saved), settings: { inputGlitch: volts / PAPER_SUPPLY, inputGlitchPs: ps } };
}

/** The victim under each of those glitches. */
export function publishedCases(saved: SavedScenario): Subject[] {
  return INPUTS.map((input) => withInput(saved, input));
}

const errors = once((saved) =>
  publishedCases(saved).map(
    (subject) => 100 * (given(publishedSu.answer(subject)).value / given(COMBINED_GLITCH.reference(subject)).value - 1),
  ),
);

function peakError(row: number, paper: number): Figure {
  const [volts, ps] = INPUTS[row];
  const label = `Error of the combined peak, input ${volts} V by ${ps} ps`;
  return { label, unit: '%', paper, where: 'Table 3', ours: (saved) => errors(saved)[row], within: 5 };
}

const line = { toUm: 1000, resistanceOhm: 170, groundFf: 135, loadFf: 5, driver: inverter(32, 100) };
const view = comparing('combined-glitch', { effect: 'glitch', edge: 'fall', tabs: { curve: 'glitch' } });

export const card: Card = {
  question: 'How high is a glitch that comes through the driver just as the aggressors switch?',
  idea: `A glitch at a gate’s input weakens its hold, so the two glitches together are higher than their sum.

Simulate the gate on one effective capacitance, and match its output with a triangle behind a resistor. That resistor is the weakened gate. The coupled noise meets it too, so the circuit is linear again and the peaks may be added.`,
  formula: String.raw`R_{\text{TH}} = \frac12\,\frac{\partial\,(2A_o/P_o + \Delta t)}{\partial C}`,
  experiment: {
    rebuilt: 'kind',
    text: 'Inverters drive two coupled lines of 1 mm and 0.2 pF at 130 nm. Nine glitches, from a tenth to over two thirds of the supply, arrive at the victim’s driver. As in the paper, the coupled glitch alone is only about a tenth of the supply.',
    saved: pair({
      title: 'Su’s two lines',
      description:
        'Most of this glitch comes through the driver. The published method is within a tenth of the simulation, as its paper says.',
      victim: line,
      aggressor: line,
      couplingFf: 60,
      analysis: { settings: { inputGlitch: 0.525, inputGlitchPs: 200 } },
      view,
    }),
    ourValues: [
      'The generic 130 nm transistors, of size 32, with the paper’s voltages as shares of its 1.2 V.',
      'Lines of 170 Ω, with 60 fF of their capacitance between them. These and the size give glitches about as high as the paper’s.',
      'An aggressor’s input ramp of 100 ps, and a victim held high.',
    ],
    figures: [
      {
        label: 'Largest error of the combined peak, over the nine',
        unit: '%',
        paper: [-Infinity, 9.4],
        where: 'Table 3',
        ours: (saved) => max(errors(saved), Math.abs) ?? NaN,
      },
      peakError(1, -4.6),
      peakError(3, -7.7),
      peakError(7, -2.9),
      {
        label: 'Effective capacitance, input 0.63 V by 200 ps',
        unit: 'fF',
        paper: 180,
        where: 'Table 4',
        ours: (saved) => suGlitch(withInput(saved, INPUTS[3]), 'published').driver.effectiveCapacitance,
        within: 15,
      },
    ],
  },
  failure: {
    text: 'A small driver beside a strong aggressor. The resistor comes from the propagated glitch alone, which is tiny here. The coupled noise itself drives the holding transistor towards saturation, and the resistor knows nothing of that.',
    saved: pair({
      title: 'A glitch that is mostly coupled',
      description: 'The published resistance is that of a gate with a small glitch on it, and this glitch is large.',
      victim: { toUm: 200, driver: inverter(1, 100) },
      aggressor: { toUm: 200, driver: inverter(4, 100) },
      analysis: { settings: { inputGlitch: 0.4, inputGlitchPs: 200 } },
      view,
    }),
    label: 'Combined peak, as a share of the supply',
    unit: '%',
    method: { label: 'As published', value: answerOf(publishedSu.answer, 100) },
    reference: { label: 'Nonlinear simulation', value: answerOf(COMBINED_GLITCH.reference, 100) },
    errs: { side: 'low', byAtLeast: 8 },
  },
  extensions: [
    'The method `su` gives the coupled noise a resistance matched to the gate with both glitches at once. `su-published` is the paper’s.',
    'The Glitch view shows `su`, and holds it against the receiver’s rejection curve.',
    'The paper also has lines with inductance, which we do not model.',
  ],
  shownIn: 'Glitch',
  examples: ['two-glitches'],
};

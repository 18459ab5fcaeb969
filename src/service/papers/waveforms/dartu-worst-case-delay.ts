import { max, range } from 'd3';
import { chargeSharing } from '../../../engine/estimates/glitch/charge-sharing';
import { GLITCH } from '../../../engine/estimates/glitch/question';
import { peakAlignment } from '../../../engine/estimates/slowdown/peak-alignment';
import { coupledCeff } from '../../../engine/gates/corrected/coupled-ceff';
import { linear } from '../../../engine/gates/corrected/linear';
import type { DriverModel, Outcome } from '../../../engine/gates/driver-model';
import { nonlinear } from '../../../engine/gates/nonlinear/model';
import { between, drawn, driver } from '../../../examples/build';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { Card } from '../card';
import { estimateBy, referenceFor, subjectIn } from '../compared';
import { percentError, windowOf, withWire } from '../measure';

import { answered, inverter, wholeDelay } from '../with-gates';

const [GROUND_FF, COUPLING_FF] = [60, 100];
const LUMPED = { resistanceOhm: 0, groundFf: GROUND_FF - 5, loadFf: 5, driver: driver(1000, 50) };

const pair = drawn({
  name: 'dominant-coupling',
  title: 'Two gates under dominant coupling',
  description:
    'The coupling is 5/8 of each wire’s capacitance. Peak alignment gives the exact worst slowdown, and doubling the capacitor falls short of it. Choose “Slowdown with real gates” for the effective capacitance.',
  technology: 'ptm130',
  wires: [
    { name: 'victim', track: 1, ...LUMPED, input: between(400, 400) },
    { name: 'aggressor', track: 2, ...LUMPED, input: between(0, 900) },
  ],
  couplingOverrides: [{ wires: ['victim', 'aggressor'], capacitanceFf: COUPLING_FF }],
  view: { edge: 'rise', tabs: { windows: 'compare' }, choices: { 'compare.question': 'slowdown' } },
});

const latePulse = drawn({
  name: 'late-pulse',
  title: 'A pulse after the ramp',
  description:
    'The aggressor falls faster than the victim rises, and hits it late in its edge, after the fitted ramp has ended. The effective capacitance does not see that pulse, and the fixed resistor drains it too fast.',
  wires: [
    { name: 'victim', track: 1, toUm: 500, driver: inverter(4, 20), input: between(200, 200, 'rise') },
    { name: 'aggressor', track: 2, toUm: 500, driver: inverter(4, 20), input: between(0, 1200, 'fall') },
  ],
  analysis: { driverModel: 'nonlinear' },
  view: { tabs: { windows: 'compare' }, choices: { 'compare.question': 'gate-slowdown' } },
});

const worstBy = (model: DriverModel, saved: SavedScenario): Outcome =>
  answered(model.worst(subjectIn(saved, 'slowdown'), 'slowdown'));

/** The victim alone, with its coupling grounded so many times over. */
function groundedArrival(saved: SavedScenario, times: number): number {
  const { scenario, view } = withWire(saved, 'victim', { groundFf: LUMPED.groundFf + times * COUPLING_FF });
  const circuit = {
    ...scenario.circuit,
    couplingOverrides: [{ wires: ['victim', 'aggressor'] as const, capacitanceFf: 0 }],
  };
  return windowOf({ scenario: { ...scenario, circuit }, view }, 'victim').late;
}

/** Tries every quarter of a picosecond, and knows nothing of where the worst should be. */
function sweptSlowdown(saved: SavedScenario): number {
  const at = answered(linear.atSkew(subjectIn(saved, 'slowdown'), 'slowdown', 'quiet'));
  return max(range(-400, 500, 0.25), (skew) => at(skew).value) ?? NaN;
}

export const card: Card = {
  question: 'What is a gate’s worst delay when most of its load is coupling to a wire that also switches?',
  idea: `With linear drivers the noise adds to the quiet edge, and the worst alignment needs no search. The pulse should peak just when the quiet edge is that peak’s height past 50%.

To a real gate, noise current is only more load. So each gate gets an effective capacitance that draws the same charge, and loads and alignment are iterated together.`,
  formula: String.raw`v_\text{quiet}(t_\text{worst}) = \tfrac12 V_{DD} + V_\text{noise}`,
  experiment: {
    rebuilt: 'kind',
    text: 'Two gates drive capacitors, with a larger one between them, as in Figures 4 and 6. The paper’s charge sharing of 62.5% fixes the ratio of coupling to ground at 5 to 3. Its other values are not in its text.',
    saved: pair.saved,
    ourValues: [
      'Equal drivers of 1 kΩ with 50 ps ramps, on 60 fF, with 100 fF between them.',
      'For the last figure, 130 nm inverters of that strength, with our transistor simulator in place of SPICE.',
    ],
    figures: [
      {
        label: 'Glitch by charge sharing, which we set',
        unit: '%',
        paper: 62.5,
        where: '§III.1',
        ours: (saved) => 100 * estimateBy(chargeSharing, saved),
      },
      {
        label: 'The real glitch',
        unit: '%',
        paper: 25,
        where: '§III.1',
        ours: (saved) => 100 * referenceFor(GLITCH, saved),
        within: 1,
      },
      {
        label: 'Worst arrival beyond that with the coupling grounded twice',
        unit: 'ps',
        paper: [0, Infinity],
        where: 'Figure 7',
        ours: (saved) => windowOf(saved, 'victim').late - groundedArrival(saved, 2),
      },
      {
        label: 'Error of peak alignment, against a sweep of the skew',
        unit: '%',
        paper: 0,
        where: '§V.1',
        ours: (saved) => percentError(estimateBy(peakAlignment, saved), sweptSlowdown(saved)),
        within: 0.1,
      },
      {
        label: 'Error of the worst delay by effective capacitances',
        unit: '%',
        paper: [-5, 5],
        where: '§V.2',
        ours: (saved) => percentError(wholeDelay(worstBy(coupledCeff, saved)), wholeDelay(worstBy(nonlinear, saved))),
      },
    ],
  },
  failure: {
    text: 'The effective capacitance counts only the charge drawn while the gate’s fitted source is ramping. A fast aggressor does its worst later than that. Its pulse then meets a fixed resistor, which drains it faster than a transistor can.',
    saved: latePulse.saved,
    label: 'Worst slowdown',
    unit: 'ps',
    method: { label: 'Effective capacitances', value: (saved) => worstBy(coupledCeff, saved).value },
    reference: { label: 'Transistors, simulated', value: (saved) => worstBy(nonlinear, saved).value },
    errs: { side: 'low', byAtLeast: 100 },
  },
  extensions: [
    'The paper lets an aggressor switch at any time. Our envelope finds the worst alignment within windows, and gives the paper’s when there are none.',
  ],
  shownIn: 'Waveforms; `peak-alignment` and `coupled-ceff` in Compare',
  examples: ['doubled-capacitor'],
};

import { trueWorst } from '../../../engine/gates/corrected/choi-scoring';
import { GATE_SPEEDUP } from '../../../engine/gates/driver-method';
import type { DelayEffect } from '../../../engine/gates/driver-model';
import { miller, millerSpeedup } from '../../../engine/gates/miller';
import type { Card, Figure } from '../card';
import { answerOf, comparing, given, inverter, pair, subjectOf } from '../gate-pair';

/** This size has the paper's widths, 1.25 and 2.5 µm. */
const gates = { driver: inverter(3.2, 50), loadFf: 10 };
const long = { ...gates, toUm: 300, resistanceOhm: 187.5, groundFf: 52 };
const short = { ...gates, toUm: 100, resistanceOhm: 62.5, groundFf: 16 };

const about = {
  title: 'Avot and Louërat’s first case',
  description:
    'A short wire beside the start of a long one. The Miller factor with its noise term lands near the simulated gates. Choose the speedup for the shortest delay.',
  couplingFf: 9,
  view: comparing('gate-slowdown', { edge: 'rise' }),
};

const longVictim = pair({ ...about, victim: long, aggressor: short });
const shortVictim = pair({ ...about, victim: short, aggressor: long });

/** The paper's measure: the whole delay from the gate's input, as the tables give it. */
function delayError(wire: 'long' | 'short', effect: DelayEffect, model: number, simulated: number): Figure {
  return {
    label: `Error of the ${wire} wire’s ${effect === 'slowdown' ? 'longest' : 'shortest'} delay`,
    unit: '%',
    paper: Number((100 * (model / simulated - 1)).toFixed(1)),
    where: `Tables 1 and 2: ${model} ps against ${simulated}`,
    ours(saved) {
      const subject = subjectOf(wire === 'long' ? saved : shortVictim, { effect });
      const worst = trueWorst(subject, effect);
      const { value } = given((effect === 'slowdown' ? miller : millerSpeedup).answer(subject));
      return worst ? (100 * (value - worst.change)) / worst.delay : NaN;
    },
    // The paper's own errors on its two wires differ by about as much.
    within: 5,
  };
}

export const card: Card = {
  question: 'Can a few numbers for each pair of wires give a coupled net’s longest and shortest delay?',
  idea: `Ground each coupling m times, from 0 to 2 by the two edges’ directions and slopes. If a net has one slope everywhere, its Elmore delay is linear in m and the gate’s π load a polynomial, so the RC tree can be thrown away.

Slopes and factors are iterated. The time to make up a lumped glitch is then added, or taken off.`,
  formula: String.raw`m = 1 \pm \min\!\Big(1, \frac{T_v}{T_a}\Big), \qquad \Delta t = \Delta t_\pi + k\,(m - 1) \pm T_v \sum V_{\max}`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper’s first case has a wire of 16 fF coupled by 9 fF to one of 52 fF, with 62.5 Ω in each 100 µm and loads of 10 fF. Its reference is transistors, and its error is of the whole delay, the gate’s included.',
    saved: longVictim,
    ourValues: [
      'The generic 130 nm transistors, at the widths of the paper’s 250 nm ones.',
      'Lengths of 100 and 300 µm, which we infer from the capacitances.',
      'Input ramps of 50 ps, and a rising victim.',
    ],
    figures: [
      delayError('long', 'slowdown', 86.2, 83.1),
      delayError('long', 'speedup', 54.7, 54.6),
      delayError('short', 'slowdown', 36.2, 36.3),
      {
        ...delayError('short', 'speedup', 29, 27.6),
        differs: {
          why: 'Ours is as close, but on the safe side. The paper fell back to a single capacitor for this delay.',
          heldTo: [-5, 0],
        },
      },
    ],
  },
  failure: {
    text: 'The paper warns of tight coupling. Here it is most of each wire’s capacitance. A factor of 0 already takes all of it away, and the noise term takes the same charge off again: more than the whole delay is gone.',
    saved: pair({
      title: 'Tight coupling',
      description:
        'The Miller factor and the noise term both count the coupled charge, so the speedup is far too large.',
      victim: { ...long, groundFf: 10 },
      aggressor: { ...long, groundFf: 10 },
      couplingFf: 80,
      view: comparing('gate-speedup', { effect: 'speedup', edge: 'rise' }),
    }),
    label: 'Time gained at the earliest arrival',
    unit: 'ps',
    method: { label: 'Miller factor', value: answerOf(millerSpeedup.answer, -1) },
    reference: { label: 'Nonlinear simulation', value: answerOf(GATE_SPEEDUP.reference, -1) },
    errs: { side: 'high', byAtLeast: 25 },
  },
  extensions: [
    'The paper simulates the gate on its π load. We drive that load with the gate’s linear model.',
    'Its recursion needs a tree. We write the same sums as moments, which also hold with loops.',
  ],
  shownIn: '`miller` and `miller-speedup` in Compare',
  examples: ['weak-victim'],
};

import { mean, range } from 'd3';
import { EDGES } from '../../../engine/circuit/windows';
import type { EquivalentMethod } from '../../../engine/gates/receiver/equivalent';
import { hybrid, leastSquares, sensitivity, timeWeighted } from '../../../engine/gates/receiver/lines';
import { energy, p1 } from '../../../engine/gates/receiver/points';
import type { Card, Figure } from '../card';
import { inverter, pair } from '../gate-pair';
import { once } from '../measure';
import { outputError, outputReadings, receiving, sweptEdges } from './receiver-sweep';

/** A slew of 150 ps from 10% to 90%. */
const RAMP = 187.5;
const line = { toUm: 1000, resistanceOhm: 85, groundFf: 96, loadFf: 1 };
const analysis = { driverModel: 'nonlinear' };

const swept = once((saved) => EDGES.flatMap((edge) => sweptEdges(saved, edge, range(-500, 500, 10))));

function meanError(method: EquivalentMethod, paper: number, differs?: Figure['differs']): Figure {
  return {
    label: `Mean error: ${method.title}`,
    unit: 'ps',
    paper,
    where: method === hybrid ? 'Table 3' : 'Table 1',
    ours: (saved) => mean(swept(saved), (edge) => Math.abs(outputError(method, edge))) ?? NaN,
    within: 5,
    differs,
  };
}

export const card: Card = {
  question: 'Which straight edge should a timer pass to the next gate in place of a noisy one?',
  idea: `Lines through the last 50% crossing ignore the edge’s shape, and plain least squares ignores the gate. Weighting by the gain at each moment of the quiet edge (WLS5) misses noise that comes later.

So look the gain up by voltage instead (SDP). A hybrid uses the cheaper equal-area line wherever the input crosses 50% only once.`,
  formula: String.raw`\min_{a,b} \sum_k \rho\big(v(t_k)\big)\,\big(v(t_k) - a t_k - b\big)^2, \qquad \rho = \frac{\partial v_{\text{out}}}{\partial v_{\text{in}}}\Big|_{\text{quiet}}`,
  experiment: {
    rebuilt: 'kind',
    text: 'The paper’s first configuration: two wires of 1 mm with 100 fF between them, input slews of 150 ps, and a receiver of size 4. The aggressor’s timing takes 200 cases within 1 ns.',
    saved: pair({
      title: 'Nazarian’s first configuration',
      description: 'Drag the pulse along the edge, and see which straight line gives the receiver’s true output.',
      victim: { ...line, driver: inverter(2, RAMP), receiver: { size: 4, loadFf: 40 } },
      aggressor: { ...line, driver: inverter(2, RAMP) },
      couplingFf: 100,
      analysis,
      view: receiving(sensitivity, -40),
    }),
    ourValues: [
      'The generic 130 nm transistors, two drivers of size 2, and a fanout of about 4 at the receiver. Other sizes change the errors severalfold, so a close match is partly chance.',
      'We read the paper’s 4.8 fF as each half of a 100 µm section.',
      'The 200 cases are 100 skews on each edge.',
    ],
    figures: [
      meanError(sensitivity, 9.7),
      meanError(energy, 14.5),
      meanError(leastSquares, 30.9),
      meanError(hybrid, 8.6, {
        why: 'Between equal drivers our input never crosses 50% twice, so the hybrid is always the equal-area line.',
        heldTo: [12, 16],
      }),
      meanError(timeWeighted, 10.3, {
        why: 'Our noise is milder, and seldom moves the receiver’s switching out of the quiet edge’s span.',
        heldTo: [0.5, 4],
      }),
      meanError(p1, 29.3, {
        why: 'With only one crossing there is little to get wrong. So the paper’s ranking does not reproduce here.',
        heldTo: [1, 6],
      }),
    ],
  },
  failure: {
    text: 'The receiver is slow, so its gain is high while the quiet input is already near its rail. A shallow dip comes long after it has switched. It passes through those same voltages, so it counts heavily and tilts the line.',
    saved: pair({
      title: 'A dip after the receiver has switched',
      description: 'The dip does nothing to the output, but SDP weights it by its voltage and not by its time.',
      victim: { ...line, driver: inverter(4, 100), receiver: { size: 4, loadFf: 100 } },
      aggressor: { ...line, driver: inverter(16, 100) },
      couplingFf: 58,
      analysis,
      view: receiving(sensitivity, 450),
    }),
    ...outputReadings(sensitivity),
    errs: { side: 'high', byAtLeast: 50 },
  },
  extensions: [
    'We simulate the receiver on each line, where a timer reads a table, and integrate where the paper takes 35 samples.',
    'A weighted line may not start long before the input moves. Without that limit SDP’s mean error here is over twice as large.',
    'Where the quiet input and output do not overlap, the paper shifts its line forward again. Our receiver adds that delay itself.',
  ],
  shownIn: 'Receiver',
  examples: ['noisy-receiver'],
};

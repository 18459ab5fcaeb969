import { max, range } from 'd3';
import type { Edge } from '../../../engine/circuit/windows';
import type { EquivalentMethod } from '../../../engine/gates/receiver/equivalent';
import { equivalentWaveform } from '../../../engine/gates/receiver/hashimoto';
import { p1 } from '../../../engine/gates/receiver/points';
import type { SavedScenario } from '../../../formats/scenario/scenario';
import type { Card } from '../card';
import { inverter, pair } from '../gate-pair';
import { once } from '../measure';
import { outputError, outputReadings, receiving, sweptEdges } from './receiver-sweep';

const line = { toUm: 1000, resistanceOhm: 85, groundFf: 96, loadFf: 1 };
const analysis = { driverModel: 'nonlinear' };

const SKEWS = range(-200, 500, 10);
const swept = once((saved) => ({ rise: sweptEdges(saved, 'rise', SKEWS), fall: sweptEdges(saved, 'fall', SKEWS) }));

/** The paper's measure is the change of delay, so a method's error on the quiet edge does not count. */
function worstError(saved: SavedScenario, method: EquivalentMethod, edge: Edge): number {
  const edges = swept(saved)[edge];
  const quiet = outputError(method, { ...edges[0], noisy: edges[0].quiet });
  return max(edges, (each) => Math.abs(outputError(method, each) - quiet)) ?? NaN;
}

export const card: Card = {
  question: 'Which clean edge makes the next gate do what the noisy one does?',
  idea: `A timer passes on the last 50% crossing and the quiet slew. But the next gate may have switched before that crossing, or may still feel a dip that never reaches 50%.

So fit a clean edge by least squares, and count each moment by the gate’s gain at that voltage. The fit need not pass 50% when the noisy edge does.`,
  formula: String.raw`\min_f \int_{t_1}^{t_2} \left|\frac{\partial v_{\text{out}}}{\partial v_{\text{in}}}\right|_{v_{\text{in}} = g(t)} \big(f(t) - g(t)\big)^2 dt`,
  experiment: {
    rebuilt: 'kind',
    text: 'Two wires of 1 mm have the paper’s 85 Ω, 96 fF to ground and 58 fF between them. Inverters of size 4 drive and receive the victim, and the receiver drives 100 fF. The aggressor is swept past the edge in steps of 10 ps.',
    saved: pair({
      title: 'Hashimoto’s two wires',
      description:
        'The dip comes as the receiver switches. Drag the pulse, and compare Hashimoto’s fit with the quiet slew, which is what a timer does.',
      victim: { ...line, driver: inverter(4, 100), receiver: { size: 4, loadFf: 100 } },
      aggressor: { ...line, driver: inverter(16, 100) },
      couplingFf: 58,
      analysis,
      view: receiving(equivalentWaveform, 120),
    }),
    ourValues: [
      'The generic 130 nm transistors, an aggressor of size 16, and the victim’s input ramp of 100 ps.',
      'We measure at the receiver’s output. The paper measures one gate later.',
      'It does not say which edge Figure 10 is of, so we give both.',
    ],
    figures: [
      {
        label: 'Largest error of the last crossing with the quiet slew, falling',
        unit: 'ps',
        paper: 32,
        where: '§4.1',
        ours: (saved) => worstError(saved, p1, 'fall'),
        within: 5,
      },
      {
        label: 'Of the equivalent waveform, falling',
        unit: 'ps',
        paper: 3,
        where: '§4.1',
        ours: (saved) => worstError(saved, equivalentWaveform, 'fall'),
        within: 5,
      },
      {
        label: 'Of the last crossing, rising',
        unit: 'ps',
        paper: 32,
        where: '§4.1',
        ours: (saved) => worstError(saved, p1, 'rise'),
        differs: { why: 'Our victim is weaker when it rises, so the same aggressor dents it more.', heldTo: [37, 55] },
      },
      {
        label: 'Of the equivalent waveform, rising',
        unit: 'ps',
        paper: 3,
        where: '§4.1',
        ours: (saved) => worstError(saved, equivalentWaveform, 'rise'),
        differs: { why: 'The fit takes away most of the error here too, but less than in the paper.', heldTo: [8, 18] },
      },
    ],
  },
  failure: {
    text: 'A late pulse is deep enough to switch a fast receiver back. Its output glitches and crosses 50% again much later. One clean edge can give only one crossing, and the fit keeps to the first.',
    saved: pair({
      title: 'The receiver’s output glitches',
      description: 'The dip switches the receiver back for a moment. No single clean edge can stand for that.',
      victim: { toUm: 200, groundFf: 10, driver: inverter(1, 50), receiver: { size: 1, loadFf: 2 } },
      aggressor: { toUm: 200, groundFf: 10, driver: inverter(16, 20) },
      couplingFf: 40,
      analysis,
      view: receiving(equivalentWaveform, 500),
    }),
    ...outputReadings(equivalentWaveform),
    errs: { side: 'low', byAtLeast: 100 },
  },
  extensions: [
    'We simulate the receiver on the fitted edge, where the paper reads a table.',
    'A fit may not start long before the input moves. Without that limit the fit’s largest errors here are two to three times as large.',
    'The method `tracking-fit` is ours: the same shape, weighted by the gain at each moment.',
  ],
  shownIn: 'Receiver; the toggle in Paths',
  examples: ['noisy-receiver'],
};

/** The solver's own driver model, set beside the papers' in the comparison. */
import type { Method } from '../estimates/method';
import { ofExtremeEdge } from '../estimates/slowdown/question';
import { GATE_SLOWDOWN, speedupMethod } from './driver-method';
import type { DelayEffect } from './driver-model';

function changeBy(effect: DelayEffect): Method['answer'] {
  return ofExtremeEdge(effect, ({ victim: { real }, sink, edge }) =>
    real.model.setup(edge, effect).gate
      ? { value: real.harm(sink, edge, effect) }
      : { declined: 'The victim’s driver has no timing tables: it is neither a sized gate nor a library cell.' },
  );
}

export const realGates: Method = {
  id: 'real-gates',
  title: 'Real gates, the default',
  question: GATE_SLOWDOWN,
  card: {
    idea: 'Our own extension. The gate is a saturating current fitted to its timing tables, simulated once on its lumped net. An edge and pulses that give the same answer then add up as usual.',
    formula: String.raw`I = I_0 \tanh\frac{V_{DD} - V}{V_k}\,\big(1 + \lambda (V_{DD} - V)\big)`,
    assumptions:
      'The victim’s driver is a sized gate or a library cell. Aggressors keep their linear drivers, and the fit is made with all of them at their worst.',
    source: { paper: 'tsai-dynamic-noise', where: 'for why a switching gate is not a resistor' },
  },
  answer: changeBy('slowdown'),
};

export const realGatesSpeedup = speedupMethod(realGates, changeBy('speedup'));

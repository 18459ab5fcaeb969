import { SLOT, type Arrivals } from '../../engine/windows/arrivals';
import type { Evaluator, WindowModel } from '../../engine/windows/window-model';

/**
 * The runs from below and from above mostly end by asking the same of each net, and without gates they ask nothing else.
 * This model gives a net's last answer again for as long as the windows that it reads stay the same.
 */
export function remembering(model: WindowModel): WindowModel {
  return {
    ...model,
    prepare(circuit, settings) {
      const evaluator = model.prepare(circuit, settings);
      const known = new Map<number, { readonly read: readonly number[]; readonly slots: Float64Array }>();
      return {
        ...evaluator,
        evaluate(net, arrivals, aggressors, slots) {
          if (aggressors !== 'windows') return evaluator.evaluate(net, arrivals, aggressors, slots);
          const [read, last] = [timesRead(evaluator, net, arrivals), known.get(net)];
          if (last?.read.every((time, k) => time === read[k])) return void slots.set(last.slots);
          const detail = evaluator.evaluate(net, arrivals, aggressors, slots);
          // A model with gaps reads more than these times.
          if (!detail) known.set(net, { read, slots: slots.slice(0, SLOT * arrivals.sinkCount(net)) });
          return detail;
        },
      };
    },
  };
}

function timesRead(evaluator: Evaluator, net: number, arrivals: Arrivals): number[] {
  const read: number[] = [];
  evaluator.visitInputs(net, (input) => {
    for (let k = arrivals.sinkIndex(input, 0); k < arrivals.sinkIndex(input + 1, 0); k++) read.push(arrivals.times[k]);
  });
  return read;
}

/** When each net switches without crosstalk, for the few times that windows need before they are iterated. */
import type { Net } from '../../circuit/circuit';
import { hull, type Edge, type EdgeWindows, type Interval } from '../../circuit/windows';
import type { PinRef } from '../timed-design';
import type { DelayCalculator } from './delay-calculator';
import { added, byEdge, sinkDelay } from './derated';

/** A negative sink is the net's driving pin. */
export type ArrivalAt = (pin: PinRef, edge: Edge) => Interval;

export function quietArrivals(calculator: DelayCalculator, nets: readonly Pick<Net, 'input' | 'arcs'>[]): ArrivalAt {
  const launched = new Array<EdgeWindows>(nets.length);
  const arrivalAt: ArrivalAt = ({ net, sink }, edge) => {
    const pinDelay = calculator.stages[net].pinDelay(edge);
    const delay = sink < 0 ? { early: pinDelay, late: pinDelay } : sinkDelay(calculator, net, sink, edge);
    return added(launched[net][edge], delay);
  };
  for (const net of calculator.graph.order) {
    const { input, arcs } = nets[net];
    launched[net] = byEdge((edge) =>
      arcs.reduce((all, { fromNet, fromSink, fromEdge, toEdge, minDelay, maxDelay }) => {
        if (toEdge !== edge) return all;
        return hull(
          all,
          added(arrivalAt({ net: fromNet, sink: fromSink }, fromEdge), { early: minDelay, late: maxDelay }),
        );
      }, input[edge]),
    );
  }
  return arrivalAt;
}

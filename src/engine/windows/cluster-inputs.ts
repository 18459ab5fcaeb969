import type { Circuit } from '../circuit/circuit';
import { aggressorsOf } from '../waveforms/aggressors';
import { visitFanIn } from './launch';
import { routedClusters } from './routed-clusters';
import type { Evaluator } from './window-model';

/**
 * Visits the nets whose arrivals decide when a victim and its aggressors launch. A pulse starts at the aggressor's
 * source, so what matters is the arrival at its gate, not at its sinks.
 */
export function clusterInputsOf(circuit: Circuit): Evaluator['visitInputs'] {
  // A net's fan-in is asked for by each of its neighbours, so it is listed once.
  const fanIns: number[] = [];
  const [starts, ends] = [new Int32Array(circuit.nets.length).fill(-1), new Int32Array(circuit.nets.length)];
  const list = (input: number): number => fanIns.push(input);
  return (net, visit) => {
    const members = circuit.routed
      ? routedClusters(circuit).of(net).members
      : [net, ...aggressorsOf(circuit, net).map((aggressor) => aggressor.net)];
    for (let k = 0; k < members.length; k++) {
      const member = members[k];
      if (starts[member] < 0) {
        starts[member] = fanIns.length;
        visitFanIn(circuit, member, list);
        ends[member] = fanIns.length;
      }
      for (let at = starts[member]; at < ends[member]; at++) visit(fanIns[at]);
    }
  };
}

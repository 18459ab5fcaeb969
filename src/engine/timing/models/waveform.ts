/** Windows from superposed waveforms at their exact worst alignment, and the same with every aggressor quiet. */
import type { Circuit } from '../../circuit/circuit';
import { EDGES } from '../../circuit/windows';
import { EDGE_OFFSET, SLOT } from '../arrivals';
import { visitFanIn } from '../launch';
import { Victim } from '../victim';
import type { Evaluator, WindowModel } from '../window-model';

function writeArrivals(victim: Victim, slots: Float64Array): undefined {
  victim.circuit.nets[victim.net].sinks.forEach((_, sink) => {
    for (const edge of EDGES) {
      const at = SLOT * sink + EDGE_OFFSET[edge];
      slots[at] = victim.arrival(sink, edge, 'speedup');
      slots[at + 1] = victim.arrival(sink, edge, 'slowdown');
    }
  });
}

export const waveformModel: WindowModel = {
  id: 'waveform',
  title: 'Waveform superposition',
  summary: 'Adds each aggressor’s pulse to the victim’s edge, at the worst times that the windows allow.',
  prepare: (circuit: Circuit): Evaluator => ({
    evaluate: (net, arrivals, aggressors, slots) =>
      writeArrivals(new Victim(circuit, net, arrivals, aggressors), slots),
    // A pulse starts at the aggressor's source, so what matters is the arrival at its gate, not at its sinks.
    visitInputs(net, visit) {
      visitFanIn(circuit, net, visit);
      for (const { farNet } of circuit.nets[net].wire.couplings) visitFanIn(circuit, farNet, visit);
    },
  }),
};

export const quietModel: WindowModel = {
  id: 'none',
  title: 'No crosstalk',
  summary: 'Every aggressor stays quiet.',
  prepare: (circuit: Circuit): Evaluator => ({
    evaluate: (net, arrivals, _, slots) => writeArrivals(new Victim(circuit, net, arrivals, 'quiet'), slots),
    visitInputs: (net, visit) => visitFanIn(circuit, net, visit),
  }),
};

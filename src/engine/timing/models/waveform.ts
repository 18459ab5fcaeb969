/** Windows from superposed waveforms at their exact worst alignment, and the same with every aggressor quiet. */
import type { Circuit } from '../../circuit/circuit';
import { EDGES } from '../../circuit/windows';
import { EDGE_OFFSET, SLOT, type Arrivals } from '../arrivals';
import { visitFanIn, writeLaunch } from '../launch';
import { RoutedVictim } from '../routed-noise';
import { Victim } from '../victim';
import type { Aggressors, Evaluator, WindowModel } from '../window-model';

function writeArrivals(victim: Victim, slots: Float64Array): undefined {
  victim.circuit.nets[victim.net].sinks.forEach((_, sink) => {
    for (const edge of EDGES) {
      const at = SLOT * sink + EDGE_OFFSET[edge];
      slots[at] = victim.arrival(sink, edge, 'speedup');
      slots[at + 1] = victim.arrival(sink, edge, 'slowdown');
    }
  });
}

const launch = new Float64Array(SLOT);

function writeRoutedArrivals(
  circuit: Circuit,
  net: number,
  arrivals: Arrivals,
  aggressors: Aggressors,
  slots: Float64Array,
): undefined {
  const victim =
    aggressors === 'quiet' ? null : new RoutedVictim(circuit, net, aggressors === 'always' ? null : arrivals);
  const { sinks } = circuit.nets[net];
  writeLaunch(circuit, net, arrivals, launch);
  for (const edge of EDGES) {
    const at = EDGE_OFFSET[edge];
    const speedups: number[] = [];
    const slowdowns: number[] = [];
    for (let sink = 0; sink < sinks.length; sink++) {
      const twin = victim?.model.twins[sink] ?? 0;
      const { early = 0, late = 0 } = sinks[sink].delay?.[edge] ?? {};
      speedups[twin] ??= victim?.change(twin, edge, 'speedup', launch[at]) ?? 0;
      slowdowns[twin] ??= victim?.change(twin, edge, 'slowdown', launch[at + 1]) ?? 0;
      slots[SLOT * sink + at] = launch[at] + early + speedups[twin];
      slots[SLOT * sink + at + 1] = launch[at + 1] + late + slowdowns[twin];
    }
  }
}

function evaluatorOf(circuit: Circuit): Evaluator['evaluate'] {
  return (net, arrivals, aggressors, slots) =>
    circuit.routed
      ? writeRoutedArrivals(circuit, net, arrivals, aggressors, slots)
      : writeArrivals(new Victim(circuit, net, arrivals, aggressors), slots);
}

export const waveformModel: WindowModel = {
  id: 'waveform',
  title: 'Waveform superposition',
  summary: 'Adds each aggressor’s pulse to the victim’s edge, at the worst times that the windows allow.',
  prepare: (circuit: Circuit): Evaluator => ({
    evaluate: evaluatorOf(circuit),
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
    evaluate: (net, arrivals, _, slots) => evaluatorOf(circuit)(net, arrivals, 'quiet', slots),
    visitInputs: (net, visit) => visitFanIn(circuit, net, visit),
  }),
};

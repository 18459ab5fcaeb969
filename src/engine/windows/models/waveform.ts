/** Windows from superposed waveforms at their exact worst alignment, and the same with every aggressor quiet. */
import type { Circuit, Net } from '../../circuit/circuit';
import { EDGES, happens } from '../../circuit/windows';
import { EDGE_OFFSET, SLOT, type Arrivals } from '../arrivals';
import { clusterInputsOf } from '../cluster-inputs';
import { visitFanIn } from '../launch';
import { launchTable } from '../launch-table';
import { RoutedVictim } from '../routed-noise';
import { Victim } from '../victim';
import type { Aggressors, Evaluator, WindowModel } from '../window-model';

/** No drawing has more wires. */
const MOST_DRAWN = 200;
const CHANGES = ['speedup', 'slowdown'] as const;

function writeArrivals(victim: Victim, slots: Float64Array): undefined {
  const { rise, fall } = victim.launch;
  // A driver table's nets rise as they fall.
  const isMirrored =
    happens(rise) && happens(fall) && CHANGES.every((effect) => victim.distinctEdges(effect).length === 1);
  const { nets } = victim.circuit;
  // A large SPEF's nets have no gates and are each searched once. Keeping all their pulses costs more than making them.
  const isOnce = nets.length > MOST_DRAWN && nets[victim.net].arcs.length === 0;
  nets[victim.net].sinks.forEach((_, sink) => {
    for (const edge of EDGES) {
      const at = SLOT * sink + EDGE_OFFSET[edge];
      CHANGES.forEach((effect, k) => {
        slots[at + k] = isMirrored && edge === 'fall' ? slots[SLOT * sink + k] : victim.arrival(sink, edge, effect);
      });
    }
    if (!isOnce) return;
    for (const edge of EDGES) for (const effect of CHANGES) victim.model.response(sink, edge, effect).dropPulses();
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
  const victim = aggressors === 'quiet' ? null : new RoutedVictim(circuit, net, arrivals, aggressors);
  launchTable(circuit, arrivals).write(net, arrivals, launch, 0);
  const twins = victim?.twins ?? null;
  for (let sink = 0; victim && twins && sink < twins.length; sink++) {
    if (twins[sink] !== sink) continue;
    for (let k = 0; k < SLOT; k++) slots[SLOT * sink + k] = victim.change(sink, k, launch[k]);
  }
  addQuietArrivals(circuit.nets[net], twins, launch, 0, slots);
}

/** `slots` has the change of delay for each sink that stands for its `twins`. With no twins there is no change. */
export function addQuietArrivals(
  { sinks }: Net,
  twins: readonly number[] | null,
  launches: Float64Array,
  at: number,
  slots: Float64Array,
): void {
  for (let sink = 0; sink < sinks.length; sink++) {
    for (let k = 0; k < SLOT; k++) slots[SLOT * sink + k] = twins ? slots[SLOT * twins[sink] + k] : 0;
  }
  for (let sink = 0; sink < sinks.length; sink++) {
    const { delay } = sinks[sink];
    slots[SLOT * sink] += launches[at] + (delay ? delay.rise.early : 0);
    slots[SLOT * sink + 1] += launches[at + 1] + (delay ? delay.rise.late : 0);
    slots[SLOT * sink + 2] += launches[at + 2] + (delay ? delay.fall.early : 0);
    slots[SLOT * sink + 3] += launches[at + 3] + (delay ? delay.fall.late : 0);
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
  isBound: true,
  prepare: (circuit: Circuit): Evaluator => ({ evaluate: evaluatorOf(circuit), visitInputs: clusterInputsOf(circuit) }),
};

export const quietModel: WindowModel = {
  id: 'none',
  title: 'No crosstalk',
  summary: 'Every aggressor stays quiet, so this is no bound.',
  prepare: (circuit: Circuit): Evaluator => ({
    evaluate: (net, arrivals, _, slots) => evaluatorOf(circuit)(net, arrivals, 'quiet', slots),
    visitInputs: (net, visit) => visitFanIn(circuit, net, visit),
  }),
};

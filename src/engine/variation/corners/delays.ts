/** A victim's delay in one compiled corner: exactly, and by Elmore's metric with Miller capacitors. */
import type { Circuit } from '../../circuit/circuit';
import { ALWAYS, type Edge } from '../../circuit/windows';
import { worstArrival } from '../../waveforms/alignment';
import { harmfulEdge } from '../../waveforms/effect';
import { elmoreDelays, groundedCaps } from '../../waveforms/elmore';
import { victimModel } from '../../waveforms/victim-model';

export interface Stage {
  readonly net: number;
  readonly sink: number;
  readonly edge: Edge;
  readonly effect: 'slowdown' | 'speedup';
  /** The nets that switch, each at the moment that does most harm. The rest are quiet. */
  readonly switching: readonly number[];
}

export interface Delays {
  readonly quiet: number;
  /** Infinite where noise alone passes 50%. */
  readonly noisy: number;
}

export function exactDelays(circuit: Circuit, { net, sink, edge, effect, switching }: Stage): Delays {
  const model = victimModel(circuit, net);
  const response = model.response(sink, edge, effect);
  const threats = model.aggressors.flatMap((aggressor, k) =>
    switching.includes(aggressor.net) ? [{ pulse: response.pulses[k], direct: [ALWAYS], reverse: [] }] : [],
  );
  // A sized gate's source leads or lags its input by a time that changes with the load, and so with the corner.
  const lead = circuit.nets[net].gate?.lead[edge] ?? 0;
  return { quiet: lead + response.quietDelay, noisy: lead + worstArrival({ effect, response, launch: 0, threats }) };
}

/** The 0 to 100% time of the ramp that stands for a net's edge at a sink: its variance is the source's plus one pole's. */
function transitionTime(circuit: Circuit, index: number, sink: number, edge: Edge): number {
  const net = circuit.nets[index];
  const { resistance, fastRamp } = net.driver[edge];
  const elmore = elmoreDelays(net, resistance, groundedCaps(net, index))[net.sinks[sink].node];
  return Math.hypot(fastRamp, Math.sqrt(12) * elmore);
}

/**
 * Each coupling counts 1 ∓ Δa/Δv times (eq. 3 of the paper). While the victim makes half its swing, an aggressor
 * moves by the ratio of their slopes as much, and at most by its whole swing.
 */
export function elmoreDelay(circuit: Circuit, { net, sink, edge, effect, switching }: Stage): number {
  const victim = circuit.nets[net];
  const own = transitionTime(circuit, net, sink, edge);
  const ratios = new Map(
    switching.map((other) => [other, Math.min(2, own / transitionTime(circuit, other, 0, harmfulEdge(edge, effect)))]),
  );
  const caps = groundedCaps(victim, net);
  const sign = effect === 'slowdown' ? 1 : -1;
  for (const { node, farNet, capacitance } of victim.wire.couplings) {
    caps[node] += sign * (ratios.get(farNet) ?? 0) * capacitance;
  }
  return elmoreDelays(victim, victim.driver[edge].resistance, caps)[victim.sinks[sink].node];
}

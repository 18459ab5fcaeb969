/**
 * Elmore delays with each coupling capacitor grounded: once, or 0 times for the early edge and twice for the late
 * one where the two nets' windows overlap (Viswanathan, "Application of Lattice Theory to Timing Analysis with
 * Cross Talk"). The test reads the net's own output window, so a coupling can keep itself active.
 */
import type { Circuit } from '../../circuit/circuit';
import { EDGES } from '../../circuit/windows';
import { elmoreDelays, groundedCaps } from '../../electrical/elmore';
import { EDGE_OFFSET, SLOT } from '../arrivals';
import { visitFanIn, writeLaunch } from '../launch';
import { windowsOverlap } from '../overlap';
import type { Evaluator, WindowModel } from '../window-model';

function prepare(circuit: Circuit): Evaluator {
  const launch = new Float64Array(SLOT);
  return {
    evaluate(index, arrivals, aggressors, slots) {
      const net = circuit.nets[index];
      const active = new Float64Array(net.wire.groundCaps.length);
      for (const { node, farNet, capacitance } of net.wire.couplings) {
        if (farNet === index || aggressors === 'quiet') continue;
        if (aggressors === 'always' || windowsOverlap(circuit, arrivals, index, farNet)) active[node] += capacitance;
      }
      writeLaunch(circuit, index, arrivals, launch);
      for (const edge of EDGES) {
        const nominal = elmoreDelays(net, net.driver[edge].resistance, groundedCaps(net, index));
        const swing = elmoreDelays(net, net.driver[edge].resistance, active.slice());
        net.sinks.forEach(({ node }, sink) => {
          const at = EDGE_OFFSET[edge];
          slots[SLOT * sink + at] = launch[at] + nominal[node] - swing[node];
          slots[SLOT * sink + at + 1] = launch[at + 1] + nominal[node] + swing[node];
        });
      }
    },
    visitInputs(net, visit) {
      visitFanIn(circuit, net, visit);
      visit(net);
      for (const { farNet } of circuit.nets[net].wire.couplings) visit(farNet);
    },
  };
}

export const switchFactorModel: WindowModel = {
  id: 'switch-factor',
  title: 'Switch factor 0/2',
  summary: 'Elmore delay. Where two windows overlap, their capacitor counts 0 times early and twice late.',
  prepare,
};

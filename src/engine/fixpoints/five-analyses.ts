/** The five analyses that Ringe, Lindenkreuz and Barke compare. */
import type { Circuit } from '../circuit/circuit';
import type { SettingValues } from '../circuit/settings';
import type { Arrivals } from '../windows/arrivals';
import { activeCouplingModel } from '../windows/models/active-coupling';
import { switchFactorModel } from '../windows/models/switch-factor';
import { WindowSolver } from './iteration';

export type AnalysisId = 'grounded' | 'doubled' | 'always' | 'oneStep' | 'iterative';

/** Nets by the number of gates before them. */
function breadthFirst({ nets }: Circuit, order: Int32Array): number[] {
  const depth = new Int32Array(nets.length);
  for (const net of order)
    for (const { fromNet } of nets[net].arcs) depth[net] = Math.max(depth[net], depth[fromNet] + 1);
  return [...order].sort((a, b) => depth[a] - depth[b]);
}

/** One breadth-first pass. A neighbour that the pass has not reached yet is assumed to couple. */
function oneStep({ circuit, evaluator, order, slots }: WindowSolver, always: Arrivals): Arrivals {
  const switches = evaluator.switches?.();
  if (!switches) throw new Error('The one-step analysis needs a discrete model.');
  const switchesOf = circuit.nets.map((): number[] => []);
  switches.pairs.forEach(({ net }, index) => switchesOf[net].push(index));
  const arrivals = always.copy();
  const on = new Uint8Array(switches.pairs.length);
  const reached = new Uint8Array(circuit.nets.length);
  for (const net of breadthFirst(circuit, order)) {
    for (const index of switchesOf[net]) {
      on[index] = Number(!reached[switches.pairs[index].other] || switches.holds(index, arrivals));
    }
    switches.evaluate(net, arrivals, on, slots);
    arrivals.store(net, slots);
    reached[net] = 1;
  }
  return arrivals;
}

export function fiveAnalyses(circuit: Circuit, settings: SettingValues): Record<AnalysisId, Arrivals> {
  const solver = new WindowSolver(circuit, activeCouplingModel, { settings });
  const always = solver.bound('greatest');
  return {
    grounded: solver.bound('least'),
    doubled: new WindowSolver(circuit, switchFactorModel).bound('greatest'),
    always,
    oneStep: oneStep(solver, always),
    iterative: solver.solve('greatest').arrivals,
  };
}

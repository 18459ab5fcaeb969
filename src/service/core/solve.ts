/** From the names and ids of a scenario to the engine's objects. */
import type { Circuit } from '../../engine/circuit/circuit';
import { flatWire } from '../../engine/circuit/flat-wire';
import { InputError } from '../../engine/circuit/problems';
import type { Edge } from '../../engine/circuit/windows';
import { WindowSolver } from '../../engine/fixpoints/iteration';
import { findSchedule } from '../../engine/fixpoints/schedules';
import type { Arrivals } from '../../engine/windows/arrivals';
import { clusterInputsOf } from '../../engine/windows/cluster-inputs';
import { launchesUnder } from '../../engine/windows/models/gap-state';
import { findModel } from '../../engine/windows/models/models';
import { Victim } from '../../engine/windows/victim';
import type { Analysis, View } from '../../formats/scenario/scenario';
import { underDrivers } from './driver-choice';
import { keptRuns, type Runs } from './runs';

export function solverFor(circuit: Circuit, analysis: Analysis, wanted?: readonly number[]): WindowSolver {
  const { model, settings, schedule } = analysis;
  return new WindowSolver(underDrivers(circuit, analysis), findModel(model), {
    wanted,
    settings,
    schedule: findSchedule(schedule),
  });
}

/** The iterations over every net, shared by all who ask about this circuit under this analysis. */
export function runsFor(circuit: Circuit, analysis: Analysis): Runs {
  const { model, schedule, settings } = analysis;
  const relevant = findModel(model).settings?.map(({ id }) => settings[id]);
  return keptRuns(underDrivers(circuit, analysis), JSON.stringify([model, schedule, relevant]), () =>
    solverFor(circuit, analysis),
  );
}

export function findNet(circuit: Circuit, name: string): number {
  const net = circuit.nets.findIndex((candidate) => candidate.name === name);
  if (net < 0) throw new InputError(`There is no net "${name}".`);
  return net;
}

/** A net's total capacitance to other nets. */
export function totalCoupling(circuit: Circuit, net: number): number {
  return flatWire(circuit.nets[net].wire).totalCoupling(net);
}

/** The named net if there is one, or else the most coupled; −1 in a circuit with no nets. */
export function chooseVictim(circuit: Circuit, name: string | null): number {
  const named = circuit.nets.findIndex((net) => net.name === name);
  if (named >= 0) return named;
  const totals = circuit.nets.map((_, net) => totalCoupling(circuit, net));
  return totals.reduce((best, total, net) => (best < 0 || total > totals[best] + 1e-9 ? net : best), -1);
}

/** The nets whose arrivals decide when a victim and its aggressors launch. */
export function clusterInputs(circuit: Circuit, net: number): number[] {
  const inputs = new Set<number>();
  clusterInputsOf(circuit)(net, (input) => inputs.add(input));
  return [...inputs];
}

/** One net among the windows that the analysis settles on. Only what feeds its cluster is iterated. */
export function solveVictim(circuit: Circuit, analysis: Analysis, net: number): Victim {
  if (circuit.routed) {
    const runs = runsFor(circuit, analysis);
    return victimAmong(runs.solver, net, runs.from(analysis.start).arrivals);
  }
  const solver = solverFor(circuit, analysis, clusterInputs(underDrivers(circuit, analysis), net));
  return victimAmong(solver, net, solver.solve(analysis.start).arrivals);
}

/** One net in a state of the iteration, with whatever gaps the model keeps in the windows. */
export function victimAmong({ circuit, evaluator }: WindowSolver, net: number, arrivals: Arrivals): Victim {
  return new Victim(circuit, net, arrivals, 'windows', launchesUnder(evaluator, arrivals));
}

export interface Focus {
  readonly sink: number;
  readonly edge: Edge;
  readonly effect: View['effect'];
}

/** The view's sink, edge and effect, or the worst where it leaves them open. A constant net only has glitches. */
export function chooseFocus(victim: Victim, view: Pick<View, 'sink' | 'edge' | 'effect'>): Focus {
  const { sinks } = victim.circuit.nets[victim.net];
  const effect = victim.distinctEdges(view.effect).length > 0 ? view.effect : 'glitch';
  const named = sinks.findIndex(({ pin }) => pin === view.sink);
  const edgeIsPossible = view.edge && (effect === 'glitch' || victim.launch[view.edge].early < Infinity);
  const edges = view.edge && edgeIsPossible ? [view.edge] : victim.distinctEdges(effect);
  const { sink, edge } = victim.worst(effect, named >= 0 ? [named] : sinks.keys(), edges) ?? { sink: 0, edge: 'rise' };
  return { sink, edge, effect };
}

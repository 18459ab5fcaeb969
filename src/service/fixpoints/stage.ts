/** What the views of the fixpoints share: the nets on show, and a choice of one of their window edges. */
import type { Circuit } from '../../engine/circuit/circuit';
import { InputError } from '../../engine/circuit/problems';
import { eitherEdge, happens, type Interval } from '../../engine/circuit/windows';
import { groupSolver } from '../../engine/fixpoints/groups';
import { SAME_ANSWER, type WindowSolver } from '../../engine/fixpoints/iteration';
import type { Arrivals } from '../../engine/windows/arrivals';
import type { Scenario } from '../../formats/scenario/scenario';
import { castFor, type Cast } from '../core/cast';
import { compiled } from '../core/compiled';
import { chooseVictim, solverFor } from '../core/solve';
import { differencesIn } from './groups';

export interface Stage extends Cast {
  readonly circuit: Circuit;
  readonly victim: number;
  /** Solves the nets on show and all that they depend on, or in a routed design their group alone. */
  readonly solver: WindowSolver;
  /** In a routed design: which of its groups this is, or −1 if it has none. */
  readonly group?: number;
}

const MOST_SHOWN = 8;

export function stageOf(scenario: Scenario, victimName: string | null): Stage {
  const { circuit } = compiled(scenario);
  const victim = chooseVictim(circuit, victimName);
  if (victim < 0) throw new InputError('Draw coupled wires to see how their windows settle.');
  const cast = castFor(scenario, circuit, victim);
  if (!circuit.routed) return { ...cast, circuit, victim, solver: solverFor(circuit, scenario.analysis, cast.shown) };
  // The victim's own group, or else one that it follows, or else the first.
  const { groups, runs } = differencesIn(circuit, scenario.analysis);
  const chosen =
    groups.find(({ nets }) => nets.includes(victim)) ??
    groups.find(({ followers }) => followers.includes(victim)) ??
    groups.at(0);
  const nets = chosen?.nets ?? cast.shown;
  const chief = nets.includes(victim) ? victim : nets[0];
  return {
    colourOf: cast.colourOf,
    shown: [...new Set([chief, ...nets])].slice(0, MOST_SHOWN),
    circuit,
    victim: chief,
    solver: groupSolver(runs.solver, nets, runs.from('least').arrivals),
    group: chosen ? groups.indexOf(chosen) : -1,
  };
}

export function timeOf(arrivals: Arrivals, net: number, end: keyof Interval): number {
  return eitherEdge(arrivals.ofNet(net))[end];
}

export interface WindowEdge {
  /** `late:NET` or `early:NET`. */
  readonly key: string;
  readonly label: string;
  readonly net: number;
  readonly end: keyof Interval;
  readonly colour: number;
}

/** The victim's come first. */
export function edgesOf({ shown, victim, circuit, solver, colourOf }: Stage): WindowEdge[] {
  const nets = [victim, ...shown.filter((net) => net !== victim)];
  const switching = nets.filter((net) => happens(eitherEdge(solver.bound('least').ofNet(net))));
  if (switching.length === 0) throw new InputError('No net switches, so there is no window to follow.');
  return switching.flatMap((net) =>
    (['late', 'early'] as const).map((end) => {
      const { name } = circuit.nets[net];
      return { key: `${end}:${name}`, label: `${name} ${end}`, net, end, colour: colourOf(net) };
    }),
  );
}

/** The first of those that score highest. */
export function highest<Item>(items: readonly Item[], score: (item: Item) => number): Item {
  const scores = items.map((item) => score(item) || 0);
  return items[scores.reduce((best, each, k) => (each > scores[best] + SAME_ANSWER ? k : best), 0)];
}

/** Every fixpoint, in the shape that scripts read from `fixpoints`. */
import type { Circuit } from '../../engine/circuit/circuit';
import { listFixpoints, type FixpointSet } from '../../engine/fixpoints/fixpoints';
import { groupSolver } from '../../engine/fixpoints/groups';
import type { WindowSolver } from '../../engine/fixpoints/iteration';
import type { Analysis, Scenario } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';
import { solverFor } from '../core/solve';
import { netReports, type NetReport } from '../windows/analyze-report';
import { differencesIn, differenceSummary, type DifferenceSummary, type GroupSummary } from './groups';

interface Listed {
  readonly complete: boolean;
  readonly partial: FixpointSet['partial'];
  /** `active` holds the couplings that are on here and off in the least fixpoint. */
  readonly fixpoints: readonly {
    readonly active: readonly (readonly string[])[];
    readonly nets: readonly NetReport[];
  }[];
}

export interface FixpointsReport extends Listed {
  readonly model: string;
}

/** A group's fixpoints hold its own nets alone. Past the first few groups they are not listed. */
export interface DesignFixpoints extends FixpointsReport, DifferenceSummary {
  readonly groups: readonly (GroupSummary & Partial<Listed>)[];
}

function listed(solver: WindowSolver, cap?: number, only?: readonly number[]): Listed {
  const { circuit } = solver;
  const { fixpoints, partial, contested } = listFixpoints(solver, cap);
  const names = contested.map(({ net, other }) => [circuit.nets[net].name, circuit.nets[other].name]);
  return {
    complete: partial === null,
    partial,
    fixpoints: fixpoints.map(({ active, arrivals }) => {
      const nets = netReports(circuit, arrivals);
      return { active: active.map((k) => names[k]), nets: only?.map((net) => nets[net]) ?? nets };
    }),
  };
}

export function fixpointsReport(circuit: Circuit, analysis: Analysis): FixpointsReport {
  return { model: analysis.model, ...listed(solverFor(circuit, analysis)) };
}

/** A design's own fixpoints are every combination of its groups', and each holds every net. */
const MOST_WHOLE = 64;
const MOST_GROUPS = 100;

export function designFixpoints(scenario: Scenario): DesignFixpoints {
  const summary = differenceSummary(scenario);
  const { groups, runs } = differencesIn(compiled(scenario).circuit, scenario.analysis);
  const listOf = (nets: readonly number[]): Listed =>
    listed(groupSolver(runs.solver, nets, runs.from('least').arrivals), undefined, nets);
  return {
    model: scenario.analysis.model,
    ...listed(runs.solver, MOST_WHOLE),
    ...summary,
    groups: summary.groups.map((group, k) => (k < MOST_GROUPS ? { ...group, ...listOf(groups[k].nets) } : group)),
  };
}

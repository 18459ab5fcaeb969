/** Every fixpoint, in the shape that scripts read from `fixpoints`. */
import type { Circuit } from '../../engine/circuit/circuit';
import { listFixpoints, type FixpointSet } from '../../engine/fixpoints/fixpoints';
import type { WindowSolver } from '../../engine/fixpoints/iteration';
import type { Analysis } from '../../formats/scenario/scenario';
import { solverFor } from '../core/solve';
import { netReports, type NetReport } from '../windows/analyze-report';

export interface Listed {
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

export function listed(solver: WindowSolver, cap?: number, only?: readonly number[]): Listed {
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

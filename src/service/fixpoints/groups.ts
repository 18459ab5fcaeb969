/** A routed design's own fixpoints: where its least and its greatest differ, one independent group at a time. */
import type { Circuit } from '../../engine/circuit/circuit';
import { differencesOf, type Differences } from '../../engine/fixpoints/groups';
import type { Analysis } from '../../formats/scenario/scenario';
import type { Runs } from '../core/runs';
import { runsFor } from '../core/solve';

const known = new WeakMap<Runs, Differences>();

export function differencesIn(circuit: Circuit, analysis: Analysis): Differences & { readonly runs: Runs } {
  const runs = runsFor(circuit, analysis);
  const found =
    known.get(runs) ?? differencesOf(runs.solver, runs.from('least').arrivals, runs.from('greatest').arrivals);
  known.set(runs, found);
  return { ...found, runs };
}

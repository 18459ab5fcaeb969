/** A routed design's own fixpoints: where its least and its greatest differ, one independent group at a time. */
import type { Circuit } from '../../engine/circuit/circuit';
import { differencesOf, type Differences } from '../../engine/fixpoints/groups';
import { SAME_ANSWER } from '../../engine/fixpoints/iteration';
import type { Start } from '../../engine/fixpoints/run';
import type { Analysis, Scenario } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';
import type { Runs } from '../core/runs';
import { runsFor } from '../core/solve';
import { analysedDesign } from '../design/analysed';

const known = new WeakMap<Runs, Differences>();

export function differencesIn(circuit: Circuit, analysis: Analysis): Differences & { readonly runs: Runs } {
  const runs = runsFor(circuit, analysis);
  const found =
    known.get(runs) ?? differencesOf(runs.solver, runs.from('least').arrivals, runs.from('greatest').arrivals);
  known.set(runs, found);
  return { ...found, runs };
}

interface Slacks {
  readonly worstSetupSlackPs: number | null;
  readonly worstHoldSlackPs: number | null;
}

export interface GroupSummary {
  /** The furthest apart first. */
  readonly nets: readonly string[];
  readonly gapPs: number;
  /** How many more nets follow these. */
  readonly followers: number;
}

export interface DifferenceSummary {
  /** The furthest apart first. */
  readonly differing: readonly { readonly net: string; readonly gapPs: number }[];
  readonly groups: readonly GroupSummary[];
  /** Absent for a netlist without constraints. */
  readonly slacks?: Readonly<Record<Start, Slacks>>;
}

export function differenceSummary(scenario: Scenario): DifferenceSummary {
  const { circuit } = compiled(scenario);
  const { gaps, groups } = differencesIn(circuit, scenario.analysis);
  const slacksFrom = (start: Start): Slacks => {
    const { slack } = analysedDesign({ ...scenario, analysis: { ...scenario.analysis, start } });
    return { worstSetupSlackPs: slack.worstSetup, worstHoldSlackPs: slack.worstHold };
  };
  return {
    differing: circuit.nets
      .flatMap(({ name }, net) => (gaps[net] > SAME_ANSWER ? { net: name, gapPs: gaps[net] } : []))
      .sort((a, b) => b.gapPs - a.gapPs),
    groups: groups.map(({ nets, followers }) => ({
      nets: nets.map((net) => circuit.nets[net].name),
      gapPs: gaps[nets[0]],
      followers: followers.length,
    })),
    slacks:
      scenario.circuit.kind === 'design' ? { least: slacksFrom('least'), greatest: slacksFrom('greatest') } : undefined,
  };
}

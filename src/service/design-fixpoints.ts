/** A routed design's fixpoints by group, and what its least and its greatest do to the slack. */
import { MOST_FIXPOINTS } from '../engine/fixpoints/fixpoints';
import { groupSolver } from '../engine/fixpoints/groups';
import { SAME_ANSWER } from '../engine/fixpoints/iteration';
import type { Start } from '../engine/fixpoints/run';
import type { Scenario } from '../formats/scenario/scenario';
import { compiled } from './core/compiled';
import { analysedDesign } from './design/analysed';
import { differencesIn } from './fixpoints/groups';
import { listed, type FixpointsReport, type Listed } from './fixpoints/report';

interface Slacks {
  readonly worstSetupSlackPs: number | null;
  readonly worstHoldSlackPs: number | null;
}

interface GroupSummary {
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

/** A group's fixpoints hold its own nets alone. Past the first few groups they are not listed. */
export interface DesignFixpoints extends FixpointsReport, DifferenceSummary {
  readonly groups: readonly (GroupSummary & Partial<Listed>)[];
}

/** A design's own fixpoints are every combination of its groups', and each holds every net. Of too many to list, a few are. */
const FEW = 64;
const MOST_GROUPS = 100;

export function designFixpoints(scenario: Scenario): DesignFixpoints {
  const summary = differenceSummary(scenario);
  const { groups, runs } = differencesIn(compiled(scenario).circuit, scenario.analysis);
  const listOf = (nets: readonly number[]): Listed =>
    listed(groupSolver(runs.solver, nets, runs.from('least').arrivals), undefined, nets);
  const lists = summary.groups.map((group, k): DesignFixpoints['groups'][number] =>
    k < MOST_GROUPS ? { ...group, ...listOf(groups[k].nets) } : group,
  );
  const combinations = lists.reduce((product, { fixpoints }) => product * (fixpoints?.length ?? 2), 1);
  return {
    model: scenario.analysis.model,
    ...listed(runs.solver, combinations > MOST_FIXPOINTS ? FEW : undefined),
    ...summary,
    groups: lists,
  };
}

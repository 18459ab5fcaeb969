/** Nominal, topological and functional delay, and the paths behind them. */
import type { Scenario } from '../../../formats/scenario/scenario';
import { PathAnalysis, timingsOf, type Timings } from './analysis';
import { pathId, pathReport, type PathReport } from './path-report';

export type DelayKind = keyof PathAnalysis['searches'];

interface PathDelay {
  /** Of the longest path, in ps. If it is not exact, no path is longer. */
  readonly delay: number;
  readonly exact: boolean;
  /** How many paths reach the specification. If that is not exact, how many have been found to. */
  readonly critical: number;
  readonly countExact: boolean;
}

export interface TruePaths {
  readonly specification: number;
  readonly delays: Readonly<Record<DelayKind, PathDelay>>;
  /** The longest true paths found, then the topologically longest. */
  readonly paths: readonly PathReport[];
  /** Nothing is left to search. */
  readonly finished: boolean;
  /** False if the circuit is over the size limit, so that some of its gates were taken as unknown. */
  readonly wholeLogic: boolean;
  readonly spentMs: number;
}

interface Kept {
  readonly key: string;
  readonly timings: Timings;
  readonly analysis: PathAnalysis;
  readonly reports: Map<string, PathReport>;
}

const kept = new WeakMap<Scenario['circuit'], Kept>();

/** The longest that one question searches, in ms. */
const SLICE = 400;

async function clockTest({ circuit }: Scenario): Promise<((net: number) => boolean) | undefined> {
  if (circuit.kind !== 'design') return undefined;
  const { nets } = (await import('../../../formats/opening/compiled-design')).compiledDesign(circuit).design;
  return (net) => nets[net].clocks.length > 0;
}

async function keptFor(scenario: Scenario, wanted: number | null): Promise<Kept> {
  const key = JSON.stringify(scenario.analysis);
  const old = kept.get(scenario.circuit);
  const timings = old?.key === key ? old.timings : timingsOf(scenario, await clockTest(scenario));
  const specification = wanted ?? timings.nominal.longest;
  if (old?.key === key && old.analysis.specification === specification) return old;
  const fresh: Kept = { key, timings, analysis: new PathAnalysis(timings, specification), reports: new Map() };
  kept.set(scenario.circuit, fresh);
  return fresh;
}

/**
 * Searches on from where the last question stopped, for one slice and to no more than `untilMs` in all. A path is
 * critical if it reaches `specification`, by default the longest nominal delay.
 */
export async function truePaths(scenario: Scenario, specification: number | null, untilMs: number): Promise<TruePaths> {
  const { timings, analysis, reports } = await keptFor(scenario, specification);
  if (analysis.spent < untilMs) analysis.advance(Math.min(SLICE, untilMs - analysis.spent));
  const { nominal, topological, functional } = analysis.searches;
  const found = new Map([...functional.paths, ...topological.paths].map(({ stages }) => [pathId(stages), stages]));
  const paths = analysis.withSolver(0, () =>
    Array.from(found, ([id, stages]) => reports.get(id) ?? pathReport(timings, analysis.logic, stages)),
  );
  for (const path of paths) if (path.verdict !== 'undecided') reports.set(path.id, path);
  const delayOf = (search: typeof nominal, delay: number, exact: boolean): PathDelay => ({
    delay,
    exact,
    critical: search.critical,
    countExact: search.countIsExact,
  });
  return {
    specification: analysis.specification,
    delays: {
      nominal: delayOf(nominal, timings.nominal.longest, true),
      topological: delayOf(topological, timings.coupled.longest, true),
      // Where every path is false nothing arrives at all.
      functional: delayOf(functional, functional.bound === -Infinity ? 0 : functional.bound, functional.boundIsExact),
    },
    paths,
    finished: analysis.finished,
    wholeLogic: analysis.logic.complete,
    spentMs: analysis.spent,
  };
}

/** The same in one go. */
export async function searchTruePaths(
  scenario: Scenario,
  specification: number | null,
  untilMs: number,
): Promise<TruePaths> {
  for (;;) {
    const result = await truePaths(scenario, specification, untilMs);
    if (result.finished || result.spentMs >= untilMs) return result;
  }
}

import { findModel } from '../engine/windows/models/models';
import { timeSlotsModel } from '../engine/windows/models/time-slots';
import { cornersOf, everyCorner } from '../formats/scenario/corners';
import { countOf } from '../formats/text/display';
import { DEFAULT_MAX_GLITCH } from '../service/design/receivers';
import { cornerReport, designReport, type DesignReport } from '../service/design/report';
import type { GlitchRules } from '../service/design/violations';
import type { NetGlitch } from '../service/logic/true-noise/reports';
import { analyzeReport, type AnalyzeReport, type NetReport } from '../service/windows/analyze-report';
import { slotViolations, type SlotViolations } from '../service/windows/gaps/slot-noise';
import { findingsIn, overCorners, type Asked, type Findings, type MarginRow } from './findings';
import { chosenScenario, inChosenCorner, type AnalysisOptions, type Input } from './input';
import type { Listener } from './listener';
import type { LogicOptions, LogicSummary } from './logic';

export interface CheckOptions {
  readonly check?: boolean;
  readonly maxGlitch?: number;
  readonly glitchMargin?: boolean;
  readonly minGlitchMargin?: number;
}

export interface Analyzed extends AnalyzeReport, Pick<Findings, 'violations' | 'coverage'> {
  readonly nets: readonly (NetReport & Partial<NetGlitch & MarginRow>)[];
  readonly logic?: LogicSummary;
  readonly slotNoise?: SlotViolations;
}

const MARGINS_WITHOUT_LOGIC = 'The glitch margins take no credit for --logic: they count all that the windows allow.';
const NO_BOUND = 'This model is no bound, so the check can pass on a figure that is too low.';

export async function analyze(
  opened: Input,
  options: AnalysisOptions & CheckOptions & LogicOptions,
  listener: Listener,
): Promise<Analyzed> {
  const { logic = 'none', glitchMargin = false, minGlitchMargin } = options;
  const withMargins = glitchMargin || minGlitchMargin !== undefined;
  if (withMargins && logic !== 'none') listener.warn(MARGINS_WITHOUT_LOGIC);
  const asked = { ...options, rules: rulesOf(options), withMargins };
  const input = inChosenCorner(opened, options);
  const { report, margins, violations, coverage } = await findings(input, asked, listener);
  if (violations && (!findModel(report.model).isBound || logic === 'zero-delay')) listener.warn(NO_BOUND);
  const byName = new Map(margins?.map((margin) => [margin.name, margin]));
  const nets = byName.size > 0 ? report.nets.map((net) => ({ ...net, ...byName.get(net.name) })) : report.nets;
  const slotNoise = report.model === timeSlotsModel.id ? slotViolations(chosenScenario(input, options)) : undefined;
  return { ...report, nets, violations, coverage, slotNoise };
}

/** Null if no check is asked for. */
export function rulesOf({ check, maxGlitch, glitchMargin, minGlitchMargin }: CheckOptions): GlitchRules | null {
  if (!check && (maxGlitch ?? minGlitchMargin) === undefined) return null;
  const minMargin = minGlitchMargin ?? (glitchMargin ? 0 : null);
  return { maxGlitch: maxGlitch ?? (minMargin === null ? DEFAULT_MAX_GLITCH : null), minMargin };
}

/** The windows and slacks alone. Warns if they are no fixpoint. */
export function iterate(input: Input, options: AnalysisOptions, listener: Listener): AnalyzeReport | DesignReport {
  const scenario = chosenScenario(input, options);
  listener.progress?.('Iterating the windows');
  const report =
    scenario.circuit.kind === 'design' ? designReport(scenario) : analyzeReport(input.circuit, scenario.analysis);
  if (!report.converged)
    listener.warn(`The windows did not converge after ${countOf(report.iterations, 'iteration')} (${report.status}).`);
  return report;
}

async function findings(input: Input, asked: AnalysisOptions & Asked, listener: Listener): Promise<Findings> {
  const [scenario, whole] = [chosenScenario(input, asked), iterate(input, asked, listener)];
  if (!cornersOf(scenario)) return findingsIn(scenario, whole, asked, listener);
  const corners: Findings[] = [];
  for (const each of everyCorner(scenario)) corners.push(await findingsIn(each, cornerReport(each), asked, listener));
  return overCorners(whole, corners);
}
